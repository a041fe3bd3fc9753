package org.circpower.internal.numerics;

import java.util.Arrays;

/**
 * Arrays for the vector loops. A column of n values is padded to a multiple of {@link #STRIDE}, by
 * one entry at least, so that entry n can stand for the angle 0.
 */
public final class Columns {
  /** The number of running sums in a reduction, whatever the width of the hardware's vectors. */
  public static final int STRIDE = 8;

  private Columns() {}

  public static double[] zeros(int n) {
    return new double[(n / STRIDE + 1) * STRIDE];
  }

  /** 1 for each of the n values and 0 for the padding. */
  public static double[] ones(int n) {
    double[] column = zeros(n);
    Arrays.fill(column, 0, n, 1);
    return column;
  }
}
