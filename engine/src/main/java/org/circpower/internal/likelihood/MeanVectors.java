package org.circpower.internal.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.numerics.GaussLegendre;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.spec.Estimate;

/**
 * Intervals for a mean direction and its concentration that also hold near the concentration 0.
 *
 * <p>The two are the direction and the length of a vector whose estimate is normal. So the length
 * has Rice's distribution, which lies above Wald's normal one: under a true 0, Wald's interval
 * excludes 0 in 15% of samples.
 */
public final class MeanVectors {
  private static final double TAIL = 0.025;
  private static final int KNOTS = 80;

  /** A direction known this well though its concentration may be 0 is fixed by the dependence. */
  private static final double FIXED_OTHERWISE = 0.3;

  /** The lower limit as a function of the estimate, both in standard errors. */
  private static final PolynomialSplineFunction ONE_FIT = lowerLimits(false);

  private static final PolynomialSplineFunction BETTER_OF_TWO = lowerLimits(true);

  private MeanVectors() {}

  /**
   * Replaces the intervals of each such pair among the estimates.
   *
   * @param widening what the standard errors are multiplied by, for a small sample
   * @param signChosen whether the dependence is the stronger of two fits, one for each q
   */
  public static List<Estimate> correct(
      List<Estimate> estimates, double widening, boolean signChosen) {
    List<Estimate> corrected = new ArrayList<>(estimates);
    List<String> names = estimates.stream().map(Estimate::name).toList();
    for (int i = 0; i < estimates.size(); i++) {
      int at = names.indexOf(estimates.get(i).parameter().concentration());
      if (at >= 0 && estimates.get(at).hasInterval()) {
        Estimate wald = estimates.get(at);
        Estimate length =
            length(wald, widening, signChosen && wald.parameter().measuresDependence());
        corrected.set(at, length);
        corrected.set(i, direction(estimates.get(i), widening, length.low() == 0));
      }
    }
    return corrected;
  }

  /** Lowers the lower limit. The upper one errs on the safe side already. */
  private static Estimate length(Estimate wald, double widening, boolean signChosen) {
    PolynomialSplineFunction limits = signChosen ? BETTER_OF_TWO : ONE_FIT;
    double error = widening * wald.standardError();
    double ratio = wald.value() / error;
    double low =
        limits.isValidPoint(ratio) ? error * limits.value(ratio) : ratio > KNOTS ? wald.low() : 0;
    return wald.between(Math.min(low, wald.low()), wald.high());
  }

  /** Fieller's: the directions from which the estimated vector is not significantly far. */
  private static Estimate direction(Estimate wald, double widening, boolean mayBeUniform) {
    double sine = Normal.UPPER_POINT * widening * wald.standardError();
    return wald.within(
        sine >= (mayBeUniform ? FIXED_OTHERWISE : 1) ? Math.PI : StrictMath.asin(sine));
  }

  /** Neyman's construction, from each true length's upper 2.5% point. */
  private static PolynomialSplineFunction lowerLimits(boolean rival) {
    double[] lengths = new double[KNOTS + 1];
    double[] points = new double[KNOTS + 1];
    for (int knot = 0; knot <= KNOTS; knot++) {
      double length = knot * knot / 64.0;
      UnivariateFunction miss =
          r -> (1 - riceTail(r, length)) * (rival ? 1 - riceTail(r, 0) : 1) - (1 - TAIL);
      lengths[knot] = length;
      points[knot] = new BrentSolver(1e-9).solve(100, miss, length + 1, length + 4);
    }
    return new LinearInterpolator().interpolate(points, lengths);
  }

  private static double riceTail(double r, double length) {
    DoubleUnaryOperator density =
        x -> x * FastMath.exp(Bessel.logScaledI0(x * length) - (x - length) * (x - length) / 2);
    return GaussLegendre.integral(density, r, r + 2)
        + GaussLegendre.integral(density, r + 2, r + 5);
  }
}
