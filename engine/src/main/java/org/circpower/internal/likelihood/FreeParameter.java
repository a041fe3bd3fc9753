package org.circpower.internal.likelihood;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.Parameter;

/** A parameter that a fit estimates, with the scale on which it is searched for. */
public record FreeParameter(Parameter parameter, Link link) {
  private static final double STEP = 1e-6;
  private static final double NEARLY_FULL_SKEW = 0.98;
  private static final double STEEP_SHAPE = 5;

  /**
   * Maps an unbounded coordinate to a value. The likelihood is nearer a quadratic in the former.
   */
  @SuppressWarnings("ImmutableEnumChecker") // functions without state
  public enum Link {
    DIRECTION(x -> x, x -> x, Double.POSITIVE_INFINITY),
    /** A concentration, too, may pass through 0: to the opposite mean direction. */
    UNBOUNDED(FastMath::sinh, FastMath::asinh, 17),
    POSITIVE(FastMath::exp, FastMath::log, 12),
    /** Between −1 and 1, which it cannot reach. */
    CORRELATION(FastMath::tanh, FastMath::atanh, 9),
    /** From −1 to 1, where the maximum may well lie. */
    SKEW(FastMath::sin, FastMath::asin, Double.POSITIVE_INFINITY),
    PROBABILITY(x -> 1 / (1 + FastMath.exp(-x)), p -> FastMath.log(p / (1 - p)), 20);

    private final DoubleUnaryOperator value;
    private final DoubleUnaryOperator coordinate;
    private final double limit;

    Link(DoubleUnaryOperator value, DoubleUnaryOperator coordinate, double limit) {
      this.value = value;
      this.coordinate = coordinate;
      this.limit = limit;
    }
  }

  double value(double coordinate) {
    return link.value.applyAsDouble(coordinate);
  }

  double coordinate(double value) {
    return link.coordinate.applyAsDouble(value);
  }

  /**
   * How much further a search may go. One that ends with little room was on its way to infinity.
   */
  double room(double coordinate) {
    return link.limit - Math.abs(coordinate);
  }

  /** Whether a search that ended at this value was on its way to infinity. */
  public boolean hasRunOff(double value) {
    return room(coordinate(value)) < 1;
  }

  /** Whether the coordinate comes back to the same values as it grows. */
  boolean isPeriodic() {
    return link == Link.DIRECTION || link == Link.SKEW;
  }

  /** The last coordinate that an interval may reach, going up or down from this one. */
  double furthest(double from, int sign) {
    if (parameter.isAngle()) {
      return from + sign * Math.PI;
    }
    double bound = sign < 0 ? parameter.domain().min() : parameter.domain().max();
    return sign * Math.min(link.limit - 1, sign * coordinate(bound));
  }

  /** The likelihood is level at a skew of ±1 and at a steep shape, so a search would stay there. */
  double offBoundary(double coordinate) {
    if (link != Link.SKEW && parameter.domain().min() > Double.NEGATIVE_INFINITY) {
      return coordinate;
    }
    double limit = link == Link.SKEW ? NEARLY_FULL_SKEW : STEEP_SHAPE;
    double value = value(coordinate);
    return Math.abs(value) > limit ? coordinate(Math.copySign(limit, value)) : coordinate;
  }

  /** With no standard error and no interval. */
  public Estimate bare(double value) {
    return Estimate.of(parameter, parameter.isAngle() ? Angles.wrap(value) : value, Double.NaN);
  }

  /**
   * With the interval between two coordinates, which are infinite where it has no end. The standard
   * error is left out if the interval is nothing like the one that it suggests.
   */
  Estimate estimate(double value, double error, double low, double high) {
    Estimate wald = estimate(value, error, 1);
    Estimate found;
    double width = high - low;
    if (parameter.isAngle()) {
      found =
          width < Angles.TAU
              ? wald.between(Angles.wrap(low), Angles.wrap(high))
              : wald.within(Math.PI);
    } else {
      found =
          wald.between(
              Double.isFinite(low) ? value(low) : low, Double.isFinite(high) ? value(high) : high);
      width = found.high() - found.low();
    }
    double ratio = width / (2 * Normal.UPPER_POINT * wald.standardError());
    return ratio > 0.5 && ratio < 3 ? found : bare(value).between(found.low(), found.high());
  }

  /** From the coordinate's standard error. The interval of a bounded value is the coordinate's. */
  Estimate estimate(double value, double error, double widening) {
    double x = coordinate(value);
    double slope = Math.abs(value(x + STEP) - value(x - STEP)) / (2 * STEP);
    double reach = widening * Normal.UPPER_POINT * error;
    Estimate wald =
        Estimate.of(parameter, parameter.isAngle() ? Angles.wrap(value) : value, slope * error);
    return switch (link) {
      case DIRECTION, UNBOUNDED -> wald.widened(widening);
      case SKEW ->
          wald.between(
              value(Math.max(-Math.PI / 2, x - reach)), value(Math.min(Math.PI / 2, x + reach)));
      default -> wald.between(value(x - reach), value(x + reach));
    };
  }
}
