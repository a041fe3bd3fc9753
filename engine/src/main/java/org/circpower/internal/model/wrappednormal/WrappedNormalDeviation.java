package org.circpower.internal.model.wrappednormal;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.densities.Deviation;
import org.circpower.internal.numerics.Angles;

/** A normal number with mean 0, modulo 2π. */
final class WrappedNormalDeviation implements Deviation {
  /** A term this far below the largest, in its logarithm, is lost in rounding. */
  private static final double NEGLIGIBLE = 36;

  private final double sigma;
  private final double halfPrecision;
  private final double logPeak;

  /** The number of turns to either side beyond which the terms are negligible. */
  final int turns;

  WrappedNormalDeviation(double sigma) {
    this.sigma = sigma;
    halfPrecision = 0.5 / (sigma * sigma);
    logPeak = -StrictMath.log(sigma * Math.sqrt(Angles.TAU));
    turns = (int) Math.ceil((Math.sqrt(1 + 7.3 * sigma * sigma) - 1) / 2);
  }

  /** The logarithm of the sum of two exponentials. */
  static double logSum(double one, double other) {
    double gap = Math.abs(one - other);
    return Math.max(one, other) + (gap < NEGLIGIBLE ? FastMath.log(1 + FastMath.exp(-gap)) : 0);
  }

  /** The log density of the normal number, before it is wrapped. */
  double logUnwrapped(double x) {
    return logPeak - halfPrecision * x * x;
  }

  /**
   * Whether a term could change a sum, if it were multiplied by the peak of this density. Both are
   * given as logarithms.
   */
  boolean matters(double term, double sum) {
    return term + Math.max(0, logPeak) > sum - NEGLIGIBLE;
  }

  @Override
  public double logDensity(double t, double cos, double sin) {
    return logDensity(t);
  }

  /** For any t. */
  @Override
  public double logDensity(double t) {
    double nearest = t - Angles.TAU * Math.rint(t * (1 / Angles.TAU));
    double others = 0;
    for (int k = -turns; k <= turns; k++) {
      double fall = halfPrecision * Angles.TAU * k * (Angles.TAU * k + 2 * nearest);
      others += k != 0 && fall < NEGLIGIBLE ? FastMath.exp(-fall) : 0;
    }
    return logUnwrapped(nearest) + (others > 0 ? FastMath.log(1 + others) : 0);
  }

  /** The terms at −π cancel in pairs, which leaves ½. */
  @Override
  public double cdf(double t, double cos, double sin) {
    double sum = 0.5;
    for (int k = -turns; k <= turns; k++) {
      double z = (t + Angles.TAU * k) / (sigma * Math.sqrt(2));
      sum += (z * z < NEGLIGIBLE ? Erf.erf(z) : Math.signum(z)) / 2;
    }
    return sum;
  }
}
