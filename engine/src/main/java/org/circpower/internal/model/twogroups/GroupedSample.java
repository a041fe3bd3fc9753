package org.circpower.internal.model.twogroups;

import java.util.Arrays;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.sample.SampleCache;
import org.circpower.internal.statistics.Ranker;

/** What no permutation of the labels changes: the groups' sizes, and the angles' ranks. */
final class GroupedSample extends SampleCache {
  final int n;

  /** Each row's group, from 0. A group may be empty. */
  final int[] labels;

  /** For each row, the number of angles strictly below its own. */
  final int[] below;

  /** At index k, how many angles have exactly k below them. */
  final int[] ties;

  /** The rows in each group. */
  int[] sizes = {};

  /** The groups that have rows. */
  int groups;

  private final Ranker ranker;

  private GroupedSample(Sample sample) {
    super(sample);
    n = sample.size();
    labels = new int[n];
    ranker = new Ranker(n);
    below = ranker.newColumn();
    ties = new int[n];
  }

  static GroupedSample of(Sample sample) {
    return sample.shared(GroupedSample.class, GroupedSample::new);
  }

  double[] angles() {
    return sample.first();
  }

  /** Whether there are groups to compare, and angles that differ. */
  boolean canDiffer() {
    return groups > 1 && ties[0] < n;
  }

  @Override
  protected void compute() {
    int highest = 0;
    for (int row = 0; row < n; row++) {
      labels[row] = (int) sample.second()[row] - 1;
      highest = Math.max(highest, labels[row]);
    }
    if (sizes.length <= highest) {
      sizes = new int[highest + 1];
    }
    Arrays.fill(sizes, 0);
    Arrays.fill(ties, 0);
    ranker.countBelow(angles(), below);
    groups = 0;
    for (int row = 0; row < n; row++) {
      groups += sizes[labels[row]]++ == 0 ? 1 : 0;
      ties[below[row]]++;
    }
  }
}
