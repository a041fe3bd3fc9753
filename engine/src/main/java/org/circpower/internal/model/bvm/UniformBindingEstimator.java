package org.circpower.internal.model.bvm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.circpower.distributions.VonMises;
import org.circpower.internal.likelihood.MeanVectors;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.NoEstimateException;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.text.Text;

/** The bvm model with a uniform binding density: two independent von Mises margins. */
public final class UniformBindingEstimator implements Estimator {

  @Override
  public String id() {
    return "uniform_binding";
  }

  @Override
  public ReadableName readableName() {
    return new ReadableName("Margins alone", "");
  }

  @Override
  public String description() {
    return "The margins alone, with a uniform binding";
  }

  @Override
  public String version() {
    return "3";
  }

  @Override
  public double cost(Cell cell) {
    return BvmEstimator.DENSITY_NANOS + 150.0 * cell.n();
  }

  @Override
  public String method() {
    return "mle";
  }

  /** The sign matters only to the test of φ, and no fit can choose it: it is 1 unless given. */
  @Override
  public List<String> takesAsKnown() {
    return List.of("q");
  }

  @Override
  public List<String> quantities() {
    return List.of("mu1", "kappa1", "mu2", "kappa2", DENSITY);
  }

  @Override
  public Supplier<FitResult> bind(Sample sample, Cell known) {
    BvmLikelihood likelihood = new BvmLikelihood(sample, 1);
    Map<String, Number> constants =
        new TreeMap<>(Map.of("kappa12", 0, "q", SignOption.OF_CELL.candidates(known).get(0)));
    int n = sample.size();
    return () -> {
      BvmDistribution fitted = margins(likelihood.twoStage());
      List<Estimate> estimates =
          new ArrayList<>(estimates(BvmModel.MU1, BvmModel.KAPPA1, fitted.first(), n));
      estimates.addAll(estimates(BvmModel.MU2, BvmModel.KAPPA2, fitted.second(), n));
      double logLikelihood = n * (meanLogDensity(fitted.first()) + meanLogDensity(fitted.second()));
      return new FitResult(
          MeanVectors.correct(estimates, 1, false),
          constants,
          logLikelihood,
          4,
          Double.NaN,
          fitted.density());
    };
  }

  /** Keeps the margins of a two-stage fit. */
  static BvmDistribution margins(BvmMaximum fit) {
    if (!Double.isFinite(fit.kappa1() + fit.kappa2())) {
      throw new NoEstimateException("one of the angles is constant, so its kappa is infinite");
    }
    return new BvmDistribution(
        VonMises.of(fit.mu1(), fit.kappa1()),
        VonMises.of(fit.mu2(), fit.kappa2()),
        VonMises.of(0, 0),
        1);
  }

  private static List<Estimate> estimates(
      Parameter mean, Parameter concentration, VonMises margin, int n) {
    double kappa = margin.kappa();
    return List.of(
        Estimate.of(mean, margin.mu(), 1 / Math.sqrt(n * kappa * Bessel.ratio(kappa))),
        Estimate.of(concentration, kappa, 1 / Math.sqrt(n * Bessel.ratioDerivative(kappa))));
  }

  /** At the maximum, the sample's mean resultant length is A(κ). */
  private static double meanLogDensity(VonMises margin) {
    double kappa = margin.kappa();
    return -kappa * Bessel.ratioComplement(kappa)
        - Bessel.logScaledI0(kappa)
        - StrictMath.log(Angles.TAU);
  }

  @Override
  public Text describe(FitResult fit, Observations data, Cell known) {
    return Text.fill(
        "Independent von Mises margins (a uniform binding density), fitted by maximum"
            + " likelihood. The binding density is tested with q = %s.",
        (int) fit.constant("q"));
  }

  @Override
  public List<FitCheck> goodnessOfFit(FitResult fit, Observations data, int resamples, long seed) {
    return WatsonStatistics.test(data, (int) fit.constant("q"), true, resamples, seed);
  }
}
