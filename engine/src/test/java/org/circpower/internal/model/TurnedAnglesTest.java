package org.circpower.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Grouped;
import org.circpower.internal.design.OneAngle;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.resampling.Permutations;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Statistic;
import org.circpower.testing.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tests of one angle and of groups do not depend on where 0 is, nor on the rows' order. */
class TurnedAnglesTest {
  /** Well inside the allowance for ties, which is 1e-7 of the spread of a statistic's values. */
  private static final double TOLERANCE = 2e-8;

  /** The angles lie about 0 degrees, so that they start on both sides of the seam. */
  @ParameterizedTest
  @CsvSource({
    "5, 2, 80, 45",
    "30, 2, 60, 0",
    "30, 3, 60, 10",
    "41, 5, 200, 22.5",
    "40, 3, 0.01, 0",
    "24, 2, 999, 180",
    "300, 4, 20, 5",
    "100000, 3, 999, 10",
    "100000, 2, 999, 90"
  })
  void noStatisticButTheVTestChanges(int n, int groups, double spread, double step) {
    Random random = new Random(n);
    double[] degrees =
        DoubleStream.generate(() -> spread * random.nextGaussian())
            .map(angle -> step == 0 ? angle : step * Math.rint(angle / step))
            .limit(n)
            .toArray();
    double[] labels = IntStream.range(0, n).mapToDouble(row -> 1 + row % groups).toArray();
    Sample sample = turned(degrees, labels, 0);
    Permutations shuffle = Permutations.of(n, 1, 1);
    for (double turn : new double[] {180, 77.7, -degrees[0]}) {
      Sample other =
          turned(
              Simulation.arranged(shuffle, 0, degrees),
              Simulation.arranged(shuffle, 0, labels),
              turn);
      for (HypothesisTest test : tests().filter(one -> !one.id().equals("v_test")).toList()) {
        double value = test.statistic().bind(sample, Cell.ofSize(n)).getAsDouble();
        assertThat(test.statistic().bind(other, Cell.ofSize(n)).getAsDouble())
            .as("%s, turned by %s", test.id(), turn)
            .isCloseTo(value, within(TOLERANCE + 1e-11 * value));
      }
    }
  }

  /** Once every multiple of the step occurs, Rao's statistic is 2π(1 − multiples/n). */
  @ParameterizedTest
  @ValueSource(ints = {1000, 99_991})
  void raosStatisticOfManyRoundedAnglesIsAConstant(int n) {
    Random random = new Random(n);
    Statistic rao = Catalog.test("rao_spacing").orElseThrow().statistic();
    double[] values = new double[4];
    for (int i = 0; i < values.length; i++) {
      double[] degrees = random.ints(n, 0, 36).mapToDouble(multiple -> 10.0 * multiple).toArray();
      values[i] = rao.bind(turned(degrees, new double[n], 3 * i), Cell.ofSize(n)).getAsDouble();
    }
    assertThat(values).containsOnly(values[0]);
    assertThat(values[0]).isCloseTo(2 * Math.PI * (1 - 36.0 / n), within(1e-8));
  }

  /** By the definitions, with every arc 0. */
  @ParameterizedTest
  @CsvSource({
    "rayleigh, 9",
    "kuiper, 3.235",
    "watson, 0.8059122085",
    "rao_spacing, 5.585053606",
    "hermans_rasson, 30.721572",
    "pycke, 61.45584"
  })
  void equalAnglesGiveTheLargestValue(String name, double expected) {
    Statistic statistic = Catalog.test(name).orElseThrow().statistic();
    for (double turn : new double[] {0, 180, 359.9}) {
      Sample sample = turned(new double[9], new double[9], turn);
      assertThat(statistic.bind(sample, Cell.ofSize(9)).getAsDouble())
          .isCloseTo(expected, within(1e-5));
    }
  }

  @Test
  void everyTestSaysWhatItIsBasedOn() {
    assertThat(tests()).noneMatch(test -> test.inWords().equals("the statistic " + test.id()));
  }

  private static Stream<HypothesisTest> tests() {
    return Stream.concat(
        Catalog.tests(OneAngle.DESIGN).stream(), Catalog.tests(Grouped.DESIGN).stream());
  }

  /** In degrees first, as a user would, so that equal directions need not have equal bits. */
  private static Sample turned(double[] degrees, double[] labels, double turn) {
    return Sample.of(
        DoubleStream.of(degrees)
            .map(angle -> Angles.wrap(Math.toRadians(angle % 360 + turn)))
            .toArray(),
        labels);
  }
}
