package org.circpower.internal.fitting;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.circpower.internal.numerics.Bessel;

/**
 * Three ways to solve the functional model's equation A(κ) + λA(λκ) = c. Each is given the misfit 1
 * + λ − c, which keeps its digits when κ is large.
 */
public enum ErrorConcentration {
  EXACT {
    @Override
    double solve(double misfit, double lambda) {
      if (misfit >= 1 + lambda) {
        return 0;
      }
      // 1 − A(κ) < 1/κ, so the root lies below 2/misfit.
      return root(
          kappa ->
              Bessel.ratioComplement(kappa)
                  + lambda * Bessel.ratioComplement(lambda * kappa)
                  - misfit,
          2 / misfit);
    }
  },

  /** Hussin's equation 7. */
  DOBSON {
    @Override
    double solve(double misfit, double lambda) {
      double w = 1 - misfit / 2;
      return (9 - 8 * w + 3 * w * w) / (4 * misfit);
    }
  },

  /** Hussin's equation 9. */
  CUBIC {
    @Override
    double solve(double misfit, double lambda) {
      double linear = 1 + 1 / lambda;
      double constant = 1 + 1 / (lambda * lambda);
      double cauchyBound = 1 + Math.max(8, constant + linear) / (4 * misfit);
      return root(
          kappa -> ((8 * misfit * kappa - 8) * kappa - linear) * kappa - constant, cauchyBound);
    }
  };

  abstract double solve(double misfit, double lambda);

  /** Refuses a λ for which this solver does not hold. */
  public void check(double lambda) {
    if (this == DOBSON && lambda != 1) {
      throw new IllegalArgumentException(
          "Dobson's formula holds for lambda = 1 only, but lambda is " + lambda);
    }
  }

  private static double root(UnivariateFunction function, double upper) {
    return new BrentSolver(1e-15, Double.MIN_NORMAL, 0).solve(10_000, function, 0, upper);
  }
}
