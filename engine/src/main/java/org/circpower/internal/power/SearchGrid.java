package org.circpower.internal.power;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.StudyDefinition;

/**
 * The values that a search may try, all with three significant digits.
 *
 * @param start where the search begins
 * @param whole whether the values are whole numbers
 */
record SearchGrid(double min, double start, double max, boolean whole) {
  /** Nothing is gained by telling a dependence this small, beside the start, from 0. */
  private static final double RESOLUTION = 1e-6;

  /** The values that both the model and the test accept. */
  static SearchGrid of(
      Model model, HypothesisTest test, Cell cell, PowerTarget goal, int largestSize) {
    DoublePredicate valid = value -> isValid(goal.at(cell, value), model, test);
    if (goal.isSize()) {
      int min = PowerTarget.FIRST_SIZE;
      while (min > StudyDefinition.MIN_SIZE && valid.test(min - 1)) {
        min--;
      }
      return new SearchGrid(
          min,
          PowerTarget.FIRST_SIZE,
          Math.floor(largestValid(PowerTarget.FIRST_SIZE, largestSize, valid)),
          true);
    }
    Parameter parameter =
        model.parameters().stream()
            .filter(known -> known.name().equals(goal.column()))
            .findFirst()
            .orElseThrow();
    double largest = parameter.isAngle() ? Math.PI : parameter.allowed().max();
    double max = largestValid(0, Math.min(largest, Parameter.MAX_CONCENTRATION), valid);
    return new SearchGrid(0, Math.min(1, round(max / 2)), max, false);
  }

  private static double largestValid(double known, double bound, DoublePredicate valid) {
    if (valid.test(bound)) {
      return bound;
    }
    SearchGrid all = new SearchGrid(0, Math.min(1, bound), bound, false);
    double low = known;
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

  private static boolean isValid(Cell cell, Model model, HypothesisTest test) {
    try {
      model.validate(cell);
      test.validate(cell);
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

  /** The first value of the grid at or above this one. */
  double roundUp(double value) {
    if (!Double.isFinite(value)) {
      return value;
    }
    BigDecimal decimal = new BigDecimal(whole ? Math.ceil(value) : value, new MathContext(12));
    return decimal.round(new MathContext(3, RoundingMode.CEILING)).doubleValue();
  }

  private static double round(double value) {
    return new BigDecimal(value, new MathContext(3)).doubleValue();
  }
}
