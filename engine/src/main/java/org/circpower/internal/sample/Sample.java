package org.circpower.internal.sample;

import java.util.function.Function;
import org.circpower.internal.numerics.Columns;

/**
 * A reusable buffer of n rows, for one thread. Angles are radians on [0, 2π).
 *
 * <p>The arrays are {@linkplain Columns padded}: entries from {@link #size} on stay 0.
 */
public final class Sample {
  private final LaneGroup group;

  public Sample(int size) {
    group = new LaneGroup(size, 1, 0);
  }

  /** A sample that holds a copy of the given columns. */
  public static Sample of(double[] first, double[] second) {
    Sample sample = new Sample(first.length);
    sample.set(first, second);
    return sample;
  }

  /** Copies the first {@link #size} entries of two arrays in. */
  public void set(double[] firstValues, double[] secondValues) {
    System.arraycopy(firstValues, 0, first(), 0, size());
    System.arraycopy(secondValues, 0, second(), 0, size());
    changed();
  }

  public int size() {
    return group.size();
  }

  public double[] first() {
    return group.column(0);
  }

  public double[] second() {
    return group.column(1);
  }

  /** The same arrays, as a group of one. */
  public LaneGroup group() {
    return group;
  }

  /** Whoever writes to the arrays calls this, so that shared caches are computed again. */
  public void changed() {
    group.changed();
  }

  /** This sample's one instance of a helper, through which statistics share their work. */
  public <T> T shared(Class<T> type, Function<Sample, T> factory) {
    return group.shared(type, same -> factory.apply(this));
  }
}
