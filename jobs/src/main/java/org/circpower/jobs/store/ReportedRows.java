package org.circpower.jobs.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.CurveRow;
import org.circpower.internal.study.NullQuantileRow;
import org.circpower.internal.study.ResultRow;

/**
 * The rows that a report rests on: all of a study's, unless they are too many, and then those of a
 * coarser grid. The choice depends on the manifest and the sorted tables alone.
 */
final class ReportedRows {
  private static final int MOST_ROWS = 150_000;

  /** One model's values in one column. */
  private record Column(String model, String name) {}

  /** The columns that may lose values. */
  private final Map<Column, List<Double>> grid = new LinkedHashMap<>();

  private final int mostRows;

  /** The values still wanted, ascending, of each column that has lost some. */
  private final Map<Column, List<Double>> coarser = new HashMap<>();

  private final Map<Class<?>, List<ResultRow>> tables = new HashMap<>();

  ReportedRows(StudyMetadata study) {
    this(study, MOST_ROWS);
  }

  /** {@code mostRows} holds for each table. */
  ReportedRows(StudyMetadata study, int mostRows) {
    for (ModelMetadata model : study.models()) {
      model.grid().forEach((name, values) -> grid.put(new Column(model.model(), name), values));
      // A correlation gives each population values of its own, so dropping some would leave gaps.
      Optional.ofNullable(model.setByCorrelation())
          .ifPresent(name -> grid.remove(new Column(model.model(), name)));
    }
    this.mostRows = mostRows;
  }

  private boolean wants(Class<?> kind, Cell cell) {
    return coarser.isEmpty()
        || isFew(kind)
        || coarser.keySet().stream().allMatch(column -> isWanted(column, cell));
  }

  /** Takes the next row of a table, which it does not ask for unless it wants the cell. */
  void add(Class<?> kind, Cell cell, Supplier<? extends ResultRow> row) {
    if (wants(kind, cell)) {
      List<ResultRow> table = tables.computeIfAbsent(kind, any -> new ArrayList<>());
      table.add(row.get());
      while (table.size() > mostRows
          && !isFew(kind)
          && !grid.isEmpty()
          && values(finest()).size() > 2) {
        coarsen();
      }
    }
  }

  Results results(Manifest manifest) {
    return new Results(
        manifest, tables.values().stream().flatMap(List::stream).toList(), coarser.isEmpty());
  }

  /** 0 is always wanted, since it gives the null cells and the sizes. */
  private boolean isWanted(Column column, Cell cell) {
    if (!column.model.equals(cell.model())) {
      return true;
    }
    double value = cell.column(column.name);
    return value == 0 || Collections.binarySearch(values(column), value) >= 0;
  }

  /** Curves and quantiles are of few cells, however large the study is. */
  private static boolean isFew(Class<?> kind) {
    return kind == CurveRow.class || kind == NullQuantileRow.class;
  }

  /** Drops every second value of the column that has most, but not its ends. */
  private void coarsen() {
    Column column = finest();
    List<Double> before = values(column);
    coarser.put(
        column,
        IntStream.range(0, before.size())
            .filter(i -> i % 2 == 0 || i == before.size() - 1)
            .mapToObj(before::get)
            .toList());
    tables.forEach((kind, rows) -> rows.removeIf(row -> !wants(kind, row.cell())));
  }

  private Column finest() {
    return Collections.max(grid.keySet(), Comparator.comparingInt(column -> values(column).size()));
  }

  private List<Double> values(Column column) {
    return coarser.getOrDefault(column, grid.getOrDefault(column, List.of()));
  }
}
