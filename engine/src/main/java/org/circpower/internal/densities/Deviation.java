package org.circpower.internal.densities;

import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.QuantileTable;
import org.circpower.internal.numerics.Trigonometry;

/**
 * The distribution of an angle's deviation t from its centre, on [−π, π]. A likelihood has cos t
 * and sin t at hand, and passes them in.
 */
public interface Deviation {

  double logDensity(double t, double cos, double sin);

  /** The probability between −π and t. */
  double cdf(double t, double cos, double sin);

  default double logDensity(double t) {
    return logDensity(t, Trigonometry.cos(t), Trigonometry.sin(t));
  }

  default double cdf(double t) {
    return cdf(t, Trigonometry.cos(t), Trigonometry.sin(t));
  }

  /** The distribution function continued beyond [−π, π]: it gains 1 with each turn. */
  default double unwrappedCdf(double t) {
    double turns = Math.rint(t / Angles.TAU);
    return turns + cdf(t - turns * Angles.TAU);
  }

  /** Takes a few milliseconds. */
  default QuantileTable tabulate() {
    return new QuantileTable(this::cdf, -Math.PI, Math.PI);
  }
}
