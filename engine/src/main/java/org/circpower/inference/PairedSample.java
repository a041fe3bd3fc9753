package org.circpower.inference;

import java.util.Map;

/**
 * Your own pairs, to be tested and fitted as the commands {@code test} and {@code fit} do. Tests,
 * models and methods go by the names that {@code circpower list} prints. Instances are immutable.
 *
 * <pre>{@code
 * PairedSample wind = PairedSample.ofAngles(morning, noon);
 * double p = wind.test("r2_abs").pValue();
 * ModelFit fit = wind.fit("bvm");
 * }</pre>
 *
 * <p>A bad argument, or data that have no fit, gives an {@link IllegalArgumentException}.
 */
public final class PairedSample {
  private final Analysis analysis;

  private PairedSample(Analysis analysis) {
    this.analysis = analysis;
  }

  /** Takes two angles, in radians. */
  public static PairedSample ofAngles(double[] theta1, double[] theta2) {
    return new PairedSample(new Analysis(Pairs.ofAngles(theta1, theta2)));
  }

  /** Takes an angle, in radians, and a number. */
  public static PairedSample ofAngleAndNumber(double[] theta, double[] x) {
    return new PairedSample(new Analysis(Pairs.ofAngleAndNumber(theta, x)));
  }

  /** With this many permutations and bootstrap samples behind each p-value. */
  public PairedSample withResamples(int count) {
    return new PairedSample(analysis.withResamples(count));
  }

  /** With this seed for the resamples, in place of 1. */
  public PairedSample withSeed(long value) {
    return new PairedSample(analysis.withSeed(value));
  }

  /**
   * Says whether the pairs are a time series. Otherwise pairs whose order may matter are tested
   * both ways, and the verdict is undecided if the answers differ.
   */
  public PairedSample asTimeSeries(boolean series) {
    return new PairedSample(analysis.asTimeSeries(series));
  }

  /** The default test of independence. */
  public IndependenceTest test() {
    return new IndependenceTest(analysis.test());
  }

  /**
   * A test with any options, as in {@code lrt_case3(q=1)}, or a plug-in by its class name. Unless
   * an option says otherwise, it looks for association of either sign.
   */
  public IndependenceTest test(String name) {
    return new IndependenceTest(analysis.test(name));
  }

  /** A model's fit by maximum likelihood. */
  public ModelFit fit(String model) {
    return analysis.fit(model);
  }

  /**
   * A model's fit by one of its estimators.
   *
   * @param known what the estimator does not estimate: {@code lambda} of the functional model, or
   *     {@code q}, which is otherwise the sign that fits better
   */
  public ModelFit fit(String model, String estimator, Map<String, ? extends Number> known) {
    return analysis.fit(model, estimator, known);
  }
}
