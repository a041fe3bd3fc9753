package org.circpower.internal.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.text.Remedy;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Warning;

/** One way to fit a model. A sample that has no fit gives a {@link NoEstimateException}. */
public interface Estimator extends Component {
  /** Among {@link #quantities}, the fitted density as a whole. */
  String DENSITY = "density";

  /** A test of how well one part of the model fits: {@code key} names it in JSON. */
  record FitCheck(String key, String label, double statistic, double pValue) {}

  /**
   * Allocates the work space, and returns what fits the sample's current contents.
   *
   * @param known in a study the true cell; on data, the user's values of {@link #takesAsKnown}
   */
  Supplier<FitResult> bind(Sample sample, Cell known);

  /** The fit to data, which may search harder than a study can afford to. */
  default FitResult fit(Sample sample, Cell known) {
    return bind(sample, known).get();
  }

  /** The parameters that it does not estimate, but can be told. */
  default List<String> takesAsKnown() {
    return List.of();
  }

  /**
   * Whether its fit and its checks allow for the {@link Rounding#STEP} that {@code known} holds.
   */
  default boolean allowsForRounding() {
    return false;
  }

  /** The rows of the estimation table. */
  List<String> quantities();

  /** Whether it estimates any of the model's parameters. */
  default boolean hasParameters() {
    return !quantities().equals(List.of(DENSITY));
  }

  /** The true value of one of the {@link #quantities}, or of another of a fit's estimates. */
  default double truth(String quantity, Cell cell) {
    return cell.get(quantity);
  }

  /** The method in {@code fit}'s JSON, which the variants of one share. */
  default String method() {
    return id();
  }

  /** Sentences that say what was fitted, and how. */
  Text describe(FitResult fit, Observations data, Cell known);

  /** An estimate's name as it is printed. */
  default Text symbol(String name) {
    return Symbols.of(name);
  }

  /** The test whose statistic is the fit's likelihood ratio. */
  default Optional<HypothesisTest> likelihoodRatioTest(Cell known) {
    return Optional.empty();
  }

  default List<FitCheck> goodnessOfFit(FitResult fit, Observations data, int resamples, long seed) {
    return List.of();
  }

  /**
   * The estimates whose intervals, in fits like this one, hold the truth less than 92% of the time.
   * docs/reference/validation-models.md has the measurements.
   */
  default List<String> doubtfulIntervals(FitResult fit, Observations data) {
    return List.of();
  }

  /** Says which intervals are {@linkplain #doubtfulIntervals doubtful}, or else is empty. */
  default Text intervalWarning(FitResult fit, Observations data) {
    List<String> doubtful = doubtfulIntervals(fit, data);
    List<Text> names =
        fit.estimates().stream()
            .filter(
                estimate ->
                    estimate.hasInterval()
                        && !estimate.isAnyDirection()
                        && doubtful.contains(estimate.name()))
            .map(estimate -> symbol(estimate.name()))
            .toList();
    return Text.list(names)
        .between(
            names.size() == 1 ? "The interval for " : "The intervals for ",
            names.size() == 1
                ? " is not to be trusted: in fits like this one it can miss far more often than 5%."
                : " are not to be trusted: in fits like this one they can miss far more often than 5%.");
  }

  default List<Warning> warnings(FitResult fit, Observations data) {
    return List.of();
  }

  /** Another method that can fit the data where this one fails its checks. */
  default Optional<Remedy> remedyForMisfit() {
    return Optional.empty();
  }

  /**
   * How far the 95% interval of the {@linkplain FittedDistribution#curve curve} reaches above and
   * below it at each value of the first variable, if the rows are independent.
   */
  default Optional<DoubleUnaryOperator> band(Observations data) {
    return Optional.empty();
  }

  /** Values for the model's parameters in a study of this fit. Other names are ignored. */
  default Map<String, Number> studyValues(FitResult fit, Observations data) {
    return fit.values();
  }
}
