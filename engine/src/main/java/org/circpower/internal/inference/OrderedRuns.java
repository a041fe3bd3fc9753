package org.circpower.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Observations;

/**
 * Finds whether a column runs in order, either because the rows are sorted by it or because it is a
 * clock: an angle that tells the time, such as the hour of the day.
 */
final class OrderedRuns {
  private static final double ROUNDING = 1e-9;

  /** Radians by which a clock may be off, as the day of the year is around a leap year. */
  private static final double CLOCK_ERROR = 0.05;

  private final double[] values;
  private final boolean isAngle;
  private final Timeline timeline;

  /**
   * Each row's step from the one before it in its group, measured in the direction that most steps
   * take. It is 0 for a first row.
   */
  private final double[] steps;

  /** Each row's distance from the first of its group. An angle's goes on past a full turn. */
  private final double[] advance;

  OrderedRuns(Observations data, int side, Timeline timeline) {
    this.values = data.values(side);
    this.isAngle = data.isAngle(side);
    this.timeline = timeline;
    steps = new double[values.length];
    advance = new double[values.length];
    for (int[] rows : timeline.groups()) {
      for (int i = 1; i < rows.length; i++) {
        double step = values[rows[i]] - values[rows[i - 1]];
        steps[rows[i]] = isAngle ? Angles.difference(values[rows[i]], values[rows[i - 1]]) : step;
      }
    }
    int sign = Arrays.stream(steps).map(Math::signum).sum() >= 0 ? 1 : -1;
    Arrays.setAll(steps, row -> sign * steps[row]);
    for (int[] rows : timeline.groups()) {
      for (int i = 1; i < rows.length; i++) {
        double step = isAngle ? Angles.wrap(steps[rows[i]]) : steps[rows[i]];
        advance[rows[i]] = advance[rows[i - 1]] + step;
      }
    }
  }

  /** Whether each group's values run one way, and an angle's at most once round. */
  boolean runsOnce() {
    return Arrays.stream(steps).anyMatch(step -> step > 0)
        && (isAngle
            ? Arrays.stream(advance).allMatch(angle -> angle <= Angles.TAU + ROUNDING)
            : Arrays.stream(steps).allMatch(step -> step >= 0));
  }

  /** Sorted measurements rise in uneven steps, and a clock or a planned sweep in even ones. */
  boolean hasEvenSteps() {
    double usual = usualStep();
    long even = Arrays.stream(steps).filter(step -> Math.abs(step / usual - 1) < 0.15).count();
    return even >= 0.75 * (steps.length - timeline.groups().size());
  }

  /** Each row's step from the one before, less the mean step of its group. */
  double[] stepsAboutMean() {
    return timeline.centre(steps.clone());
  }

  /** For a column in order, a scale on which another column may be a smooth function of it. */
  double[] position() {
    return isAngle ? advance : Feature.ranks(values);
  }

  /**
   * Whether this is an angle that goes round in steps of one known size, which it may repeat or
   * skip. A rhythm does not, because the errors of its steps add up.
   */
  boolean isClock() {
    double usual = usualStep();
    if (!isAngle || !(usual > 0 && usual < 0.9 * Math.PI)) {
      return false;
    }
    long onTime = 0;
    for (int[] rows : timeline.groups()) {
      double[] ticks = new double[rows.length];
      for (int i = 1; i < rows.length; i++) {
        ticks[i] = ticks[i - 1] + Math.rint((advance[rows[i]] - advance[rows[i - 1]]) / usual);
      }
      double tick = advance[rows[rows.length - 1]] / Math.max(1, ticks[rows.length - 1]);
      double allowed = Math.max(CLOCK_ERROR, tick / 4);
      onTime +=
          IntStream.range(0, rows.length)
              .filter(i -> Math.abs(advance[rows[i]] - tick * ticks[i]) <= allowed)
              .count();
    }
    // A clock that is read only in daytime jumps once in each cycle, whereas coarse data jump at
    // random.
    long moves = Arrays.stream(steps).filter(step -> step != 0).count();
    long single = Arrays.stream(steps).filter(step -> Math.rint(step / usual) == 1).count();
    return onTime >= 0.95 * steps.length && single >= 0.7 * moves;
  }

  /** How often a clock goes round, in all groups together. */
  double turnsOfClock() {
    double lastSteps = usualStep() * timeline.groups().size();
    double sum =
        timeline.groups().stream().mapToDouble(rows -> advance[rows[rows.length - 1]]).sum();
    return (sum + lastSteps + CLOCK_ERROR) / Angles.TAU;
  }

  /** How often the column goes round on balance, taking each step the shorter way. */
  double netTurns() {
    return isAngle ? Math.abs(Arrays.stream(steps).sum()) / Angles.TAU : 0;
  }

  /** The rows of each turn of a clock, which is counted from its group's first row. */
  List<int[]> cycles() {
    double early = usualStep() / 2;
    List<int[]> cycles = new ArrayList<>();
    for (int[] rows : timeline.groups()) {
      int[] turn =
          Arrays.stream(rows).map(row -> (int) ((advance[row] + early) / Angles.TAU)).toArray();
      for (int start = 0, end = 1; end <= rows.length; end++) {
        if (end == rows.length || turn[end] != turn[start]) {
          cycles.add(Arrays.copyOfRange(rows, start, end));
          start = end;
        }
      }
    }
    return cycles;
  }

  private double usualStep() {
    return Timeline.median(Arrays.stream(steps).filter(step -> step > 0).toArray());
  }
}
