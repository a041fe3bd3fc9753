package org.circpower.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.circpower.internal.spec.Cell;

/**
 * Finds the smallest value of a column at which one criterion reaches the target power, by stepping
 * out and then bisecting. The same search on the two limits of the power's interval gives the
 * interval for the answer. All three follow one path until they differ, so they are in order.
 */
final class Search implements Inquiry {
  private final Study study;
  private final Goal goal;
  private final Cell cell;
  private final Scale scale;
  private final Judge judge;
  private Cell latest;

  Search(Study study, Goal goal, Cell cell, Scale scale, Judge judge) {
    this.study = study;
    this.goal = goal;
    this.cell = cell;
    this.scale = scale;
    this.judge = judge;
    this.latest = goal.at(cell, scale.start());
  }

  @Override
  public Optional<List<Row>> poll() {
    if (goal.isSize() && cell.equals(study.model().nullCell(cell))) {
      return Optional.of(unreachable()); // rejections of a true null are not power
    }
    OptionalDouble answer = crossing(Rate::power);
    if (answer.isPresent() && answer.getAsDouble() == Double.POSITIVE_INFINITY) {
      return Optional.of(unreachable());
    }
    OptionalDouble low = crossing(Rate::high);
    OptionalDouble high = crossing(Rate::low);
    if (answer.isEmpty()) {
      return Optional.empty();
    }
    double value = answer.getAsDouble();
    String status = value == scale.min() ? SolutionRow.AT_MINIMUM : SolutionRow.SOLVED;
    return judge
        .inFull(goal.at(cell, value))
        .filter(rate -> low.isPresent() && high.isPresent())
        .map(rate -> row(value, status, rate.power(), low.getAsDouble(), high.getAsDouble()));
  }

  @Override
  public double costAhead() {
    return judge.costAhead(latest);
  }

  /** Where a measure of the power first reaches the target: +∞ if never, empty if not yet known. */
  private OptionalDouble crossing(ToDoubleFunction<Rate> measure) {
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    for (OptionalDouble next = OptionalDouble.of(scale.start());
        next.isPresent();
        next = next(below, above)) {
      latest = goal.at(cell, next.getAsDouble());
      Optional<Rate> rate = judge.verdict(latest);
      if (rate.isEmpty()) {
        return OptionalDouble.empty();
      }
      if (measure.applyAsDouble(rate.get()) >= goal.power()) {
        above = next.getAsDouble();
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
