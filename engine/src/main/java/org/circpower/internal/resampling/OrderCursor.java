package org.circpower.internal.resampling;

import java.util.Arrays;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.PermutedCopies;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.spec.Statistic;

/** Resamples that put a sample's second variable in other orders. */
final class OrderCursor implements Resamples.Cursor {
  /** Bounds the memory of the orders that are evaluated together. */
  private static final int MOST_ROWS = 1 << 16;

  /** Writes the order with an index, which counts from 0 and leaves out the sample's own. */
  interface Source {
    void arrange(int index, int[] order);
  }

  private final Orders orders;
  private final Source source;
  private final boolean permutes;

  /** {@code permutes} says whether every order has each row once, and so keeps the margins. */
  OrderCursor(Sample sample, Source source, boolean permutes) {
    int capacity = Math.min(Resamples.MOST_AT_ONCE, MOST_ROWS / sample.size());
    this.orders = new Orders(sample, Math.max(1, capacity));
    this.source = source;
    this.permutes = permutes;
  }

  @Override
  public int capacity() {
    return orders.capacity();
  }

  @Override
  public ResampledStatistic bind(Statistic statistic, Cell known) {
    return permutes
        ? statistic.bindPermutations(orders, known)
        : PermutedCopies.bind(statistic, orders, known);
  }

  @Override
  public void select(int first, int count) {
    orders.select(first, count);
    for (int position = 0; position < count; position++) {
      if (first + position == 0) {
        Arrays.setAll(orders.get(position), row -> row);
      } else {
        source.arrange(first + position - 1, orders.get(position));
      }
    }
  }
}
