package org.circpower.internal.language;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;

/**
 * A population's effect size as a function of one parameter. It need not be monotone, nor share the
 * parameter's sign, so the search goes outwards from 0 in both directions.
 */
final class EffectCurve {
  private static final double FIRST_STEP = 0.125;

  /** The steps end this close to a bound, as a share of it, and then go to the bound. */
  private static final double NEAR_BOUND = 0.9;

  /** A peak that is no higher than this is a rounding error, or too small to matter. */
  private static final double FLAT = 1e-5;

  private static final int MAX_EVALUATIONS = 200;

  /** Digits enough for the size, and few enough to be typed. */
  private static final MathContext DIGITS = new MathContext(6);

  private final Model model;
  private final Cell cell;
  private final Parameter parameter;
  private final Map<Double, Double> known = new HashMap<>();

  /** {@code cell} has the values of the other parameters. */
  EffectCurve(Model model, Cell cell, Parameter parameter) {
    this.model = model;
    this.cell = cell;
    this.parameter = parameter;
  }

  /** The cell with the smallest parameter that gives this size, if any does. */
  Optional<Cell> cellWith(double size) {
    if (at(0) == size) {
      return Optional.of(cell.with(parameter.name(), 0));
    }
    double weakest = Double.POSITIVE_INFINITY;
    for (double bound : bounds()) {
      weakest = firstRoot(size, bound, Math.abs(weakest)).orElse(weakest);
    }
    return Double.isInfinite(weakest)
        ? Optional.empty()
        : Optional.of(cell.with(parameter.name(), rounded(weakest)));
  }

  /** The sizes that can be reached, once {@link #cellWith} has failed and so seen all. */
  DoubleStream seen() {
    return known.values().stream().mapToDouble(Double::doubleValue);
  }

  private double[] bounds() {
    return DoubleStream.of(parameter.allowed().max(), parameter.allowed().min())
        .map(x -> Math.max(-Parameter.MAX_CONCENTRATION, Math.min(Parameter.MAX_CONCENTRATION, x)))
        .filter(bound -> bound != 0)
        .toArray();
  }

  /** Between 0 and a bound, unless it is no nearer to 0 than the limit. */
  private OptionalDouble firstRoot(double size, double bound, double limit) {
    double before = 0;
    double last = 0;
    for (double step = FIRST_STEP; last != bound && Math.abs(before) < limit; step *= 2) {
      double share = step / (step + Math.abs(bound));
      double next = share > NEAR_BOUND ? bound : share * bound;
      double end = crosses(size, next) ? next : turn(before, last, next);
      if (crosses(size, end)) {
        double start = end == next ? last : before;
        double root =
            new BrentSolver(1e-9, 1e-12, 1e-9)
                .solve(
                    MAX_EVALUATIONS, x -> at(x) - size, Math.min(start, end), Math.max(start, end));
        return Math.abs(root) < limit ? OptionalDouble.of(root) : OptionalDouble.empty();
      }
      before = last;
      last = next;
    }
    return OptionalDouble.empty();
  }

  private boolean crosses(double size, double value) {
    return (at(0) - size) * (at(value) - size) <= 0;
  }

  /** Where the curve turns between the outer two of three values, or else the middle one. */
  private double turn(double before, double middle, double next) {
    double rise = at(middle) - at(before);
    double fall = at(middle) - at(next);
    if (rise * fall <= 0 || Math.abs(rise + fall) < FLAT) {
      return middle;
    }
    return new BrentOptimizer(1e-4, 1e-9)
        .optimize(
            new MaxEval(MAX_EVALUATIONS),
            new UnivariateObjectiveFunction(this::at),
            rise > 0 ? GoalType.MAXIMIZE : GoalType.MINIMIZE,
            new SearchInterval(Math.min(before, next), Math.max(before, next), middle))
        .getPoint();
  }

  private double at(double value) {
    return known.computeIfAbsent(
        value, x -> model.effectSize(cell.with(parameter.name(), x)).orElseThrow());
  }

  private double rounded(double value) {
    double near = new BigDecimal(value, DIGITS).doubleValue();
    return parameter.allows(near) ? near : value;
  }
}
