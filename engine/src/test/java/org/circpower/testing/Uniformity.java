package org.circpower.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The Kolmogorov-Smirnov test, at a false-alarm rate of 1e-5 for each call. */
public final class Uniformity {
  /** Solves 2 exp(−2x²) = 1e-5. */
  private static final double CRITICAL = 2.4704;

  private Uniformity() {}

  public static void assertUniform(int count, IntToDoubleFunction value) {
    double[] sorted = IntStream.range(0, count).mapToDouble(value).sorted().toArray();
    double distance = 0;
    for (int i = 0; i < count; i++) {
      distance = Math.max(distance, Math.abs(sorted[i] - (i + 0.5) / count) + 0.5 / count);
    }
    assertThat(Math.sqrt(count) * distance).as("Kolmogorov's statistic").isLessThan(CRITICAL);
  }
}
