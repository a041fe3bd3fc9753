package org.circpower.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Paired;
import org.circpower.internal.resampling.Permutations;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.PermutedCopies;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.spec.Threshold;
import org.circpower.testing.ExampleCells;
import org.circpower.testing.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A statistic's own way through the permutations must agree with computing it on permuted copies.
 */
class PermutedStatisticsTest {
  /** Sizes on both sides of each change of method; wide, tied and tight values. */
  static Stream<Arguments> samples() {
    return Stream.concat(
        GeneralTestsTest.samples(),
        Stream.of(Paired.values())
            .flatMap(design -> Stream.of(64, 65).map(n -> Arguments.of(design, n, 1.5, 0.0))));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void everyTestGivesThePValueOfPermutedCopies(Design design, int n, double spread, double step) {
    Sample sample = GeneralTestsTest.draw(design, n, spread, step);
    double[] first = Simulation.first(sample);
    Permutations permutations = Permutations.of(n, 79, 1);
    // Dependent pairs lie beyond most permutations, and shuffled ones among them.
    double[] shuffled = Simulation.arranged(Permutations.of(n, 5, 2), 0, Simulation.second(sample));
    for (double[] second : List.of(Simulation.second(sample), shuffled)) {
      for (HypothesisTest test : tests(design, n)) {
        Statistic plain = onCopies(test.statistic());
        double[] pValues =
            Simulation.pValues(first, second, List.of(test.statistic(), plain), permutations);
        assertThat(Double.valueOf(pValues[0])).as(test.id()).isEqualTo(Double.valueOf(pValues[1]));
      }
    }
  }

  /** Rounding grows as the values draw together, up to the eighth digit in the tight samples. */
  @ParameterizedTest
  @MethodSource("samples")
  void everyTestHasTheValuesOfPermutedSamples(Design design, int n, double spread, double step) {
    Sample sample = GeneralTestsTest.draw(design, n, spread, step);
    int[][] permutations = GeneralTestsTest.orders(n, 5);
    Orders orders = new Orders(sample, permutations.length);
    orders.select(0, permutations.length);
    for (int k = 0; k < permutations.length; k++) {
      System.arraycopy(permutations[k], 0, orders.get(k), 0, n);
    }
    for (HypothesisTest test : tests(design, n)) {
      ResampledStatistic permuted = test.statistic().bindPermutations(orders, Cell.ofSize(n));
      double[] values = new double[permutations.length];
      permuted.load();
      permuted.evaluate(values);
      double[] expected = GeneralTestsTest.overOrders(test.statistic(), sample, permutations);
      double scale =
          Arrays.stream(expected).map(Math::abs).filter(Double::isFinite).max().orElse(1);
      for (int k = 0; k < values.length; k++) {
        if (Double.compare(values[k], expected[k]) != 0) {
          assertThat(values[k]).as(test.id()).isCloseTo(expected[k], within(1e-7 * scale));
        }
      }
    }
  }

  /** Each exact value serves as the threshold, and so does a hair above it. */
  @ParameterizedTest
  @MethodSource("samples")
  void boundsPutEveryOrderOnItsExactSide(Design design, int n, double spread, double step) {
    Resamples.Cursor cursor =
        Permutations.of(n, 999, 1).cursor(GeneralTestsTest.draw(design, n, spread, step));
    int count = n < 4 ? 6 : 19;
    for (HypothesisTest test : tests(design, n)) {
      ResampledStatistic permuted = cursor.bind(test.statistic(), Cell.ofSize(n));
      double[] exact = new double[count];
      permuted.load();
      cursor.select(0, count);
      permuted.evaluate(exact);
      for (double value : Arrays.stream(exact).filter(Double::isFinite).limit(4).toArray()) {
        for (double point : new double[] {value, Math.nextUp(value), 1.05 * value}) {
          assertThat(permuted.reaching(Threshold.at(point), count))
              .as(test.id())
              .isEqualTo(Threshold.at(point).reachedBy(exact, count));
        }
      }
    }
  }

  private static Statistic onCopies(Statistic statistic) {
    return statistic.permutedBy((orders, known) -> PermutedCopies.bind(statistic, orders, known));
  }

  /** The joint likelihood ratio always takes copies, and its search is slow on a few pairs. */
  private static List<HypothesisTest> tests(Design design, int n) {
    Stream<HypothesisTest> withOptions =
        Stream.of("omnibus(lambda=0.1)", "omnibus(lambda=8)", "lrt_two_stage(q=auto)")
            .map(name -> Catalog.test(name).orElseThrow());
    return Stream.concat(Catalog.tests().stream(), withOptions)
        .filter(test -> test.accepts(design) && !test.id().equals("lrt_case3"))
        .filter(test -> ExampleCells.suits(test, Cell.ofSize(n)))
        .toList();
  }
}
