package org.circpower.internal.spec;

/** The distribution that theory gives a statistic under the null hypothesis. */
public interface NullDistribution {
  /** The probability of a statistic at least this large. */
  double pValue(double statistic);

  /** The value that the statistic exceeds with probability alpha. */
  double criticalValue(double alpha);
}
