package org.circpower.internal.model.bvm;

import java.util.List;
import java.util.stream.Stream;
import org.circpower.distributions.VonMises;
import org.circpower.internal.densities.Circula;
import org.circpower.internal.likelihood.WatsonBootstrap;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.NoEstimateException;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Parameter;

/**
 * Watson's U² of both margins and of φ, against the two-stage fit to the sample's contents. A
 * sample that has no fit gives {@link NoEstimateException}.
 */
public final class WatsonStatistics {
  private final Sample sample;
  private final int q;
  private final boolean uniformBinding;
  private final BvmLikelihood likelihood;
  private final double[] first;
  private final double[] second;
  private final double[] binding;

  private WatsonStatistics(Sample sample, int q, boolean uniformBinding) {
    this.sample = sample;
    this.q = q;
    this.uniformBinding = uniformBinding;
    likelihood = new BvmLikelihood(sample, q);
    first = new double[sample.size()];
    second = new double[sample.size()];
    binding = new double[sample.size()];
  }

  /** The three tests, with p-values from a parametric bootstrap that fits every resample again. */
  public static List<Estimator.FitCheck> test(
      Observations data, int q, boolean uniformBinding, int resamples, long seed) {
    WatsonStatistics statistics = new WatsonStatistics(data.toSample(), q, uniformBinding);
    double[] observed = statistics.values();
    return new WatsonBootstrap(
            List.of("margin1", "margin2", "binding"),
            List.of(data.quoted(0), data.quoted(1), "the binding density"),
            statistics.population()::sampler,
            resample -> new WatsonStatistics(resample, q, uniformBinding).valuesOr(observed))
        .test(observed, data.size(), resamples, seed);
  }

  /** A resample that cannot be fitted counts as large, which errs towards accepting the model. */
  private double[] valuesOr(double[] observed) {
    try {
      return values();
    } catch (NoEstimateException e) {
      return observed;
    }
  }

  private BvmDistribution fit() {
    BvmMaximum estimate = likelihood.twoStage();
    BvmDistribution margins = UniformBindingEstimator.margins(estimate);
    if (uniformBinding) {
      return margins;
    }
    if (estimate.unbounded()) {
      throw new NoEstimateException("one angle determines the other, so kappa12 is infinite");
    }
    return estimate.distribution();
  }

  /**
   * The distribution that a bootstrap draws from. It has the joint fit's κ₁₂. Errors in the margins
   * spread φ, so under strong dependence the two-stage κ₁₂ is far too small.
   */
  private BvmDistribution population() {
    BvmDistribution fitted = fit();
    if (uniformBinding) {
      return fitted;
    }
    double kappa12 = Math.min(likelihood.joint().kappa12(), Parameter.MAX_CONCENTRATION);
    return new BvmDistribution(
        fitted.first(), fitted.second(), VonMises.of(fitted.binding().mu(), kappa12), q);
  }

  /** U² of the first margin, of the second, and of the binding density. */
  private double[] values() {
    BvmDistribution fitted = fit();
    for (int i = 0; i < sample.size(); i++) {
      first[i] = fitted.first().cdf(sample.first()[i]);
      second[i] = fitted.second().cdf(sample.second()[i]);
      binding[i] = fitted.binding().cdf(Circula.phi(first[i], second[i], q));
    }
    return Stream.of(first, second, binding).mapToDouble(WatsonBootstrap::uSquared).toArray();
  }
}
