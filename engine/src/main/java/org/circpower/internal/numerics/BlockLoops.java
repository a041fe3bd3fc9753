package org.circpower.internal.numerics;

import static org.circpower.internal.numerics.Columns.LANES;

/**
 * The product of two blocks of {@link Columns#LANES} columns, whose rows are stored one after
 * another. As with {@link Loops}, the two subclasses give the same bits.
 */
public abstract class BlockLoops {
  private final double[] squares = new double[LANES];

  BlockLoops() {}

  public static BlockLoops create() {
    return VectorSupport.create(BlockLoops.class, ScalarBlockLoops::new);
  }

  /**
   * The sum of the squared entries of X′Y, with row i of X paired with row {@code order[i]} of Y.
   */
  public final double squaredProduct(double[] x, double[] y, int[] order) {
    double[] s = squares;
    sumSquares(x, y, order, s);
    return ((s[0] + s[1]) + (s[2] + s[3])) + ((s[4] + s[5]) + (s[6] + s[7]));
  }

  /** Writes that sum for each column of Y. */
  abstract void sumSquares(double[] x, double[] y, int[] order, double[] result);
}
