package org.circpower.internal.model.twogroups;

import static org.circpower.internal.numerics.Columns.LANES;

import org.circpower.internal.numerics.MemberLoops;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.spec.Resamples;
import org.jspecify.annotations.Nullable;

/**
 * Which rows are in the second of two groups under each of some orders, as columns for {@link
 * MemberLoops}. All the statistics on those orders share them.
 */
final class Members {
  private final Orders orders;
  private final GroupedSample rows;
  private final @Nullable MemberLoops loops;
  private final long[][] columns;
  private long filled = -1;

  private Members(Orders orders) {
    this.orders = orders;
    rows = GroupedSample.of(orders.sample());
    loops = orders.capacity() == Resamples.MOST_AT_ONCE ? MemberLoops.create().orElse(null) : null;
    columns = loops == null ? new long[0][] : new long[orders.capacity() / LANES][rows.n * LANES];
  }

  static Members of(Orders orders) {
    return orders.shared(Members.class, Members::new);
  }

  /** Takes in the sample's current contents. */
  void load() {
    filled = -1;
  }

  /** Null where the orders must be taken one at a time: for more groups, or very many rows. */
  @Nullable MemberLoops loops() {
    return rows.sizes.length == 2 ? loops : null;
  }

  /** For the eight orders from this position on. */
  long[] column(int position) {
    if (filled != orders.version()) {
      filled = orders.version();
      for (int first = 0; first < orders.count(); first += 4) {
        fill(first, rows.labels, columns[first / LANES]);
      }
    }
    return columns[position / LANES];
  }

  /** Four orders at a time, because a small sample's loop costs as much to start as to run. */
  private void fill(int first, int[] labels, long[] column) {
    int[] a = orders.get(first);
    int[] b = orders.get(first + 1);
    int[] c = orders.get(first + 2);
    int[] d = orders.get(first + 3);
    int lane = first % LANES;
    for (int row = 0; row < a.length; row++) {
      column[row * LANES + lane] = -labels[a[row]];
      column[row * LANES + lane + 1] = -labels[b[row]];
      column[row * LANES + lane + 2] = -labels[c[row]];
      column[row * LANES + lane + 3] = -labels[d[row]];
    }
  }
}
