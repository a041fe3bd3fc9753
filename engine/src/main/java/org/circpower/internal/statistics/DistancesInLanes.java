package org.circpower.internal.statistics;

import static org.circpower.internal.numerics.Columns.LANES;

import org.circpower.internal.numerics.ChordLoops;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.numerics.RoughChordLoops;
import org.circpower.internal.spec.PermutedStatistic;
import org.jspecify.annotations.Nullable;

/**
 * The distance covariance of a small sample, with a permutation in each lane. Computing a distance
 * again in eight lanes is much quicker than fetching it eight times from a permuted matrix. Only
 * the first variable's matrix is centred, which gives the same inner product.
 */
final class DistancesInLanes implements PermutedStatistic {
  /** Bounds the matrix at half a megabyte. */
  static final int LARGEST_SIZE = 256;

  private final SortedSample sample;
  private final int n;
  private final int rows;
  private final ChordLoops loops = ChordLoops.create();
  private final Distances x;
  private final Distances y;
  private final double[] weights;
  private final Phasors byRow;
  private final Phasors permuted;
  private final double[] sums = new double[LANES];
  private final @Nullable RoughChordLoops rough = RoughChordLoops.create().orElse(null);
  private double roughError;

  DistancesInLanes(SortedSample sample) {
    this.sample = sample;
    n = sample.partners.length;
    rows = ChordLoops.rows(n);
    x = new Distances(sample.first);
    y = new Distances(sample.second);
    weights = new double[rows * rows];
    byRow = new Phasors(n);
    permuted = new Phasors(rows * LANES);
  }

  @Override
  public void load() {
    sample.refresh();
    x.refresh();
    y.refresh();
    int[] places = sample.first.places;
    for (int i = 0; i < n; i++) {
      byRow.cos[i] = y.c[sample.second.places[i]];
      byRow.sin[i] = y.s[sample.second.places[i]];
      for (int j = 0; j < i; j++) {
        weights[ChordLoops.weightAt(rows, i, j)] = x.centred(places[i], places[j]);
      }
    }
    roughError = rough == null ? Double.POSITIVE_INFINITY : rough.load(weights, byRow, n);
  }

  @Override
  public void evaluate(int[][] orders, int count, double[] values) {
    for (int start = 0; start < count; start += LANES) {
      int used = Math.min(LANES, count - start);
      for (int lane = 0; lane < used; lane++) {
        fill(lane, orders[start + lane]);
      }
      loops.sumChords(weights, rows, permuted, sums);
      for (int lane = 0; lane < used; lane++) {
        values[start + lane] = sample.hasConstantMargin() ? Double.NaN : sums[lane];
      }
    }
  }

  /** Most orders are so far from the threshold that single precision shows their side. */
  @Override
  public void evaluateBeside(double threshold, int[][] orders, int count, double[] values) {
    if (!sumRoughly(threshold, orders, count, values)) {
      evaluate(orders, count, values);
    }
  }

  /** Whether every rough sum is certain to lie on the same side as the exact one. */
  private boolean sumRoughly(double threshold, int[][] orders, int count, double[] values) {
    if (rough == null || !Double.isFinite(roughError)) {
      return false;
    }
    boolean certain = true;
    for (int start = 0; certain && start < count; start += RoughChordLoops.ORDERS) {
      int used = Math.min(RoughChordLoops.ORDERS, count - start);
      rough.sum(orders, start, used, values);
      for (int k = start; k < start + used; k++) {
        certain &= Math.abs(values[k] - threshold) > roughError;
      }
    }
    return certain;
  }

  private void fill(int lane, int[] order) {
    for (int i = 0; i < n; i++) {
      permuted.cos[i * LANES + lane] = byRow.cos[order[i]];
      permuted.sin[i * LANES + lane] = byRow.sin[order[i]];
    }
  }
}
