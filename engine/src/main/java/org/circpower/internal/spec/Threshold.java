package org.circpower.internal.spec;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/**
 * The point from which a resample's value is as extreme as the data's. An undefined value reaches
 * it, which errs towards the null hypothesis.
 */
public final class Threshold {
  private final DoublePredicate test;

  /** What the answers so far have shown: the point lies above one, and at or below the other. */
  private double below;

  private double reached;

  private Threshold(DoublePredicate test, double below, double reached) {
    this.test = test;
    this.below = below;
    this.reached = reached;
  }

  public static Threshold at(double point) {
    double below = point == Double.NEGATIVE_INFINITY ? Double.NaN : Math.nextDown(point);
    return new Threshold(value -> true, below, point);
  }

  /**
   * The threshold for the argument of an increasing function whose values this one judges. It calls
   * the function only for an argument between the nearest two that it has seen on either side.
   */
  public Threshold before(DoubleUnaryOperator increasing) {
    return new Threshold(
        value -> isReachedBy(increasing.applyAsDouble(value)), Double.NaN, Double.NaN);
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
  public double ceiling() {
    return Double.isNaN(reached) ? Double.POSITIVE_INFINITY : reached;
  }

  private boolean learn(double value) {
    if (test.test(value)) {
      reached = value;
      return true;
    }
    below = value;
    return false;
  }
}
