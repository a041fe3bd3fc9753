package org.circpower.internal.statistics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.spec.NullDistribution;

/** Null distributions on [0, ∞). */
public final class NullDistributions {
  /** Below this, U² has a probability under 1e-16, and above it the terms suffice. */
  private static final double WATSON_CERTAIN = 0.003;

  private static final int WATSON_TERMS = 30;

  private NullDistributions() {}

  public static NullDistribution chiSquared(int degrees) {
    return fromTail(x -> tail(degrees, x));
  }

  /** Weight k goes to χ² with k degrees of freedom, where χ²₀ is the constant 0. */
  public static NullDistribution chiSquaredMixture(double... weights) {
    return fromTail(
        x -> {
          double sum = 0;
          for (int degrees = 1; degrees < weights.length; degrees++) {
            sum += weights[degrees] * tail(degrees, x);
          }
          return sum;
        });
  }

  /** The absolute value of a standard normal variable. */
  static NullDistribution halfNormal() {
    return fromTail(x -> tail(1, x * x));
  }

  /** The one law here that also has negative values. */
  public static NullDistribution standardNormal() {
    return new NullDistribution() {
      @Override
      public double pValue(double statistic) {
        return Erf.erfc(statistic / Math.sqrt(2)) / 2;
      }

      @Override
      public double criticalValue(double alpha) {
        return -Normal.quantile(alpha);
      }
    };
  }

  /** The law of X, given that of factor · X. */
  public static NullDistribution scaled(double factor, NullDistribution law) {
    return fromTail(x -> law.pValue(factor * x));
  }

  /** The larger of two independent variables with this law. */
  public static NullDistribution largerOfTwo(NullDistribution law) {
    return fromTail(x -> law.pValue(x) * (2 - law.pValue(x)));
  }

  private static double tail(int degrees, double x) {
    return x == Double.POSITIVE_INFINITY ? 0 : Gamma.regularizedGammaQ(degrees / 2.0, x / 2);
  }

  /** The limit of Watson's U², of one sample or of two. */
  public static NullDistribution watson() {
    return fromTail(
        x -> {
          double sum = 0;
          for (int k = 1; k <= WATSON_TERMS; k++) {
            sum += (k % 2 == 1 ? 2 : -2) * StrictMath.exp(-2 * k * k * Math.PI * Math.PI * x);
          }
          return x < WATSON_CERTAIN ? 1 : Math.min(1, sum);
        });
  }

  /** The law with this probability of exceeding each positive value. */
  public static NullDistribution fromTail(DoubleUnaryOperator tail) {
    return new NullDistribution() {
      @Override
      public double pValue(double statistic) {
        return statistic <= 0 ? 1 : tail.applyAsDouble(statistic);
      }

      @Override
      public double criticalValue(double alpha) {
        if (Double.isNaN(tail.applyAsDouble(1))) {
          return Double.NaN; // no law is known
        }
        if (tail.applyAsDouble(0) <= alpha) {
          return 0;
        }
        double high = 1;
        while (tail.applyAsDouble(high) > alpha) {
          high *= 2;
        }
        return new BrentSolver(1e-15, 1e-300, 0)
            .solve(1000, x -> tail.applyAsDouble(x) - alpha, 0, high);
      }
    };
  }
}
