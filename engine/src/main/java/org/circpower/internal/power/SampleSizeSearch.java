package org.circpower.internal.power;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.circpower.internal.scheduling.Checkpoints;
import org.circpower.internal.scheduling.LocalWorkers;
import org.circpower.internal.scheduling.Workers;
import org.circpower.internal.simulation.Preflight;
import org.circpower.internal.simulation.Simulator;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.FailureSummary;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.study.SolutionRow;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.study.TestSettings;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;

/**
 * The search of {@code solve} for one test's n, with simulated critical values, on threads of this
 * process. The number of threads changes no digit.
 *
 * @param stages tried in turn, until one finds the answer
 */
public record SampleSizeSearch(
    HypothesisTest test, double alpha, double power, long seed, List<Stage> stages, int threads) {
  public static final double SMALLEST_ALPHA = 1e-4;
  public static final double LARGEST_POWER = 0.999;

  /** Larger samples get fewer replicates, so that an answer stays quick. */
  private static final List<Stage> USUAL_STAGES =
      List.of(new Stage(120, 2000), new Stage(1000, 1000), new Stage(10_000, 400));

  /**
   * The least share of replicates on which a test should fail to reject, or else more are drawn.
   */
  private static final double USUAL_MISSES = 0.2;

  /** Null replicates beyond the critical value, at least, for each replicate of the cell. */
  private static final double NULL_REJECTIONS = 0.025;

  /** A search up to some n, with so many replicates at each n near the answer. */
  public record Stage(int largestSize, long replicates) {}

  /** A sample size, with the 95% interval of the simulation's error. Its upper end may be +∞. */
  public record Answer(int n, double low, double high) {}

  public SampleSizeSearch {
    if (!(alpha >= SMALLEST_ALPHA && alpha < LARGEST_POWER)) {
      throw new BadInputException(
          "alpha must be at least %s and below 1, as 0.05 is for 5%%, not %s"
              .formatted(Formats.exact(SMALLEST_ALPHA), Formats.exact(alpha)));
    }
    if (!(power > alpha && power <= LARGEST_POWER)) {
      throw new BadInputException(
          "the power must be above alpha (%s) and at most %s, as 0.8 is for 80%%, not %s"
              .formatted(Formats.exact(alpha), Formats.exact(LARGEST_POWER), Formats.exact(power)));
    }
  }

  /** With the usual stages, on all cores. */
  public static SampleSizeSearch of(HypothesisTest test, double alpha, double power, long seed) {
    return new SampleSizeSearch(
        test, alpha, power, seed, USUAL_STAGES, Runtime.getRuntime().availableProcessors());
  }

  /** The largest n that is tried. */
  public int largestSize() {
    return stages.get(stages.size() - 1).largestSize();
  }

  /**
   * The answer in a cell, whose own n is ignored. Empty if the largest n does not reach the power.
   *
   * @param progress is told the share of the work that seems to be done, which may fall again
   */
  public Optional<Answer> solve(Model model, Cell cell, DoubleConsumer progress) {
    PowerTarget goal = new PowerTarget(Cell.SIZE, power);
    Optional<Answer> answer = Optional.empty();
    for (Stage stage : stages) {
      StudyDefinition study = study(model, cell, stage).toSolve(goal);
      refuseAlwaysFailing(study);
      Workers workers = new LocalWorkers(Simulator.of(study), threads);
      DoubleConsumer inStage =
          share -> progress.accept((stages.indexOf(stage) + share) / stages.size());
      Plan plan = new SolvePlan(study, goal, stage.largestSize());
      List<ResultRow> rows =
          new StudyRunner(study, plan, workers, Checkpoints.NONE, inStage, () -> false).rows();
      SolutionRow row = (SolutionRow) rows.get(0);
      if (row.status() != SolutionRow.Status.UNREACHABLE) {
        answer = Optional.of(new Answer(row.cell().n(), row.solutionLow(), row.solutionHigh()));
        if (Double.isFinite(row.solutionHigh())) {
          break;
        }
      }
    }
    return answer;
  }

  /** What draws and tests the samples of a model's cells. */
  Simulator simulator(Model model) {
    return Simulator.of(study(model, Cell.defaults(model, PowerTarget.FIRST_SIZE), stages.get(0)));
  }

  private StudyDefinition study(Model model, Cell cell, Stage stage) {
    long replicates = Math.round(stage.replicates() * Math.max(1, USUAL_MISSES / (1 - power)));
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
        Math.max(2 * replicates, Math.round(stage.replicates() * NULL_REJECTIONS / alpha)),
        OptionalDouble.empty(),
        new TestSettings(
            List.of(Calibration.EMPIRICAL),
            TestSettings.DEFAULT.permutations(),
            Optional.empty(),
            0),
        Optional.empty());
  }

  /** Such a test would seem merely to lack power. */
  private static void refuseAlwaysFailing(StudyDefinition study) {
    Optional<FailureSummary> failure = Preflight.alwaysFailing(study);
    if (failure.isPresent()) {
      throw new BadInputException(
          "%s failed on every sample: %s"
              .formatted(failure.get().component(), failure.get().error()));
    }
  }
}
