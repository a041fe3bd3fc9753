package org.circpower.internal.model.twogroups;

import java.util.Arrays;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.sample.SampleCache;
import org.circpower.internal.statistics.GramSums;
import org.circpower.internal.statistics.Ranker;

/** What no permutation of the labels changes: the groups' sizes, and the order of the angles. */
final class GroupedSample extends SampleCache {
  /** Angles this close are one direction that was converted in two ways, as −10° and 350° are. */
  private static final double SAME_DIRECTION = 16 * Math.ulp(Angles.TAU);

  final int n;

  /** Each row's group, from 0. A group may be empty. */
  final int[] labels;

  /** The rows in order round the circle, ending with those of the commonest direction. */
  final int[] rowsInOrder;

  /** Where each direction starts in that order, and then n. */
  final int[] starts;

  /** Of the matrix that replaces each row's value by its group's mean, less the mean of all. */
  final GramSums grouping;

  /** The number of different angles. */
  int directions;

  /** The rows in each group. */
  int[] sizes = {};

  /** 1 over each size, and 0 for an empty group. */
  double[] inverseSizes = {};

  /** The groups that have rows. */
  int groups;

  private final Ranker ranker;
  private final int[] below;
  private final int[] ascending;

  private GroupedSample(Sample sample) {
    super(sample);
    n = sample.size();
    labels = new int[n];
    rowsInOrder = new int[n];
    starts = new int[n + 1];
    grouping = new GramSums(n);
    ranker = new Ranker(n);
    below = ranker.newColumn();
    ascending = new int[n];
  }

  static GroupedSample of(Sample sample) {
    return sample.shared(GroupedSample.class, GroupedSample::new);
  }

  double angle(int direction) {
    return sample.first()[rowsInOrder[starts[direction]]];
  }

  /** The number of rows that have this direction. */
  int count(int direction) {
    return starts[direction + 1] - starts[direction];
  }

  /** Whether there are groups to compare, and angles that differ. */
  boolean canDiffer() {
    return groups > 1 && directions > 1;
  }

  @Override
  protected void compute() {
    countGroups();
    sortRows();
    findDirections(0);
    if (directions < n) {
      findDirections(afterCommonest());
    }
  }

  private void countGroups() {
    int highest = 0;
    for (int row = 0; row < n; row++) {
      labels[row] = (int) sample.second()[row] - 1;
      highest = Math.max(highest, labels[row]);
    }
    if (sizes.length <= highest) {
      sizes = new int[highest + 1];
      inverseSizes = new double[highest + 1];
    }
    Arrays.fill(sizes, 0);
    for (int label : labels) {
      sizes[label]++;
    }
    groups = 0;
    grouping.squaredDiagonal = 0;
    for (int group = 0; group < sizes.length; group++) {
      groups += sizes[group] == 0 ? 0 : 1;
      inverseSizes[group] = sizes[group] == 0 ? 0 : 1.0 / sizes[group];
      double diagonal = inverseSizes[group] - 1.0 / n;
      grouping.squaredDiagonal += sizes[group] * diagonal * diagonal;
    }
    grouping.trace = grouping.squaredNorm = groups - 1;
  }

  private void sortRows() {
    ranker.countBelow(sample.first(), below);
    int[] tiesSeen = starts; // free until the directions are found
    Arrays.fill(tiesSeen, 0);
    for (int row = 0; row < n; row++) {
      ascending[below[row] + tiesSeen[below[row]]++] = row;
    }
  }

  /** Goes round the circle from the first direction that starts at or after this sorted place. */
  private void findDirections(int from) {
    int first = from;
    while (!startsDirection(first)) {
      first++;
    }
    directions = 0;
    for (int place = 0, sorted = first; place < n; place++) {
      rowsInOrder[place] = ascending[sorted];
      if (startsDirection(sorted)) {
        starts[directions++] = place;
      }
      sorted = sorted == n - 1 ? 0 : sorted + 1;
    }
    starts[directions] = n;
  }

  private boolean startsDirection(int sorted) {
    double[] angles = sample.first();
    double previous =
        sorted == 0 ? angles[ascending[n - 1]] - Angles.TAU : angles[ascending[sorted - 1]];
    return angles[ascending[sorted]] - previous > SAME_DIRECTION;
  }

  /** The sorted place of the direction that follows the commonest one. */
  private int afterCommonest() {
    int commonest = 0;
    for (int direction = 1; direction < directions; direction++) {
      commonest = count(direction) > count(commonest) ? direction : commonest;
    }
    return below[rowsInOrder[starts[commonest + 1] % n]];
  }
}
