package org.circpower.internal.families;

import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.densities.Deviation;
import org.circpower.internal.numerics.Angles;

/** The wrapped Cauchy deviation with mean resultant length ρ. */
record WrappedCauchy(double rho) implements Deviation {

  @Override
  public double logDensity(double t, double cos, double sin) {
    double x = 1 - rho * cos;
    double y = rho * sin;
    return FastMath.log((1 - rho) * (1 + rho) / (Angles.TAU * (x * x + y * y)));
  }

  @Override
  public double cdf(double t, double cos, double sin) {
    return 0.5 + (t / 2 + FastMath.atan(rho * sin / (1 - rho * cos))) / Math.PI;
  }
}
