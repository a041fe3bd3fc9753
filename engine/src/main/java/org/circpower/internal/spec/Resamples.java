package org.circpower.internal.spec;

import org.circpower.internal.sample.Sample;

/**
 * A numbered list of samples that the null hypothesis makes as likely as the data. Number 0 is the
 * data themselves, and is not among the {@link #count}.
 */
public interface Resamples {
  /** The most that are selected together. They are told apart by the bits of an int. */
  int MOST_AT_ONCE = Integer.SIZE;

  /** Makes the resamples of one sample a few at a time, for one thread. */
  interface Cursor {
    /** At most {@link #MOST_AT_ONCE}. */
    int capacity();

    /** Returns what evaluates the statistic on whichever resamples are selected. */
    ResampledStatistic bind(Statistic statistic, Cell known);

    /** Makes so many resamples, from this number on. */
    void select(int first, int count);
  }

  int count();

  /** Whether these are all that there are, the data among them, and not a random draw. */
  boolean isExact();

  Cursor cursor(Sample sample);

  /** The p-value when this many of them are at least as extreme as the data. */
  default double pValue(long extreme) {
    return isExact() ? (double) extreme / count() : (1.0 + extreme) / (1.0 + count());
  }

  default double smallestPValue() {
    return pValue(isExact() ? 1 : 0);
  }
}
