package org.circpower.internal.model.bvm;

import org.circpower.distributions.VonMises;
import org.circpower.internal.densities.Circula;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Sampler;

/** The bvm model at given parameters. */
public record BvmDistribution(VonMises first, VonMises second, VonMises binding, int q) {

  static BvmDistribution of(Cell cell) {
    return new BvmDistribution(
        VonMises.of(cell.get("mu1"), cell.get("kappa1")),
        VonMises.of(cell.get("mu2"), cell.get("kappa2")),
        VonMises.of(cell.get("mu12"), cell.get("kappa12")),
        (int) cell.get("q"));
  }

  /** The distribution at a fit's estimates. The fit must be bounded, and not a kernel estimate. */
  public static BvmDistribution of(FitResult fit) {
    Circula parts = (Circula) fit.distribution();
    return new BvmDistribution(
        (VonMises) parts.first(), (VonMises) parts.second(), (VonMises) parts.binding(), parts.q());
  }

  public Circula density() {
    return new Circula(first, second, binding, q, false);
  }

  public Sampler sampler() {
    return new BvmSampler(this);
  }

  /**
   * The variances and the correlation of the normal distribution with the curvature at (μ₁, μ₂).
   */
  public double[] normalApproximation() {
    double c1 = Angles.TAU * first.density(first.mu());
    double c2 = Angles.TAU * second.density(second.mu());
    double kappa12 = binding.kappa();
    double precision1 = first.kappa() + kappa12 * c1 * c1;
    double precision2 = second.kappa() + kappa12 * c2 * c2;
    double determinant = first.kappa() * precision2 + second.kappa() * kappa12 * c1 * c1;
    if (determinant == 0) {
      throw new IllegalStateException(
          "there is no single mode unless two of kappa1, kappa2 and kappa12 are positive");
    }
    double correlation = q * kappa12 * c1 * c2 / Math.sqrt(precision1 * precision2);
    return new double[] {precision2 / determinant, precision1 / determinant, correlation};
  }
}
