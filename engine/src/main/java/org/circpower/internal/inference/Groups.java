package org.circpower.internal.inference;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Setting;

/** Checks that rearranging the rows within their groups can change a statistic. */
final class Groups {
  /** Fewer arrangements than this cannot give a p-value of 5%. */
  private static final int FEWEST_ARRANGEMENTS = 20;

  private Groups() {}

  /** Refuses groups within which too little varies. */
  static void requireVariation(Observations data, Timeline timeline) {
    if (timeline.within().isEmpty() || arrangements(data, timeline) >= FEWEST_ARRANGEMENTS) {
      return;
    }
    List<int[]> groups = timeline.groups();
    String refusal = "these data cannot be tested within '" + timeline.within() + "', because ";
    if (groups.size() == data.size()) {
      throw new BadInputException(
          refusal + "each group has only one row.", Setting.WITHIN.advised("Leave out %s"));
    }
    String cause = "too few of its rows differ from the others of their group in both columns";
    for (int side = 0; side < data.design().columns().size(); side++) {
      double[] values = data.values(side);
      if (groups.stream().noneMatch(rows -> varies(values, rows))) {
        cause = data.quoted(side) + " is the same in all the rows of each group";
      }
    }
    throw groups.size() < data.design().fewestRows()
        ? new BadInputException(refusal + cause)
        : new BadInputException(
            refusal + cause + ".",
            Setting.BETWEEN.advised(timeline.within(), "To compare the groups, give %s instead"));
  }

  /**
   * The share of the permutations that only reorder the rows within the data's own groups, or swap
   * two groups of one size. No p-value is below that. It is 0 without groups, or with many rows.
   */
  static double smallestPValue(Observations data) {
    if (data.groups().isEmpty() || data.size() > FEWEST_ARRANGEMENTS) {
      return 0;
    }
    double share = 1 / CombinatoricsUtils.factorialDouble(data.size());
    int[] ofSize = new int[data.size() + 1];
    for (int[] rows : Timeline.of(data.size()).splitBy(data).groups()) {
      share *= CombinatoricsUtils.factorialDouble(rows.length) * ++ofSize[rows.length];
    }
    return share;
  }

  /** Counts only as far as it matters. */
  private static int arrangements(Observations data, Timeline timeline) {
    int count = 1;
    for (int[] rows : timeline.groups()) {
      if (varies(data.first(), rows) && varies(data.second(), rows)) {
        for (int size = 2; size <= rows.length && count < FEWEST_ARRANGEMENTS; size++) {
          count *= size;
        }
      }
    }
    return count;
  }

  private static boolean varies(double[] values, int[] rows) {
    return Arrays.stream(rows).anyMatch(row -> values[row] != values[rows[0]]);
  }
}
