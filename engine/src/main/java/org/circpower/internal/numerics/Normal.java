package org.circpower.internal.numerics;

/** The standard normal distribution. */
public final class Normal {
  /** The upper 2.5% point, in standard errors the half-width of every 95% interval. */
  public static final double UPPER_POINT = 1.959963984540054;

  private Normal() {}
}
