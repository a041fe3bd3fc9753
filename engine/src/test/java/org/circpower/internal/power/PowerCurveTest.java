package org.circpower.internal.power;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.circpower.internal.power.SampleSizeSearch.Answer;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The search, on curves that are known and whose estimates have a binomial's error. */
class PowerCurveTest {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
  private static final int SEARCHES = 300;

  static Stream<Named<IntToDoubleFunction>> curves() {
    return Stream.of(
        Named.of("small", n -> NORMAL.cumulativeProbability(0.9 * Math.sqrt(n) - 1.96)),
        Named.of("medium", n -> NORMAL.cumulativeProbability(0.4 * Math.sqrt(n) - 2.3)),
        Named.of("large", n -> NORMAL.cumulativeProbability(0.04 * Math.sqrt(n) - 1.96)),
        Named.of("steep", n -> NORMAL.cumulativeProbability((n - 100) / 30.0)),
        Named.of("slow", n -> 0.95 * n / (n + 60.0)),
        Named.of("a jump", n -> n < 7 ? 0 : 1));
  }

  private static Optional<Answer> solve(IntToDoubleFunction power, Random random) {
    return new PowerCurve(
            3, 10_000, 0.05, 0.8, noisy(power, 200, random), noisy(power, 2000, random))
        .solve();
  }

  private static IntFunction<PowerEstimate> noisy(
      IntToDoubleFunction power, int replicates, Random random) {
    return n -> {
      double p = power.applyAsDouble(n);
      double error = Math.sqrt(p * (1 - p) / replicates);
      double seen = Math.max(0, Math.min(1, p + error * random.nextGaussian()));
      return new PowerEstimate(n, seen, Math.max(1.0 / replicates, error), 0, 1);
    };
  }

  /**
   * The error in power is at most 0.009, so 0.03 is missed once in 1,000 searches, and four misses
   * are a false alarm once in 3,000. So is a coverage under 90% of a 95% interval.
   */
  @ParameterizedTest
  @MethodSource("curves")
  void findsTheSmallestSizeWithThePowerAndCoversIt(IntToDoubleFunction power) {
    int truth = 3;
    while (power.applyAsDouble(truth) < 0.8) {
      truth++;
    }
    Random random = new Random(1);
    int missed = 0;
    int covered = 0;
    for (int search = 0; search < SEARCHES; search++) {
      Answer answer = solve(power, random).orElseThrow();
      boolean isNear =
          power.applyAsDouble(answer.n()) > 0.77 && power.applyAsDouble(answer.n() - 1) < 0.83;
      missed += isNear ? 0 : 1;
      covered += answer.low() <= truth && truth <= answer.high() ? 1 : 0;
    }
    assertThat(missed).isLessThan(4);
    assertThat(covered).isGreaterThan(SEARCHES * 9 / 10);
  }

  @Test
  void givesNoSizeForAPowerThatLevelsOffBelowTheTarget() {
    Random random = new Random(1);
    for (int search = 0; search < SEARCHES; search++) {
      assertThat(solve(n -> 0.05, random)).isEmpty();
      assertThat(solve(n -> 0.75 * n / (n + 10.0), random)).isEmpty();
    }
  }

  @Test
  void givesTheSmallestSizeIfThatIsEnough() {
    assertThat(solve(n -> 1, new Random(1))).contains(new Answer(3, 3, 3));
  }
}
