package org.circpower.internal.power;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;

/**
 * What {@code sample-size} asks of a population: the n at which a planned test reaches a power.
 *
 * @param givenSize an n that the user has in mind, whose power is wanted too
 * @param replicates for each precise estimate of a power of up to 80%
 * @param largestSize the largest n that is tried
 */
public record SampleSizeSearch(
    PlannedTest planned, double power, OptionalInt givenSize, long replicates, int largestSize) {
  public static final int LARGEST_SIZE = 10_000;

  private static final double LARGEST_POWER = 0.999;

  /** The power at the answer then has a standard error of about 0.01. */
  private static final int USUAL_REPLICATES = 2000;

  /** A rough estimate has one in so many of the replicates, but no fewer than the second number. */
  private static final int ROUGH_DIVISOR = 10;

  private static final int FEWEST_REPLICATES = 100;

  /** A power above 80% gets more replicates, so that as many of them fail to reject. */
  private static final double USUAL_MISSES = 0.2;

  /** A sample size, with the 95% interval of the simulation's error. Its upper end may be +∞. */
  public record Answer(int n, double low, double high) {
    private Answer roundedUp(int step) {
      return new Answer(
          (n + step - 1) / step * step,
          step * Math.ceil(low / step),
          step * Math.ceil(high / step));
    }
  }

  /**
   * What a study needs if its population is this cell, whose own n means nothing.
   *
   * @param answer absent if the largest n does not reach the power
   * @param atGivenSize absent if no size was given
   */
  public record Scenario(
      Model model, Cell cell, Optional<Answer> answer, Optional<PowerEstimate> atGivenSize) {
    /** How a study of n rows is divided among its groups. Empty if the design has none. */
    public List<Integer> groupSizes(int n) {
      return model.groupSizes(cell.withSize(n));
    }

    /** By their n, and by their power at the given size where they have the same n or none. */
    boolean needsMoreThan(Scenario other) {
      return size() == other.size() ? givenPower() < other.givenPower() : size() > other.size();
    }

    private int size() {
      return answer.map(Answer::n).orElse(Integer.MAX_VALUE);
    }

    private double givenPower() {
      return atGivenSize.map(PowerEstimate::power).orElse(0.0);
    }
  }

  public SampleSizeSearch {
    if (!(power > planned.alpha() && power <= LARGEST_POWER)) {
      throw new BadInputException(
          "the power must be above alpha (%s) and at most %s, as 0.8 is for 80%%, not %s"
              .formatted(
                  Formats.exact(planned.alpha()),
                  Formats.exact(LARGEST_POWER),
                  Formats.exact(power)));
    }
  }

  /** With the usual replicates and reach. */
  public static SampleSizeSearch of(PlannedTest planned, double power, OptionalInt givenSize) {
    return new SampleSizeSearch(planned, power, givenSize, USUAL_REPLICATES, LARGEST_SIZE);
  }

  /** {@code progress} is told the share of the work that seems to be done. */
  public Scenario solve(Model model, Cell cell, DoubleConsumer progress) {
    PowerTarget goal = new PowerTarget(Cell.SIZE, power);
    int groups = model.groupSizes(cell).size();
    planned.refuseAlwaysFailing(model, cell.withSize(Math.max(PowerTarget.FIRST_SIZE, 2 * groups)));
    givenSize.ifPresent(n -> model.validate(cell.withSize(n)));
    long precise = Math.round(replicates * Math.max(1, USUAL_MISSES / (1 - power)));
    long rough = Math.min(precise, Math.max(FEWEST_REPLICATES, precise / ROUGH_DIVISOR));
    Work work =
        new Work(
            model, cell, progress, 2.5 * precise + givenSize.stream().count() * 2 * replicates);
    Optional<PowerEstimate> atGivenSize =
        givenSize.stream().mapToObj(n -> work.power(n, 2 * replicates)).findAny();
    SearchGrid sizes = SearchGrid.of(model, planned.test(), cell, goal, largestSize);
    PowerCurve curve =
        new PowerCurve(
            Math.max((int) sizes.min(), groups + 1),
            (int) sizes.max(),
            planned.alpha(),
            power,
            n -> work.power(n, rough),
            n -> work.power(n, precise));
    Optional<Answer> answer = curve.solve().map(found -> found.roundedUp(sizeStep(model, cell)));
    return new Scenario(model, cell, answer, atGivenSize);
  }

  /** Groups with equal shares get equal sizes, so n is a multiple of their number. */
  private static int sizeStep(Model model, Cell cell) {
    int groups = model.groupSizes(cell).size();
    boolean equal = Set.copyOf(model.groupSizes(cell.withSize(groups * LARGEST_SIZE))).size() == 1;
    return equal ? groups : 1;
  }

  /** Simulates one population's powers, and counts the replicates for the progress bar. */
  private final class Work {
    private final Model model;
    private final Cell cell;
    private final DoubleConsumer progress;
    private final double expected;
    private long done;

    Work(Model model, Cell cell, DoubleConsumer progress, double expected) {
      this.model = model;
      this.cell = cell;
      this.progress = progress;
      this.expected = expected;
    }

    PowerEstimate power(int n, long count) {
      long before = done;
      done += count;
      double total = Math.max(expected, 1.05 * done);
      return planned.power(
          model,
          cell.withSize(n),
          planned.replicates(model.design(), n, count),
          share -> progress.accept((before + share * count) / total));
    }
  }
}
