package org.circpower.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Paired;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.resampling.GroupPermutations;
import org.circpower.internal.resampling.Shifts;
import org.circpower.internal.spec.Observations;
import org.circpower.testing.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RowStructureTest {
  private final RandomGenerator random = new ReplicateRandom("rows");

  private static Observations angles(double[] first, double[] second) {
    return new Observations(
        Paired.TWO_ANGLES,
        List.of("x", "y"),
        Arrays.stream(first).map(Angles::wrap).toArray(),
        Arrays.stream(second).map(Angles::wrap).toArray());
  }

  private static double pValue(Observations data, RowStructure rows) {
    return new Resampling(data, rows, OptionalInt.of(199), 1)
        .test(data, List.of(Catalog.test("r1").orElseThrow()))
        .get(0)
        .pValue();
  }

  /** A size of 6% gives over 13% of 150 once in 2,000; permutations reject about 60%. */
  @ParameterizedTest
  @EnumSource(SeriesRates.Gaps.class)
  void independentSeriesAreSeldomRejected(SeriesRates.Gaps gaps) {
    assertThat(SeriesRates.rejections(200, 0.9, 0, gaps, RowStructure.Choice.AUTO, 150))
        .isLessThan(0.135);
    assertThat(SeriesRates.rejections(200, 0.9, 0, gaps, RowStructure.Choice.INDEPENDENT, 30))
        .isGreaterThan(0.2);
  }

  @Test
  void relatedSeriesAreFound() {
    assertThat(
            SeriesRates.rejections(
                200, 0.5, 0.6, SeriesRates.Gaps.SCATTERED, RowStructure.Choice.AUTO, 20))
        .isGreaterThan(0.9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1})
  void sortedRowsArePermutedAlsoWhereTheyPassZero(double direction) {
    double[] x = IntStream.range(0, 60).mapToDouble(i -> direction * (i / 2 - 15) / 10.0).toArray();
    Observations data =
        angles(x, Arrays.stream(x).map(angle -> angle + 0.3 * random.nextGaussian()).toArray());
    RowStructure rows = RowStructure.of(data, RowStructure.Choice.AUTO);
    assertThat(rows.isIndependent()).isTrue();
    assertThat(rows.notes().toString()).contains("merely sorted", "asTimeSeries(true)");
    assertThat(pValue(data, rows)).isEqualTo(1.0 / 200);
  }

  /** Shifting the whole series would only turn the clock, and give p = 1 whatever the data. */
  @Test
  void aDailyCycleIsFoundAgainstTheTimeOfDay() {
    double[] hour =
        IntStream.range(0, 24 * 30).mapToDouble(t -> Angles.TAU * (t + 7) / 24).toArray();
    double[] weather = SeriesRates.series(random, hour.length, 0.9);
    Observations related =
        angles(
            hour,
            IntStream.range(0, hour.length)
                .mapToDouble(t -> weather[t] + Math.sin(hour[t]))
                .toArray());
    RowStructure rows = RowStructure.of(related, RowStructure.Choice.AUTO);
    assertThat(rows.kind()).isEqualTo(RowStructure.Kind.CYCLES);
    assertThat(pValue(related, rows)).isLessThan(0.02);
    assertThat(pValue(angles(hour, weather), rows)).isGreaterThan(0.05);
  }

  @Test
  void randomWalksAreMostlyTooShortAndALongSeriesIsNot() {
    Function<Double, Long> tooShort =
        lag ->
            Stream.generate(
                    () ->
                        angles(
                            SeriesRates.series(random, 400, lag),
                            SeriesRates.series(random, 400, lag)))
                .limit(40)
                .filter(data -> RowStructure.of(data, RowStructure.Choice.AUTO).isTooShort())
                .count();
    assertThat(tooShort.apply(0.9999)).isGreaterThan(24);
    assertThat(tooShort.apply(0.9)).isZero();
  }

  @Test
  void aShiftKeepsTheGapsAndFillsThemFromBothSides() {
    int[] times = {0, 1, 2, 7, 8};
    Shifts shifts = new Shifts(List.of(new int[] {0, 1, 2, 3, 4}), times, 99, 1);
    assertThat(shifts.count()).isEqualTo(9);
    assertThat(shifts.permutes()).isFalse();
    assertThat(Simulation.arranged(shifts, 1, 10, 11, 12, 17, 18))
        .containsExactly(11, 12, 12, 18, 10);
    assertThat(Simulation.arranged(shifts, 4, 10, 11, 12, 17, 18))
        .containsExactly(11, 18, 17, 12, 12);
  }

  @Test
  void aPermutationWithinGroupsTakesEveryOrderThatKeepsThem() {
    GroupPermutations permutations =
        new GroupPermutations(List.of(new int[] {0, 2, 4}, new int[] {1, 3}), 1200, 1);
    Map<String, Integer> counts = new HashMap<>();
    for (int index = 0; index < permutations.count(); index++) {
      double[] result = Simulation.arranged(permutations, index, 1, -1, 2, -2, 3);
      assertThat(result[1] * result[3]).isEqualTo(2);
      counts.merge(Arrays.toString(result), 1, Integer::sum);
    }
    // Each count is 100 with a deviation of 9.6, so this is a false alarm once in 30,000.
    assertThat(counts.values()).hasSize(12).allMatch(count -> Math.abs(count - 100) < 45);
  }

  /** A coverage of 94% gives under 90% of 600 once in 20,000. */
  @ParameterizedTest
  @CsvSource({
    "TWO_ANGLES, 0, 1",
    "TWO_ANGLES, 100, 3",
    "ANGLE_AND_NUMBER, 0, 0",
    "ANGLE_AND_NUMBER, 100, 1"
  })
  void theCorrelationsIntervalCovers(Paired design, double kappa, double strength) {
    assertThat(SeriesRates.coverage(design, kappa, strength, 25, 600)).isGreaterThan(0.9);
  }
}
