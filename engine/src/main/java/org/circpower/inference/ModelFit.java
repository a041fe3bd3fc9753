package org.circpower.inference;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.circpower.internal.inference.FitAnalysis;
import org.circpower.internal.inference.TestResult;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.text.Warning;

/**
 * A fit of any model to a {@link PairedSample} or an {@link AngleSample}. Angles are radians, and
 * NaN stands for what it lacks.
 */
public final class ModelFit {
  /** A 95% interval. That of an angle runs from low up to high, perhaps through 0. */
  public record Interval(double low, double high) {}

  private final FitAnalysis analysis;

  ModelFit(FitAnalysis analysis) {
    this.analysis = analysis;
  }

  /** By the parameters' names, followed by what was given or chosen, such as q. */
  public Map<String, Double> estimates() {
    Map<String, Double> values = new LinkedHashMap<>();
    analysis.fit().values().forEach((name, value) -> values.put(name, value.doubleValue()));
    return Collections.unmodifiableMap(values);
  }

  public Map<String, Double> standardErrors() {
    return analysis.reported().byName(Estimate::standardError);
  }

  public Map<String, Interval> intervals() {
    return analysis.reported().byName(estimate -> new Interval(estimate.low(), estimate.high()));
  }

  /** +∞ where the likelihood is unbounded. */
  public double logLikelihood() {
    return analysis.fit().logLikelihood();
  }

  public double aic() {
    return analysis.fit().aic();
  }

  /** Twice the gain in log-likelihood over independence, or for one angle over uniformity. */
  public double likelihoodRatio() {
    return analysis.fit().likelihoodRatio();
  }

  /** That of the default test, as the sample's {@code test()} gives it. */
  public IndependenceTest.Verdict verdict() {
    return IndependenceTest.Verdict.of(analysis.verdict());
  }

  /** Of the likelihood ratio, as {@link IndependenceTest#pValue} is found. NaN for one angle. */
  public double pValue() {
    return analysis.lrt().map(TestResult::pValue).orElse(Double.NaN);
  }

  /** The p-value of each test of how well a part of the model fits. */
  public Map<String, Double> goodnessOfFit() {
    Map<String, Double> pValues = new LinkedHashMap<>();
    analysis.checks().forEach(check -> pValues.put(check.key(), check.pValue()));
    return Collections.unmodifiableMap(pValues);
  }

  /**
   * Sentences on misfit, ties, serial correlation and anything else that should make you doubt it.
   */
  public List<String> warnings() {
    return Stream.of(analysis.verdict().doubts(), analysis.doubts(), analysis.warnings())
        .flatMap(List::stream)
        .map(Warning::toString)
        .toList();
  }

  @Override
  public String toString() {
    return analysis.model().id() + " " + estimates();
  }
}
