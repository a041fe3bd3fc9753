package org.circpower.internal.model.twogroups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Grouped;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.resampling.Permutations;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.CalibratedStatistic;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.PermutedCopies;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.statistics.Combined;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Simulation;
import org.circpower.testing.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tests of groups beyond the reference's: more groups, degenerate data, and permutations. */
class GroupTestsTest {
  private static final double[] DEGREES = {
    12, 350, 41, 28, 77, 5, 95, 60, 133, 48, 110, 21, 300, 170, 85, 140, 66
  };
  private static final double[] THREE = {1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3};

  /** From R: manova, circular's watson.wheeler.test, and the other two by their definitions. */
  @ParameterizedTest
  @CsvSource({
    "manova, 0.5143634120212, 0.0716416287214",
    "watson_wheeler, 7.017655767035, 0.134958135429",
    "watson_williams, 2.7826523376487, 0.0960483576574",
    "watson_u2, 0.252364475202, NaN"
  })
  void threeGroupsHaveTheirOwnLaw(String name, double statistic, double pValue) {
    assertThat(value(name, sample(DEGREES, THREE))).isCloseTo(statistic, within(1e-9));
    assertThat(asymptotic(name, sample(DEGREES, THREE))).isCloseTo(pValue, within(1e-9));
  }

  /** R's anova of which direction a row has. */
  @Test
  void twoDirectionsMakeManovaAnAnalysisOfOneVariable() {
    double[] two = DoubleStream.of(DEGREES).map(x -> x > 50 && x < 200 ? 70 : 300).toArray();
    assertThat(value("manova", sample(two, THREE)))
        .isCloseTo(1.268627451 / (1.268627451 + 2.966666667), within(1e-9));
    assertThat(asymptotic("manova", sample(two, THREE))).isCloseTo(0.082736, within(1e-6));
  }

  /**
   * The values are worked by hand from the definitions, and are those of watson_u2, watson_wheeler,
   * watson_williams and manova. The last number is the exact p-value of combined.
   */
  @ParameterizedTest
  @CsvSource({
    "all angles equal, 20 20 20 20, 1 1 2 2, NaN NaN NaN NaN, NaN",
    "equal across the seam, 0 -1e-13 360 0, 1 1 2 2, NaN NaN NaN NaN, NaN",
    "one group, 10 20 30 40, 2 2 2 2, NaN NaN NaN NaN, NaN",
    "groups alike, 10 80 10 80, 1 1 2 2, 0 0 0 0, 1",
    "alike in two conventions, -10 -170 350 190, 1 1 2 2, 0 0 0 0, 1",
    "constant groups, 10 10 80 80, 1 1 2 2, 0.25 6 Infinity 1, 0.3333333333",
    "an empty group between, 10 10 80 80, 1 1 3 3, 0.25 6 Infinity 1, 0.3333333333",
    "opposite groups, 10 10 190 190, 1 1 2 2, 0.25 6 Infinity 1, 0.3333333333",
    "no resultant in any group, 10 190 100 280, 1 1 2 2, 0.0625 0 0 0, 1",
    "a group of one, 10 80 80 80, 1 2 2 2, 0.140625 4.5 Infinity 1, 0.25",
    "groups of one alone, 0 90 180 270, 1 2 3 4, 0.3125 8 NaN 2, 1"
  })
  void degenerateDataGiveTheRightValueOrNone(
      String what, String degrees, String labels, String values, double pValue) {
    Sample sample = sample(numbers(degrees), numbers(labels));
    List<String> names = List.of("watson_u2", "watson_wheeler", "watson_williams", "manova");
    for (int i = 0; i < names.size(); i++) {
      assertThat(value(names.get(i), sample))
          .as(names.get(i))
          .isCloseTo(numbers(values)[i], within(1e-9));
    }
    assertThat(pValue(statistic("combined"), sample, 24)).isCloseTo(pValue, within(1e-9));
  }

  /** Ten angles differ from all the others, and are all in the first of two equal groups. */
  @Test
  void heavyTiesLeaveATinyStatisticItsDigits() {
    int n = 200_000;
    Sample sample = sample(column(n, row -> row < 10 ? 5 : 80), column(n, row -> 1 + 2 * row / n));
    double share = 10.0 / n;
    assertThat(value("watson_u2", sample))
        .isCloseTo(n * share * share * share * (1 - share), withinPercentage(1e-6));
    assertThat(value("watson_wheeler", sample))
        .isCloseTo(8 * (n - 1) * share * share, withinPercentage(1e-6));
  }

  /** Without ties, U² and the rank statistic are the same wherever a group of one lies. */
  @ParameterizedTest
  @ValueSource(ints = {9, 50_000})
  void aConstantStatisticHasThePValueOne(int n) {
    Sample sample = sample(column(n, row -> 360.0 * row / n), column(n, row -> row == 3 ? 1 : 2));
    assertThat(pValue(WatsonU2.STATISTIC, sample, 39)).isEqualTo(1);
    assertThat(pValue(WatsonWheeler.STATISTIC, sample, 39)).isEqualTo(1);
  }

  /** Eight orders at once for two groups, and one at a time for more groups or more rows. */
  @ParameterizedTest
  @CsvSource({"5, 2, 90", "23, 2, 0", "40, 2, 45", "31, 4, 10", "2100, 2, 5"})
  void permutationsGiveThePValueOfPermutedCopies(int n, int groups, double step) {
    Random random = new Random(n);
    double[] exact = column(n, row -> 70 * random.nextGaussian());
    Sample sample =
        sample(
            step == 0 ? exact : column(n, row -> step * Math.rint(exact[row] / step)),
            column(n, row -> 1 + row % (groups + 1) % groups));
    for (HypothesisTest test : GroupTests.ALL) {
      Statistic own = test.statistic();
      Statistic onCopies =
          own.permutedBy((orders, known) -> PermutedCopies.bind(own, orders, known));
      assertThat(pValue(own, sample, 199)).as(test.id()).isEqualTo(pValue(onCopies, sample, 199));
    }
    assertThat(pValue(WatsonWilliams.NORMAL_SCORE, sample, 199))
        .isEqualTo(pValue(WatsonWilliams.STATISTIC, sample, 199));
  }

  /** The moments are taken over all 5,040 orders, and put into Wilson and Hilferty's formula. */
  @Test
  void combinedIsTheSmallestPValueOfGammaLawsWithThePermutationMoments() {
    double[] labels = {1, 1, 2, 2, 2, 3, 3};
    double[] degrees = {10, 10, 200, 40, 40, 95, 300};
    Sample sample = sample(degrees, labels);
    Permutations all = Permutations.of(7, 5040, 0);
    double largest = value(WatsonWilliams.NORMAL_SCORE, sample);
    for (Map.Entry<Statistic, Statistic> part :
        Map.of(WatsonU2.STATISTIC, WatsonU2.NORMAL_SCORE, Manova.STATISTIC, Manova.NORMAL_SCORE)
            .entrySet()) {
      double[] values =
          column(
              all.count(),
              index ->
                  value(part.getKey(), sample(degrees, Simulation.arranged(all, index, labels))));
      double mean = StatUtils.mean(values);
      double spread = StatUtils.populationVariance(values) / (9 * mean * mean);
      double score =
          (Math.cbrt(value(part.getKey(), sample) / mean) - 1 + spread) / Math.sqrt(spread);
      assertThat(value(part.getValue(), sample)).isCloseTo(score, within(1e-8));
      largest = Math.max(largest, score);
    }
    assertThat(Math.exp(-value("combined", sample)))
        .isCloseTo(new NormalDistribution().cumulativeProbability(-largest), withinPercentage(1.3));
  }

  @Test
  void anUndefinedPartLeavesTheOthersToDecide() {
    Statistic none = (sample, known) -> () -> Double.NaN;
    Statistic part = Manova.NORMAL_SCORE;
    Sample sample = sample(DEGREES, THREE);
    assertThat(
            List.of(
                Combined.onGroups(part, none, none),
                Combined.onGroups(none, part, none),
                Combined.onGroups(none, none, part)))
        .extracting(combined -> pValue(combined, sample, 199))
        .containsOnly(pValue(Manova.STATISTIC, sample, 199));
  }

  /**
   * A shift, a difference of concentration, and axes, in each of which some test fails. The default
   * is about 0.1 behind, which is over six standard errors from the limit.
   */
  @ParameterizedTest
  @CsvSource({"1, 8, 8, 0.35", "1, 40, 8, 0", "2, 30, 30, 0.5"})
  void theDefaultIsNearTheBestTest(int modes, double kappa1, double kappa2, double shift) {
    Model model = Catalog.model("two_groups(family=equal_modes)").orElseThrow();
    Cell cell =
        Cell.defaults(model, 40)
            .with("modes1", modes)
            .with("modes2", modes)
            .with("kappa1", kappa1)
            .with("kappa2", kappa2)
            .with("mu2", shift);
    StudyDefinition study =
        new Studies(model, cell)
            .tests(GroupTests.ALL.toArray(HypothesisTest[]::new))
            .calibrations(Calibration.EMPIRICAL)
            .counts(3000, 10_000)
            .build();
    List<PowerRow> rows = InMemoryCluster.rows(InMemoryCluster.fresh(study), PowerRow.class);
    double best = rows.stream().mapToDouble(PowerRow::power).max().orElseThrow();
    assertThat(rows)
        .filteredOn(row -> row.test().equals(Grouped.DESIGN.defaultTest()))
        .singleElement()
        .satisfies(row -> assertThat(row.power()).isGreaterThan(Math.max(0.4, best - 0.2)));
  }

  private static Statistic statistic(String name) {
    return Catalog.test(name, Grouped.DESIGN).orElseThrow().statistic();
  }

  private static double value(String name, Sample sample) {
    return value(statistic(name), sample);
  }

  private static double value(Statistic statistic, Sample sample) {
    return statistic.bind(sample, Cell.ofSize(sample.size())).getAsDouble();
  }

  private static double asymptotic(String name, Sample sample) {
    CalibratedStatistic law =
        Catalog.test(name, Grouped.DESIGN)
            .flatMap(test -> test.calibrated(Calibration.ASYMPTOTIC, Cell.ofSize(sample.size())))
            .orElseThrow();
    return law.distribution().pValue(value(law.statistic(), sample));
  }

  private static double pValue(Statistic statistic, Sample sample, int permutations) {
    Resamples orders = Permutations.of(sample.size(), permutations, 1);
    return Simulation.pValues(
        Simulation.first(sample), Simulation.second(sample), List.of(statistic), orders)[0];
  }

  private static Sample sample(double[] degrees, double[] labels) {
    return Sample.of(
        DoubleStream.of(degrees).map(Math::toRadians).map(Angles::wrap).toArray(), labels);
  }

  private static double[] column(int n, IntToDoubleFunction ofRow) {
    return IntStream.range(0, n).mapToDouble(ofRow).toArray();
  }

  private static double[] numbers(String text) {
    return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
