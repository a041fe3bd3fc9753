package org.circpower.internal.resampling;

import java.util.List;
import org.circpower.internal.numerics.ReplicateRandom;

/** Random permutations that keep each value among the rows of its own group. */
public record GroupPermutations(List<int[]> groups, int count, long seed)
    implements Rearrangements {

  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public void arrange(int index, int[] order, ReplicateRandom random) {
    random.startReplicate(index);
    for (int[] rows : groups) {
      for (int size = 1; size <= rows.length; size++) { // Fisher and Yates's shuffle, inside out
        int choice = rows[ReplicateRandom.below(size, random)];
        order[rows[size - 1]] = order[choice];
        order[choice] = rows[size - 1];
      }
    }
  }
}
