package org.circpower.jobs.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.circpower.inference.BivariateVonMisesFit;
import org.circpower.inference.GoodnessOfFit;
import org.circpower.internal.models.BvmModel;
import org.circpower.internal.spec.Model;
import org.circpower.internal.statistics.TorusTests;
import org.circpower.jobs.data.AngleUnit;
import org.circpower.jobs.data.PairedData;
import org.circpower.jobs.report.FitReport;

/** The bivariate von Mises model, fitted jointly or in two stages. */
record BvmFit(PairedData data, boolean isJoint, Sign sign, int q, BivariateVonMisesFit fit)
    implements Fit {
  private static final int FEW_PAIRS = 20;

  static BvmFit of(PairedData data, boolean isJoint, Sign sign) {
    return sign.candidates().stream()
        .map(q -> new BvmFit(data, isJoint, sign, q, fit(data, isJoint, q)))
        .max(Comparator.comparingDouble(BvmFit::logLikelihood))
        .orElseThrow();
  }

  private static BivariateVonMisesFit fit(PairedData data, boolean isJoint, int q) {
    double[] first = data.first().values();
    double[] second = data.second().values();
    return isJoint
        ? BivariateVonMisesFit.maximumLikelihood(first, second, q)
        : BivariateVonMisesFit.twoStage(first, second, q);
  }

  /** The model's angles, each in the unit of the column that it belongs to. */
  static Map<String, AngleUnit> angles(PairedData data) {
    AngleUnit first = data.first().angleUnit();
    return Map.of("mu1", first, "mu2", data.second().angleUnit(), "mu12", first);
  }

  @Override
  public Model model() {
    return BvmModel.INSTANCE;
  }

  @Override
  public String method() {
    return isJoint ? "mle" : "two_stage";
  }

  @Override
  public String description() {
    return "Bivariate von Mises model, fitted %s, with %s. kappa12 is the strength of the dependence, and 0 is independence."
        .formatted(isJoint ? "by maximum likelihood" : "in two stages", sign.describe(q));
  }

  @Override
  public List<Estimate> estimates() {
    return Estimate.of(fit.estimates(), fit.standardErrors(), angles(data));
  }

  @Override
  public Map<String, Number> constants() {
    return Map.of("q", q);
  }

  @Override
  public double logLikelihood() {
    return fit.logLikelihood();
  }

  @Override
  public double aic() {
    return 2 * 6 - 2 * logLikelihood();
  }

  /**
   * The permutation test treats the data and every permutation alike, with the few starts of a
   * study, which keeps it exact. The statistic shown is that of the fit, with its many starts.
   */
  @Override
  public Optional<TestResult> lrt(Resampling resampling) {
    DataTest test = DataTest.of(isJoint ? TorusTests.LRT_CASE3 : TorusTests.LRT_TWO_STAGE, sign);
    return Optional.of(test.runFor(fit.likelihoodRatio(), data, resampling));
  }

  @Override
  public Optional<GoodnessOfFit> goodness(Resampling resampling) {
    return fit.isUnbounded()
        ? Optional.empty()
        : Optional.of(
            GoodnessOfFit.of(
                data.first().values(),
                data.second().values(),
                q,
                resampling.bootstrapSamples(),
                resampling.seed()));
  }

  @Override
  public List<String> warnings() {
    if (fit.isUnbounded()) {
      return List.of(
          "The likelihood is unbounded: with the margins shown, one angle determines the other"
              + " exactly, so kappa12 has no finite estimate. Either the relation is exact or there"
              + " are too few pairs for six parameters."
              + (isJoint ? " --method two_stage may still give estimates." : ""));
    }
    List<String> warnings = new ArrayList<>();
    if (data.size() < FEW_PAIRS) {
      warnings.add(
          "With under %s pairs the concentrations tend to come out too large, and the intervals are rough."
              .formatted(FEW_PAIRS));
    }
    if (fit.standardErrors().containsValue(Double.NaN)) {
      warnings.add(
          "Standard errors are missing because these data do not determine every parameter.");
    }
    return warnings;
  }

  @Override
  public String render(FitReport report) {
    return report.bvm(fit.distribution());
  }
}
