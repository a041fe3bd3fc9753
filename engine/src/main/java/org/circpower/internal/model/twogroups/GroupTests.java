package org.circpower.internal.model.twogroups;

import static org.circpower.internal.spec.Calibration.ASYMPTOTIC;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;
import org.circpower.internal.design.Grouped;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.NullDistribution;
import org.circpower.internal.statistics.BuiltInTest;
import org.circpower.internal.statistics.NullDistributions;
import org.circpower.internal.text.BadInputException;

/** The tests of whether an angle differs between groups. docs/reference/methods.md defines each. */
final class GroupTests {
  /** What a test is told on data, where there may be more groups than a study's two. */
  private static final String GROUPS = "groups";

  static final List<HypothesisTest> ALL =
      Stream.of(
              named(
                      "watson_u2",
                      "Watson's U² test, for any difference between groups",
                      WatsonU2::new)
                  .called("Watson U²")
                  .with(
                      ASYMPTOTIC,
                      known ->
                          groups(known) == 2
                              ? NullDistributions.watson()
                              : NullDistributions.fromTail(x -> Double.NaN)),
              named(
                      "watson_wheeler",
                      "Watson and Wheeler's rank test, for a difference in direction or spread",
                      VectorSums.WatsonWheeler::new)
                  .called("Watson-Wheeler")
                  .with(ASYMPTOTIC, known -> NullDistributions.chiSquared(2 * (groups(known) - 1))),
              named(
                      "watson_williams",
                      "Watson and Williams's F test, for a difference in mean direction",
                      VectorSums.WatsonWilliams::new)
                  .called("Watson-Williams")
                  .with(ASYMPTOTIC, known -> fisher(groups(known) - 1, known.n() - groups(known))),
              named(
                      "manova",
                      "Pillai's trace of the cosine and the sine, for a difference in direction or spread",
                      VectorSums.Manova::new)
                  .called("MANOVA")
                  .with(ASYMPTOTIC, known -> pillai(groups(known), known.n())))
          .map(BuiltInTest.Builder::build)
          .toList();

  private GroupTests() {}

  private static BuiltInTest.Builder named(
      String id, String description, Function<GroupedSample, GroupStatistic> formula) {
    return BuiltInTest.named(id, description, GroupStatistic.of(formula))
        .on(Grouped.DESIGN, GroupTests::checkSize)
        .costing(n -> 20.0 * n)
        .costingPerPermutation(n -> 20 + 2.5 * n);
  }

  private static void checkSize(int n) {
    if (n < Grouped.DESIGN.fewestRows()) {
      throw new BadInputException(
          "a test of groups needs n of at least %d, but n is %d"
              .formatted(Grouped.DESIGN.fewestRows(), n));
    }
  }

  private static int groups(Cell known) {
    return known.has(GROUPS) ? (int) known.get(GROUPS) : 2;
  }

  private static NullDistribution fisher(double above, double below) {
    return NullDistributions.fromTail(
        x -> Beta.regularizedBeta(below / (below + above * x), below / 2, above / 2));
  }

  /** The usual F approximation, as a beta law of the trace over its maximum. */
  private static NullDistribution pillai(int groups, int n) {
    int most = Math.min(2, groups - 1);
    double above = 2.0 * (groups - 1);
    double below = most * (n - groups - 2.0 + most);
    return NullDistributions.fromTail(
        x -> Beta.regularizedBeta(Math.max(0, 1 - x / most), below / 2, above / 2));
  }
}
