package org.circpower.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Observations;

/**
 * A function of one column's values, such as an angle's unit vector, centred in each group.
 *
 * @param components each has a value for every row
 */
record Feature(List<double[]> components) {
  /** So many values give the ranks of any number closely enough. */
  private static final int QUANTILES = 4096;

  /**
   * What the tests can respond to in a column. First comes its level: an angle's unit vector, or a
   * number's rank. Then come its distance from its centre, and an angle's axis.
   */
  static List<Feature> of(Observations data, int side, Timeline timeline) {
    double[] values = data.values(side);
    if (!data.isAngle(side)) {
      double[] ranks = ranks(values);
      return List.of(
          of(ranks, timeline, rank -> rank), of(ranks, timeline, rank -> Math.abs(rank - 0.5)));
    }
    double mean =
        FastMath.atan2(
            Arrays.stream(values).map(FastMath::sin).sum(),
            Arrays.stream(values).map(FastMath::cos).sum());
    return List.of(
        of(values, timeline, FastMath::cos, FastMath::sin),
        of(values, timeline, angle -> Math.abs(FastMath.sin((angle - mean) / 2))),
        of(values, timeline, angle -> FastMath.cos(2 * angle), angle -> FastMath.sin(2 * angle)));
  }

  /** A unit vector for each of the data's groups. */
  static Feature ofGroups(Observations data, Timeline timeline) {
    double step = Angles.TAU / data.groups().size();
    return of(
        data.second(),
        timeline,
        group -> FastMath.cos(step * group),
        group -> FastMath.sin(step * group));
  }

  /** With one row for each of these sets of rows. */
  Feature meansOf(List<int[]> parts) {
    return new Feature(
        components.stream()
            .map(values -> parts.stream().mapToDouble(rows -> mean(values, rows)).toArray())
            .toList());
  }

  private static double mean(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> values[row]).average().orElseThrow();
  }

  private static Feature of(double[] values, Timeline timeline, DoubleUnaryOperator... functions) {
    return new Feature(
        Arrays.stream(functions)
            .map(function -> timeline.centre(Arrays.stream(values).map(function).toArray()))
            .toList());
  }

  /** Midranks from 0 to 1. */
  static double[] ranks(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = Math.min(QUANTILES, values.length);
    double[] quantiles =
        IntStream.range(0, count)
            .mapToDouble(i -> sorted[(int) ((long) i * values.length / count)])
            .toArray();
    return Arrays.stream(values)
        .map(value -> below(quantiles, value) + below(quantiles, Math.nextUp(value)))
        .map(twice -> twice / (2 * count))
        .toArray();
  }

  private static int below(double[] sorted, double value) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
