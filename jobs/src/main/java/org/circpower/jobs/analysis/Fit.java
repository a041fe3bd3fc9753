package org.circpower.jobs.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.circpower.inference.GoodnessOfFit;
import org.circpower.internal.spec.Model;
import org.circpower.jobs.report.FitReport;

/** One model fitted to data by one method, in the terms that all fits share. */
interface Fit {
  Model model();

  /** As {@code --method} names it. */
  default String method() {
    return "mle";
  }

  /** Sentences that say what was fitted, and how. */
  String description();

  List<Estimate> estimates();

  /** What the fit took as given or chose from a list, such as q. */
  default Map<String, Number> constants() {
    return Map.of();
  }

  /** +∞ where the likelihood is unbounded. */
  double logLikelihood();

  /** NaN where parameters cannot be counted. */
  default double aic() {
    return Double.NaN;
  }

  /** The likelihood ratio test of independence. */
  default Optional<TestResult> lrt(Resampling resampling) {
    return Optional.empty();
  }

  default Optional<GoodnessOfFit> goodness(Resampling resampling) {
    return Optional.empty();
  }

  default List<String> warnings() {
    return List.of();
  }

  /** Values for the model's parameters in a study. Names that it lacks are ignored. */
  default Map<String, Number> studyValues() {
    Map<String, Number> values = new LinkedHashMap<>(constants());
    estimates().forEach(estimate -> values.put(estimate.name(), estimate.value()));
    return values;
  }

  /** The HTML page. */
  String render(FitReport report);
}
