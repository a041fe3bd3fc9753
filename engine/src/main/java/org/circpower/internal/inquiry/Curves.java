package org.circpower.internal.inquiry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.blocks.Query;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.CurveRow;

/** A cell's rejection rates over a grid of levels, for size-power and p-value discrepancy plots. */
final class Curves {
  static final List<Double> LEVELS =
      List.of(0.001, 0.005, 0.01, 0.02, 0.03, 0.04, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5);

  /** Enough for a figure. The null values above the median are all kept, so this bounds memory. */
  static final Counts CAPS = new Counts(10_000, 10_000);

  private static final int MAX_CELLS = 256;
  private static final int MAX_NULL_CELLS = 64;

  private final Bench bench;
  private final Cell cell;
  private final List<Criterion> criteria;
  private final Counts counts;

  /** {@code criteria} has one for each calibration of each test, at any level. */
  Curves(Bench bench, Cell cell, List<Criterion> criteria, Counts counts) {
    this.bench = bench;
    this.cell = cell;
    this.criteria = criteria;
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

  private static <T> Stream<T> evenly(List<T> items, int most) {
    int count = Math.min(most, items.size());
    return IntStream.range(0, count)
        .mapToObj(i -> items.get((int) ((long) i * items.size() / count)));
  }

  boolean isCalibrated() {
    return Bench.all(criteria, this::thresholds).isPresent();
  }

  Optional<List<CurveRow>> rows() {
    return Bench.all(criteria, this::curve)
        .map(curves -> curves.stream().flatMap(List::stream).toList());
  }

  private Optional<List<Double>> thresholds(Criterion criterion) {
    Query window = Query.levels(criterion.test(), LEVELS.get(0), LEVELS.get(LEVELS.size() - 1));
    return Bench.all(
        LEVELS,
        level -> {
          Criterion atLevel = new Criterion(criterion.test(), criterion.calibration(), level);
          return bench
              .criticalValue(cell, atLevel, window, counts.nullReplicates())
              .map(CriticalValue::value);
        });
  }

  private Optional<List<CurveRow>> curve(Criterion criterion) {
    List<Double> thresholds = thresholds(criterion).orElseThrow();
    return bench
        .exceedances(cell, criterion, thresholds, counts.replicates())
        .map(
            above -> {
              long size = thresholds.get(0).isNaN() ? 0 : above.size();
              List<CurveRow> rows = new ArrayList<>();
              for (int i = 0; i < LEVELS.size(); i++) {
                double power = size == 0 ? Double.NaN : (double) above.above(i) / size;
                rows.add(
                    new CurveRow(
                        cell,
                        criterion.test().id(),
                        criterion.calibration(),
                        LEVELS.get(i),
                        size,
                        power));
              }
              return rows;
            });
  }
}
