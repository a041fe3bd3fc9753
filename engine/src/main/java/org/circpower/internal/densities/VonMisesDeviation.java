package org.circpower.internal.densities;

import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.numerics.VonMisesIntegral;
import org.jspecify.annotations.Nullable;

/** VM(0, κ), quick to set up for each κ that a search or a conditional distribution asks for. */
public final class VonMisesDeviation implements Deviation {
  /** Above this the Fourier series on the whole circle is the slower way. */
  private static final double WINDOWED_FROM = 100;

  private static final double LOG_TAU = StrictMath.log(Angles.TAU);

  private final double kappa;
  private final double logPeak;
  private final @Nullable VonMisesIntegral windowed;

  /** The coefficient of sin jt in the distribution function, I_j(κ)/(πj I₀(κ)). */
  private final double[] series;

  public VonMisesDeviation(double kappa) {
    this.kappa = kappa;
    logPeak = -Bessel.logScaledI0(kappa) - LOG_TAU;
    windowed = kappa > WINDOWED_FROM ? new VonMisesIntegral(kappa) : null;
    series = new double[windowed == null ? (int) (9 + 7.5 * Math.sqrt(kappa)) : 0];
    double ratio = 0;
    for (int j = series.length - 1; j > 0; j--) {
      ratio = kappa / (2 * j + kappa * ratio); // I_j/I_(j−1), by its continued fraction
      series[j] = ratio;
    }
    double moment = 1;
    for (int j = 1; j < series.length; j++) {
      moment *= series[j];
      series[j] = moment / (Math.PI * j);
    }
  }

  @Override
  public double logDensity(double t, double cos, double sin) {
    return logPeak - kappa * (1 - cos);
  }

  @Override
  public double cdf(double t, double cos, double sin) {
    if (windowed != null) {
      return 0.5 + windowed.mass(t);
    }
    double current = 0;
    double later = 0;
    for (int j = series.length - 1; j > 0; j--) {
      double earlier = 2 * cos * current + (series[j] - later); // Clenshaw's recurrence
      later = current;
      current = earlier;
    }
    return 0.5 + t * (1 / Angles.TAU) + current * sin;
  }
}
