package org.circpower.internal.spec;

import java.util.function.DoubleUnaryOperator;
import org.circpower.internal.sample.Orders;
import org.jspecify.annotations.Nullable;

/**
 * A statistic on the resamples that a {@link Resamples.Cursor} has selected. It serves one thread.
 * Its values may differ from those of {@link Statistic#bind} by rounding.
 */
public abstract class ResampledStatistic {
  private final double[] work = new double[Resamples.MOST_AT_ONCE];

  /** Takes in the sample's current contents, and does the work that all its resamples share. */
  public abstract void load();

  /**
   * Sets the value of each selected resample, or NaN where the statistic is undefined or fails. A
   * value must not depend on the other resamples.
   *
   * @throws RuntimeException if the statistic fails on the sample itself
   */
  public abstract void evaluate(double[] values);

  /**
   * Which of the {@code count} selected resamples reach the threshold, as bits from the lowest up.
   * A statistic overrides this where bounds on a value can spare it the exact one.
   */
  public int reaching(Threshold threshold, int count) {
    evaluate(work);
    return threshold.reachedBy(work, count);
  }

  /** On which resamples since the last {@link #load} the statistic has thrown. */
  public ResampleFailures failures() {
    return ResampleFailures.NONE;
  }

  /**
   * An increasing function of this statistic, which may depend on the loaded sample's margins. It
   * may be slow, because a threshold needs it for few resamples.
   */
  public final ResampledStatistic then(Orders orders, DoubleUnaryOperator increasing) {
    ResampledStatistic inner = this;
    return new ResampledStatistic() {
      private @Nullable Threshold onArgument;

      @Override
      public void load() {
        inner.load();
        onArgument = null;
      }

      @Override
      public void evaluate(double[] values) {
        inner.evaluate(values);
        for (int k = 0; k < orders.count(); k++) {
          values[k] = Double.isNaN(values[k]) ? values[k] : increasing.applyAsDouble(values[k]);
        }
      }

      @Override
      public int reaching(Threshold threshold, int count) {
        if (onArgument == null || !onArgument.isBefore(threshold)) {
          onArgument = threshold.before(increasing);
        }
        return inner.reaching(onArgument, count);
      }
    };
  }
}
