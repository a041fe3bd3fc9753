package org.circpower.internal.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;

/**
 * The values that a search may try, all with three significant digits.
 *
 * @param start where the search begins
 * @param whole whether the values are whole numbers
 */
record Scale(double min, double start, double max, boolean whole) {
  /**
   * Far enough from 3 that a test which rejects nearly all tiny samples, as an asymptotic one may,
   * is not taken to be powerful there.
   */
  static final int FIRST_SIZE = 40;

  /** Nothing is gained by telling a dependence this small, beside the start, from 0. */
  private static final double RESOLUTION = 1e-6;

  static Scale of(Model model, Cell cell, Goal goal) {
    if (goal.isSize()) {
      return new Scale(Study.MIN_SIZE, FIRST_SIZE, Study.MAX_SIZE, true);
    }
    Parameter parameter =
        model.parameters().stream()
            .filter(known -> known.name().equals(goal.column()))
            .findFirst()
            .orElseThrow();
    double max =
        largestValid(
            Math.min(parameter.max(), Parameter.MAX_CONCENTRATION),
            value -> isValid(model, goal.at(cell, value)));
    return new Scale(0, Math.min(1, round(max / 2)), max, false);
  }

  private static double largestValid(double bound, DoublePredicate valid) {
    if (valid.test(bound)) {
      return bound;
    }
    Scale all = new Scale(0, Math.min(1, bound), bound, false);
    double low = 0;
    double high = bound;
    for (OptionalDouble next = all.between(low, high);
        next.isPresent();
        next = all.between(low, high)) {
      if (valid.test(next.getAsDouble())) {
        low = next.getAsDouble();
      } else {
        high = next.getAsDouble();
      }
    }
    return low;
  }

  private static boolean isValid(Model model, Cell cell) {
    try {
      model.validate(cell);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  double above(double value) {
    return 8 * value > max ? max : round(4 * value);
  }

  /** The value halfway, on a log scale unless one end is 0; empty if the two are neighbours. */
  OptionalDouble between(double low, double high) {
    double exact = low > 0 ? Math.sqrt(low * high) : high / 4;
    double middle = round(whole ? Math.rint(exact) : exact);
    return middle > low && middle < high && middle > RESOLUTION * start
        ? OptionalDouble.of(middle)
        : OptionalDouble.empty();
  }

  private static double round(double value) {
    return new BigDecimal(value, new MathContext(3)).doubleValue();
  }
}
