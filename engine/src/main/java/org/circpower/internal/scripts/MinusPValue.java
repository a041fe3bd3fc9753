package org.circpower.internal.scripts;

import org.circpower.internal.spec.NullDistribution;

/** The distribution of minus a p-value, if that is as uniform as its test claims. */
enum MinusPValue implements NullDistribution {
  INSTANCE;

  @Override
  public double pValue(double statistic) {
    return 0.0 - statistic;
  }

  /** A p-value that equals alpha rejects, as one from permutations often does. */
  @Override
  public double criticalValue(double alpha) {
    return Math.nextDown(-alpha);
  }
}
