package org.circpower.internal.statistics;

import static org.circpower.internal.numerics.Columns.LANES;

import org.circpower.internal.numerics.ChordLoops;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.numerics.RoughChordLoops;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * The distance covariance of a small sample, with a permutation in each lane. Computing a distance
 * again in eight lanes is much quicker than fetching it eight times from a permuted matrix. Only
 * the first variable's matrix is centred, which gives the same inner product.
 */
final class DistancesInLanes extends ResampledStatistic {
  /** Bounds the matrix at half a megabyte. */
  static final int LARGEST_SIZE = 256;

  private final SortedSample sample;
  private final Orders orders;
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
  private final double[] roughSums = new double[RoughChordLoops.ORDERS];
  private double roughError;

  DistancesInLanes(SortedSample sample, Orders orders) {
    this.orders = orders;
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
  public void evaluate(double[] values) {
    int count = orders.count();
    for (int start = 0; start < count; start += LANES) {
      int used = Math.min(LANES, count - start);
      for (int lane = 0; lane < used; lane++) {
        fill(lane, orders.get(start + lane));
      }
      loops.sumChords(weights, rows, permuted, sums);
      for (int lane = 0; lane < used; lane++) {
        values[start + lane] = sample.hasConstantMargin() ? Double.NaN : sums[lane];
      }
    }
  }

  /** Most orders are so far from the threshold that single precision shows their side. */
  @Override
  public int reaching(Threshold threshold, int count) {
    if (rough == null || !Double.isFinite(roughError)) {
      return super.reaching(threshold, count);
    }
    int bits = 0;
    for (int start = 0; start < count; start += RoughChordLoops.ORDERS) {
      int used = Math.min(RoughChordLoops.ORDERS, count - start);
      for (int lane = 0; lane < used; lane++) {
        rough.fill(lane, orders.get(start + lane));
      }
      rough.sum(roughSums);
      for (int lane = 0; lane < used; lane++) {
        if (threshold.isReachedBy(roughSums[lane] + roughError)) {
          if (!threshold.isReachedBy(roughSums[lane] - roughError)) {
            return super.reaching(threshold, count);
          }
          bits |= 1 << (start + lane);
        }
      }
    }
    return bits;
  }

  private void fill(int lane, int[] order) {
    for (int i = 0; i < n; i++) {
      permuted.cos[i * LANES + lane] = byRow.cos[order[i]];
      permuted.sin[i * LANES + lane] = byRow.sin[order[i]];
    }
  }
}
