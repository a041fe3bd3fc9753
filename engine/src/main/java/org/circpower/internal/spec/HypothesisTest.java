package org.circpower.internal.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.circpower.internal.text.Warning;

/** A test of a design's null hypothesis. It rejects for large values of its statistic. */
public interface HypothesisTest extends Component {

  /** Whether the test can be run on rows of this design with no parameter known. */
  boolean accepts(Design design);

  /** A test that takes a model's parameters as known accepts no data, and applies to that model. */
  default boolean appliesTo(Model model) {
    return model.hasNull() && accepts(model.design());
  }

  /**
   * What the test is based on, for a reader who does not know its id: "Mardia's rank statistic".
   */
  default String inWords() {
    return "the statistic " + id();
  }

  /** The same instance on every call. */
  Statistic statistic();

  /** The statistic that a calibration judges: the test's own, unless theory describes another. */
  default Statistic statistic(Calibration calibration, Cell known) {
    return calibrated(calibration, known).map(CalibratedStatistic::statistic).orElse(statistic());
  }

  /** Rough nanoseconds for one permutation: the statistic, a shuffle, and a new sample's sines. */
  default double permutationCost(Cell cell) {
    return cost(cell) + 8.0 * cell.n();
  }

  /** On data with more rows than this it is too slow to run unless the user names it. */
  default int largestUsualSize() {
    return Integer.MAX_VALUE;
  }

  /** The calibrations from theory. Every cell has the same ones. */
  default List<CalibratedStatistic> calibrations(Cell known) {
    return List.of();
  }

  default Optional<CalibratedStatistic> calibrated(Calibration calibration, Cell known) {
    return calibrations(known).stream().filter(one -> one.calibration() == calibration).findFirst();
  }

  /** Whether it looks in one direction only. On data its two-sided form stands in for it. */
  default boolean isOneSided() {
    return false;
  }

  /** The statistic to report, with the sign that a two-sided test drops. */
  default Statistic signedStatistic() {
    return statistic();
  }

  /** The name of {@link #signedStatistic}. */
  default String reportedAs() {
    return ComponentName.parse(id()).id();
  }

  /** For each option, a function from the option's value to the test with that value. */
  default Map<String, Function<String, HypothesisTest>> options() {
    return Map.of();
  }

  /** Warnings about anything in these data that makes the statistic misleading. */
  default List<Warning> warnings(Observations data) {
    return List.of();
  }
}
