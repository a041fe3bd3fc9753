package org.circpower.internal.numerics;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Draws from the bivariate von Mises model by inversion: U uniform, V from the binding density, θ₂
 * = F₂⁻¹(U) and θ₁ = F₁⁻¹(qU + V/2π mod 1).
 *
 * <p>The tables count probability from each margin's antimode, not from 0. U is uniform from any
 * starting point, so the difference is one constant shift of V.
 */
public final class BvmDraws {
  private final Loops loops = Loops.create();
  private final double mu1;
  private final double mu2;
  private final double q;
  private final double shift;
  private final VonMisesQuantiles first;
  private final VonMisesQuantiles second;
  private final VonMisesQuantiles binding;

  public BvmDraws(
      double mu1, double kappa1, double mu2, double kappa2, double mu12, double kappa12, int q) {
    this.mu1 = mu1;
    this.mu2 = mu2;
    this.q = q;
    this.shift = mu12 / Angles.TAU + belowZero(mu1, kappa1) - q * belowZero(mu2, kappa2);
    this.first = VonMisesQuantiles.of(kappa1);
    this.second = VonMisesQuantiles.of(kappa2);
    this.binding = VonMisesQuantiles.of(kappa12);
  }

  /** Fills two {@linkplain Columns padded columns} with n pairs, and their padding with 0. */
  public void draw(RandomGenerator random, int n, double[] theta1, double[] theta2) {
    for (int i = 0; i < n; i++) {
      theta2[i] = random.nextDouble();
      theta1[i] = random.nextDouble();
    }
    binding.invert(theta1, n);
    loops.combine(1 / Angles.TAU, theta1, q, theta2, 0, theta1);
    loops.wrap(theta1, shift, 1);
    toAngles(first, mu1, n, theta1);
    toAngles(second, mu2, n, theta2);
  }

  private void toAngles(VonMisesQuantiles quantiles, double mu, int n, double[] levels) {
    quantiles.invert(levels, n);
    loops.wrap(levels, mu, Angles.TAU);
    Arrays.fill(levels, n, levels.length, 0);
  }

  /** The probability between the antimode and the angle 0. */
  private static double belowZero(double mu, double kappa) {
    return 0.5 + new VonMisesIntegral(kappa).mass(Angles.difference(0, mu));
  }
}
