package org.circpower.internal.densities;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.GaussLegendre;

/** A deviation of which only the density is known. Its distribution function is a quadrature. */
public final class IntegratedDeviation implements Deviation {
  private final DoubleUnaryOperator logDensity;
  private final double step;
  private final double[] cumulative;

  /** The density has no peak narrower than that of a von Mises with this concentration. */
  public IntegratedDeviation(DoubleUnaryOperator logDensity, double concentration) {
    this.logDensity = logDensity;
    int steps = (int) (16 + 8 * Math.sqrt(concentration));
    step = Angles.TAU / steps;
    cumulative = new double[steps + 1];
    for (int k = 0; k < steps; k++) {
      cumulative[k + 1] = below(k, (k + 1) * step - Math.PI);
    }
  }

  @Override
  public double logDensity(double t, double cos, double sin) {
    return logDensity.applyAsDouble(t);
  }

  @Override
  public double cdf(double t, double cos, double sin) {
    return below((int) ((t + Math.PI) / step), t) / cumulative[cumulative.length - 1];
  }

  private double below(int knot, double t) {
    return cumulative[knot]
        + GaussLegendre.integral(
            x -> FastMath.exp(logDensity.applyAsDouble(x)), knot * step - Math.PI, t);
  }
}
