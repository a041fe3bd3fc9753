package org.circpower.internal.model.bvm;

import org.circpower.distributions.VonMises;
import org.circpower.internal.densities.TorusSampler;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.VonMisesIntegral;
import org.circpower.internal.numerics.VonMisesQuantiles;

/**
 * Draws from the bivariate von Mises model by inversion: U uniform, V from the binding density, θ₂
 * = F₂⁻¹(U) and θ₁ = F₁⁻¹(qU + V/2π mod 1).
 *
 * <p>The tables count probability from each margin's antimode, not from 0. U is uniform from any
 * starting point, so the difference is one constant shift of V.
 */
final class BvmSampler extends TorusSampler {
  private final double mu1;
  private final double mu2;
  private final double q;
  private final double shift;
  private final VonMisesQuantiles first;
  private final VonMisesQuantiles second;
  private final VonMisesQuantiles binding;

  BvmSampler(BvmDistribution distribution) {
    mu1 = distribution.first().mu();
    mu2 = distribution.second().mu();
    q = distribution.q();
    shift =
        distribution.binding().mu() / Angles.TAU
            + belowZero(distribution.first())
            - q * belowZero(distribution.second());
    first = VonMisesQuantiles.of(distribution.first().kappa());
    second = VonMisesQuantiles.of(distribution.second().kappa());
    binding = VonMisesQuantiles.of(distribution.binding().kappa());
  }

  @Override
  protected void transform(double[] theta1, double[] theta2, int count) {
    loops.invert(binding, theta1);
    loops.combine(1 / Angles.TAU, theta1, q, theta2, 0, theta1);
    loops.wrap(theta1, shift, 1);
    loops.invert(first, theta1);
    toAngles(theta1, mu1, count);
    loops.invert(second, theta2);
    toAngles(theta2, mu2, count);
  }

  /** The probability between the antimode and the angle 0. */
  private static double belowZero(VonMises margin) {
    return 0.5 + new VonMisesIntegral(margin.kappa()).mass(Angles.difference(0, margin.mu()));
  }
}
