package org.circpower.internal.spec;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The value at or above which a resample counts as being as extreme as the data. An undefined value
 * counts too, which errs towards the null hypothesis.
 */
public final class Threshold {
  private final @Nullable Threshold after;
  private final DoubleUnaryOperator increasing;

  /** What is known so far: the point lies above one, and at or below the other. NaN is no bound. */
  private double below = Double.NaN;

  private double reached = Double.NaN;

  private Threshold(@Nullable Threshold after, DoubleUnaryOperator increasing) {
    this.after = after;
    this.increasing = increasing;
  }

  public static Threshold at(double point) {
    Threshold threshold = new Threshold(null, DoubleUnaryOperator.identity());
    threshold.below = point == Double.NEGATIVE_INFINITY ? Double.NaN : Math.nextDown(point);
    threshold.reached = point;
    return threshold;
  }

  /**
   * The threshold for the argument of an increasing function whose values this one judges. It calls
   * the function only for an argument between the nearest two that it has seen on either side.
   */
  Threshold before(DoubleUnaryOperator function) {
    return new Threshold(this, function);
  }

  boolean isBefore(Threshold other) {
    return other.equals(after);
  }

  public boolean isReachedBy(double value) {
    if (value <= below) {
      return false;
    }
    return value >= reached || Double.isNaN(value) || learn(value);
  }

  /** Which of the first {@code count} values reach it, as bits from the lowest up. */
  public int reachedBy(double[] values, int count) {
    int bits = 0;
    for (int k = 0; k < count; k++) {
      bits |= isReachedBy(values[k]) ? 1 << k : 0;
    }
    return bits;
  }

  /** Every value above this is known to reach it. */
  double ceiling() {
    return Double.isNaN(reached) ? Double.POSITIVE_INFINITY : reached;
  }

  private boolean learn(double value) {
    if (after == null || after.isReachedBy(increasing.applyAsDouble(value))) {
      reached = value;
      return true;
    }
    below = value;
    return false;
  }
}
