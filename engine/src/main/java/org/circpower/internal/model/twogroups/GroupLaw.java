package org.circpower.internal.model.twogroups;

import org.apache.commons.math3.special.Beta;
import org.circpower.internal.spec.NullDistribution;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.statistics.NullDistributions;
import org.circpower.internal.statistics.Rescaled;

/**
 * The asymptotic law of a test of groups. It depends on the number of groups, which only a sample
 * shows. So a calibration takes the law of two groups, and judges the {@link #equivalent}
 * statistic.
 */
@FunctionalInterface
interface GroupLaw {
  GroupLaw WATSON_U2 =
      (n, groups, dimensions) -> groups == 2 ? NullDistributions.watson() : undefined();

  GroupLaw WATSON_WHEELER =
      (n, groups, dimensions) -> NullDistributions.chiSquared(2 * (groups - 1));

  GroupLaw WATSON_WILLIAMS = (n, groups, dimensions) -> fisher(groups - 1, n - groups);

  GroupLaw MANOVA = GroupLaw::pillai;

  /** The unit vectors span two {@code dimensions}, unless there are only two directions. */
  NullDistribution of(int n, int groups, int dimensions);

  default NullDistribution ofTwoGroups(int n) {
    return of(n, 2, 2);
  }

  /** The value to which the law of two groups gives the sample's p-value, or NaN if it has none. */
  default Statistic equivalent(Statistic statistic) {
    return new Rescaled(
        statistic,
        sample -> {
          GroupedSample rows = GroupedSample.of(sample);
          return value -> {
            if ((rows.groups == 2 && rows.directions > 2) || Double.isInfinite(value)) {
              return value;
            }
            double p = of(rows.n, rows.groups, Math.min(2, rows.directions - 1)).pValue(value);
            return Double.isNaN(p) ? p : ofTwoGroups(rows.n).criticalValue(p);
          };
        });
  }

  private static NullDistribution undefined() {
    return new NullDistribution() {
      @Override
      public double pValue(double statistic) {
        return Double.NaN;
      }

      @Override
      public double criticalValue(double alpha) {
        return Double.NaN;
      }
    };
  }

  private static NullDistribution fisher(double above, double below) {
    return NullDistributions.fromTail(
        x -> Beta.regularizedBeta(below / (below + above * x), below / 2, above / 2));
  }

  /** The usual F approximation, as a beta law of the trace over its maximum. */
  private static NullDistribution pillai(int n, int groups, int dimensions) {
    double most = Math.min(dimensions, groups - 1);
    double above = dimensions * (groups - 1.0);
    double below = most * (n - groups - dimensions + most);
    return NullDistributions.fromTail(
        x -> Beta.regularizedBeta(Math.max(0, 1 - x / most), below / 2, above / 2));
  }
}
