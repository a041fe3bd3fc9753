package org.circpower.internal.model.oneangle;

import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.Ties;
import org.circpower.internal.sample.GroupCache;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.spec.LaneStatistic;
import org.circpower.internal.spec.Statistic;

/**
 * The statistics of Kuiper, Watson and Rao, which compare the sorted angles with evenly spaced
 * ones.
 */
final class SortedStatistics extends GroupCache {
  static final Statistic KUIPER = LaneStatistic.from(SortedStatistics::of, all -> all.kuiper);
  static final Statistic WATSON = LaneStatistic.from(SortedStatistics::of, all -> all.watson);
  static final Statistic RAO = LaneStatistic.from(SortedStatistics::of, all -> all.rao);

  /** Rounded angles make these statistics discrete. */
  private static final double GRID = 0x1p-30;

  private final LaneSorter sorter;
  private final double[] sorted;
  private final double[] kuiper;
  private final double[] watson;
  private final double[] rao;

  private SortedStatistics(LaneGroup group) {
    super(group);
    sorter = new LaneSorter(group);
    sorted = Columns.zeros(group.entries());
    kuiper = new double[group.capacity()];
    watson = new double[group.capacity()];
    rao = new double[group.capacity()];
  }

  private static SortedStatistics of(LaneGroup group) {
    return group.shared(SortedStatistics.class, SortedStatistics::new);
  }

  @Override
  protected void compute() {
    System.arraycopy(group.column(0), 0, sorted, 0, sorted.length);
    sorter.sort(sorted);
    for (int sample = 0; sample < group.count(); sample++) {
      compute(sample, group.size());
    }
  }

  /** Stephens's factors make the first two nearly free of n. */
  private void compute(int sample, int n) {
    double step = 1.0 / n;
    long highest = 0;
    long lowest = Long.MAX_VALUE;
    double sum = 0;
    double squares = 0;
    double gaps = 0;
    double previous = sorted[group.at(n - 1, sample)] * (1 / Angles.TAU) - 1;
    for (int i = 0; i < n; i++) {
      double u = sorted[group.at(i, sample)] * (1 / Angles.TAU);
      double excess = u - (i + 0.5) * step;
      // The bits of a positive number sort as it does, and are much quicker to compare.
      long bits = Double.doubleToRawLongBits(excess + 1);
      highest = Math.max(highest, bits);
      lowest = Math.min(lowest, bits);
      sum += excess;
      squares += excess * excess;
      double surplus = u - previous - step;
      // Twice the surplus where it is positive. Ties then add nothing, and so no rounding error.
      gaps += surplus + Math.abs(surplus);
      previous = u;
    }
    double range = Double.longBitsToDouble(highest) - Double.longBitsToDouble(lowest);
    double root = Math.sqrt(n);
    double uSquared = squares - sum * sum * step + step / 12;
    kuiper[sample] = Ties.onGrid(range + step, GRID) * (root + 0.155 + 0.24 / root);
    watson[sample] =
        (Ties.onGrid(uSquared, GRID) - 0.1 * step + 0.1 * step * step) * (1 + 0.8 * step);
    rao[sample] = Math.PI * Ties.onGrid(gaps, GRID);
  }
}
