package org.circpower.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Paired;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;

/**
 * Cells of each model for the tests that run on the whole catalog, from {@code example-cells.txt}.
 * A model's first cell is an ordinary one, and the others lie near its limits.
 */
public final class ExampleCells {
  /** The one model that the catalog makes only from data. */
  public static final Model PILOT =
      Catalog.pilot(
          Catalog.PILOT,
          new Observations(
              Paired.TWO_ANGLES,
              List.of("a", "b"),
              new double[] {0, 0.5, 1, 2.5, 6},
              new double[] {1, 1, 2, 4, 5}),
          List.of());

  private ExampleCells() {}

  /** Every model that has cells: the catalog's, some of them with options, and the pilot. */
  public static List<Model> models() {
    Stream<String> named =
        Reference.text("example-cells.txt").lines().map(line -> line.split("; ", -1)[0]);
    return Stream.concat(Catalog.models().stream().map(Model::id), named)
        .distinct()
        .map(id -> id.equals(PILOT.id()) ? PILOT : Catalog.model(id).orElseThrow())
        .toList();
  }

  /** The pilot's rows, taken to be of the same kind as a model's samples. */
  public static Model pilotLike(Model model) {
    Observations rows = PILOT.data().orElseThrow();
    boolean hasLabels = model.design().columns().get(1).kind() == Design.Kind.LABEL;
    double[] second = hasLabels ? new double[] {1, 1, 2, 3, 2} : rows.second();
    return Catalog.pilot(
        Catalog.PILOT,
        new Observations(model.design(), rows.names(), rows.first(), second),
        List.of());
  }

  public static List<Cell> of(Model model) {
    List<Cell> cells = new ArrayList<>();
    for (String line : Reference.text("example-cells.txt").lines().toList()) {
      String[] fields = line.split("; ", -1);
      if (fields[0].equals(model.id())) {
        cells.add(parse(model, Integer.parseInt(fields[1]), fields[2]));
      }
    }
    assertThat(cells).as("the cells of %s in example-cells.txt", model.id()).isNotEmpty();
    return cells;
  }

  /** Whether a study may use this model, test or estimator in the cell. */
  public static boolean suits(Component entry, Cell cell) {
    try {
      entry.validate(cell);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** From settings such as "kappa1=2 mu1=0", over the model's defaults. */
  public static Cell parse(Model model, int n, String settings) {
    Cell cell = Cell.defaults(model, n);
    for (String setting : settings.split(" ", -1)) {
      String[] parts = setting.split("=", -1);
      cell = cell.with(parts[0], Double.parseDouble(parts[1]));
    }
    return cell;
  }
}
