package org.circpower.internal.families;

import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.densities.Deviation;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.NormalTail;

/** A number with the density (2/σ) φ(t/σ) Φ(shape · t/σ), modulo 2π. */
final class SkewNormalDeviation implements Deviation {
  /** A term this far below a sum, in its logarithm, is lost in rounding. */
  private static final double NEGLIGIBLE = 36;

  /** No probability lies further from 0 than this many σ. */
  private static final double REACH = 8.5;

  private final double sigma;
  private final double shape;
  private final double logPeak;
  private final int turns;
  private final double belowCut;

  SkewNormalDeviation(double sigma, double shape) {
    this.sigma = sigma;
    this.shape = shape;
    logPeak = NormalTail.LOG_PEAK + FastMath.log(2 / sigma);
    turns = (int) (REACH * sigma / Angles.TAU + 0.5);
    belowCut = sumOverTurns(-Math.PI);
  }

  /** Adds the turns from the nearest outwards, until the normal factor alone is negligible. */
  @Override
  public double logDensity(double t, double cos, double sin) {
    double sum = withTerm(Double.NEGATIVE_INFINITY, t / sigma);
    for (int k = 1; matters((Angles.TAU * k - Math.abs(t)) / sigma, sum); k++) {
      sum = withTerm(withTerm(sum, (t + Angles.TAU * k) / sigma), (t - Angles.TAU * k) / sigma);
    }
    return logPeak + sum;
  }

  private static boolean matters(double z, double logSum) {
    return -z * z / 2 > logSum - NEGLIGIBLE;
  }

  private double withTerm(double logSum, double z) {
    if (!matters(z, logSum)) {
      return logSum;
    }
    double term = NormalTail.logAbove(-shape * z) - z * z / 2;
    double gap = Math.abs(term - logSum);
    return Math.max(term, logSum) + (gap < NEGLIGIBLE ? FastMath.log(1 + FastMath.exp(-gap)) : 0);
  }

  @Override
  public double cdf(double t, double cos, double sin) {
    return sumOverTurns(t) - belowCut;
  }

  /** Of the distribution function on the line, which is Φ(z) − 2T(z, shape). */
  private double sumOverTurns(double t) {
    double sum = 0;
    for (int k = -turns; k <= turns; k++) {
      double z = (t + Angles.TAU * k) / sigma;
      if (Math.abs(z) < REACH) {
        sum += NormalTail.above(-z) - 2 * NormalTail.owen(z, shape);
      } else if (z > 0) {
        sum += 1;
      }
    }
    return sum;
  }
}
