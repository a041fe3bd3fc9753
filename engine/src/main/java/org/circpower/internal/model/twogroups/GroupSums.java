package org.circpower.internal.model.twogroups;

import java.util.Arrays;
import org.circpower.internal.sample.Orders;

/** The sum of the rows' vectors in each group, under each of some orders. */
final class GroupSums {
  private final RowVectors vectors;
  private final GroupedSample rows;
  private final Orders orders;

  /** For each order, the groups' sums in units, one after another. */
  private long[][] sums;

  private long summed = -1;

  GroupSums(RowVectors vectors, Orders orders) {
    this.vectors = vectors;
    this.orders = orders;
    rows = vectors.rows;
    sums = new long[orders.capacity()][0];
  }

  /** Takes in the sample's current contents. */
  void load() {
    vectors.refresh();
    summed = -1;
    if (sums[0].length < 2 * rows.sizes.length) {
      sums = new long[orders.capacity()][2 * rows.sizes.length];
    }
  }

  void refresh() {
    if (summed != orders.version()) {
      summed = orders.version();
      for (int position = 0; position < orders.count(); position++) {
        sum(orders.get(position), rows.labels, vectors.multiples, sums[position]);
      }
    }
  }

  double x(int position, int group) {
    return sums[position][2 * group] * vectors.unitX;
  }

  double y(int position, int group) {
    return sums[position][2 * group + 1] * vectors.unitY;
  }

  /** Less what the group would have at the mean of all rows. */
  double centredX(int position, int group) {
    return x(position, group) - rows.sizes[group] * vectors.meanX;
  }

  double centredY(int position, int group) {
    return y(position, group) - rows.sizes[group] * vectors.meanY;
  }

  private static void sum(int[] order, int[] labels, long[] multiples, long[] sums) {
    Arrays.fill(sums, 0);
    for (int row = 0; row < order.length; row++) {
      int at = 2 * labels[order[row]];
      sums[at + 1] += multiples[2 * row + 1];
      sums[at] += multiples[2 * row];
    }
  }
}
