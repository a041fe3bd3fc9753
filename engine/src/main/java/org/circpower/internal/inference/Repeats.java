package org.circpower.internal.inference;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.circpower.internal.spec.Observations;

/** Finds values that come back exactly, so that a shift would only reproduce them. */
final class Repeats {
  private static final int LONGEST_SEQUENCE = 1000;
  private static final int LONGEST_DELAY = 12;

  /** Fewer matches than this could be chance. */
  private static final int FEWEST_MATCHES = 10;

  private Repeats() {}

  /** The length of the fixed sequence that a column of one series repeats, if it does. */
  static OptionalInt period(double[] values, Timeline timeline) {
    int[] times = timeline.times();
    double[] byTime = new double[Arrays.stream(times).max().orElseThrow() + 1];
    Arrays.fill(byTime, Double.NaN);
    for (int row = 0; row < values.length; row++) {
      byTime[times[row]] = values[row];
    }
    return IntStream.rangeClosed(2, Math.min(LONGEST_SEQUENCE, byTime.length / 2))
        .filter(period -> repeats(byTime, period))
        .findFirst();
  }

  /** A column that is constant but for a few rows does not count. */
  private static boolean repeats(double[] byTime, int period) {
    int changes = 0;
    double last = Double.NaN;
    for (int time = period; time < byTime.length; time++) {
      if (!Double.isNaN(byTime[time]) && !Double.isNaN(byTime[time - period])) {
        if (byTime[time] != byTime[time - period]) {
          return false;
        }
        changes += Double.isNaN(last) || byTime[time] == last ? 0 : 1;
        last = byTime[time];
      }
    }
    return changes >= 3;
  }

  /**
   * The number of rows by which the other column shows this side's values later, if it does. A few
   * rows may differ, as they do where one track ends and the next begins.
   */
  static OptionalInt delay(Observations data, int side, Timeline timeline) {
    double[] original = data.values(side);
    double[] copy = data.values(1 - side);
    int[] changes = new int[LONGEST_DELAY + 1];
    int[] matches = new int[LONGEST_DELAY + 1];
    timeline.forEachPair(
        1,
        LONGEST_DELAY,
        (lag, earlier, later) -> {
          if (original[earlier] != original[later]) {
            changes[lag]++;
            matches[lag] += copy[later] == original[earlier] ? 1 : 0;
          }
        });
    return IntStream.rangeClosed(1, LONGEST_DELAY)
        .filter(lag -> matches[lag] >= Math.max(FEWEST_MATCHES, 0.8 * changes[lag]))
        .findFirst();
  }
}
