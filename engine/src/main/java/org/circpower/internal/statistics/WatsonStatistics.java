package org.circpower.internal.statistics;

import java.util.Arrays;
import org.circpower.distributions.VonMises;
import org.circpower.internal.fitting.BvmEstimate;
import org.circpower.internal.fitting.BvmFitter;
import org.circpower.internal.fitting.NoEstimateException;
import org.circpower.internal.fitting.UniformBindingEstimate;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Sample;
import org.circpower.models.BivariateVonMises;

/**
 * Watson's U² of both margins and of φ, against the two-stage fit to the sample's contents. A
 * sample that has no fit gives {@link NoEstimateException}.
 */
public final class WatsonStatistics {
  private final Sample sample;
  private final int q;
  private final boolean uniformBinding;
  private final BvmFitter fitter;
  private final double[] first;
  private final double[] second;
  private final double[] binding;

  public WatsonStatistics(Sample sample, int q, boolean uniformBinding) {
    this.sample = sample;
    this.q = q;
    this.uniformBinding = uniformBinding;
    fitter = new BvmFitter(sample, q);
    first = new double[sample.size()];
    second = new double[sample.size()];
    binding = new double[sample.size()];
  }

  private BivariateVonMises fit() {
    BvmEstimate estimate = fitter.twoStage();
    UniformBindingEstimate margins = UniformBindingEstimate.of(estimate, sample.size());
    if (uniformBinding) {
      return margins.distribution();
    }
    if (estimate.unbounded()) {
      throw new NoEstimateException("one angle determines the other, so kappa12 is infinite");
    }
    return estimate.distribution();
  }

  /**
   * What a bootstrap should draw from. The margins' errors spread φ, so under strong dependence the
   * two-stage κ₁₂ is far too small to reproduce that spreading. The joint fit's κ₁₂ is not.
   */
  public BivariateVonMises population() {
    BivariateVonMises fitted = fit();
    if (uniformBinding) {
      return fitted;
    }
    double kappa12 = Math.min(fitter.joint().kappa12(), Parameter.MAX_CONCENTRATION);
    return BivariateVonMises.of(
        fitted.first(), fitted.second(), VonMises.of(fitted.binding().mu(), kappa12), q);
  }

  /** U² of the first margin, of the second, and of the binding density. */
  public double[] values() {
    BivariateVonMises fitted = fit();
    for (int i = 0; i < sample.size(); i++) {
      first[i] = fitted.first().cdf(sample.first()[i]);
      second[i] = fitted.second().cdf(sample.second()[i]);
      binding[i] = fitted.binding().cdf(Angles.wrap(Angles.TAU * (first[i] - q * second[i])));
    }
    return new double[] {uSquared(first), uSquared(second), uSquared(binding)};
  }

  /** Watson (1961). Sorts its argument. */
  private static double uSquared(double[] probabilities) {
    Arrays.sort(probabilities);
    int n = probabilities.length;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < n; i++) {
      double gap = probabilities[i] - (i + 0.5) / n;
      sum += gap;
      squares += gap * gap;
    }
    return squares - sum * sum / n + 1.0 / (12.0 * n);
  }
}
