package org.circpower.internal.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Paired;
import org.circpower.internal.inference.Resampling;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.power.SampleSizeSearch.Answer;
import org.circpower.internal.power.SampleSizeSearch.Scenario;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.testing.Reference;
import org.circpower.testing.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleSizeSearchTest {
  private static final Model BVM = Catalog.model("bvm").orElseThrow();

  private static final double[] PILOT = {0.3, 1.1, 2.4, 3.9, 5.2};

  private static PlannedTest planned(String test, int threads) {
    return new PlannedTest(Catalog.test(test).orElseThrow(), 0.05, 1, threads);
  }

  private static Scenario solve(PlannedTest planned, double power, Model model, Cell cell) {
    return new SampleSizeSearch(planned, power, OptionalInt.empty(), 2000, 100)
        .solve(model, cell, share -> {});
  }

  /** The answer's error is about 1.3, so this is a false alarm less than once in 1,000. */
  @Test
  void findsTheSizeOfAReferencePowerOnAnyNumberOfThreads() {
    double power =
        Reference.text("reference/power_n50.csv")
            .lines()
            .filter(line -> line.startsWith("0.5,0.5,0.75,50,0.05,r2,empirical,"))
            .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
            .findFirst()
            .orElseThrow();
    Cell cell = Studies.bvm(0.5, 0.5, 0.75, 9);
    Answer answer = solve(planned("r2", 1), power, BVM, cell).answer().orElseThrow();
    assertThat(answer.n()).isBetween(45, 55);
    assertThat(solve(planned("r2", 5), power, BVM, cell).answer()).contains(answer);
  }

  @Test
  void stopsAtItsLargestSize() {
    assertThat(solve(planned("r2", 2), 0.8, BVM, Studies.bvm(1, 1, 0.05, 9)).answer()).isEmpty();
  }

  /**
   * Five equal pairs of angles are the pilot. The power at the answer is counted by testing samples
   * as data are tested, with an error of 0.016. A power right at the target would pass 97 times in
   * 100, but at such an n it rises in steps of 0.1 or more.
   */
  @ParameterizedTest
  @CsvSource({"combined", "r2_abs"})
  void theTestOnDataHasThePromisedPowerAtASmallSize(String id) {
    Model pilot = Catalog.pilot("pilot", pairs(PILOT, PILOT), List.of());
    PlannedTest planned = planned(id, 2);
    Cell cell = StrengthMatching.cell(pilot, 1, 9);
    int n = solve(planned, 0.8, pilot, cell).answer().orElseThrow().n();
    assertThat(powerOnData(planned.test(), n)).isGreaterThan(0.77);
    assertThat(powerOnData(planned.test(), n - 1)).isLessThan(0.83);
  }

  /**
   * Of a pilot with two rows, a sample of six with k of the first has the p-value 1/C(6, k), or
   * twice that for k = 3, where swapping the rows ties. All exceed 0.05, though most such samples
   * are above an empirical critical value. With seven rows, k = 2 to 5 reject: 7/8 of the samples.
   * The estimate's error is 0.007, so this is a false alarm once in 10,000.
   */
  @Test
  void tiesLimitThePowerAsTheyLimitPermutations() {
    double[] angles = {1, 2};
    Model pilot = Catalog.pilot("pilot", pairs(angles, angles), List.of());
    PlannedTest planned = planned("dcor", 2);
    double[] powers =
        IntStream.of(6, 7)
            .mapToObj(n -> StrengthMatching.cell(pilot, 1, n))
            .mapToDouble(cell -> planned.power(pilot, cell, 2000, share -> {}).power())
            .toArray();
    assertThat(powers[0]).isZero();
    assertThat(powers[1]).isCloseTo(0.875, within(0.03));
  }

  /** The search starts at 40 rows, which here would leave some groups empty. */
  @Test
  void plansForMoreGroupsThanItsFirstSize() {
    Design design = Catalog.design(1, true);
    Observations rows =
        new Observations(
            design,
            List.of("x", "group"),
            IntStream.range(0, 90).mapToDouble(i -> 1 + 0.03 * i).toArray(),
            IntStream.range(0, 90).mapToDouble(i -> 1 + Math.floorDiv(i, 2)).toArray(),
            IntStream.range(0, 45).mapToObj(Integer::toString).toList(),
            0,
            false);
    Model pilot = Catalog.pilot("pilot", rows, List.of());
    HypothesisTest test = Catalog.test("watson_williams", design).orElseThrow();
    Scenario found =
        new SampleSizeSearch(new PlannedTest(test, 0.05, 1, 1), 0.8, OptionalInt.empty(), 20, 100)
            .solve(pilot, StrengthMatching.cell(pilot, 1, 90), share -> {});
    assertThat(found.groupSizes(found.answer().orElseThrow().n())).hasSize(45).containsOnly(2);
  }

  private static double powerOnData(HypothesisTest test, int n) {
    Random random = new Random(n);
    int samples = 600;
    int rejections = 0;
    for (int i = 0; i < samples; i++) {
      double[] drawn = random.ints(n, 0, PILOT.length).mapToDouble(row -> PILOT[row]).toArray();
      Observations data = pairs(drawn, drawn);
      RowStructure rows = RowStructure.of(data, RowStructure.Choice.INDEPENDENT);
      Resampling resampling = new Resampling(data, rows, OptionalInt.empty(), i);
      double p = TestAnalysis.of(data, List.of(test), resampling).results().get(0).pValue();
      rejections += p <= 0.05 ? 1 : 0;
    }
    return (double) rejections / samples;
  }

  private static Observations pairs(double[] first, double[] second) {
    return new Observations(Paired.TWO_ANGLES, List.of("x", "y"), first, second);
  }

  /**
   * Under uniform margins r2 is the square of the mean of cos(θ₁ − θ₂). In the pilot that is 1/2.
   * At strength s it is s/2, with the variance ((1 + s)/2 − s²/4)/400, so its 85% point is 1/2 at s
   * = 0.91. A match has an error of at most 0.008: a false alarm once in 5,000.
   */
  @Test
  void matchesTheStrengthThatTheoryGives() {
    int m = 400;
    double[] first = new double[m];
    double[] second = new double[m];
    for (int i = 0; i < m; i++) {
      int direction = i / 4;
      first[i] = Angles.TAU * direction / 100;
      second[i] = Angles.wrap(first[i] + (i % 4 == 3 ? Math.PI : 0));
    }
    Model pilot =
        Catalog.pilot(
            "pilot", new Observations(Paired.TWO_ANGLES, List.of(), first, second), List.of());
    StrengthMatching matching = new StrengthMatching(pilot, 1, planned("r2", 1));
    assertThat(matching.best()).isCloseTo(1, within(0.03));
    assertThat(matching.cautious()).isCloseTo(0.91, within(0.03));
  }
}
