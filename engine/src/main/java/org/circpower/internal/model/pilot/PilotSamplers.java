package org.circpower.internal.model.pilot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Sampler;

/**
 * Draws samples from a pilot's rows. With the probability {@code strength} a row is like one of the
 * pilot's, and otherwise it follows the null hypothesis.
 */
final class PilotSamplers {
  private PilotSamplers() {}

  static Sampler of(Observations rows, double strength, int n) {
    if (!rows.groups().isEmpty()) {
      return withinGroups(rows, strength, groupSizes(rows, n));
    }
    return rows.design().isPermutable() ? pairs(rows, strength) : mixedWithUniform(rows, strength);
  }

  /**
   * Divides n rows among the groups in the pilot's proportions, by Webster's method: no group
   * shrinks as n grows. Every group first gets one row.
   */
  static List<Integer> groupSizes(Observations rows, int n) {
    int[] inPilot = Arrays.stream(anglesByGroup(rows)).mapToInt(group -> group.length).toArray();
    int[] sizes = new int[inPilot.length];
    Arrays.fill(sizes, 0, Math.min(n, sizes.length), 1);
    for (int row = sizes.length; row < n; row++) {
      int next = 0;
      for (int group = 1; group < sizes.length; group++) {
        if (inPilot[group] * (sizes[next] + 0.5) > inPilot[next] * (sizes[group] + 0.5)) {
          next = group;
        }
      }
      sizes[next]++;
    }
    return IntStream.of(sizes).boxed().toList();
  }

  /**
   * Under the null hypothesis the second value comes from another random row. That may be the same
   * row, so that strength 0 is exactly independence, with the pilot's margins and ties.
   */
  private static Sampler pairs(Observations rows, double strength) {
    return (random, sample) -> {
      double[] first = sample.first();
      double[] second = sample.second();
      for (int i = 0; i < sample.size(); i++) {
        int row = ReplicateRandom.below(rows.size(), random);
        int other = ReplicateRandom.below(rows.size(), random);
        first[i] = rows.first()[row];
        second[i] = rows.second()[random.nextDouble() < strength ? row : other];
      }
      sample.changed();
    };
  }

  /** Under the null hypothesis an angle comes from the whole pilot, and not from its own group. */
  private static Sampler withinGroups(Observations rows, double strength, List<Integer> sizes) {
    double[][] byGroup = anglesByGroup(rows);
    int[] groups =
        IntStream.range(0, sizes.size())
            .flatMap(group -> IntStream.range(0, sizes.get(group)).map(row -> group))
            .toArray();
    return (random, sample) -> {
      for (int i = 0; i < sample.size(); i++) {
        double[] source = random.nextDouble() < strength ? byGroup[groups[i]] : rows.first();
        sample.first()[i] = source[ReplicateRandom.below(source.length, random)];
        sample.second()[i] = groups[i] + 1;
      }
      sample.changed();
    };
  }

  /**
   * Copies of the pilot's angles would tie, which a test of uniformity takes for clustering. So
   * each copy is moved by up to the mean gap between the pilot's angles. Every angle is then
   * rounded as the pilot's are, which gives the ties that a real sample would have.
   */
  private static Sampler mixedWithUniform(Observations rows, double strength) {
    double gap = Angles.TAU / rows.size();
    double origin = rows.first()[0];
    double step = rows.step();
    double directions = Math.rint(Angles.TAU / step);
    return (random, sample) -> {
      for (int i = 0; i < sample.size(); i++) {
        double share = random.nextDouble();
        double angle =
            random.nextDouble() < strength
                ? rows.first()[ReplicateRandom.below(rows.size(), random)] + gap * (2 * share - 1)
                : Angles.TAU * share;
        if (step > 0) {
          angle = origin + step * (Math.rint(Angles.wrap(angle - origin) / step) % directions);
        }
        sample.first()[i] = Angles.wrap(angle);
      }
      sample.changed();
    };
  }

  private static double[][] anglesByGroup(Observations rows) {
    return IntStream.rangeClosed(1, rows.groups().size())
        .mapToObj(
            label ->
                IntStream.range(0, rows.size())
                    .filter(row -> rows.second()[row] == label)
                    .mapToDouble(row -> rows.first()[row])
                    .toArray())
        .toArray(double[][]::new);
  }
}
