package org.circpower.internal.statistics;

import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Phasors;

/**
 * The kernel exp(−d²/m) of a margin that is not constant, with m the median of the positive d² over
 * its pairs. The median is found by a search, in passes over the sorted values that store nothing.
 *
 * <p>On the circle each pair has two gaps, one each way round, and the shorter ones are the lower
 * half of all gaps. So the k-th smallest gap is the k-th smallest arc.
 */
final class MedianKernel extends SortedMarginCache {
  private static final double SQUARINGS_FACTOR = 32;

  private double median;

  /** What the last pass found: the gaps up to its limit, and the nearest on either side. */
  private long within;

  private double largestWithin;
  private double smallestBeyond;

  MedianKernel(SortedMargin margin) {
    super(margin);
  }

  double at(double difference) {
    double distance = margin.distance(difference);
    return StrictMath.exp(-distance * distance / median);
  }

  /**
   * Like {@link #at} for the differences of some values from one of them, but only to 1e-14, and in
   * a quarter of the time. {@code halves} has the phasors of half of each value, if they are
   * angles.
   */
  void roughColumn(double[] values, Phasors halves, int pivot, double[] column) {
    double scale = -1 / (SQUARINGS_FACTOR * median);
    for (int i = 0; i < column.length; i++) {
      double distance =
          margin.isAngle
              ? halves.sin[i] * halves.cos[pivot] - halves.cos[i] * halves.sin[pivot]
              : values[i] - values[pivot];
      column[i] = Math.max(-1, scale * distance * distance);
    }
    for (int i = 0; i < column.length; i++) {
      column[i] = powerOfExp(column[i]);
    }
  }

  /** exp(32x) for x from −1 to 0, by Taylor's series and five squarings. It has no branch. */
  private static double powerOfExp(double x) {
    double x2 = x * x;
    double x4 = x2 * x2;
    double low = x + x2 * (1.0 / 2 + x * (1.0 / 6));
    double middle = (1.0 / 24 + x * (1.0 / 120)) + x2 * (1.0 / 720 + x * (1.0 / 5040));
    double high =
        (1.0 / 40_320 + x * (1.0 / 362_880)) + x2 * (1.0 / 3_628_800 + x * (1.0 / 39_916_800));
    double power = 1 + (low + x4 * (middle + x4 * high));
    power *= power;
    power *= power;
    power *= power;
    power *= power;
    return power * power;
  }

  @Override
  void compute() {
    long pairs = margin.size() * (margin.size() - 1L) / 2;
    countUpTo(0);
    long ties = within;
    double lower = gapOfRank(ties + (pairs - ties + 1) / 2);
    countUpTo(lower);
    double upper = within > ties + (pairs - ties) / 2 ? lower : smallestBeyond;
    double a = margin.distance(lower);
    double b = margin.distance(upper);
    median = Math.max(Double.MIN_NORMAL, (a * a + b * b) / 2);
  }

  /** The rank counts from 1. */
  private double gapOfRank(long rank) {
    double low = 0;
    double high = margin.sorted[margin.size() - 1] - margin.sorted[0];
    long belowLow = 0;
    long upToHigh = margin.size() * (margin.size() - 1L) / (margin.isAngle ? 1 : 2);
    while (low < high) {
      // Interpolation needs fewer passes than halving. The limits keep it from creeping.
      double share = Math.max(0.1, Math.min(0.9, (rank - belowLow - 0.5) / (upToHigh - belowLow)));
      countUpTo(Math.min(low + (high - low) * share, Math.nextDown(high)));
      if (within >= rank) {
        high = largestWithin;
        upToHigh = within;
      } else {
        low = smallestBeyond;
        belowLow = within;
      }
    }
    return high;
  }

  private void countUpTo(double limit) {
    int n = margin.size();
    within = 0;
    largestWithin = 0;
    smallestBeyond = Double.POSITIVE_INFINITY;
    int reached = 0;
    for (int i = 0; i < n; i++) {
      int last = margin.isAngle ? i + n - 1 : n - 1;
      reached = Math.max(reached, i);
      while (reached < last && gap(i, reached + 1) <= limit) {
        reached++;
      }
      within += reached - i;
      largestWithin = Math.max(largestWithin, gap(i, reached));
      if (reached < last) {
        smallestBeyond = Math.min(smallestBeyond, gap(i, reached + 1));
      }
    }
  }

  /** Places from n on are those of a second turn. */
  private double gap(int from, int to) {
    double[] sorted = margin.sorted;
    return to < sorted.length
        ? sorted[to] - sorted[from]
        : (Angles.TAU - sorted[from]) + sorted[to - sorted.length];
  }
}
