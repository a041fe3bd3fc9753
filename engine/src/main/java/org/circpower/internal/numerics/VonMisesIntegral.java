package org.circpower.internal.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * The mass of VM(0, κ) between its mode and t, and the inverse, to about 1e-15.
 *
 * <p>The density is a Fourier series on a window [−T, T] outside which it is negligible. The window
 * narrows as κ grows, so 48 terms serve every κ.
 */
public final class VonMisesIntegral {
  /** The window ends where the density has fallen by e⁻⁴⁰. */
  private static final double WINDOW_DEPTH = 40;

  private static final int NODES = 64;
  private static final double[] COSINES = new double[2 * NODES];

  static {
    for (int k = 0; k < COSINES.length; k++) {
      COSINES[k] = StrictMath.cos(Math.PI * k / NODES);
    }
  }

  private final double kappa;
  private final double window;
  private final double peak;
  private final double[] moments;

  public VonMisesIntegral(double kappa) {
    this.kappa = kappa;
    this.window = 2 * StrictMath.asin(Math.sqrt(Math.min(1, WINDOW_DEPTH / (2 * kappa))));
    this.peak = StrictMath.exp(-Bessel.logScaledI0(kappa)) / Angles.TAU;
    int terms = (int) Math.min(48, 8 + 9.5 * Math.sqrt(kappa));
    this.moments = cosineMoments(kappa, window, terms, t -> 1);
  }

  /**
   * E[weight(t) cos(jπt/T)] for j = 0 to terms, for an even weight. The trapezoidal rule converges
   * geometrically here, because the integrand is smooth and, in effect, periodic.
   */
  static double[] cosineMoments(
      double kappa, double window, int terms, DoubleUnaryOperator weight) {
    double[] sums = new double[terms + 1];
    double total = 0;
    for (int node = NODES; node >= 0; node--) {
      double t = window * node / NODES;
      double mass = StrictMath.exp(-kappa * Angles.versine(t)) * (node % NODES == 0 ? 0.5 : 1);
      total += mass;
      double weighted = mass * weight.applyAsDouble(t);
      for (int j = 0; j <= terms; j++) {
        sums[j] += weighted * COSINES[j * node % COSINES.length];
      }
    }
    for (int j = 0; j <= terms; j++) {
      sums[j] /= total;
    }
    return sums;
  }

  double density(double t) {
    return peak * StrictMath.exp(-kappa * Angles.versine(t));
  }

  /** The signed mass on [−½, ½], for t on [−π, π]. */
  public double mass(double t) {
    if (Math.abs(t) >= window) {
      return Math.copySign(0.5, t);
    }
    double x = t * (Math.PI / window);
    double twiceCos = 2 * StrictMath.cos(x);
    double current = 0;
    double later = 0;
    for (int j = moments.length - 1; j >= 1; j--) {
      double earlier = twiceCos * current - later + moments[j] / j; // Clenshaw's recurrence
      later = current;
      current = earlier;
    }
    return (x + 2 * current * StrictMath.sin(x)) / Angles.TAU;
  }

  /** The t on [−π, π] with this signed mass. */
  public double inverse(double mass) {
    return Math.copySign(inverse(Math.abs(mass), 0), mass);
  }

  /** Newton's method from a start below the root. The mass is concave, so it never overshoots. */
  double inverse(double mass, double start) {
    double t = start;
    double miss = mass - mass(t);
    while (miss > 2e-15 && t < window) {
      t = Math.min(window, t + miss / density(t));
      miss = mass - mass(t);
    }
    return t;
  }
}
