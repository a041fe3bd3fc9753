package org.circpower.internal.families;

import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.densities.Deviation;
import org.circpower.internal.densities.VonMisesDeviation;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Trigonometry;

/** The mixture weight · VM(0, κ) + (1 − weight) · VM(offset, τ). */
final class TwoModes implements Deviation {
  private final Deviation own;
  private final Deviation other;
  private final double weight;
  private final double offset;
  private final double offsetCos;
  private final double offsetSin;
  private final double otherAtCut;

  TwoModes(double kappa, double offset, double tau, double weight) {
    this.weight = weight;
    this.offset = offset;
    own = new VonMisesDeviation(kappa);
    other = new VonMisesDeviation(tau);
    offsetCos = Trigonometry.cos(offset);
    offsetSin = Trigonometry.sin(offset);
    otherAtCut = other.unwrappedCdf(-Math.PI - offset);
  }

  @Override
  public double logDensity(double t, double cos, double sin) {
    double first = own.logDensity(t, cos, sin);
    double second = other.logDensity(t - offset, otherCos(cos, sin), otherSin(cos, sin));
    return first > second
        ? first + FastMath.log(weight + (1 - weight) * FastMath.exp(second - first))
        : second + FastMath.log(1 - weight + weight * FastMath.exp(first - second));
  }

  @Override
  public double cdf(double t, double cos, double sin) {
    double turns = Math.rint((t - offset) * (1 / Angles.TAU));
    double second =
        turns + other.cdf(t - offset - turns * Angles.TAU, otherCos(cos, sin), otherSin(cos, sin));
    return weight * own.cdf(t, cos, sin) + (1 - weight) * (second - otherAtCut);
  }

  private double otherCos(double cos, double sin) {
    return cos * offsetCos + sin * offsetSin;
  }

  private double otherSin(double cos, double sin) {
    return sin * offsetCos - cos * offsetSin;
  }
}
