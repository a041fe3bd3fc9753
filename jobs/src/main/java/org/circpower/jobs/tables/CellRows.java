package org.circpower.jobs.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.text.Text;
import org.circpower.jobs.store.ModelMetadata;
import org.circpower.jobs.store.StudyMetadata;

/** The rows of one result table, by model and cell. */
public final class CellRows<R extends ResultRow> {
  private final StudyMetadata study;
  private final List<R> all;
  private final Map<Cell, List<R>> byCell = new LinkedHashMap<>();

  /** Of the models that have rows, in the study's order. */
  private final Map<String, Factors> byModel = new LinkedHashMap<>();

  private final List<Cell> cells;
  private final List<Integer> sizes;

  /** In the results of {@code solve}, a row's cell is its setting without the solved column. */
  public CellRows(StudyMetadata study, List<R> rows) {
    this.study = study;
    all = rows;
    Function<Cell, Cell> setting = Function.identity();
    PowerTarget goal = study.solve();
    if (goal != null) {
      setting = cell -> goal.isSize() ? cell.withSize(0) : cell.with(goal.column(), 0);
    }
    for (R row : rows) {
      byCell.computeIfAbsent(setting.apply(row.cell()), cell -> new ArrayList<>()).add(row);
    }
    for (ModelMetadata model : study.models()) {
      List<Parameter> columns = new ArrayList<>(model.columns());
      columns.add(Factors.SIZE);
      columns.removeIf(column -> goal != null && column.name().equals(goal.column()));
      List<Cell> own =
          byCell.keySet().stream().filter(cell -> cell.model().equals(model.model())).toList();
      if (!own.isEmpty()) {
        Text name = study.hasSeveralModels() ? new Labels(study).model(model.model()) : Text.EMPTY;
        byModel.put(model.model(), new Factors(name, columns, own));
      }
    }
    cells = byModel.values().stream().flatMap(model -> model.cells().stream()).toList();
    sizes = cells.stream().map(Cell::n).filter(n -> n > 0).distinct().sorted().toList();
  }

  public List<R> all() {
    return all;
  }

  /** Those of one model. */
  public CellRows<R> only(String model) {
    return new CellRows<>(
        study, all.stream().filter(row -> row.cell().model().equals(model)).toList());
  }

  /** What varies in each model. */
  public List<Factors> models() {
    return List.copyOf(byModel.values());
  }

  public boolean hasSeveralModels() {
    return byModel.size() > 1;
  }

  /** Of rows that have no more than one model. */
  public Factors factors() {
    return byModel.values().stream().findFirst().orElseGet(() -> new Factors(List.of(), List.of()));
  }

  /** Of the cell's model. */
  public Factors factors(Cell cell) {
    return Objects.requireNonNull(byModel.get(cell.model()));
  }

  public List<Cell> cells() {
    return cells;
  }

  /** The sample sizes of all models, ascending. A search for n has none. */
  public List<Integer> sizes() {
    return sizes;
  }

  public boolean isNull(Cell cell) {
    return factors(cell).isNull(cell);
  }

  public List<R> of(Cell cell) {
    return byCell.getOrDefault(cell, List.of());
  }

  public List<R> of(List<Cell> some, Predicate<R> wanted) {
    List<R> rows = new ArrayList<>();
    for (Cell cell : some) {
      for (R row : of(cell)) {
        if (wanted.test(row)) {
          rows.add(row);
        }
      }
    }
    return rows;
  }

  /** The values of what varies over these rows: "κ₁ = 0.5, n = 50", or nothing for one cell. */
  public Text where(Cell cell) {
    return where(cell, List.of());
  }

  /** The same for a {@linkplain Cell#withoutDependence cell without its dependence}. */
  public Text setting(Cell cell) {
    return where(cell, factors(cell).all().stream().filter(Parameter::measuresDependence).toList());
  }

  private Text where(Cell cell, List<Parameter> leftOut) {
    List<Parameter> named = Factors.without(varying(cell), leftOut);
    return hasSeveralModels()
        ? factors(cell).withModel(cell, named)
        : Factors.describe(cell, named);
  }

  /** The factors that vary in the cell's model, and n if it varies between models. */
  public List<Parameter> varying(Cell cell) {
    Factors own = factors(cell);
    List<Parameter> varying = own.varying();
    return own.all().stream()
        .filter(one -> varying.contains(one) || (one.equals(Factors.SIZE) && sizes.size() > 1))
        .toList();
  }

  /**
   * For each model of these cells, a sentence with its options and the parameters that never vary
   * in it.
   */
  public Text fixedByModel(List<Cell> some) {
    Map<String, Text> sentences = new LinkedHashMap<>();
    for (Cell cell : some) {
      sentences.computeIfAbsent(
          cell.model(),
          id -> {
            Text fixed =
                Factors.describe(
                    cell, Factors.without(factors(cell).fixed(), List.of(Factors.SIZE)));
            Text settings = Text.join(", ", List.of(new Labels(study).options(id), fixed));
            return settings.isEmpty()
                ? settings
                : Text.fill("In the %s model, %s.", factors(cell).model(), settings);
          });
    }
    return Text.join(" ", List.copyOf(sentences.values()));
  }

  /** The values that all rows have. Several models share at most n. */
  public Text shared() {
    Cell any = cells.get(0);
    if (hasSeveralModels()) {
      return Factors.describe(any, sizes.size() == 1 ? List.of(Factors.SIZE) : List.of());
    }
    return factors().withModel(any, factors().fixed());
  }
}
