package org.circpower.internal.sample;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.LaneValues;

/**
 * The samples that share a pair of {@linkplain Columns columns}: eight, each in a lane of its own,
 * or one that is spread over all the lanes. The loops treat both alike. Row n of a sample is
 * padding, and holds the angle 0.
 */
public final class LaneGroup {
  private final int size;
  private final int capacity;
  private final int offset;
  private final double[] first;
  private final double[] second;
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private int count;
  private long version;

  LaneGroup(int size, int capacity, int offset) {
    this.size = size;
    this.capacity = capacity;
    this.offset = offset;
    first = Columns.zeros(size * capacity);
    second = Columns.zeros(size * capacity);
    count = capacity;
  }

  /** The rows in each sample. */
  public int size() {
    return size;
  }

  /** 1 or {@link Columns#LANES}. */
  public int capacity() {
    return capacity;
  }

  /** The samples in use. The lanes of the others hold what they held before. */
  public int count() {
    return count;
  }

  /** The position of its first sample in its batch. */
  public int offset() {
    return offset;
  }

  /** The entries of a column before its padding. */
  public int entries() {
    return size * capacity;
  }

  /** Where a row of a sample is in a column. */
  public int at(int row, int sample) {
    return row * capacity + sample;
  }

  /** Side 0 is the first column. */
  public double[] column(int side) {
    return side == 0 ? first : second;
  }

  public LaneValues newValues(int rows) {
    return new LaneValues(rows, capacity);
  }

  /** Whoever writes to the columns calls this, so that shared caches are computed again. */
  public void changed() {
    version++;
  }

  /** This group's one instance of a helper, through which statistics share their work. */
  public <T> T shared(Class<T> type, Function<LaneGroup, T> factory) {
    Object helper = shared.get(type);
    if (helper == null) {
      // Not computeIfAbsent: a factory may ask for other helpers.
      helper = factory.apply(this);
      shared.put(type, helper);
    }
    return type.cast(helper);
  }

  long version() {
    return version;
  }

  /** Uses those of its samples that are among the first so many of the batch. */
  void useUpTo(int positions) {
    count = Math.max(0, Math.min(capacity, positions - offset));
    changed();
  }

  void store(int sample, Sample from) {
    double[] x = from.first();
    double[] y = from.second();
    for (int row = 0; row < size; row++) {
      first[at(row, sample)] = x[row];
      second[at(row, sample)] = y[row];
    }
    changed();
  }

  void load(int sample, Sample to) {
    double[] x = to.first();
    double[] y = to.second();
    for (int row = 0; row < size; row++) {
      x[row] = first[at(row, sample)];
      y[row] = second[at(row, sample)];
    }
    to.changed();
  }
}
