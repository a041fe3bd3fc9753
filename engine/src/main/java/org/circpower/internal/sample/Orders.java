package org.circpower.internal.sample;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * A reusable buffer of orders in which a sample's second variable is put, for one thread. Under an
 * order, row i is the pair {@code (first[i], second[order[i]])}.
 */
public final class Orders {
  private final Sample sample;
  private final int[][] orders;
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private int first;
  private int count;
  private long version;

  public Orders(Sample sample, int capacity) {
    this.sample = sample;
    orders = new int[capacity][sample.size()];
  }

  /** Says which of the sample's resamples the buffer is about to be filled with. */
  public void select(int firstNumber, int selected) {
    first = firstNumber;
    count = selected;
    version++;
  }

  public Sample sample() {
    return sample;
  }

  public int capacity() {
    return orders.length;
  }

  /** The number of the first order in the buffer. Number 0 is the sample's own. */
  public int first() {
    return first;
  }

  public int count() {
    return count;
  }

  public int[] get(int position) {
    return orders[position];
  }

  /** Changes whenever the buffer is filled again. */
  public long version() {
    return version;
  }

  /** This buffer's one instance of a helper, through which statistics share their work. */
  public <T> T shared(Class<T> type, Function<Orders, T> factory) {
    return type.cast(shared.computeIfAbsent(type, any -> factory.apply(this)));
  }
}
