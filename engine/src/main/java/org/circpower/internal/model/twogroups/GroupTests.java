package org.circpower.internal.model.twogroups;

import static org.circpower.internal.spec.Calibration.ASYMPTOTIC;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.design.Grouped;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.statistics.BuiltInTest;
import org.circpower.internal.statistics.Combined;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Warning;

/**
 * The tests of whether an angle differs between groups. docs/reference/one-angle-and-groups.md
 * defines each.
 */
final class GroupTests {
  private static final double LENGTH_AT_KAPPA_ONE = 0.45;

  static final List<HypothesisTest> ALL =
      Stream.of(
              named(
                      "watson_u2",
                      "Watson's U² test, for any difference between groups",
                      WatsonU2.STATISTIC,
                      GroupLaw.WATSON_U2)
                  .called("Watson U²")
                  .inWords("Watson's U², which compares the groups' whole distributions"),
              named(
                      "watson_wheeler",
                      "Watson and Wheeler's rank test, for a difference in direction or spread",
                      WatsonWheeler.STATISTIC,
                      GroupLaw.WATSON_WHEELER)
                  .called("Watson-Wheeler")
                  .inWords("Watson and Wheeler's rank statistic"),
              named(
                      "watson_williams",
                      "Watson and Williams's F test, for a difference in mean direction",
                      WatsonWilliams.STATISTIC,
                      GroupLaw.WATSON_WILLIAMS)
                  .called("Watson-Williams")
                  .warning(GroupTests::ifDispersed)
                  .inWords("Watson and Williams's F ratio, which compares the mean directions"),
              named(
                      "manova",
                      "Pillai's trace of the cosine and the sine, for a difference in direction or spread",
                      Manova.STATISTIC,
                      GroupLaw.MANOVA)
                  .called("MANOVA")
                  .inWords("an analysis of variance of the angles' cosines and sines"),
              named(
                      "combined",
                      "The strongest of watson_u2, watson_williams and manova, allowing for the choice",
                      Combined.onGroups(
                          WatsonU2.NORMAL_SCORE, WatsonWilliams.NORMAL_SCORE, Manova.NORMAL_SCORE))
                  .called("Combined")
                  .inWords(
                      "the strongest of Watson's U², the Watson-Williams test and an analysis of"
                          + " variance of the cosines and sines")
                  .costing(n -> 300 + 50.0 * n)
                  .costingPerPermutation(n -> 30 + 2.2 * n))
          .map(BuiltInTest.Builder::build)
          .toList();

  private GroupTests() {}

  private static BuiltInTest.Builder named(
      String id, String description, Statistic statistic, GroupLaw law) {
    return named(id, description, statistic)
        .version(2)
        .with(ASYMPTOTIC, law.equivalent(statistic), known -> law.ofTwoGroups(known.n()));
  }

  private static BuiltInTest.Builder named(String id, String description, Statistic statistic) {
    return BuiltInTest.named(id, description, statistic)
        .on(Grouped.DESIGN, GroupTests::checkSize)
        .costing(n -> 25.0 * n)
        .costingPerPermutation(n -> 15 + 1.8 * n);
  }

  /** The F law assumes concentrated groups. At κ = 0.5 it rejects a quarter of null samples. */
  private static List<Warning> ifDispersed(Observations data) {
    double[] cos = new double[data.groups().size() + 1];
    double[] sin = new double[cos.length];
    for (int row = 0; row < data.size(); row++) {
      cos[(int) data.second()[row]] += Trigonometry.cos(data.first()[row]);
      sin[(int) data.second()[row]] += Trigonometry.sin(data.first()[row]);
    }
    double lengths =
        IntStream.range(0, cos.length).mapToDouble(j -> StrictMath.hypot(cos[j], sin[j])).sum();
    return lengths >= LENGTH_AT_KAPPA_ONE * data.size()
        ? List.of()
        : Warning.of(
            Text.of(
                "The groups are too widely spread for the asymptotic p-value of watson_williams, so ignore that one."));
  }

  private static void checkSize(int n) {
    if (n < Grouped.DESIGN.fewestRows()) {
      throw new BadInputException(
          "a test of groups needs n of at least %d, but n is %d"
              .formatted(Grouped.DESIGN.fewestRows(), n));
    }
  }
}
