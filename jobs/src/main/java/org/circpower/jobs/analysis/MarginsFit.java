package org.circpower.jobs.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.circpower.inference.GoodnessOfFit;
import org.circpower.inference.UniformBindingFit;
import org.circpower.internal.models.BvmModel;
import org.circpower.internal.spec.Model;
import org.circpower.jobs.data.PairedData;
import org.circpower.jobs.report.FitReport;

/** The bivariate von Mises model with a uniform binding density: two independent margins. */
record MarginsFit(PairedData data, int q, UniformBindingFit fit) implements Fit {
  /** The sign matters only to the test of φ, and no fit can choose it: it is 1 unless given. */
  static MarginsFit of(PairedData data, Sign sign) {
    return new MarginsFit(
        data,
        sign.candidates().get(0),
        UniformBindingFit.of(data.first().values(), data.second().values()));
  }

  @Override
  public Model model() {
    return BvmModel.INSTANCE;
  }

  @Override
  public String description() {
    return "Independent von Mises margins (a uniform binding density), fitted by maximum"
        + " likelihood. The binding density is tested with q = "
        + q
        + ".";
  }

  @Override
  public List<Estimate> estimates() {
    return Estimate.of(fit.estimates(), fit.standardErrors(), BvmFit.angles(data));
  }

  @Override
  public Map<String, Number> constants() {
    return new TreeMap<>(Map.of("kappa12", 0, "q", q));
  }

  @Override
  public double logLikelihood() {
    return fit.logLikelihood();
  }

  @Override
  public double aic() {
    return 2 * 4 - 2 * logLikelihood();
  }

  @Override
  public Optional<GoodnessOfFit> goodness(Resampling resampling) {
    return Optional.of(
        GoodnessOfFit.ofUniformBinding(
            data.first().values(),
            data.second().values(),
            q,
            resampling.bootstrapSamples(),
            resampling.seed()));
  }

  @Override
  public String render(FitReport report) {
    return report.bvm(fit.distribution());
  }
}
