package org.circpower.internal.spec;

import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.sample.SampleCache;
import org.jspecify.annotations.Nullable;

/** A real function of a sample. */
@FunctionalInterface
public interface Statistic {
  /**
   * Allocates the work space, and returns what evaluates the sample's current contents. NaN means
   * that the statistic is undefined, and +∞ that a likelihood is unbounded.
   *
   * @param known the values that the statistic may take as known; none on data
   */
  DoubleSupplier bind(Sample sample, Cell known);

  /**
   * Like {@link #bind}, for a batch. What it returns sets, for each replicate that was drawn,
   * either its value or its failure.
   */
  default Runnable bindBatch(
      Batch batch, Cell known, double[] values, @Nullable RuntimeException[] failures) {
    DoubleSupplier value = bind(batch.sample(), known);
    return batch.forEachReplicate(
        position -> {
          try {
            values[position] = value.getAsDouble();
          } catch (RuntimeException e) {
            failures[position] = e;
          }
        });
  }

  /**
   * Like {@link #bind}, for the permutations of a sample that are in the buffer. A statistic
   * overrides this where they can share work, and its test then states {@link
   * HypothesisTest#permutationCost}.
   */
  default ResampledStatistic bindPermutations(Orders orders, Cell known) {
    return PermutedCopies.bind(this, orders, known);
  }

  /** This statistic, with a faster way to evaluate it on permutations. */
  default Statistic permutedBy(BiFunction<Orders, Cell, ResampledStatistic> permutations) {
    Statistic plain = this;
    return new Statistic() {
      @Override
      public DoubleSupplier bind(Sample sample, Cell known) {
        return plain.bind(sample, known);
      }

      @Override
      public Runnable bindBatch(
          Batch batch, Cell known, double[] values, @Nullable RuntimeException[] failures) {
        return plain.bindBatch(batch, known, values, failures);
      }

      @Override
      public ResampledStatistic bindPermutations(Orders orders, Cell known) {
        return permutations.apply(orders, known);
      }
    };
  }

  /**
   * Like this statistic, but it may stop once its value is known to exceed the ceiling, and then
   * gives some value above the ceiling. That is enough for a caller whose thresholds are no higher.
   */
  default Statistic upTo(DoubleSupplier ceiling) {
    return this;
  }

  /** The absolute value of this. */
  default Statistic absolute() {
    Statistic signed = this;
    return new Statistic() {
      @Override
      public DoubleSupplier bind(Sample sample, Cell known) {
        DoubleSupplier value = signed.bind(sample, known);
        return () -> Math.abs(value.getAsDouble());
      }

      @Override
      public Runnable bindBatch(
          Batch batch, Cell known, double[] values, @Nullable RuntimeException[] failures) {
        Runnable evaluate = signed.bindBatch(batch, known, values, failures);
        return () -> {
          evaluate.run();
          for (int position = 0; position < batch.count(); position++) {
            values[position] = Math.abs(values[position]);
          }
        };
      }

      @Override
      public ResampledStatistic bindPermutations(Orders orders, Cell known) {
        ResampledStatistic permuted = signed.bindPermutations(orders, known);
        return new ResampledStatistic() {
          @Override
          public void load() {
            permuted.load();
          }

          @Override
          public void evaluate(double[] values) {
            permuted.evaluate(values);
            for (int k = 0; k < orders.count(); k++) {
              values[k] = Math.abs(values[k]);
            }
          }
        };
      }
    };
  }

  /** A statistic that is one of the values of a shared cache. */
  static <T extends SampleCache> Statistic from(
      Function<Sample, T> shared, ToDoubleFunction<T> value) {
    return (sample, known) -> {
      T cache = shared.apply(sample);
      return () -> {
        cache.refresh();
        return value.applyAsDouble(cache);
      };
    };
  }
}
