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
import org.circpower.internal.design.Paired;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.resampling.Permutations;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Statistic;
import org.circpower.testing.Reference;
import org.circpower.testing.Simulation;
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
    assertThat(value(id, Paired.TWO_ANGLES, Reference.sample(Reference.MILWAUKEE)))
        .isCloseTo(expected, within(1e-12));
  }

  /** Sizes on both sides of each change of method; wide, tied and tight values. */
  static Stream<Arguments> samples() {
    return Stream.of(Paired.values())
        .flatMap(
            design ->
                Stream.of(3, 4, 6, 31, 128, 129, 257)
                    .flatMap(
                        n ->
                            Stream.of(
                                Arguments.of(design, n, 1.5, 0),
                                Arguments.of(design, n, 1.5, 0.5),
                                Arguments.of(design, n, 1e-4, 0))));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void dcorAndHsicEqualThePlainFormulas(Design design, int n, double spread, double step) {
    Sample sample = draw(design, n, spread, step);
    for (String id : List.of("dcor", "hsic")) {
      assertThat(value(id, design, sample))
          .as(id)
          .isCloseTo(
              PlainDistances.value(id, design, first(sample), second(sample)), within(1e-10));
    }
  }

  @Test
  void poolingNeighboursChangesHsicLittle() {
    int n = 5000;
    Sample sample = draw(Paired.ANGLE_AND_NUMBER, n, 1.5, 0);
    SortedSample sorted = SortedSample.of(sample, Paired.ANGLE_AND_NUMBER);
    sorted.refresh();
    Hsic.Accuracy unpooled = new Hsic.Accuracy(n, 128, 1e-12, false);
    Hsic.CholeskyFactor k = new Hsic.CholeskyFactor(sorted.first, unpooled);
    Hsic.CholeskyFactor l = new Hsic.CholeskyFactor(sorted.second, unpooled);
    k.refresh();
    l.refresh();
    double exact =
        k.product(l, sorted.partners, new int[n])
            / Math.sqrt(k.sums.squaredNorm * l.sums.squaredNorm);
    assertThat(value("hsic", Paired.ANGLE_AND_NUMBER, sample))
        .isCloseTo(exact, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, -3, 1e200})
  void theNumbersUnitDoesNotMatter(double unit) {
    Sample sample = draw(Paired.ANGLE_AND_NUMBER, 40, 1.5, 0.5);
    double[] converted = Arrays.stream(second(sample)).map(y -> unit * (y + 7)).toArray();
    for (String id : List.of("dcor", "hsic")) {
      assertThat(value(id, Paired.ANGLE_AND_NUMBER, Sample.of(first(sample), converted)))
          .isCloseTo(value(id, Paired.ANGLE_AND_NUMBER, sample), within(1e-12));
    }
  }

  @ParameterizedTest
  @EnumSource(Paired.class)
  void aConstantLeavesThemUndefined(Design design) {
    Sample sample = Sample.of(new double[] {1, 2, 3, 5}, new double[] {2, 2, 2, 2});
    assertThat(value("dcor", design, sample)).isNaN();
    assertThat(value("hsic", design, sample)).isNaN();
  }

  /** The second sample has the first one's values in other numbers, and so other margins. */
  @ParameterizedTest
  @EnumSource(Paired.class)
  void nothingIsKeptFromOtherMargins(Design design) {
    double[] x = {1, 4, 3, 2, 6};
    double[] y = {1, 1, 2, 3, 3};
    for (String id : IDS) {
      Sample sample = Sample.of(x, new double[] {1, 2, 2, 3, 3});
      DoubleSupplier bound = statistic(id, design).bind(sample, Cell.ofSize(5));
      double before = bound.getAsDouble();
      sample.set(x, y);
      assertThat(bound.getAsDouble())
          .isEqualTo(value(id, design, Sample.of(x, y)))
          .isNotEqualTo(before);
    }
  }

  /** Under independence every order is as likely, so this is the exact size given the margins. */
  @ParameterizedTest
  @CsvSource({"3, 0", "3, 2", "4, 0", "4, 2", "5, 0", "5, 2"})
  void noLevelIsExceededOverAllOrders(int n, double step) {
    Permutations all = Permutations.of(n, 999, 0);
    for (Design design : Paired.values()) {
      Sample sample = draw(design, n, 1.5, step);
      List<Statistic> statistics = IDS.stream().map(id -> statistic(id, design)).toList();
      double[][] pValues = new double[all.count()][];
      for (int index = 0; index < all.count(); index++) {
        double[] y = Simulation.arranged(all, index, second(sample));
        pValues[index] = Simulation.pValues(first(sample), y, statistics, all);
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
    Sample sample = draw(Paired.TWO_ANGLES, n, spread, step);
    double[] values = overOrders(statistic("omnibus", Paired.TWO_ANGLES), sample, orders(n, 720));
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
    assertThat(2 * (n - 1) * value("uniform_scores", Paired.TWO_ANGLES, balanced))
        .isGreaterThan(30);
    assertThat(value("combined", Paired.TWO_ANGLES, balanced)).isLessThan(-Math.log(0.5));
  }

  @Test
  void onTheCylinderHsicDecidesWhereTheRegressionIsUndefined() {
    Sample twoDirections =
        Sample.of(new double[] {1, 1, 1, 1, 3, 3, 3, 3}, new double[] {0, 1, 2, 1, 8, 9, 7, 8});
    assertThat(value("lrt_cylinder", Paired.ANGLE_AND_NUMBER, twoDirections)).isNaN();
    assertThat(value("combined", Paired.ANGLE_AND_NUMBER, twoDirections))
        .isGreaterThan(-Math.log(0.05));
  }

  /** Dependent pairs around the angle 0, rounded to a step if it is positive. */
  static Sample draw(Design design, int n, double spread, double step) {
    Random random = new Random(n);
    Sample sample = new Sample(n);
    for (int i = 0; i < n; i++) {
      double x = i < 2 ? i * spread : spread * random.nextGaussian();
      double y = i < 2 ? -i * spread : x + spread * random.nextGaussian();
      x = step > 0 ? step * Math.rint(x / step) : x;
      y = step > 0 ? step * Math.rint(y / step) : y;
      sample.first()[i] = Angles.wrap(x);
      sample.second()[i] = design == Paired.TWO_ANGLES ? Angles.wrap(y) : y;
    }
    return sample;
  }

  static int[][] orders(int n, int most) {
    Permutations permutations = Permutations.of(n, most, 1);
    int[][] orders = new int[permutations.count()][n];
    for (int index = 0; index < orders.length; index++) {
      permutations.arrange(index, orders[index], permutations.newRandom());
    }
    return orders;
  }

  static double[] overOrders(Statistic statistic, Sample sample, int[][] orders) {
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

  private static double value(String id, Design design, Sample sample) {
    return statistic(id, design).bind(sample, Cell.ofSize(sample.size())).getAsDouble();
  }

  private static Statistic statistic(String id, Design design) {
    return Catalog.test(id, design).orElseThrow().statistic();
  }
}
