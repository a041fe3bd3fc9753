package org.circpower.internal.spec;

/** A statistic of one sample whose second variable is put in many orders. It serves one thread. */
public interface PermutedStatistic {
  /** Takes in the sample's current contents, and does what all their permutations share. */
  void load();

  /**
   * Sets {@code values[k]}, for each k below {@code count}, to the statistic of the pairs {@code
   * (first[i], second[orders[k][i]])}, or to NaN where it is undefined. A value must not depend on
   * the other orders.
   *
   * <p>The first order after {@link #load} is the sample's own, and values are compared with that
   * one alone. So any increasing function of the statistic will do, if it stays the same until the
   * next load.
   *
   * @throws RuntimeException if the statistic fails on the sample's own order
   */
  void evaluate(int[][] orders, int count, double[] values);

  /** The same where a value need only be on the right side of a threshold. */
  default void evaluateBeside(double threshold, int[][] orders, int count, double[] values) {
    evaluate(orders, count, values);
  }
}
