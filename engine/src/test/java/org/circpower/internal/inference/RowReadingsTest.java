package org.circpower.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.internal.inference.RowKind.angles;
import static org.circpower.internal.inference.RowKind.column;
import static org.circpower.internal.inference.RowKind.noisy;
import static org.circpower.internal.inference.RowKind.series;
import static org.circpower.internal.inference.RowKind.walk;
import static org.circpower.internal.inference.RowStructure.Choice.AUTO;
import static org.circpower.internal.numerics.Angles.TAU;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.design.Paired;
import org.circpower.internal.inference.RowStructure.Kind;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.resampling.OverlapShifts;
import org.circpower.internal.resampling.ResamplingTest;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.spec.Statistic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The verdict on rows whose order may matter. {@code scripts/bench/series} has the full rates. */
class RowReadingsTest {
  private final RandomGenerator random = new ReplicateRandom("readings");

  static Stream<RowKind> unrelated() {
    return RowKind.UNRELATED.stream();
  }

  static Stream<RowKind> related() {
    return RowKind.RELATED.stream().skip(1); // 30 pairs are too few to be found nearly always
  }

  /**
   * A size of 5% gives 4 or more of 8 once in 2,700. Permutations alone give that in most kinds.
   */
  @ParameterizedTest
  @MethodSource("unrelated")
  void unrelatedColumnsAreSeldomSignificant(RowKind kind) {
    assertThat(Collections.frequency(kind.verdicts(8, AUTO), Verdict.SIGNIFICANT)).isLessThan(4);
  }

  /** A power of 90% gives under 2 of 4 once in 270. */
  @ParameterizedTest
  @MethodSource("related")
  void relatedColumnsAreNeverDismissedAndAreFoundOnceTheRowsAreKnown(RowKind kind) {
    assertThat(Collections.frequency(kind.verdicts(4, AUTO), Verdict.NOT_SIGNIFICANT)).isZero();
    assertThat(Collections.frequency(kind.verdicts(4, kind.truth()), Verdict.SIGNIFICANT))
        .isGreaterThan(1);
  }

  /** A rate of 2% gives over 12 of 200 once in 5,000. */
  @Test
  void independentRowsAreSeldomTakenForASeriesAlsoWhenSorted() {
    for (boolean sorted : new boolean[] {false, true}) {
      long taken =
          IntStream.range(0, 200)
              .mapToObj(file -> series(random, 40, 0))
              .map(x -> sorted ? Arrays.stream(x).map(one -> one / 2).sorted().toArray() : x)
              .filter(x -> RowStructure.of(angles(x, noisy(random, x, 0.3)), AUTO).isSeries())
              .count();
      assertThat(taken).isLessThan(13);
    }
  }

  @Test
  void aColumnInUnevenStepsIsSortedAndOneInEvenStepsIsAClock() {
    double[] uneven = Arrays.stream(series(random, 60, 0)).map(x -> x / 2).sorted().toArray();
    double[] falling = column(60, i -> uneven[59 - i]);
    double[] even = column(60, i -> i / 20.0);
    RowStructure rows = RowStructure.of(angles(falling, noisy(random, falling, 0.2)), AUTO);
    assertThat(rows.isIndependent()).isTrue();
    assertThat(rows.notes().toString()).contains("sorted by 'x'");
    assertThat(kind(even, noisy(random, even, 0.2))).isEqualTo(Kind.UNTESTABLE);
  }

  @Test
  void onlyATrueClockHasItsCyclesShifted() {
    double[] weather = series(random, 720, 0.9);
    assertThat(kind(column(720, t -> TAU * t / 24), weather)).isEqualTo(Kind.CYCLES);
    assertThat(kind(column(720, t -> TAU * Math.floorDiv(t, 6) / 24), weather))
        .as("hours beside rows ten minutes apart")
        .isEqualTo(Kind.CYCLES);
    assertThat(kind(column(720, t -> TAU * (6 + t % 12) / 24), weather))
        .as("read by day only")
        .isEqualTo(Kind.CYCLES);
    assertThat(kind(noisy(random, column(720, t -> TAU * t / 24), 0.01), weather))
        .as("read a few minutes early or late")
        .isEqualTo(Kind.CYCLES);
    assertThat(kind(walk(random, 720, TAU / 24, 0.03), weather)).isIn(Kind.SERIES, Kind.BROKEN);
  }

  @Test
  void timestampsSettleTheRowsAndPutThemInOrder() {
    double[] x = series(random, 300, 0.9);
    double[] y = series(random, 300, 0.9);
    double[] hours = column(300, row -> 3600.0 * (row * 113 % 300));
    Observations shuffled =
        angles(column(300, row -> x[row * 113 % 300]), column(300, row -> y[row * 113 % 300]));
    RowStructure rows =
        RowStructure.of(shuffled, AUTO, List.of(Timeline.of(300).withTimestamps("when", hours)));
    assertThat(rows.isSeries()).isTrue();
    assertThat(rows.hasTwoReadings()).isFalse();
    assertThat(rows.reason().toString()).contains("'when' gives their times", "the row before it");
  }

  @Test
  void timestampsKeepGapsAndCountOnlyIfTheyOrderTheRows() {
    Timeline file = Timeline.of(5);
    assertThat(file.withTimestamps("t", new double[] {0, 60, 120, 360, 420}).times())
        .containsExactly(0, 1, 2, 6, 7);
    assertThat(file.withTimestamps("t", new double[] {0, 0, 5, 5, 9}).timestamps()).isEqualTo("t");
    assertThat(file.withTimestamps("t", new double[] {0, 5, 0, 5, 9}).timestamps()).isEmpty();
    assertThat(file.withTimestamps("t", new double[] {7, 7, 7, 7, 7}).timestamps()).isEmpty();
  }

  @Test
  void stationsInTurnAreShiftedEachByItselfUnlessTheyShareTheirWeather() {
    double[][] own =
        Stream.generate(() -> series(random, 100, 0.8)).limit(8).toArray(double[][]::new);
    int[] stations = IntStream.range(0, 400).map(row -> row % 4).toArray();
    List<Timeline> order =
        List.of(Timeline.of(IntStream.range(0, 400).toArray(), "station", stations));
    Observations separate =
        angles(column(400, i -> own[i % 4][i / 4]), column(400, i -> own[4 + i % 4][i / 4]));
    Observations shared =
        angles(
            noisy(random, column(400, i -> own[0][i / 4]), 0.3),
            noisy(random, column(400, i -> own[1][i / 4]), 0.3));
    assertThat(
            new Resampling(separate, RowStructure.of(separate, AUTO, order), OptionalInt.empty(), 1)
                .method())
        .startsWith("shifts in time")
        .endsWith("within 'station'");
    assertThat(RowStructure.of(shared, AUTO, order).kind()).isEqualTo(Kind.UNTESTABLE);
  }

  @Test
  void aCopySeveralRowsLaterCannotBeTested() {
    double[] x = series(random, 103, 0.8);
    assertThat(kind(column(100, t -> x[t]), column(100, t -> x[t + 1]))).isEqualTo(Kind.LAGGED);
    assertThat(kind(column(100, t -> x[t + 3]), column(100, t -> x[t]))).isEqualTo(Kind.UNTESTABLE);
  }

  @Test
  void aShiftWithoutWrappingRepeatsThePairsThatOverlap() {
    int[] times = {0, 1, 2, 3, 5, 6};
    Sample sample =
        Sample.of(new double[] {0, 1, 2, 3, 5, 6}, new double[] {10, 11, 12, 13, 15, 16});
    double[][] seen = new double[2][];
    Statistic spy =
        (copy, known) ->
            () -> {
              seen[0] = Arrays.copyOf(copy.first(), 6);
              seen[1] = Arrays.copyOf(copy.second(), 6);
              return 0;
            };
    Resamples.Cursor cursor =
        new OverlapShifts(List.of(new int[] {0, 1, 2, 3, 4, 5}), times, 99, 1).cursor(sample);
    ResampledStatistic bound = cursor.bind(spy, Cell.ofSize(6));
    cursor.select(5, 1); // from time 3 to time 5
    bound.evaluate(new double[1]);
    assertThat(seen[0]).containsExactly(0, 0, 1, 1, 3, 3);
    assertThat(seen[1]).containsExactly(12, 12, 13, 13, 15, 15);
  }

  @Test
  void aStatisticThatGrowsWithTheRowsGainsNothingFromShiftsWithoutWrapping() {
    int[] rows = IntStream.range(0, 50).toArray();
    Statistic size = (copy, known) -> copy::size;
    ResamplingTest test =
        new ResamplingTest(
            new OverlapShifts(List.of(rows), rows, 99, 1),
            List.of(new Sample(50)),
            List.of(size),
            Cell.ofSize(50),
            done -> {});
    assertThat(test.pValues(ResamplingTest.Stopping.NEVER)).containsExactly(1);
  }

  /**
   * Each subject's number is its own level, plus cos θ, plus noise with the same variance, so the
   * correlation within is √½. A coverage of 94% gives under 86% of 200 once in 30,000.
   */
  @Test
  void theCorrelationWithinSubjectsIgnoresTheirLevelsAndItsIntervalCovers() {
    int[] subjects = IntStream.range(0, 120).map(row -> row / 10).toArray();
    Timeline timeline = Timeline.of(IntStream.range(0, 120).toArray(), "subject", subjects);
    double truth = Math.sqrt(0.5);
    List<Correlation> found =
        Stream.generate(() -> column(120, row -> TAU * random.nextDouble()))
            .limit(200)
            .map(
                x ->
                    new Observations(
                        Paired.ANGLE_AND_NUMBER,
                        List.of("x", "y"),
                        x,
                        noisy(random, column(120, i -> 5 * subjects[i] + Math.cos(x[i])), truth)))
            .map(data -> Correlation.of(data, RowStructure.independent(timeline, List.of())))
            .toList();
    assertThat(found.stream().mapToDouble(Correlation::estimate).average().orElseThrow())
        .isCloseTo(truth, within(0.02));
    assertThat(found.stream().filter(one -> one.low() < truth && truth < one.high()).count())
        .isGreaterThan(171);
  }

  private static Kind kind(double[] first, double[] second) {
    return RowStructure.of(angles(first, second), AUTO).kind();
  }
}
