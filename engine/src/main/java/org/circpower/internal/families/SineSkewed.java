package org.circpower.internal.families;

import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.densities.Deviation;
import org.circpower.internal.densities.VonMisesDeviation;

/** The density of VM(0, κ) times 1 + skew · sin t (Abe and Pewsey, 2011). */
final class SineSkewed implements Deviation {
  /** A κ that is 0 to all intents, but can be divided by. */
  private static final double SMALLEST = 1e-100;

  private final Deviation symmetric;
  private final double kappa;
  private final double skew;

  SineSkewed(double kappa, double skew) {
    this.symmetric = new VonMisesDeviation(kappa);
    this.kappa = Math.max(kappa, SMALLEST);
    this.skew = skew;
  }

  @Override
  public double logDensity(double t, double cos, double sin) {
    return symmetric.logDensity(t, cos, sin) + FastMath.log(Math.max(0, 1 + skew * sin));
  }

  /** With f the von Mises density, f · sin t integrates to −f/κ. */
  @Override
  public double cdf(double t, double cos, double sin) {
    double density = FastMath.exp(symmetric.logDensity(t, cos, sin));
    return symmetric.cdf(t, cos, sin) + skew * density * FastMath.expm1(-kappa * (1 + cos)) / kappa;
  }
}
