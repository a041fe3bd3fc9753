package org.circpower.internal.model.twogroups;

import java.util.Arrays;
import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.MemberLoops;
import org.circpower.internal.sample.Orders;

/**
 * The sum of the rows' vectors in each group, under each of some orders. A group's sums start at
 * its number times the orders' capacity.
 */
final class GroupSums {
  double[] x = {};
  double[] y = {};

  private final RowVectors vectors;
  private final GroupedSample rows;
  private final Orders orders;
  private final Members members;
  private long[] unitsX = {};
  private long[] unitsY = {};
  private long summed = -1;

  GroupSums(RowVectors vectors, Orders orders, Members members) {
    this.vectors = vectors;
    this.orders = orders;
    this.members = members;
    rows = vectors.rows;
  }

  /** Takes in the sample's current contents. */
  void load() {
    vectors.refresh();
    members.load();
    summed = -1;
    int length = rows.sizes.length * orders.capacity();
    if (x.length < length) {
      x = new double[length];
      y = new double[length];
      unitsX = new long[length];
      unitsY = new long[length];
    }
  }

  void refresh() {
    if (summed == orders.version()) {
      return;
    }
    summed = orders.version();
    MemberLoops loops = members.loops();
    if (loops == null) {
      sumEachOrder();
    } else {
      sumTwoGroups(loops);
    }
    for (int i = 0; i < x.length; i++) {
      x[i] = unitsX[i] * vectors.unitX;
      y[i] = unitsY[i] * vectors.unitY;
    }
  }

  private void sumEachOrder() {
    Arrays.fill(unitsX, 0);
    Arrays.fill(unitsY, 0);
    int capacity = orders.capacity();
    for (int position = 0; position < orders.count(); position++) {
      int[] order = orders.get(position);
      for (int row = 0; row < order.length; row++) {
        int at = rows.labels[order[row]] * capacity + position;
        unitsX[at] += vectors.unitsX[row];
        unitsY[at] += vectors.unitsY[row];
      }
    }
  }

  private void sumTwoGroups(MemberLoops loops) {
    int second = orders.capacity();
    for (int position = 0; position < orders.count(); position += Columns.LANES) {
      long[] column = members.column(position);
      loops.sum(column, vectors.unitsX, vectors.unitsY, unitsX, unitsY, second + position);
    }
    for (int position = 0; position < orders.count(); position++) {
      unitsX[position] = vectors.totalX - unitsX[second + position];
      unitsY[position] = vectors.totalY - unitsY[second + position];
    }
  }
}
