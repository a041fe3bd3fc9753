package org.circpower.inference;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.inference.FitAnalysis;
import org.circpower.internal.inference.Resampling;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestChoice;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;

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
  private final Observations data;
  private final OptionalInt resamples;
  private final long seed;
  private final RowStructure.Choice rows;

  private PairedSample(
      Observations data, OptionalInt resamples, long seed, RowStructure.Choice rows) {
    this.data = data;
    this.resamples = resamples;
    this.seed = seed;
    this.rows = rows;
  }

  /** Takes two angles, in radians. */
  public static PairedSample ofAngles(double[] theta1, double[] theta2) {
    return new PairedSample(
        Pairs.ofAngles(theta1, theta2), OptionalInt.empty(), 1, RowStructure.Choice.AUTO);
  }

  /** Takes an angle, in radians, and a number. */
  public static PairedSample ofAngleAndNumber(double[] theta, double[] x) {
    return new PairedSample(
        Pairs.ofAngleAndNumber(theta, x), OptionalInt.empty(), 1, RowStructure.Choice.AUTO);
  }

  /** With this many permutations and bootstrap samples behind each p-value. */
  public PairedSample withResamples(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("count must be at least 1, but is " + count);
    }
    return new PairedSample(data, OptionalInt.of(count), seed, rows);
  }

  /** With this seed for the resamples, in place of 1. */
  public PairedSample withSeed(long value) {
    return new PairedSample(data, resamples, value, rows);
  }

  /**
   * Says whether the pairs are a time series. Otherwise pairs whose order may matter are tested
   * both ways, and the verdict is undecided if the answers differ.
   */
  public PairedSample asTimeSeries(boolean series) {
    return new PairedSample(
        data,
        resamples,
        seed,
        series ? RowStructure.Choice.SERIES : RowStructure.Choice.INDEPENDENT);
  }

  /** The default test of independence. */
  public IndependenceTest test() {
    return test(Catalog.defaultTest(data.design()).id());
  }

  /**
   * A test with any options, as in {@code lrt_case3(q=1)}, or a plug-in by its class name. Unless
   * an option says otherwise, it looks for association of either sign.
   */
  public IndependenceTest test(String name) {
    HypothesisTest test =
        Catalog.test(name, data.design())
            .filter(one -> one.accepts(data.design()))
            .orElseThrow(() -> unknown("test", name, Catalog.tests(data.design())));
    List<HypothesisTest> chosen = List.of(TestChoice.of(data.design()).onData(test));
    return new IndependenceTest(TestAnalysis.of(data, chosen, resampling()));
  }

  /** A model's fit by maximum likelihood. */
  public ModelFit fit(String model) {
    return fit(model, model(model).estimators().get(0).id(), Map.of());
  }

  /**
   * A model's fit by one of its estimators.
   *
   * @param known what the estimator does not estimate: {@code lambda} of the functional model, or
   *     {@code q}, which is otherwise the sign that fits better
   */
  public ModelFit fit(String model, String estimator, Map<String, ? extends Number> known) {
    Model found = model(model);
    Estimator method =
        Catalog.estimator(found, estimator)
            .orElseThrow(() -> unknown("estimator", estimator, found.estimators()));
    return new ModelFit(
        FitAnalysis.of(found, method, data, FitAnalysis.known(found, method, known), resampling()));
  }

  private Resampling resampling() {
    return new Resampling(data, RowStructure.of(data, rows), resamples, seed);
  }

  private Model model(String name) {
    Predicate<Model> fits =
        model -> model.design().equals(data.design()) && !model.estimators().isEmpty();
    return Catalog.model(name)
        .filter(fits)
        .orElseThrow(() -> unknown("model", name, Catalog.models().stream().filter(fits).toList()));
  }

  private static IllegalArgumentException unknown(
      String kind, String name, List<? extends Component> allowed) {
    List<String> ids = allowed.stream().map(Component::id).toList();
    return new IllegalArgumentException(
        "the %s for these pairs must be one of %s, but is %s".formatted(kind, ids, name));
  }
}
