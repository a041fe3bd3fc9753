package org.circpower.internal.inquiry;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.Goal;
import org.circpower.internal.study.Row;
import org.circpower.internal.study.SolutionRow;

/**
 * Finds the smallest value of a column at which one criterion reaches the target power, by stepping
 * out and then bisecting. The same search on the two limits of the power's interval gives the
 * interval for the answer. All three follow one path until they differ, so they are in order.
 */
final class Search implements Inquiry {
  /** Over no wider a range is the power taken to be a straight line. */
  private static final double LINEAR_RATIO = 1.6;

  private final Model model;
  private final Goal goal;
  private final Cell cell;
  private final Scale scale;
  private final Judge judge;
  private Cell sufficient;

  Search(Model model, Goal goal, Cell cell, Judge judge) {
    this.model = model;
    this.goal = goal;
    this.cell = cell;
    this.scale = Scale.of(model, judge.criterion().test(), cell, goal);
    this.judge = judge;
    this.sufficient = goal.at(cell, scale.start());
  }

  @Override
  public Optional<List<Row>> poll() {
    if (goal.isSize() && cell.equals(model.nullCell(cell))) {
      return Optional.of(unreachable()); // rejections of a true null are not power
    }
    OptionalDouble answer = crossing(Rate::power);
    if (answer.isPresent() && answer.getAsDouble() == Double.POSITIVE_INFINITY) {
      return Optional.of(unreachable());
    }
    OptionalDouble low = crossing(Rate::high);
    OptionalDouble high = crossing(Rate::low);
    if (answer.isEmpty() || low.isEmpty() || high.isEmpty()) {
      return Optional.empty();
    }
    return refine(answer.getAsDouble(), low.getAsDouble(), high.getAsDouble());
  }

  /**
   * Bisection's answer hangs on one or two noisy comparisons. Where the interval is narrow enough
   * for the power to be linear, a line through all the full looks near it places the answer better.
   */
  private Optional<List<Row>> refine(double answer, double low, double high) {
    double from = scale.roundUp(low - (high - low));
    double to = scale.roundUp(high + (high - low));
    boolean linear =
        from < to && to <= LINEAR_RATIO * from && from >= scale.min() && to <= scale.max();
    List<Double> needed = linear ? List.of(answer, from, to) : List.of(answer);
    Optional<List<Rate>> rates = Bench.all(needed, value -> judge.inFull(goal.at(cell, value)));
    if (rates.isEmpty()) {
      return Optional.empty();
    }
    SimpleRegression line = new SimpleRegression();
    judge.fullPowers(goal).subMap(from, true, to, true).forEach(line::addData);
    if (!linear || !(line.getSlope() > 0)) {
      return Optional.of(solved(answer, rates.get().get(0).power(), low, high));
    }
    double root = (goal.power() - line.getIntercept()) / line.getSlope();
    double value = Math.max(low, Math.min(high, scale.roundUp(root)));
    return Optional.of(solved(value, line.predict(value), low, high));
  }

  @Override
  public double costAhead() {
    return judge.costAhead(sufficient);
  }

  /** Where a measure of the power first reaches the target: +∞ if never, empty if not yet known. */
  private OptionalDouble crossing(ToDoubleFunction<Rate> measure) {
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    for (OptionalDouble next = OptionalDouble.of(scale.start());
        next.isPresent();
        next = next(below, above)) {
      Optional<Rate> rate = judge.verdict(goal.at(cell, next.getAsDouble()));
      if (rate.isEmpty()) {
        return OptionalDouble.empty();
      }
      if (measure.applyAsDouble(rate.get()) >= goal.power()) {
        above = next.getAsDouble();
        sufficient = goal.at(cell, above);
      } else {
        below = next.getAsDouble();
      }
    }
    return OptionalDouble.of(above);
  }

  /** The value to try between the largest that fell short and the smallest that did not. */
  private OptionalDouble next(double below, double above) {
    if (above == Double.POSITIVE_INFINITY) {
      return below < scale.max() ? OptionalDouble.of(scale.above(below)) : OptionalDouble.empty();
    }
    OptionalDouble middle = scale.between(Math.max(below, scale.min()), above);
    boolean minimumUntried = below < scale.min() && above > scale.min();
    return middle.isEmpty() && minimumUntried ? OptionalDouble.of(scale.min()) : middle;
  }

  private List<Row> solved(double value, double power, double low, double high) {
    return row(
        value,
        value == scale.min() ? SolutionRow.AT_MINIMUM : SolutionRow.SOLVED,
        power,
        low,
        high);
  }

  private List<Row> unreachable() {
    return row(Double.NaN, SolutionRow.UNREACHABLE, Double.NaN, Double.NaN, Double.NaN);
  }

  private List<Row> row(double value, String status, double power, double low, double high) {
    Criterion criterion = judge.criterion();
    return List.of(
        new SolutionRow(
            goal.at(cell, value),
            criterion.test().id(),
            criterion.calibration(),
            criterion.alpha(),
            goal.power(),
            status,
            power,
            low,
            high));
  }
}
