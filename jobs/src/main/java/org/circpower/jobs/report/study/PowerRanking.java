package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.PowerRow;
import org.circpower.jobs.tables.CellRows;
import org.circpower.jobs.tables.Digits;
import org.circpower.jobs.tables.Procedure;

/**
 * The tests in order of their mean power over the alternatives.
 *
 * <p>Tests see the same samples, and cells share critical values, with correlations that the tables
 * do not record. So errors that may be correlated are added, which bounds the error of their sum or
 * difference whatever the correlation is.
 */
final class PowerRanking {
  private final List<Standing> standings = new ArrayList<>();
  private final int alternatives;

  /**
   * One test's place.
   *
   * @param error a bound on the standard error of the mean
   * @param beaten in how many alternatives some other test is shown to have more power
   */
  record Standing(Procedure procedure, double mean, double error, int beaten) {}

  /** Leaves out a test that has no power anywhere, and then a cell in which any test has none. */
  PowerRanking(CellRows<PowerRow> power, List<Procedure> candidates, double alpha) {
    List<Map<Procedure, PowerRow>> cells = new ArrayList<>();
    for (Cell cell : power.cells()) {
      if (!power.factors().isNull(cell)) {
        cells.add(byProcedure(power.of(cell), alpha));
      }
    }
    List<Procedure> ranked =
        candidates.stream()
            .filter(one -> cells.stream().anyMatch(cell -> cell.containsKey(one)))
            .toList();
    cells.removeIf(cell -> !cell.keySet().containsAll(ranked));
    cells.forEach(cell -> cell.keySet().retainAll(ranked));
    alternatives = cells.size();
    if (alternatives > 0) {
      double threshold = Evidence.threshold((alternatives + 1.0) * pairs(ranked.size()));
      ranked.forEach(one -> standings.add(standing(power, one, cells, threshold)));
      standings.sort(Comparator.comparingDouble(Standing::mean).reversed());
    }
  }

  List<Standing> standings() {
    return standings;
  }

  int alternatives() {
    return alternatives;
  }

  /** The test with the highest mean, and those that are not shown to fall short of it. */
  List<Standing> leaders() {
    double threshold = Evidence.threshold((alternatives + 1.0) * pairs(standings.size()));
    Standing best = standings.get(0);
    return standings.stream()
        .filter(other -> best.mean - other.mean <= threshold * (best.error + other.error))
        .toList();
  }

  private static double pairs(int tests) {
    return tests * (tests - 1.0);
  }

  private static Map<Procedure, PowerRow> byProcedure(List<PowerRow> rows, double alpha) {
    Map<Procedure, PowerRow> found = new HashMap<>();
    for (PowerRow row : rows) {
      if (row.alpha() == alpha && Double.isFinite(row.power())) {
        found.put(Procedure.of(row), row);
      }
    }
    return found;
  }

  private static Standing standing(
      CellRows<PowerRow> power,
      Procedure procedure,
      List<Map<Procedure, PowerRow>> cells,
      double threshold) {
    double sum = 0;
    int beaten = 0;
    Map<Cell, Double> errorsByNull = new HashMap<>();
    for (Map<Procedure, PowerRow> cell : cells) {
      PowerRow row = Objects.requireNonNull(cell.get(procedure));
      sum += row.power();
      errorsByNull.merge(power.factors().nullCell(row.cell()), Digits.errorOf(row), Double::sum);
      if (cell.values().stream().anyMatch(other -> beats(other, row, threshold))) {
        beaten++;
      }
    }
    double variance = errorsByNull.values().stream().mapToDouble(error -> error * error).sum();
    return new Standing(procedure, sum / cells.size(), Math.sqrt(variance) / cells.size(), beaten);
  }

  private static boolean beats(PowerRow one, PowerRow other, double threshold) {
    return one.power() - other.power() > threshold * (Digits.errorOf(one) + Digits.errorOf(other));
  }
}
