package org.circpower.internal.estimators;

import java.util.List;
import org.circpower.internal.fitting.Estimates;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Normal;

/**
 * A quantity that an estimator estimates, and its true value.
 *
 * @param identified false for the mean direction of a uniform distribution, which has no interval
 */
record Target(String name, double truth, boolean isAngle, boolean identified) {
  private static final double NORMAL_975 = Normal.UPPER_POINT;

  static Target real(String name, double truth) {
    return new Target(name, truth, false, true);
  }

  static Target angle(String name, double truth) {
    return new Target(name, truth, true, true);
  }

  static Target meanDirection(String name, double truth, double concentration) {
    return new Target(name, truth, true, concentration > 0);
  }

  /** Writes the first entries of a scorer's arrays. An interval is the estimate ± 1.96 errors. */
  static void score(
      List<Target> targets,
      Estimates estimates,
      double[] error,
      double[] squaredError,
      double[] covered) {
    for (int i = 0; i < targets.size(); i++) {
      Target target = targets.get(i);
      error[i] = target.error(estimates.value(target.name));
      squaredError[i] = error[i] * error[i];
      double slack = NORMAL_975 * estimates.standardError(target.name) - Math.abs(error[i]);
      covered[i] = Double.isNaN(slack) || !target.identified ? Double.NaN : slack >= 0 ? 1 : 0;
    }
  }

  private double error(double estimate) {
    if (!Double.isFinite(estimate)) {
      return Double.NaN;
    }
    return isAngle ? Angles.difference(estimate, truth) : estimate - truth;
  }
}
