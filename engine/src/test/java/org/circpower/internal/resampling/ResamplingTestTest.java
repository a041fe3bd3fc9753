package org.circpower.internal.resampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Statistic;
import org.junit.jupiter.api.Test;

class ResamplingTestTest {
  /** Fisher's lady tasting tea: of the 70 ways to pick four cups, 17 get three or more right. */
  private static final double[] POURED = {1, 1, 1, 1, 0, 0, 0, 0};

  private static final double[] GUESSED = {1, 1, 1, 0, 1, 0, 0, 0};

  @Test
  void enumeratesEveryOrderOnce() {
    Permutations all = Permutations.of(5, 120, 0);
    assertThat(all.isExact()).isTrue();
    assertThat(orders(all)).hasSize(120);
    assertThat(Permutations.of(5, 119, 0).isExact()).isFalse();
    assertThat(Permutations.of(10_000_000, Integer.MAX_VALUE, 0).isExact()).isFalse();
  }

  /** A right shuffle fails for one seed in a thousand. */
  @Test
  void drawsEveryOrderEquallyOften() {
    long[] counts =
        orders(new Permutations(4, 24_000, 7, false)).values().stream().mapToLong(c -> c).toArray();
    double[] expected = new double[24];
    Arrays.fill(expected, 1000);
    assertThat(new ChiSquareTest().chiSquareTest(expected, counts)).isGreaterThan(0.001);
  }

  @Test
  void givesFishersExactPValue() {
    assertThat(pValue(POURED, GUESSED, sum -> sum, Permutations.of(8, 50_000, 0), 2))
        .isCloseTo(17.0 / 70, within(1e-15));
  }

  @Test
  void countsTiesThatRoundingHasParted() {
    double[] first = Arrays.stream(POURED).map(x -> 0.1 + 0.6 * x).toArray();
    double[] second = Arrays.stream(GUESSED).map(y -> 0.3 + 0.8 * y).toArray();
    double observed = 3 * 0.7 * 1.1 + 0.7 * 0.3 + 0.1 * 1.1 + 3 * 0.1 * 0.3;
    List<DoubleUnaryOperator> scales =
        List.of(sum -> sum, sum -> sum - observed, sum -> 1e-20 * sum, sum -> 1 + 1e-10 * sum);
    for (DoubleUnaryOperator scale : scales) {
      assertThat(pValue(first, second, scale, Permutations.of(8, 50_000, 0), 1))
          .isCloseTo(17.0 / 70, within(1e-15));
    }
  }

  @Test
  void addsOneToTheCountAndToTheResamples() {
    double[] values = new SplittableRandom(1).doubles(40).toArray();
    assertThat(pValue(values, values, sum -> sum, Permutations.of(40, 99, 3), 1)).isEqualTo(0.01);
    assertThat(pValue(values, values, sum -> -sum, Permutations.of(40, 99, 3), 1)).isEqualTo(1);
  }

  @Test
  void dependsOnTheSeedAndNotOnTheThreads() {
    double[] first = new SplittableRandom(1).doubles(30).toArray();
    double[] second = new SplittableRandom(2).doubles(30).toArray();
    double alone = pValue(first, second, sum -> sum, Permutations.of(30, 20_000, 5), 1);
    assertThat(pValue(first, second, sum -> sum, Permutations.of(30, 20_000, 5), 7))
        .isEqualTo(alone);
    assertThat(pValue(first, second, sum -> sum, Permutations.of(30, 20_000, 6), 1))
        .isNotEqualTo(alone);
  }

  @Test
  void handlesUnboundedAndUndefinedStatistics() {
    Permutations all = Permutations.of(8, 50_000, 0);
    DoubleUnaryOperator unbounded = sum -> sum == 4 ? Double.POSITIVE_INFINITY : sum;
    DoubleUnaryOperator undefined = sum -> sum == 0 ? Double.NaN : sum;
    assertThat(pValue(POURED, POURED, unbounded, all, 1)).isCloseTo(1.0 / 70, within(1e-15));
    assertThat(pValue(POURED, POURED, undefined, all, 1)).isCloseTo(2.0 / 70, within(1e-15));
    assertThat(pValue(POURED, POURED, sum -> Double.NaN, all, 1)).isNaN();
  }

  /** One of the 70 ways to pick four cups gets none right. */
  @Test
  void aFailureCountsAsExtremeUnlessItIsOnTheSampleItself() {
    Permutations all = Permutations.of(8, 50_000, 0);
    DoubleFunction<DoubleUnaryOperator> failingAt =
        point ->
            sum -> {
              if (sum == point) {
                throw new ArithmeticException("singular");
              }
              return sum;
            };
    assertThat(pValue(POURED, POURED, failingAt.apply(0), all, 2))
        .isCloseTo(2.0 / 70, within(1e-15));
    assertThatThrownBy(() -> pValue(POURED, POURED, failingAt.apply(4), all, 1))
        .hasMessage("singular");
  }

  private static double pValue(
      double[] first,
      double[] second,
      DoubleUnaryOperator ofSum,
      Permutations permutations,
      int threads) {
    Statistic statistic =
        (sample, known) ->
            () -> {
              double sum = 0;
              for (int i = 0; i < sample.size(); i++) {
                sum += sample.first()[i] * sample.second()[i];
              }
              return ofSum.applyAsDouble(sum);
            };
    AtomicInteger progress = new AtomicInteger();
    double[] pValues =
        new ResamplingTest(
                permutations,
                Stream.generate(() -> Sample.of(first, second)).limit(threads).toList(),
                List.of(statistic),
                Cell.ofSize(first.length),
                progress::addAndGet)
            .pValues(ResamplingTest.Stopping.NEVER);
    if (!Double.isNaN(pValues[0])) {
      assertThat(progress).hasValue(permutations.count());
    }
    return pValues[0];
  }

  private static Map<String, Integer> orders(Permutations permutations) {
    Map<String, Integer> counts = new HashMap<>();
    ReplicateRandom random = permutations.newRandom();
    for (int index = 0; index < permutations.count(); index++) {
      int[] order = new int[permutations.n()];
      permutations.arrange(index, order, random);
      counts.merge(Arrays.toString(order), 1, Integer::sum);
    }
    return counts;
  }
}
