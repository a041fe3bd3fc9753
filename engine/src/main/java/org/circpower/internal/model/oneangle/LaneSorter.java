package org.circpower.internal.model.oneangle;

import java.util.Arrays;
import org.circpower.internal.numerics.AngleLoops;
import org.circpower.internal.numerics.RecentValues;
import org.circpower.internal.sample.LaneGroup;

/** Sorts each sample in a column of a lane group. */
final class LaneSorter {
  private final LaneGroup shape;
  private final AngleLoops loops = AngleLoops.create();
  private static final RecentValues<Integer, int[]> NETWORKS =
      new RecentValues<>(16, AngleLoops::sortingNetwork);
  private final int[] network;

  LaneSorter(LaneGroup shape) {
    this.shape = shape;
    network = shape.capacity() == 1 ? new int[0] : NETWORKS.get(shape.size());
  }

  /** No value may be negative. */
  void sort(double[] column) {
    if (shape.capacity() == 1) {
      Arrays.sort(column, 0, shape.size());
    } else {
      loops.sortLanes(column, network);
    }
  }
}
