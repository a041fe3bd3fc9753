package org.circpower.inference;

import java.util.List;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.IndependenceTest;
import org.circpower.internal.spec.Sample;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.statistics.JammalamadakaSarma;
import org.circpower.internal.statistics.TorusTests;

/**
 * The statistics of association between two angles that need no known parameter, by the names that
 * study files use. An instance keeps its own copy of the data, and serves one thread.
 */
public final class Statistics {
  private final Sample sample;
  private final int q;

  private Statistics(Sample sample, int q) {
    this.sample = sample;
    this.q = q;
  }

  /**
   * Takes pairs of angles in radians.
   *
   * @param q the sign of association that the likelihood ratios look for, 1 or −1
   * @throws IllegalArgumentException if the lengths differ or are below 3, an angle is not finite,
   *     or an array is constant
   */
  public static Statistics of(double[] theta1, double[] theta2, int q) {
    AnglePairs.checkSign(q);
    return new Statistics(AnglePairs.toSample(theta1, theta2), q);
  }

  /** The names that {@link #value} accepts. */
  public static List<String> names() {
    return TorusTests.FOR_DATA.stream().map(IndependenceTest::id).toList();
  }

  /**
   * One statistic; {@code js} keeps its sign. It is NaN where the data leave it undefined, as two
   * distinct angles do r3, and +∞ where a likelihood is unbounded.
   *
   * @throws IllegalArgumentException if the name is not one of {@link #names}
   */
  public double value(String name) {
    IndependenceTest test =
        TorusTests.FOR_DATA.stream()
            .filter(candidate -> candidate.id().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "name must be one of " + names() + ", but is " + name));
    Statistic statistic = test.equals(TorusTests.JS) ? JammalamadakaSarma.SIGNED : test.statistic();
    return statistic.bind(sample, Cell.ofSize(sample.size()).with("q", q)).getAsDouble();
  }
}
