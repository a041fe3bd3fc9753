package org.circpower.internal.numerics;

import java.util.Arrays;

/**
 * Arrays for the vector loops. Entry i of a column is in lane i mod {@link #LANES}. A column is
 * padded to whole rows of lanes, by one entry at least, so that the padding can stand for the angle
 * 0.
 */
public final class Columns {
  /** The same whatever the width of the hardware's vectors, so that the sums are too. */
  public static final int LANES = 8;

  private Columns() {}

  public static double[] zeros(int entries) {
    return new double[(entries / LANES + 1) * LANES];
  }

  /** 1 for each of the entries and 0 for the padding. */
  public static double[] ones(int entries) {
    double[] column = zeros(entries);
    Arrays.fill(column, 0, entries, 1);
    return column;
  }

  /** Copies one lane of a column to a lane of another of the same length. */
  public static void copyLane(double[] from, int lane, double[] to, int toLane) {
    for (int i = 0; i < to.length; i += LANES) {
      to[i + toLane] = from[i + lane];
    }
  }
}
