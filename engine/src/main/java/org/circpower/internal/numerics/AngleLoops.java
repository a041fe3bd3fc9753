package org.circpower.internal.numerics;

import java.util.stream.IntStream;

/**
 * The loops of the statistics of one angle, on {@linkplain Columns padded columns}. As with {@link
 * Loops}, the two subclasses give the same bits.
 */
public abstract class AngleLoops {
  /** The harmonics that one pass over the rows sums. */
  public static final int HARMONICS_PER_PASS = 4;

  AngleLoops() {}

  public static AngleLoops create() {
    return VectorSupport.create(AngleLoops.class, ScalarAngleLoops::new);
  }

  /**
   * The pairs of rows whose comparison, in turn, sorts n rows: Batcher's merge exchange, as in
   * Knuth's Algorithm 5.2.2M. Each row is given by its first entry in a column.
   */
  public static int[] sortingNetwork(int n) {
    IntStream.Builder pairs = IntStream.builder();
    int top = Integer.highestOneBit(n - 1);
    for (int p = top; p > 0; p >>= 1) {
      for (int q = top, r = 0, d = p; d > 0; d = q - p, q >>= 1, r = p) {
        for (int i = 0; i < n - d; i++) {
          if ((i & p) == r) {
            pairs.add(i * Columns.LANES).add((i + d) * Columns.LANES);
          }
        }
      }
    }
    return pairs.build().toArray();
  }

  /** Sorts each lane of a column that has no negative value, by a {@link #sortingNetwork}. */
  public abstract void sortLanes(double[] column, int[] network);

  /**
   * Writes the sums of the current column and of the next three of the recurrence x′ = 2 cos θ · x
   * − previous, to rows of the result from this one on, and moves both columns on by four. The
   * cosines of the multiples of θ follow that recurrence, and so do their sines.
   */
  public abstract void sumHarmonics(
      double[] twiceCos, double[] previous, double[] current, LaneValues result, int row);
}
