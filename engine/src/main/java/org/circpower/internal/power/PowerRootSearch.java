package org.circpower.internal.power;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.study.SolutionRow;
import org.circpower.internal.tally.Pending;

/**
 * Finds the smallest value of a column at which one rule reaches the target power, by stepping out
 * and then bisecting. The same search on the two limits of the power's interval gives the interval
 * for the answer. All three follow one path until they differ, so they are in order.
 */
final class PowerRootSearch implements Computation {
  /** Over no wider a range is the power taken to be a straight line. */
  private static final double LINEAR_RATIO = 1.6;

  private final Model model;
  private final PowerTarget goal;
  private final Cell cell;
  private final SearchGrid grid;
  private final SequentialPowerCheck check;
  private Cell sufficient;

  PowerRootSearch(
      Model model, PowerTarget goal, Cell cell, SearchGrid grid, SequentialPowerCheck check) {
    this.model = model;
    this.goal = goal;
    this.cell = cell;
    this.grid = grid;
    this.check = check;
    this.sufficient = at(grid.start());
  }

  @Override
  public Pending<List<ResultRow>> requestRows() {
    if (goal.isSize() && cell.meetsNull(model.parameters())) {
      return Pending.ready(unreachable()); // rejections of a true null are not power
    }
    Pending<Double> answer = crossing(RejectionRate::power);
    if (answer.isReady() && answer.get().isInfinite()) {
      return Pending.ready(unreachable());
    }
    Pending<List<Double>> limits =
        crossing(RejectionRate::high).and(crossing(RejectionRate::low), List::of);
    return limits.flatMap(ends -> answer.flatMap(value -> refine(value, ends.get(0), ends.get(1))));
  }

  /**
   * Bisection's answer hangs on one or two noisy comparisons. Where the interval is narrow enough
   * for the power to be linear, a line through all the full looks near it places the answer better.
   */
  private Pending<List<ResultRow>> refine(double answer, double low, double high) {
    double from = grid.roundUp(low - (high - low));
    double to = grid.roundUp(high + (high - low));
    boolean linear =
        from < to && to <= LINEAR_RATIO * from && from >= grid.min() && to <= grid.max();
    List<Double> needed = linear ? List.of(answer, from, to) : List.of(answer);
    Pending<List<RejectionRate>> rates =
        Pending.all(needed, value -> check.requestInFull(at(value)));
    if (!rates.isReady()) {
      return Pending.scheduled();
    }
    SimpleRegression line = new SimpleRegression();
    check
        .fullPowers(goal)
        .subMap(grid.inColumn(from), true, grid.inColumn(to), true)
        .forEach((value, power) -> line.addData(value - grid.origin(), power));
    if (!linear || !(line.getSlope() > 0)) {
      return solved(answer, answer, rates.get().get(0).power(), low, high);
    }
    double root = (goal.power() - line.getIntercept()) / line.getSlope();
    double value = Math.max(low, Math.min(high, grid.roundUp(root)));
    return solved(value, answer, line.predict(value), low, high);
  }

  @Override
  public double costAhead() {
    return check.costAhead(sufficient);
  }

  /** Where a measure of the power first reaches the target: +∞ if never. */
  private Pending<Double> crossing(ToDoubleFunction<RejectionRate> measure) {
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    for (OptionalDouble next = OptionalDouble.of(grid.start());
        next.isPresent();
        next = next(below, above)) {
      Pending<RejectionRate> rate = check.requestDecisive(at(next.getAsDouble()));
      if (!rate.isReady()) {
        return Pending.scheduled();
      }
      if (measure.applyAsDouble(rate.get()) >= goal.power()) {
        above = next.getAsDouble();
        sufficient = at(above);
      } else {
        below = next.getAsDouble();
      }
    }
    return Pending.ready(above);
  }

  /** The value to try between the largest that fell short and the smallest that did not. */
  private OptionalDouble next(double below, double above) {
    if (above == Double.POSITIVE_INFINITY) {
      return below < grid.max() ? OptionalDouble.of(grid.above(below)) : OptionalDouble.empty();
    }
    OptionalDouble middle = grid.between(Math.max(below, grid.min()), above);
    boolean minimumUntried = below < grid.min() && above > grid.min();
    return middle.isEmpty() && minimumUntried ? OptionalDouble.of(grid.min()) : middle;
  }

  /** {@code bisected} is the value near the answer that was simulated in full. */
  private Pending<List<ResultRow>> solved(
      double value, double bisected, double power, double low, double high) {
    SolutionRow.Status status =
        value == grid.min() ? SolutionRow.Status.AT_MINIMUM : SolutionRow.Status.SOLVED;
    return check
        .requestSize(at(value), at(bisected))
        .map(size -> row(value, status, power, low, high, size));
  }

  private List<ResultRow> unreachable() {
    return row(
        Double.NaN,
        SolutionRow.Status.UNREACHABLE,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        ActualSize.UNMEASURED);
  }

  private List<ResultRow> row(
      double value,
      SolutionRow.Status status,
      double power,
      double low,
      double high,
      ActualSize size) {
    RejectionRule rule = check.rule();
    return List.of(
        new SolutionRow(
            at(value),
            rule.test().id(),
            rule.calibration(),
            rule.alpha(),
            goal.power(),
            status,
            power,
            grid.inColumn(low),
            grid.inColumn(high),
            size));
  }

  private Cell at(double value) {
    return goal.at(cell, grid.inColumn(value));
  }
}
