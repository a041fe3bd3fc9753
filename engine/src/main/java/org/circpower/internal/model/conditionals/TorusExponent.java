package org.circpower.internal.model.conditionals;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.numerics.Trigonometry;

/**
 * The function κ₁ cos s + κ₂ cos t + a cos s cos t + b sin s sin t, with |a| ≤ |b|, as the
 * logarithm of a density up to a constant. Given s, the angle t is then von Mises.
 */
public record TorusExponent(double kappa1, double kappa2, double a, double b) {
  /** A margin that has fallen by this much in its logarithm adds nothing more to an integral. */
  private static final double DEPTH = 40;

  double at(double s, double t) {
    double cos = Trigonometry.cos(s);
    return kappa1 * cos
        + (kappa2 + a * cos) * Trigonometry.cos(t)
        + b * Trigonometry.sin(s) * Trigonometry.sin(t);
  }

  /** The same with s and t exchanged. */
  TorusExponent transposed() {
    return new TorusExponent(kappa2, kappa1, a, b);
  }

  /** A bound on the size of the second derivative by s. */
  double curvature() {
    return Math.abs(kappa1) + Math.abs(b);
  }

  /** The mean direction of t given s. */
  double conditionalMean(double s) {
    return FastMath.atan2(b * Trigonometry.sin(s), kappa2 + a * Trigonometry.cos(s));
  }

  /** The derivative of {@link #conditionalMean}. */
  double conditionalSlope(double s) {
    double kappa = conditionalKappa(s);
    return b * (kappa2 * Trigonometry.cos(s) + a) / (kappa * kappa);
  }

  /** The concentration of t given s. */
  double conditionalKappa(double s) {
    double x = kappa2 + a * Trigonometry.cos(s);
    double y = b * Trigonometry.sin(s);
    return Math.sqrt(x * x + y * y);
  }

  /** The logarithm of the mean over t of the exponential. */
  double logMargin(double s) {
    return kappa1 * Trigonometry.cos(s) + Bessel.logI0(conditionalKappa(s));
  }

  /** The logarithm of the exponential's integral over the torus. */
  double logIntegral() {
    double[] heights = heights();
    double top = StatUtils.max(heights);
    return top + StrictMath.log(Angles.TAU * Angles.TAU * integral(heights, top, s -> 1));
  }

  /** The mean of an even function of s. */
  double mean(DoubleUnaryOperator function) {
    double[] heights = heights();
    double top = StatUtils.max(heights);
    return integral(heights, top, function) / integral(heights, top, s -> 1);
  }

  /** Where on [0, π] the margin of s is highest, to within its spread. */
  double mode() {
    return angle(new ArrayRealVector(heights()).getMaxIndex());
  }

  /**
   * {@link #logMargin} at the nodes of the trapezoidal rule on [0, π], which converges
   * geometrically. It is concave in cos s, so once it has fallen far it does not rise again.
   */
  private double[] heights() {
    double[] heights = new double[steps() + 1];
    double top = Double.NEGATIVE_INFINITY;
    for (int node = 0; node < heights.length; node++) {
      heights[node] = logMargin(angle(node));
      top = Math.max(top, heights[node]);
      if (heights[node] < top - DEPTH) {
        return Arrays.copyOf(heights, node);
      }
    }
    return heights;
  }

  private double integral(double[] heights, double top, DoubleUnaryOperator function) {
    double sum = 0;
    for (int node = 0; node < heights.length; node++) {
      sum += weight(node) * FastMath.exp(heights[node] - top) * function.applyAsDouble(angle(node));
    }
    return sum;
  }

  private int steps() {
    return (int) (7 + 4 * Math.sqrt(curvature()));
  }

  private double angle(int node) {
    return Math.PI * node / steps();
  }

  private double weight(int node) {
    return (node % steps() == 0 ? 0.5 : 1) / steps();
  }
}
