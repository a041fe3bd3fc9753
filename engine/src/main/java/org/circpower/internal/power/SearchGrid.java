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
 * The values that a search may try, all with three significant digits. They are counted from the
 * parameter's value under the null hypothesis.
 *
 * @param start where the search begins
 * @param whole whether the values are whole numbers
 * @param origin what is added to a value to give that of the solved column
 * @param longestStep between the values that are tried on the way up
 */
record SearchGrid(
    double min, double start, double max, boolean whole, double origin, double longestStep) {
  /**
   * Groups with several modes are alike again after a small turn, so the power of a shift can fall
   * as well as rise. These steps meet its peak for 1, 2, 3, 4, 6 and 12 modes.
   */
  private static final double LONGEST_TURN = Math.PI / 12;

  private SearchGrid(double min, double start, double max, boolean whole) {
    this(min, start, max, whole, 0, Double.POSITIVE_INFINITY);
  }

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
    boolean hasTwin = !parameter.twin().isEmpty();
    double origin = hasTwin ? cell.get(parameter.twin()) : 0;
    double largest = parameter.isAngle() ? Math.PI : parameter.allowed().max() - origin;
    double max =
        largestValid(
            0, Math.min(largest, Parameter.MAX_CONCENTRATION), value -> valid.test(origin + value));
    double step = hasTwin && parameter.isAngle() ? LONGEST_TURN : Double.POSITIVE_INFINITY;
    return new SearchGrid(0, Math.min(1, round(Math.min(step, max / 2))), max, false, origin, step);
  }

  /** The value of the solved column, added in decimals so that 0.1 and 0.2 give 0.3. */
  double inColumn(double value) {
    return origin == 0 || !Double.isFinite(value)
        ? value
        : BigDecimal.valueOf(origin).add(BigDecimal.valueOf(value)).doubleValue();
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
    if (Double.isFinite(longestStep)) {
      return Math.min(max, round(value + longestStep));
    }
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
