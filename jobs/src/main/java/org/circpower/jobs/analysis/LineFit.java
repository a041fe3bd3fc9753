package org.circpower.jobs.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.circpower.inference.FunctionalFit;
import org.circpower.inference.FunctionalFit.KappaSolver;
import org.circpower.internal.models.FunctionalModel;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Model;
import org.circpower.jobs.data.PairedData;
import org.circpower.jobs.report.FitReport;
import org.circpower.jobs.terminal.Units;

/** Hussin's linear relationship between two angles that are both measured with error. */
record LineFit(PairedData data, double lambda, KappaSolver solver, FunctionalFit fit)
    implements Fit {
  static LineFit of(PairedData data, double lambda, KappaSolver solver) {
    return new LineFit(
        data,
        lambda,
        solver,
        FunctionalFit.of(data.first().values(), data.second().values(), lambda, solver));
  }

  @Override
  public Model model() {
    return FunctionalModel.INSTANCE;
  }

  @Override
  public String description() {
    return ("Functional relationship '%s' = alpha + beta * '%s', fitted by maximum likelihood with"
            + " lambda = %s and the %s solver for kappa. The errors' concentration is best"
            + " estimated by kappa_corrected: kappa tends to twice the truth.")
        .formatted(
            data.second().name(),
            data.first().name(),
            Units.value(lambda),
            solver.name().toLowerCase(Locale.ROOT));
  }

  @Override
  public List<Estimate> estimates() {
    return Estimate.of(
        fit.estimates(), fit.standardErrors(), Map.of("alpha", data.second().angleUnit()));
  }

  @Override
  public Map<String, Number> constants() {
    return Map.of("lambda", lambda);
  }

  @Override
  public double logLikelihood() {
    return fit.logLikelihood();
  }

  @Override
  public List<String> warnings() {
    double errorSize = 1 / Math.sqrt(fit.relationship().kappa());
    if (Arrays.stream(data.first().values())
        .allMatch(x -> Math.abs(Angles.difference(x, 0)) > errorSize)) {
      return List.of();
    }
    return List.of(
        ("'%s' comes close to 0, where the line is cut. Errors that carry it across 0 bias beta"
                + " upwards and make its interval too narrow.")
            .formatted(data.first().name()));
  }

  /** The arc has the mean and variance of the first angle, which set the slope's precision. */
  @Override
  public Map<String, Number> studyValues() {
    double[] x = data.first().values();
    double length = Math.min(Angles.TAU, Math.sqrt(12 * StatUtils.variance(x)));
    Map<String, Number> values = Fit.super.studyValues();
    values.put("kappa", fit.relationship().kappa());
    values.put(
        "arc_start", Math.max(0, Math.min(Angles.TAU - length, StatUtils.mean(x) - length / 2)));
    values.put("arc_length", length);
    return values;
  }

  @Override
  public String render(FitReport report) {
    return report.functional(fit.relationship());
  }
}
