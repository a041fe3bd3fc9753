package org.circpower.jobs.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.circpower.inference.CylinderFit;
import org.circpower.internal.models.CylinderModel;
import org.circpower.internal.spec.Model;
import org.circpower.internal.statistics.CylinderTest;
import org.circpower.jobs.data.PairedData;
import org.circpower.jobs.report.FitReport;

/** Mardia and Sutton's model of an angle and a number. */
record RegressionFit(PairedData data, CylinderFit fit) implements Fit {
  static RegressionFit of(PairedData data) {
    return new RegressionFit(data, CylinderFit.of(data.first().values(), data.second().values()));
  }

  @Override
  public Model model() {
    return CylinderModel.INSTANCE;
  }

  @Override
  public String description() {
    return ("Cylinder model, fitted by maximum likelihood. At the angle t, the mean of '%s' is"
            + " b0 + b1 cos t + b2 sin t and its variance is sigma_c2.")
        .formatted(data.second().name());
  }

  @Override
  public List<Estimate> estimates() {
    return Estimate.of(
        fit.estimates(), fit.standardErrors(), Map.of("mu0", data.first().angleUnit()));
  }

  @Override
  public double logLikelihood() {
    return fit.logLikelihood();
  }

  @Override
  public double aic() {
    return 2 * 6 - 2 * logLikelihood();
  }

  @Override
  public Optional<TestResult> lrt(Resampling resampling) {
    return Optional.of(
        DataTest.of(CylinderTest.INSTANCE).runFor(fit.likelihoodRatio(), data, resampling));
  }

  @Override
  public String render(FitReport report) {
    return report.cylinder(fit.distribution());
  }
}
