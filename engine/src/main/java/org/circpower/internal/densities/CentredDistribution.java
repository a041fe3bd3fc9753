package org.circpower.internal.densities;

import java.util.function.DoubleUnaryOperator;
import org.circpower.distributions.CircularDistribution;
import org.circpower.distributions.VonMises;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.VonMisesQuantiles;
import org.circpower.internal.spec.PairDensity;
import org.circpower.internal.spec.Parameter;

/**
 * The distribution of one angle, with the circle cut opposite its centre, where there is least to
 * see.
 *
 * @param cdf the probability from the angle 0
 * @param deviation the turn from the centre that has a given probability between it and the cut
 * @param cut the value of {@code cdf} at the cut
 */
public record CentredDistribution(
    double centre,
    DoubleUnaryOperator logDensity,
    DoubleUnaryOperator cdf,
    DoubleUnaryOperator deviation,
    double cut) {
  private static final int SEARCHED_ANGLES = 720;

  private static CentredDistribution ofVonMises(VonMises distribution) {
    return new CentredDistribution(
        distribution.mu(),
        distribution::logDensity,
        distribution::cdf,
        VonMisesQuantiles.of(distribution.kappa())::at,
        distribution.cdf(distribution.mu() + Math.PI));
  }

  /** The centre is the mean direction, since there may be several modes. */
  public static CentredDistribution of(CircularDistribution density) {
    if (density instanceof VonMises vonMises) {
      return ofVonMises(vonMises);
    }
    double x = 0;
    double y = 0;
    for (int i = 0; i < SEARCHED_ANGLES; i++) {
      double angle = density.quantile((i + 0.5) / SEARCHED_ANGLES);
      x += StrictMath.cos(angle);
      y += StrictMath.sin(angle);
    }
    double centre = Angles.direction(x, y);
    double cut = density.cdf(centre + Math.PI);
    return new CentredDistribution(
        centre,
        density::logDensity,
        density::cdf,
        p -> Angles.difference(density.quantile(fraction(cut + p)), centre),
        cut);
  }

  /** The angle with probability p between it and the cut. */
  public double fromCut(double p) {
    return centre + deviation.applyAsDouble(p);
  }

  /** The angle with probability p, taken modulo 1, between it and 0. */
  double fromZero(double p) {
    return fromCut(fraction(p - cut));
  }

  /** The probability between the cut and this turn from the centre. */
  public double probabilityBelow(double turn) {
    double p = fraction(cdf.applyAsDouble(centre + turn) - cut);
    // Far in a tail, rounding decides whether the fraction comes out as 0 or as 1.
    return Math.min(p, 1 - p) < 1e-9 ? (turn < 0 ? 0 : 1) : p;
  }

  /** The angles that hold all but the far tails. */
  public Parameter.Range span() {
    return new Parameter.Range(fromCut(PairDensity.FAR_TAIL), fromCut(1 - PairDensity.FAR_TAIL));
  }

  private static double fraction(double value) {
    return value - Math.floor(value);
  }
}
