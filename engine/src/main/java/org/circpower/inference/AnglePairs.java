package org.circpower.inference;

import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Sample;

/** Checks a caller's two arrays of angles, and copies them into a sample. */
final class AnglePairs {
  private static final int MIN_PAIRS = 3;

  private AnglePairs() {}

  static Sample toSample(double[] theta1, double[] theta2) {
    if (theta1.length != theta2.length) {
      throw new IllegalArgumentException(
          "theta1 has " + theta1.length + " angles, but theta2 has " + theta2.length);
    }
    if (theta1.length < MIN_PAIRS) {
      throw new IllegalArgumentException(
          "at least " + MIN_PAIRS + " pairs are needed, but there are " + theta1.length);
    }
    Sample sample = new Sample(theta1.length);
    copyVarying("theta1", theta1, sample.first());
    copyVarying("theta2", theta2, sample.second());
    return sample;
  }

  static void checkSign(int q) {
    if (q != 1 && q != -1) {
      throw new IllegalArgumentException("q must be 1 or -1, but is " + q);
    }
  }

  /** Copies angles, reduced to [0, 2π). */
  static void copy(String name, double[] angles, double[] column) {
    for (int i = 0; i < angles.length; i++) {
      if (!Double.isFinite(angles[i])) {
        throw new IllegalArgumentException(name + "[" + i + "] is " + angles[i]);
      }
      column[i] = Angles.wrap(angles[i]);
    }
  }

  private static void copyVarying(String name, double[] angles, double[] column) {
    copy(name, angles, column);
    for (int i = 1; i < angles.length; i++) {
      if (column[i] != column[0]) {
        return;
      }
    }
    throw new IllegalArgumentException(name + " is constant, so it cannot depend on anything");
  }
}
