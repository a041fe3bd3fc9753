package org.circpower.internal.spec;

/**
 * A statistic on the resamples that a {@link Resamples.Cursor} has selected. It serves one thread.
 *
 * <p>Values are only ever compared with that of the sample itself. So any increasing function of
 * the statistic will do, if it stays the same until the next {@link #load}.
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
}
