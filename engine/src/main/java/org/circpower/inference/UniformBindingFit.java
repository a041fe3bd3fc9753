package org.circpower.inference;

import java.util.Map;
import org.circpower.internal.fitting.BvmFitter;
import org.circpower.internal.fitting.UniformBindingEstimate;
import org.circpower.internal.spec.Sample;
import org.circpower.models.BivariateVonMises;

/**
 * The maximum likelihood fit of a {@link BivariateVonMises} whose binding density is uniform, so
 * that the two angles are independent. Instances are immutable.
 */
public final class UniformBindingFit {
  private final UniformBindingEstimate estimate;

  private UniformBindingFit(UniformBindingEstimate estimate) {
    this.estimate = estimate;
  }

  /**
   * Fits pairs of angles, in radians.
   *
   * @throws IllegalArgumentException if there are under 3 pairs, a value is not finite, or one of
   *     the angles is constant
   */
  public static UniformBindingFit of(double[] first, double[] second) {
    Sample sample = AnglePairs.toSample(first, second);
    return new UniformBindingFit(
        UniformBindingEstimate.of(new BvmFitter(sample, 1).twoStage(), sample.size()));
  }

  /** {@code mu1, kappa1, mu2, kappa2}. */
  public Map<String, Double> estimates() {
    return estimate.estimates().values();
  }

  /** From the information matrix, under the names of {@link #estimates}; NaN where none exists. */
  public Map<String, Double> standardErrors() {
    return estimate.estimates().standardErrors();
  }

  public BivariateVonMises distribution() {
    return estimate.distribution();
  }

  public double logLikelihood() {
    return estimate.logLikelihood();
  }
}
