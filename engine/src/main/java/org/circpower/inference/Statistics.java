package org.circpower.inference;

import java.util.List;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Paired;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Statistic;

/**
 * The statistics of association between two angles that need no known parameter, by the names that
 * study files use. An instance keeps its own copy of the data, and serves one thread.
 */
public final class Statistics {

  private final Sample sample;
  private final Cell known;

  private Statistics(Sample sample, Cell known) {
    this.sample = sample;
    this.known = known;
  }

  /**
   * Takes pairs of angles in radians.
   *
   * @param q the sign of association that the likelihood ratios look for, 1 or −1
   * @throws IllegalArgumentException if the lengths differ or are below 3, an angle is not finite,
   *     or an array is constant
   */
  public static Statistics of(double[] theta1, double[] theta2, int q) {
    Cell known = Pairs.sign(q, theta1.length);
    return new Statistics(Pairs.ofAngles(theta1, theta2).toSample(), known);
  }

  /** The names that {@link #value} accepts. */
  public static List<String> names() {
    return Catalog.tests(Paired.TWO_ANGLES).stream().map(HypothesisTest::id).toList();
  }

  /**
   * One statistic; {@code js} keeps its sign. It is NaN where the data leave it undefined, as two
   * distinct angles do r3, and +∞ where a likelihood is unbounded.
   *
   * @throws IllegalArgumentException if the name is not one of {@link #names}
   */
  public double value(String name) {
    if (!names().contains(name)) {
      throw new IllegalArgumentException("name must be one of " + names() + ", but is " + name);
    }
    HypothesisTest test = Catalog.test(name).orElseThrow();
    Statistic statistic =
        test.reportedAs().equals(name) ? test.signedStatistic() : test.statistic();
    return statistic.bind(sample, known).getAsDouble();
  }
}
