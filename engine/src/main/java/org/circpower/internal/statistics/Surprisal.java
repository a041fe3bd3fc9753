package org.circpower.internal.statistics;

/**
 * Minus the logarithm of an approximate p-value. It only weighs the parts of a test against each
 * other, so it need not be accurate; but it must keep growing where the p-value would underflow.
 */
final class Surprisal {
  /** A variance below this share of the squared mean is the rounding error of a constant. */
  private static final double ROUNDING = 1e-10;

  private static final double ROOT_TAU = Math.sqrt(2 * Math.PI);

  private Surprisal() {}

  /** From the gamma law with this mean and variance, by Wilson and Hilferty's cube root. */
  static double byGamma(double value, double mean, double variance) {
    return byNormal(normalScore(value, mean, variance));
  }

  /** The standard normal value that has that same p-value. It is −∞ for a constant. */
  static double normalScore(double value, double mean, double variance) {
    if (!(variance > ROUNDING * mean * mean)) {
      return Double.NEGATIVE_INFINITY;
    }
    double spread = variance / (9 * mean * mean);
    return (StrictMath.cbrt(value / mean) - 1 + spread) / Math.sqrt(spread);
  }

  /** For the larger of two independent variables, from that for one of them: p becomes p(2 − p). */
  static double ofLargerOfTwo(double surprisal) {
    return surprisal - StrictMath.log(2 - StrictMath.exp(-surprisal));
  }

  /** The tail is the density over a function that is right at 0 and at ∞, and to 1.2% between. */
  static double byNormal(double z) {
    double divisor = ((Math.PI - 1) * Math.abs(z) + Math.sqrt(z * z + 2 * Math.PI)) / Math.PI;
    return z >= 0
        ? z * z / 2 + StrictMath.log(ROOT_TAU * divisor)
        : -StrictMath.log1p(-StrictMath.exp(-z * z / 2) / (ROOT_TAU * divisor));
  }
}
