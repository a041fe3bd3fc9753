package org.circpower.internal.power;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.circpower.internal.inference.Resampling;
import org.circpower.internal.resampling.Permutations;
import org.circpower.internal.scheduling.Checkpoints;
import org.circpower.internal.scheduling.LocalWorkers;
import org.circpower.internal.simulation.Preflight;
import org.circpower.internal.simulation.Simulator;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.study.FailureSummary;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.study.TestSettings;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Setting;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Warning;

/**
 * The test that a planned study will run on its data, with its p-value from permutations or from
 * simulated null samples. Its power is simulated on threads of this process, whose number changes
 * no digit.
 */
public record PlannedTest(HypothesisTest test, double alpha, long seed, int threads) {
  private static final double SMALLEST_ALPHA = 1e-4;

  /**
   * Up to this n each simulated sample is permuted. Few rows have few permutations, and ties leave
   * fewer, so there an empirical critical value promises too much. Above it the two agree, and the
   * critical value is much cheaper.
   */
  private static final int LARGEST_PERMUTED = 200;

  /**
   * How many resamples should lie beyond the critical value. With so many, the test has within 0.01
   * of the power that any larger number would give it.
   */
  private static final int EXTREME_RESAMPLES = 20;

  /** At a small level so many will do. They lose twice as much power, but save much time. */
  private static final int FEWEST_EXTREME_RESAMPLES = 10;

  /** The fewest null replicates for each replicate of the cell. */
  private static final double NULL_REPLICATES = 1.5;

  /** The fewest null replicates beyond the critical value, for each replicate of the cell. */
  private static final double NULL_REJECTIONS = 0.025;

  /** A test that is never permuted is cheap, and gets up to so many times the replicates. */
  private static final int UNPERMUTED_FACTOR = 20;

  /** It gets these further replicates only while one estimate draws fewer rows than this. */
  private static final double UNPERMUTED_ROWS = 1e7;

  public PlannedTest {
    if (!(alpha >= SMALLEST_ALPHA && alpha < 1)) {
      throw new BadInputException(
          "alpha must be at least %s and below 1, as 0.05 is for 5%%, not %s"
              .formatted(Formats.exact(SMALLEST_ALPHA), Formats.exact(alpha)));
    }
  }

  /** On all cores. */
  public static PlannedTest of(HypothesisTest test, double alpha, long seed) {
    return new PlannedTest(test, alpha, seed, Runtime.getRuntime().availableProcessors());
  }

  /** The fewest random resamples with which the test has the power that is simulated. */
  public int resamples() {
    long ample = Math.round(EXTREME_RESAMPLES / alpha) - 1;
    long fewest = Math.round(FEWEST_EXTREME_RESAMPLES / alpha) - 1;
    return (int) Math.max(fewest, Math.min(ample, Resampling.USUAL));
  }

  /** Whether the level is too small for the resamples that data get by default. */
  public boolean needsMoreResamples() {
    return resamples() > Resampling.USUAL;
  }

  public List<Warning> warnings() {
    return Warning.of(
        needsMoreResamples()
            ? Text.fill(
                "At so small a level, the test has this power only with more than the usual %s"
                    + " resamples.",
                Formats.count(Resampling.USUAL))
            : Text.EMPTY,
        Setting.RESAMPLES.advised(Integer.toString(resamples()), "Test the study's data with %s."));
  }

  /** How many replicates to draw at this n, where a permuted test would get {@code usual}. */
  long replicates(Design design, int n, long usual) {
    long affordable = (long) (UNPERMUTED_ROWS / (n * (1 + nullShare())));
    return design.isPermutable()
        ? usual
        : Math.max(usual, Math.min(UNPERMUTED_FACTOR * usual, affordable));
  }

  private double nullShare() {
    return Math.max(NULL_REPLICATES, NULL_REJECTIONS / alpha);
  }

  /** A sample on which the test is undefined or fails counts as one that shows nothing. */
  PowerEstimate power(Model model, Cell cell, long replicates, DoubleConsumer progress) {
    StudyDefinition study = study(model, cell, replicates);
    LocalWorkers workers = new LocalWorkers(Simulator.of(study), threads);
    PowerRow row =
        new StudyRunner(study, workers, Checkpoints.NONE, progress, () -> false)
            .rows().stream()
                .filter(PowerRow.class::isInstance)
                .map(PowerRow.class::cast)
                .findFirst()
                .orElseThrow();
    double floor = 1.0 / replicates;
    if (row.failures() == replicates) {
      return new PowerEstimate(cell.n(), 0, floor, 0, 0);
    }
    double defined = 1 - (double) row.failures() / replicates;
    double power = (double) row.rejections() / replicates;
    double fromFailures = row.power() * Math.sqrt(defined * (1 - defined) / replicates);
    double error = Math.max(floor, StrictMath.hypot(defined * row.error(), fromFailures));
    double margin = CriticalValue.Z * fromFailures;
    return new PowerEstimate(
        cell.n(),
        power,
        error,
        Math.max(0, power - StrictMath.hypot(power - defined * row.ciLow(), margin)),
        Math.min(1, power + StrictMath.hypot(defined * row.ciHigh() - power, margin)));
  }

  /** What draws and tests the samples of a model's cells, such as this one. */
  Simulator simulator(Model model, Cell cell) {
    return Simulator.of(study(model, cell, 1));
  }

  /** A test that always fails would otherwise seem merely to lack power. */
  void refuseAlwaysFailing(Model model, Cell cell) {
    Optional<FailureSummary> failure = Preflight.alwaysFailing(study(model, cell, 1));
    if (failure.isPresent()) {
      throw new BadInputException(
          "%s failed on every sample: %s"
              .formatted(failure.get().component(), failure.get().error()));
    }
  }

  private StudyDefinition study(Model model, Cell cell, long replicates) {
    Calibration calibration =
        model.design().isPermutable() && cell.n() <= LARGEST_PERMUTED
            ? Calibration.PERMUTATION
            : Calibration.EMPIRICAL;
    Resamples onData = Permutations.of(cell.n(), Resampling.USUAL, seed);
    return new StudyDefinition(
        "sample-size",
        seed,
        model,
        List.of(cell),
        Map.of(),
        List.of(test),
        List.of(),
        List.of(alpha),
        replicates,
        Math.round(replicates * nullShare()),
        OptionalDouble.empty(),
        new TestSettings(
            List.of(calibration),
            onData.isExact() ? onData.count() : resamples(),
            Optional.empty(),
            0),
        Optional.empty());
  }
}
