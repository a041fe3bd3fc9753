package org.circpower.internal.spec;

import java.util.function.DoubleSupplier;

/** A real function of a sample. */
@FunctionalInterface
public interface Statistic {
  /**
   * Allocates the work space, and returns what evaluates the sample's current contents. NaN means
   * that the statistic is undefined, and +∞ that a likelihood is unbounded.
   *
   * @param known the values that the statistic may take as known; on data only {@code q}
   */
  DoubleSupplier bind(Sample sample, Cell known);
}
