package org.circpower.internal.spec;

import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;

/**
 * A batch of copies of a sample, each in one of the selected orders. Any statistic can take those.
 */
public final class PermutedCopies {
  private final Orders orders;
  private final Batch batch;
  private long copied = -1;

  private PermutedCopies(Orders orders) {
    this.orders = orders;
    batch =
        new Batch(
            orders.sample().size(),
            orders.capacity(),
            use -> new ReplicateRandom("permuted/" + use));
  }

  public static ResampledStatistic bind(Statistic statistic, Orders orders, Cell known) {
    // The statistics of one test take the same orders, so they share the copies and their caches.
    PermutedCopies copies = orders.shared(PermutedCopies.class, PermutedCopies::new);
    return new BatchedStatistic(statistic, copies.batch, known, copies::refresh);
  }

  private void refresh() {
    if (copied != orders.version()) {
      copied = orders.version();
      batch.select(orders.first(), (long) orders.first() + orders.count());
      for (int position = 0; position < orders.count(); position++) {
        copy(orders.get(position), orders.sample(), batch.sample());
        batch.store(position);
      }
    }
  }

  private static void copy(int[] order, Sample original, Sample copy) {
    double[] from = original.second();
    double[] to = copy.second();
    System.arraycopy(original.first(), 0, copy.first(), 0, order.length);
    for (int i = 0; i < order.length; i++) {
      to[i] = from[order[i]];
    }
    copy.changed();
  }
}
