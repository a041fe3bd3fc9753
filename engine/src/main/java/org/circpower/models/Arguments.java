package org.circpower.models;

/** Checks of the models' arguments, whose errors name the argument. */
final class Arguments {
  private Arguments() {}

  static void requireFinite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be finite, but is " + value);
    }
  }

  static void requirePositive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be finite and above 0, but is " + value);
    }
  }

  static void requireSameLength(double[] first, double[] second) {
    if (first.length != second.length) {
      throw new IllegalArgumentException(
          "the first array has " + first.length + " entries, but the second " + second.length);
    }
  }
}
