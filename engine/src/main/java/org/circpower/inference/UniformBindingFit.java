package org.circpower.inference;

import java.util.Map;
import org.circpower.internal.model.bvm.UniformBindingEstimator;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.FitResult;
import org.circpower.models.BivariateVonMises;

/**
 * The maximum likelihood fit of a {@link BivariateVonMises} whose binding density is uniform, so
 * that the two angles are independent. Instances are immutable.
 */
public final class UniformBindingFit {

  private final FitResult fit;

  private UniformBindingFit(FitResult fit) {
    this.fit = fit;
  }

  /**
   * Fits pairs of angles, in radians.
   *
   * @throws IllegalArgumentException if there are under 3 pairs, a value is not finite, or one of
   *     the angles is constant
   */
  public static UniformBindingFit of(double[] first, double[] second) {
    Sample sample = Pairs.ofAngles(first, second).toSample();
    return new UniformBindingFit(
        new UniformBindingEstimator().fit(sample, Cell.ofSize(first.length)));
  }

  /** {@code mu1, kappa1, mu2, kappa2}. */
  public Map<String, Double> estimates() {
    return fit.byName(Estimate::value);
  }

  /** From the information matrix, under the names of {@link #estimates}; NaN where none exists. */
  public Map<String, Double> standardErrors() {
    return fit.byName(Estimate::standardError);
  }

  public BivariateVonMises distribution() {
    return BivariateVonMisesFit.distribution(fit);
  }

  public double logLikelihood() {
    return fit.logLikelihood();
  }
}
