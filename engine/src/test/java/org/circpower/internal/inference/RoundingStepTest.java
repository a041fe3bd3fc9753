package org.circpower.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.circpower.inference.AngleSample;
import org.circpower.inference.AngleTest;
import org.circpower.inference.IndependenceTest.Verdict;
import org.circpower.internal.numerics.Angles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundingStepTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"30, 1", "30, 5", "30, 22.5", "30, 45", "200, 0.1", "5000, 0.01"})
  void findsTheStepWhereverItsMultiplesStart(int n, double step) {
    for (double origin : new double[] {0, step / 2, 3.7}) {
      assertThat(degrees(uniform(n, a -> Math.toRadians(origin + to(step, a)))))
          .isCloseTo(step, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1e-3, 1e-4, 1e-7})
  void findsDegreesThatAreWrittenAsRadians(double lastDecimal) {
    assertThat(degrees(uniform(40, a -> to(lastDecimal, Math.toRadians(to(10, a))))))
        .isCloseTo(10, within(1e-9));
  }

  @Test
  void findsCompassPointsThatAreWrittenAsWholeDegrees() {
    assertThat(degrees(uniform(40, a -> Math.toRadians(Math.floor(to(22.5, a) + 0.5)))))
        .isCloseTo(22.5, within(1e-9));
  }

  @Test
  void takesNoModesForRounding() {
    assertThat(degrees(uniform(30, Math::toRadians))).isZero();
    assertThat(degrees(uniform(30, a -> Math.toRadians(to(90, a) + a / 1e3)))).isZero();
    assertThat(degrees(radians(0, 1, 359, 180, 181, 0, 180))).isCloseTo(1, within(1e-9));
  }

  /** With unrounded null samples, Rao's test rejects nearly every one of these. */
  @Test
  void raosTestFindsNothingInAnyKindOfRounding() {
    DoubleUnaryOperator[] kinds = {
      a -> Math.toRadians(to(5, a)),
      a -> to(0.1, Math.toRadians(a)),
      a -> to(0.01, Math.toRadians(a - 180)),
      a -> Math.floor(Math.toRadians(a) * 10) / 10,
      a -> to(1e-4, Math.toRadians(to(10, a))),
      a -> Math.toRadians(to(random.nextBoolean() ? 1 : 10, a)),
      a -> Math.toRadians(random.nextInt(200) == 0 ? 47 : to(45, a))
    };
    for (int kind = 0; kind < kinds.length; kind++) {
      DoubleUnaryOperator written = kinds[kind];
      long rejected =
          IntStream.range(0, 20)
              .mapToObj(
                  seed -> AngleSample.of(uniform(400, written)).withResamples(39).withSeed(seed))
              .filter(sample -> sample.asTimeSeries(false).test("rao_spacing").pValue() <= 0.05)
              .count();
      assertThat(rejected).as("kind " + kind).isLessThanOrEqualTo(5); // 3 in 10,000 would be more
    }
  }

  /** Of the 8⁵ samples of five compass points, 8 have all angles alike and 240 are this close. */
  @Test
  void thePValueIsThatOfTheRoundedNull() {
    AngleTest test =
        AngleSample.of(radians(90, 90, 135, 90, 135))
            .withRounding(Math.PI / 4)
            .withResamples(99_999)
            .test("rayleigh");
    assertThat(test.pValue()).isCloseTo((8 + 8 * 30) / 32_768.0, within(1e-3));
  }

  @Test
  void twoOppositeDirectionsMayBeRoundingOrModes() {
    AngleSample sample =
        AngleSample.of(radians(0, 180, 180, 0, 0, 0, 180, 0, 180, 180, 180, 0)).withResamples(199);
    assertThat(sample.test().verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(sample.withRounding(Math.PI).test().verdict()).isEqualTo(Verdict.NOT_SIGNIFICANT);
    assertThat(sample.withRounding(Math.PI / 4).test().verdict()).isEqualTo(Verdict.SIGNIFICANT);
  }

  private double[] uniform(int n, DoubleUnaryOperator fromDegrees) {
    return IntStream.range(0, n)
        .mapToDouble(i -> Angles.wrap(fromDegrees.applyAsDouble(random.nextDouble(360))))
        .toArray();
  }

  private static double to(double step, double value) {
    return step * Math.rint(value / step);
  }

  private static double degrees(double[] angles) {
    return Math.toDegrees(RoundingStep.of(angles));
  }

  private static double[] radians(double... degrees) {
    return Arrays.stream(degrees).map(Math::toRadians).toArray();
  }
}
