package org.circpower.internal.numerics;

/**
 * Keeps the values of a discrete statistic equal where they are equal in theory, so that none
 * exceeds another by its last bits alone.
 */
public final class Ties {
  private Ties() {}

  /** The nearest multiple of the step, which is a power of two well above the value's error. */
  public static double onGrid(double value, double step) {
    return Math.rint(value / step) * step;
  }
}
