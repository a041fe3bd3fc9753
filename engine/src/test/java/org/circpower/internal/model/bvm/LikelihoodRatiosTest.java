package org.circpower.internal.model.bvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.testing.BvmCells.cell;
import static org.circpower.testing.BvmCells.first;
import static org.circpower.testing.BvmCells.second;
import static org.circpower.testing.BvmCells.withMeans;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.testing.BvmCells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LikelihoodRatiosTest {
  static Stream<Cell> cells() {
    return Stream.of(4, 6, 10, 20, 50)
        .flatMap(
            n ->
                Stream.of(
                    cell(n, 0, 0, 0),
                    cell(n, 0, 3, 1),
                    cell(n, 1.5, 1.5, 0.5),
                    withMeans(cell(n, 1.5, 1.5, 0), 1, 5, 2),
                    withMeans(cell(n, 3, 0.5, 20), 1, 5, 2).with("q", -1),
                    withMeans(cell(n, 16, 60, 1), 0.1, 6.2, 1)));
  }

  @ParameterizedTest
  @MethodSource("cells")
  void cases1And2EqualThePlainLikelihood(Cell cell) {
    Sample sample = new Sample(cell.n());
    Runnable next = BvmCells.replicates(cell, sample);
    DoubleSupplier free = Case1Lrt.FREE_BINDING_MEAN.bind(sample, cell);
    DoubleSupplier known = Case1Lrt.KNOWN_BINDING_MEAN.bind(sample, cell);
    DoubleSupplier case2 = Case2Lrt.STATISTIC.bind(sample, cell);
    for (int i = 0; i < 25; i++) {
      next.run();
      PlainLikelihood plain = plain(sample, cell);
      assertThat(free.getAsDouble()).isCloseTo(plain.case1(cell, Double.NaN), within(1e-6));
      assertThat(known.getAsDouble()).isCloseTo(plain.case1(cell, cell.get("mu12")), within(1e-6));
      assertThat(case2.getAsDouble()).isCloseTo(plain.case2(cell), within(1e-6));
    }
  }

  @Test
  void case2FindsAMaximumThatTheMarginsOwnFitDoesNotLeadTo() {
    Cell cell = withMeans(cell(8, 1.5, 1.5, 0), 1, 5, 2);
    Sample sample = new Sample(cell.n());
    Runnable next = BvmCells.replicates(cell, sample);
    DoubleSupplier case2 = Case2Lrt.STATISTIC.bind(sample, cell);
    int hidden = 0;
    for (int i = 0; i < 500; i++) {
      next.run();
      PlainLikelihood plain = plain(sample, cell);
      double ratio = case2.getAsDouble();
      assertThat(ratio).isCloseTo(plain.case2(cell), within(1e-6));
      hidden += ratio > 0 && plain.case1(plain.withOwnConcentrations(cell), 2) == 0 ? 1 : 0;
    }
    assertThat(hidden).isPositive();
  }

  /** Rare at this size, so only the samples that lean furthest from μ₁₂ go to the slow oracle. */
  @Test
  void case2FindsItInLargerSamplesToo() {
    Cell cell = withMeans(cell(30, 1, 1, 0), 1.3, 5, 2);
    Sample sample = new Sample(cell.n());
    Runnable next = BvmCells.replicates(cell, sample);
    DoubleSupplier case2 = Case2Lrt.STATISTIC.bind(sample, cell);
    int hidden = 0;
    for (int i = 0; i < 30_000; i++) {
      next.run();
      PlainLikelihood plain = plain(sample, cell);
      Cell own = plain.withOwnConcentrations(cell);
      if (plain.case1(own, 2) == 0 && plain.case1(own, 2.3) + plain.case1(own, 1.7) > 0.5) {
        double ratio = case2.getAsDouble();
        assertThat(ratio).isCloseTo(plain.case2(cell), within(1e-6));
        hidden += ratio > 0 ? 1 : 0;
      }
    }
    assertThat(hidden).isPositive();
  }

  @Test
  void case3EqualsAnIndependentSearchOnAllButOneInAThousand() {
    long misses =
        IntStream.range(0, 2000).parallel().filter(LikelihoodRatiosTest::case3Misses).count();
    assertThat(misses).isLessThanOrEqualTo(2);
  }

  private static boolean case3Misses(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] kappas = {0, 0.5, 1.5, 3};
    Cell concentrations =
        cell(
            random.nextInt(10, 51),
            kappas[random.nextInt(4)],
            kappas[random.nextInt(4)],
            kappas[random.nextInt(4)]);
    Cell cell =
        withMeans(concentrations, random.nextDouble(6), random.nextDouble(6), random.nextDouble(6))
            .with("q", random.nextBoolean() ? 1 : -1);
    Sample sample = BvmCells.draw(cell);
    double kernel = case3(sample, cell);
    return !(Math.abs(kernel - plain(sample, cell).case3(Double.NaN, 4)) <= 1e-6);
  }

  @Test
  void aHeldBindingMeanGivesThePlainMaximum() {
    Cell cell = withMeans(cell(40, 3, 5, 2), Math.PI / 2, Math.PI / 4, Math.PI).with("q", -1);
    Sample sample = new Sample(cell.n());
    Runnable next = BvmCells.replicates(cell, sample);
    for (int i = 0; i < 10; i++) {
      next.run();
      for (double mu12 : new double[] {0, Math.PI}) {
        assertThat(new BvmLikelihood(sample, -1).jointWithBindingMean(mu12).lrt())
            .isCloseTo(plain(sample, cell).case3(mu12, 24), within(1e-6));
      }
    }
  }

  @Test
  void tightDataThatStraddleZero() {
    Cell cell = withMeans(cell(30, 4000, 9000, 1), 0.001, 6.28, 1);
    Sample sample = BvmCells.draw(cell);
    PlainLikelihood plain = plain(sample, cell);
    assertThat(Case2Lrt.STATISTIC.bind(sample, cell).getAsDouble())
        .isCloseTo(plain.case2(cell), within(1e-6));
    assertThat(case3(sample, cell)).isCloseTo(plain.case3(Double.NaN, 3), within(1e-6));
  }

  @Test
  void aLargeSampleIsExploredOnAPartAndFinishedOnTheWhole() {
    Cell cell = withMeans(cell(2500, 0.3, 2, 1), 1, 2, 3);
    Sample sample = BvmCells.draw(cell);
    assertThat(new BvmLikelihood(sample, 1).multiStart().lrt())
        .isCloseTo(plain(sample, cell).case3(Double.NaN, 1), within(1e-6));
  }

  /**
   * The rates in docs/reference/validation-models.md make four or more of these a chance below 1 in
   * 1,000.
   */
  @ParameterizedTest
  @ValueSource(ints = {6, 10, 20})
  void case2SeldomMissesWhatManyStartsFind(int n) {
    assertThat(MissRates.misses("lrt_case2", MissRates.CASE_2, n, 12)).isLessThan(4);
  }

  private static double case3(Sample sample, Cell cell) {
    return BvmTests.case3(SignOption.OF_CELL).statistic().bind(sample, cell).getAsDouble();
  }

  private static PlainLikelihood plain(Sample sample, Cell cell) {
    return new PlainLikelihood(first(sample), second(sample), (int) cell.get("q"));
  }
}
