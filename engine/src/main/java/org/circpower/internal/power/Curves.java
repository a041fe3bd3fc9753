package org.circpower.internal.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.CurveRow;
import org.circpower.internal.tally.Exceedances;
import org.circpower.internal.tally.Pending;

/** A cell's rejection rates over a grid of levels, for size-power and p-value discrepancy plots. */
final class Curves {
  static final List<Double> LEVELS =
      List.of(0.001, 0.005, 0.01, 0.02, 0.03, 0.04, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5);

  /** Enough for a figure. The null values above the median are all kept, so this bounds memory. */
  static final ReplicateCounts CAPS = new ReplicateCounts(10_000, 10_000);

  private static final int MAX_CELLS = 256;
  private static final int MAX_NULL_CELLS = 64;

  private final MonteCarloEstimates estimates;
  private final Cell cell;
  private final List<RejectionRule> rules;
  private final ReplicateCounts counts;

  /** {@code rules} has one for each calibration of each test, at any level. */
  Curves(
      MonteCarloEstimates estimates, Cell cell, List<RejectionRule> rules, ReplicateCounts counts) {
    this.estimates = estimates;
    this.cell = cell;
    this.rules = rules;
    this.counts = counts.atMost(CAPS);
  }

  /**
   * The cells that get curves: all of a small study's, and evenly spaced groups of a large one's.
   */
  static Set<Cell> chosen(List<List<Cell>> groups) {
    int largest = groups.stream().mapToInt(List::size).max().orElse(1);
    boolean allFit = groups.stream().mapToInt(List::size).sum() <= MAX_CELLS;
    int room = Math.min(MAX_NULL_CELLS, allFit ? MAX_CELLS : Math.max(1, MAX_CELLS / largest));
    return evenly(groups, room)
        .flatMap(group -> evenly(group, MAX_CELLS))
        .collect(Collectors.toSet());
  }

  static <T> Stream<T> evenly(List<T> items, int most) {
    int count = Math.min(most, items.size());
    return IntStream.range(0, count)
        .mapToObj(i -> items.get((int) ((long) i * items.size() / count)));
  }

  Pending<List<List<Double>>> requestThresholds() {
    return Pending.all(rules, this::thresholds);
  }

  Pending<List<CurveRow>> requestRows() {
    return Pending.all(rules, this::curve)
        .map(curves -> curves.stream().flatMap(List::stream).toList());
  }

  private Pending<List<Double>> thresholds(RejectionRule rule) {
    return estimates.requestThresholds(cell, rule, LEVELS, counts.nullReplicates());
  }

  private Pending<List<CurveRow>> curve(RejectionRule rule) {
    List<Double> thresholds = thresholds(rule).get();
    return estimates
        .requestExceedances(cell, rule, thresholds, counts.replicates())
        .map(above -> rows(rule, thresholds.get(0).isNaN() ? 0 : above.size(), above));
  }

  private List<CurveRow> rows(RejectionRule rule, long size, Exceedances above) {
    List<CurveRow> rows = new ArrayList<>();
    for (int i = 0; i < LEVELS.size(); i++) {
      double power = size == 0 ? Double.NaN : (double) above.above(i) / size;
      rows.add(
          new CurveRow(cell, rule.test().id(), rule.calibration(), LEVELS.get(i), size, power));
    }
    return rows;
  }
}
