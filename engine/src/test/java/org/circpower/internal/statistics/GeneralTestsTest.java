package org.circpower.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.circpower.testing.Simulation.first;
import static org.circpower.testing.Simulation.second;

import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model.Support;
import org.circpower.internal.spec.PermutedStatistic;
import org.circpower.internal.spec.Sample;
import org.circpower.internal.spec.Statistic;
import org.circpower.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneralTestsTest {
  private static final List<String> IDS = List.of("dcor", "hsic", "combined");

  @ParameterizedTest
  @ValueSource(strings = {"dcor", "hsic"})
  void milwaukeeGivesTheReferences(String id) {
    double expected =
        JsonParser.parseString(Reference.text("reference/torus.json"))
            .getAsJsonObject()
            .getAsJsonObject("milwaukee")
            .getAsJsonObject("statistics")
            .get(id)
            .getAsDouble();
    assertThat(value(id, Support.TORUS, Reference.sample(Reference.MILWAUKEE)))
        .isCloseTo(expected, within(1e-12));
  }

  /** Sizes on both sides of each change of method; wide, tied and tight values. */
  static Stream<Arguments> samples() {
    return Stream.of(Support.values())
        .flatMap(
            support ->
                Stream.of(3, 4, 6, 31, 128, 129, 257)
                    .flatMap(
                        n ->
                            Stream.of(
                                Arguments.of(support, n, 1.5, 0),
                                Arguments.of(support, n, 1.5, 0.5),
                                Arguments.of(support, n, 1e-4, 0))));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void dcorAndHsicEqualThePlainFormulas(Support support, int n, double spread, double step) {
    Sample sample = draw(support, n, spread, step);
    for (String id : List.of("dcor", "hsic")) {
      assertThat(value(id, support, sample))
          .as(id)
          .isCloseTo(
              PlainDistances.value(id, support, first(sample), second(sample)), within(1e-10));
    }
  }

  @Test
  void poolingNeighboursChangesHsicLittle() {
    int n = 5000;
    Sample sample = draw(Support.CYLINDER, n, 1.5, 0);
    SortedSample sorted = SortedSample.of(sample, Support.CYLINDER);
    sorted.refresh();
    CholeskyFactor.Accuracy unpooled = new CholeskyFactor.Accuracy(n, 128, 1e-12);
    CholeskyFactor k = new CholeskyFactor(sorted.first, unpooled);
    CholeskyFactor l = new CholeskyFactor(sorted.second, unpooled);
    k.refresh();
    l.refresh();
    double exact =
        k.product(l, sorted.partners, new int[n]) / Math.sqrt(k.squaredNorm * l.squaredNorm);
    assertThat(value("hsic", Support.CYLINDER, sample)).isCloseTo(exact, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, -3, 1e200})
  void theNumbersUnitDoesNotMatter(double unit) {
    Sample sample = draw(Support.CYLINDER, 40, 1.5, 0.5);
    double[] converted = Arrays.stream(second(sample)).map(y -> unit * (y + 7)).toArray();
    for (String id : List.of("dcor", "hsic")) {
      assertThat(value(id, Support.CYLINDER, Sample.of(first(sample), converted)))
          .isCloseTo(value(id, Support.CYLINDER, sample), within(1e-12));
    }
  }

  @ParameterizedTest
  @EnumSource(Support.class)
  void aConstantLeavesThemUndefined(Support support) {
    Sample sample = Sample.of(new double[] {1, 2, 3, 5}, new double[] {2, 2, 2, 2});
    assertThat(value("dcor", support, sample)).isNaN();
    assertThat(value("hsic", support, sample)).isNaN();
  }

  /** The second sample has the first one's values in other numbers, and so other margins. */
  @ParameterizedTest
  @EnumSource(Support.class)
  void nothingIsKeptFromOtherMargins(Support support) {
    double[] x = {1, 4, 3, 2, 6};
    double[] y = {1, 1, 2, 3, 3};
    for (String id : IDS) {
      Sample sample = Sample.of(x, new double[] {1, 2, 2, 3, 3});
      DoubleSupplier bound = statistic(id, support).bind(sample, Cell.ofSize(5));
      double before = bound.getAsDouble();
      sample.set(x, y);
      assertThat(bound.getAsDouble())
          .isEqualTo(value(id, support, Sample.of(x, y)))
          .isNotEqualTo(before);
    }
  }

  /** Values need only rise with the statistic, and are linear in dcor² and in hsic. */
  @ParameterizedTest
  @MethodSource("samples")
  void permutationsGiveWhatPermutedSamplesDo(Support support, int n, double spread, double step) {
    Sample sample = draw(support, n, spread, step);
    int[][] orders = orders(n, 11);
    for (String id : List.of("dcor", "hsic")) {
      PermutedStatistic permuted =
          statistic(id, support).bindPermutations(sample, Cell.ofSize(n), orders.length);
      double[] values = new double[orders.length];
      permuted.load();
      permuted.evaluate(orders, orders.length, values);
      double[] expected = overOrders(statistic(id, support), sample, orders);
      int power = id.equals("dcor") && n <= DistancesInLanes.LARGEST_SIZE ? 2 : 1;
      for (int k = 0; k < orders.length; k++) {
        assertThat(values[k] / values[0])
            .isCloseTo(Math.pow(expected[k] / expected[0], power), within(1e-9));
      }
    }
  }

  /** Each exact value serves as the threshold, and so does a hair above it. */
  @ParameterizedTest
  @MethodSource("samples")
  void besideAThresholdEveryOrderIsOnItsExactSide(
      Support support, int n, double spread, double step) {
    int[][] orders = orders(n, 21);
    PermutedStatistic permuted =
        statistic("dcor", support)
            .bindPermutations(draw(support, n, spread, step), Cell.ofSize(n), orders.length);
    double[] exact = new double[orders.length];
    double[] beside = new double[orders.length];
    permuted.load();
    permuted.evaluate(orders, orders.length, exact);
    for (double value : exact) {
      for (double threshold : new double[] {value, Math.nextUp(value), 1.05 * value}) {
        permuted.evaluateBeside(threshold, orders, orders.length, beside);
        for (int k = 0; k < orders.length; k++) {
          assertThat(beside[k] < threshold).isEqualTo(exact[k] < threshold);
        }
      }
    }
  }

  /** Under independence every order is as likely, so this is the exact size given the margins. */
  @ParameterizedTest
  @CsvSource({"3, 0", "3, 2", "4, 0", "4, 2", "5, 0", "5, 2"})
  void noLevelIsExceededOverAllOrders(int n, double step) {
    Permutations all = Permutations.of(n, 999, 0);
    for (Support support : Support.values()) {
      Sample sample = draw(support, n, 1.5, step);
      List<Statistic> statistics = IDS.stream().map(id -> statistic(id, support)).toList();
      double[][] pValues = new double[all.count()][];
      for (int index = 0; index < all.count(); index++) {
        double[] y = new double[n];
        all.arrange(index, second(sample), y, all.newRandom());
        pValues[index] =
            new PermutationTest(first(sample), y, statistics, Cell.ofSize(n))
                .pValues(all, 1, () -> {});
      }
      for (int test = 0; test < IDS.size(); test++) {
        int column = test;
        double[] sorted = Arrays.stream(pValues).mapToDouble(p -> p[column]).sorted().toArray();
        for (int rank = 0; rank < sorted.length; rank++) {
          assertThat(sorted[rank]).isGreaterThanOrEqualTo((rank + 1.0) / sorted.length);
        }
      }
    }
  }

  /** The moments leave out the highest harmonics, which is worth less than 0.05%. */
  @ParameterizedTest
  @CsvSource({"3, 1.5, 0", "4, 1.5, 0", "6, 1.5, 1", "6, 1e-4, 0"})
  void theOmnibusMomentsAreThoseOverAllOrders(int n, double spread, double step) {
    Sample sample = draw(Support.TORUS, n, spread, step);
    double[] values = overOrders(statistic("omnibus", Support.TORUS), sample, orders(n, 720));
    OmnibusMoments moments = OmnibusMoments.of(sample);
    assertThat(moments.mean()).isCloseTo(StatUtils.mean(values), withinPercentage(0.05));
    assertThat(moments.variance())
        .isCloseTo(StatUtils.populationVariance(values), withinPercentage(0.05));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.5", "1, 0.025", "3, 0.9", "3, 0.025", "10, 0.001"})
  void evidenceIsNearTheGammaLawsTail(double shape, double tail) {
    double value = new GammaDistribution(shape, 2).inverseCumulativeProbability(1 - tail);
    assertThat(Math.exp(-Surprisal.byGamma(value, 2 * shape, 4 * shape)))
        .isCloseTo(tail, withinPercentage(5));
  }

  /** Ties in both margins alone put uniform_scores far out in the tail of its usual limit. */
  @Test
  void heavyTiesAreNoEvidence() {
    int n = 3600;
    double[] levels = {1, 1, 1, 1, 2, 4};
    double[] x = IntStream.range(0, n).mapToDouble(i -> levels[i % 6]).toArray();
    double[] y = IntStream.range(0, n).mapToDouble(i -> levels[i / 6 % 6]).toArray();
    Sample balanced = Sample.of(x, y);
    assertThat(2 * (n - 1) * value("uniform_scores", Support.TORUS, balanced)).isGreaterThan(30);
    assertThat(value("combined", Support.TORUS, balanced)).isLessThan(-Math.log(0.5));
  }

  @Test
  void onTheCylinderHsicDecidesWhereTheRegressionIsUndefined() {
    Sample twoDirections =
        Sample.of(new double[] {1, 1, 1, 1, 3, 3, 3, 3}, new double[] {0, 1, 2, 1, 8, 9, 7, 8});
    assertThat(value("lrt_cylinder", Support.CYLINDER, twoDirections)).isNaN();
    assertThat(value("combined", Support.CYLINDER, twoDirections)).isGreaterThan(-Math.log(0.05));
  }

  /** Dependent pairs around the angle 0, rounded to a step if it is positive. */
  private static Sample draw(Support support, int n, double spread, double step) {
    Random random = new Random(n);
    Sample sample = new Sample(n);
    for (int i = 0; i < n; i++) {
      double x = i < 2 ? i * spread : spread * random.nextGaussian();
      double y = i < 2 ? -i * spread : x + spread * random.nextGaussian();
      x = step > 0 ? step * Math.rint(x / step) : x;
      y = step > 0 ? step * Math.rint(y / step) : y;
      sample.first()[i] = Angles.wrap(x);
      sample.second()[i] = support == Support.TORUS ? Angles.wrap(y) : y;
    }
    return sample;
  }

  private static int[][] orders(int n, int most) {
    Permutations permutations = Permutations.of(n, most, 1);
    double[] rows = IntStream.range(0, n).asDoubleStream().toArray();
    int[][] orders = new int[permutations.count()][];
    for (int index = 0; index < orders.length; index++) {
      double[] order = new double[n];
      permutations.arrange(index, rows, order, permutations.newRandom());
      orders[index] = Arrays.stream(order).mapToInt(row -> (int) row).toArray();
    }
    return orders;
  }

  private static double[] overOrders(Statistic statistic, Sample sample, int[][] orders) {
    Sample copy = new Sample(sample.size());
    DoubleSupplier bound = statistic.bind(copy, Cell.ofSize(sample.size()));
    double[] values = new double[orders.length];
    for (int k = 0; k < orders.length; k++) {
      double[] y = Arrays.stream(orders[k]).mapToDouble(row -> sample.second()[row]).toArray();
      copy.set(sample.first(), y);
      values[k] = bound.getAsDouble();
    }
    return values;
  }

  private static double value(String id, Support support, Sample sample) {
    return statistic(id, support).bind(sample, Cell.ofSize(sample.size())).getAsDouble();
  }

  private static Statistic statistic(String id, Support support) {
    return Catalog.test(id, support).orElseThrow().statistic();
  }
}
