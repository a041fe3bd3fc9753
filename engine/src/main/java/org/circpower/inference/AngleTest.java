package org.circpower.inference;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.circpower.internal.inference.MeanDirections;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestResult;
import org.circpower.internal.text.Warning;

/** The result of one test on an {@link AngleSample}. NaN stands for what is undefined. */
public final class AngleTest {
  /**
   * An angle in radians, with its 95% interval. The limits lie on either side of the estimate, and
   * so may pass 0 or 2π. They are NaN where the data give no reliable interval.
   */
  public record Direction(double estimate, double low, double high) {
    private static Direction of(MeanDirections.Direction direction) {
      return new Direction(direction.estimate(), direction.low(), direction.high());
    }
  }

  /** One group, or all the angles if there are no groups. */
  public record Group(String name, int n, Direction meanDirection, double resultantLength) {}

  private final TestAnalysis analysis;
  private final TestResult result;
  private final MeanDirections directions;

  AngleTest(TestAnalysis analysis) {
    this.analysis = analysis;
    this.result = analysis.results().get(0);
    this.directions = (MeanDirections) analysis.effect();
  }

  /** The test's name. */
  public String name() {
    return result.test().id();
  }

  public double statistic() {
    return result.statistic();
  }

  /** The conclusion at the 5% level. Go by this, and not by the p-value alone. */
  public IndependenceTest.Verdict verdict() {
    return IndependenceTest.Verdict.of(analysis);
  }

  /**
   * From uniform samples that are rounded as the data are, or from permutations of the groups. If
   * the angles may be a time series, it is the larger of the two readings' p-values.
   */
  public double pValue() {
    return result.pValue();
  }

  /** From the statistic's limit, where the test has one. Rounding can make it far too small. */
  public double asymptoticPValue() {
    return result.asymptotic();
  }

  /** In the order in which they first appear. */
  public List<Group> groups() {
    return directions.groups().stream()
        .map(one -> new Group(one.name(), one.n(), Direction.of(one.mean()), one.resultantLength()))
        .toList();
  }

  /** The second group's mean direction minus the first's, if there are just two groups. */
  public Optional<Direction> difference() {
    return directions.difference().map(Direction::of);
  }

  /** Sentences on serial correlation and anything else that should make you doubt the result. */
  public List<String> warnings() {
    return Stream.concat(analysis.doubts().stream(), analysis.warnings().stream())
        .map(Warning::toString)
        .toList();
  }

  @Override
  public String toString() {
    return analysis.toString();
  }
}
