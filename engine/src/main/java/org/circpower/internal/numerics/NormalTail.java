package org.circpower.internal.numerics;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** Tail areas of the standard normal distribution, quick enough for a likelihood search. */
public final class NormalTail {
  public static final double LOG_PEAK = -StrictMath.log(Angles.TAU) / 2;

  private static final double TABLE_END = 31;

  /** The table's argument is z + 1, since it must start at a power of 2. */
  private static final PiecewisePolynomial MILLS =
      new PiecewisePolynomial(x -> exactMillsRatio(x - 1), 1, TABLE_END + 1);

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10, 0, 1);

  private NormalTail() {}

  /** The probability above z. */
  public static double above(double z) {
    double smaller = FastMath.exp(LOG_PEAK - z * z / 2) * millsRatio(Math.abs(z));
    return z >= 0 ? smaller : 1 - smaller;
  }

  /** Its logarithm, which stays finite however large z is. */
  public static double logAbove(double z) {
    return z >= 0 ? LOG_PEAK - z * z / 2 + FastMath.log(millsRatio(z)) : FastMath.log(above(z));
  }

  /** Owen's T(h, a). The integral is hard for a steep a, so that case is turned into T(ah, 1/a). */
  public static double owen(double h, double a) {
    if (Math.abs(a) > 1) {
      double one = above(Math.abs(h));
      double other = above(Math.abs(a * h));
      return Math.signum(a) * ((one + other) / 2 - one * other) - owen(a * h, 1 / a);
    }
    double sum = 0;
    for (int k = 0; k < RULE.getNumberOfPoints(); k++) {
      double x = a * RULE.getPoint(k);
      sum += RULE.getWeight(k) * FastMath.exp(-h * h * (1 + x * x) / 2) / (1 + x * x);
    }
    return a * sum / Angles.TAU;
  }

  /** The probability above z ≥ 0, over the density at z. */
  private static double millsRatio(double z) {
    return z + 1 < TABLE_END + 1 ? MILLS.at(z + 1) : continuedFraction(z, 8);
  }

  private static double exactMillsRatio(double z) {
    return z < 2
        ? Erf.erfc(z / Math.sqrt(2)) / 2 / FastMath.exp(LOG_PEAK - z * z / 2)
        : continuedFraction(z, 200);
  }

  /** Laplace's. */
  private static double continuedFraction(double z, int terms) {
    double rest = z;
    for (int k = terms; k > 0; k--) {
      rest = z + k / rest;
    }
    return 1 / rest;
  }
}
