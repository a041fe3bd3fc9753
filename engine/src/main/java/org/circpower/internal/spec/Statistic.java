package org.circpower.internal.spec;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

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

  /** A statistic that is one of the values of a shared summary. */
  static <T extends Summary> Statistic from(Function<Sample, T> shared, ToDoubleFunction<T> value) {
    return (sample, known) -> {
      T summary = shared.apply(sample);
      return () -> {
        summary.refresh();
        return value.applyAsDouble(summary);
      };
    };
  }
}
