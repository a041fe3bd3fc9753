package org.circpower.internal.fitting;

import org.circpower.distributions.VonMises;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.models.BivariateVonMises;

/** The fit of the bvm model with a uniform binding density: two independent von Mises margins. */
public record UniformBindingEstimate(VonMises first, VonMises second, int n) {
  /** Keeps the margins of a two-stage fit to n pairs, or throws {@link NoEstimateException}. */
  public static UniformBindingEstimate of(BvmEstimate twoStage, int n) {
    if (!Double.isFinite(twoStage.kappa1() + twoStage.kappa2())) {
      throw new NoEstimateException("one of the angles is constant, so its kappa is infinite");
    }
    return new UniformBindingEstimate(
        VonMises.of(twoStage.mu1(), twoStage.kappa1()),
        VonMises.of(twoStage.mu2(), twoStage.kappa2()),
        n);
  }

  public BivariateVonMises distribution() {
    return BivariateVonMises.of(first, second, VonMises.of(0, 0), 1);
  }

  public double logLikelihood() {
    return n * (meanLogDensity(first.kappa()) + meanLogDensity(second.kappa()));
  }

  /** At the maximum, the sample's mean resultant length is A(κ). */
  private static double meanLogDensity(double kappa) {
    return -kappa * Bessel.ratioComplement(kappa)
        - Bessel.logScaledI0(kappa)
        - StrictMath.log(Angles.TAU);
  }

  public Estimates estimates() {
    return add(add(new Estimates(), 1, first), 2, second);
  }

  private Estimates add(Estimates estimates, int side, VonMises margin) {
    double kappa = margin.kappa();
    return estimates
        .add("mu" + side, margin.mu(), 1 / Math.sqrt(n * kappa * Bessel.ratio(kappa)))
        .add("kappa" + side, kappa, 1 / Math.sqrt(n * Bessel.ratioDerivative(kappa)));
  }
}
