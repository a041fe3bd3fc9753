package org.circpower.inference;

import java.util.Arrays;
import java.util.List;
import org.circpower.internal.design.Paired;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Observations;

/** Checks and copies what a caller gives. */
final class Pairs {
  private static final int MIN_PAIRS = 3;

  private Pairs() {}

  /** The standard error of a variance needs the fourth power of x. */
  private static final double LARGEST = 1e50;

  static Observations ofAngles(double[] theta1, double[] theta2) {
    if (theta1.length != theta2.length) {
      throw new IllegalArgumentException(
          "theta1 has " + theta1.length + " angles, but theta2 has " + theta2.length);
    }
    if (theta1.length < MIN_PAIRS) {
      throw new IllegalArgumentException(
          "at least " + MIN_PAIRS + " pairs are needed, but there are " + theta1.length);
    }
    return new Observations(
        Paired.TWO_ANGLES,
        List.of("theta1", "theta2"),
        varying("theta1", theta1),
        varying("theta2", theta2));
  }

  static Observations ofAngleAndNumber(double[] theta, double[] x) {
    if (theta.length != x.length) {
      throw new IllegalArgumentException(
          "theta has " + theta.length + " angles, but x has " + x.length + " values");
    }
    for (int i = 0; i < x.length; i++) {
      if (!(Math.abs(x[i]) <= LARGEST)) {
        throw new IllegalArgumentException("x[" + i + "] is " + x[i] + ", not within ±1e50");
      }
    }
    return new Observations(
        Paired.ANGLE_AND_NUMBER, List.of("theta", "x"), angles("theta", theta), x.clone());
  }

  /** What a fit or a statistic is told. */
  static Cell sign(int q, int n) {
    if (q != 1 && q != -1) {
      throw new IllegalArgumentException("q must be 1 or -1, but is " + q);
    }
    return Cell.ofSize(n).with("q", q);
  }

  /** A copy, reduced to [0, 2π). */
  static double[] angles(String name, double[] angles) {
    for (int i = 0; i < angles.length; i++) {
      if (!Double.isFinite(angles[i])) {
        throw new IllegalArgumentException(name + "[" + i + "] is " + angles[i]);
      }
    }
    return Arrays.stream(angles).map(Angles::wrap).toArray();
  }

  private static double[] varying(String name, double[] given) {
    double[] angles = angles(name, given);
    if (Arrays.stream(angles).allMatch(angle -> angle == angles[0])) {
      throw new IllegalArgumentException(name + " is constant, so it cannot depend on anything");
    }
    return angles;
  }
}
