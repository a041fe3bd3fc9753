package org.circpower.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The emulation against the JDK's {@code Math.fma}, bit for bit. */
class FmaTest {
  private static final int TRIALS = Fma.isInHardware() ? 2_000_000 : 20_000;

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void whereTheSumCancels() {
    for (int i = 0; i < TRIALS; i++) {
      double a = random.nextDouble(-2, 2);
      double b = random.nextDouble(-2, 2);
      check(a, b, -a * b * (1 + Math.scalb(random.nextDouble(-1, 1), -random.nextInt(60))));
    }
  }

  /** Two roundings go wrong only near half way, which numbers with few bits set often reach. */
  @Test
  void whereTheResultIsNearlyHalfWay() {
    for (int i = 0; i < TRIALS; i++) {
      check(sparse(), sparse(), Math.scalb(sparse(), random.nextInt(-110, 110)));
    }
  }

  @Test
  void atTheEndsOfTheRange() {
    double[] sizes = {
      0,
      Double.MIN_VALUE,
      1e-310,
      1e-160,
      0.1,
      3,
      1e155,
      1e301,
      Double.MAX_VALUE,
      1 / 0.0,
      Double.NaN
    };
    for (double a : sizes) {
      for (double b : sizes) {
        for (double c : sizes) {
          check(a, b, c);
          check(-a, b, c);
          check(a, b, -c);
          check(a, -b, -c);
        }
      }
    }
  }

  private double sparse() {
    double x = 1 + random.nextInt(-1, 2) * Math.scalb(1.0, -random.nextInt(1, 53));
    return (x + random.nextInt(-1, 2) * 0x1p-52) * (random.nextBoolean() ? 1 : -1);
  }

  private static void check(double a, double b, double c) {
    double[] inArray = new double[1];
    Fma.emulate(new double[] {a}, new double[] {b}, c, inArray, 1);
    for (double emulated : new double[] {Fma.emulate(a, b, c), inArray[0]}) {
      if (Double.compare(emulated, Math.fma(a, b, c)) != 0) {
        assertThat(Double.toHexString(emulated))
            .as("%a * %a + %a", a, b, c)
            .isEqualTo(Double.toHexString(Math.fma(a, b, c)));
      }
    }
  }
}
