package org.circpower.internal.resampling;

import org.circpower.internal.numerics.ReplicateRandom;

/**
 * A numbered list of permutations of n items. Each is a pure function of the seed and its number.
 *
 * @param isExact whether these are all n! permutations, not a random draw
 */
public record Permutations(int n, int count, long seed, boolean isExact) implements Rearrangements {
  /** All permutations if there are no more than {@code resamples}, or else that many at random. */
  public static Permutations of(int n, int resamples, long seed) {
    long factorial = 1;
    for (int i = 2; i <= n && factorial <= resamples; i++) {
      factorial *= i;
    }
    boolean isExact = factorial <= resamples;
    return new Permutations(n, isExact ? (int) factorial : resamples, seed, isExact);
  }

  /** Fisher and Yates's shuffle. An exact list takes its choices from the digits of the index. */
  @Override
  public void arrange(int index, int[] order, ReplicateRandom random) {
    random.startReplicate(index);
    for (int row = 0; row < n; row++) {
      order[row] = row;
    }
    int digits = index;
    for (int size = n; size > 1; size--) {
      int choice = isExact ? digits % size : ReplicateRandom.below(size, random);
      digits = isExact ? digits / size : digits;
      int chosen = order[choice];
      order[choice] = order[size - 1];
      order[size - 1] = chosen;
    }
  }
}
