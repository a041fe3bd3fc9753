package org.circpower.internal.resampling;

import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Resamples;

/**
 * Ways to pair the second variable of some data anew with the first. Each is a pure function of the
 * seed and its index, so any thread can make any of them.
 */
public interface Rearrangements extends Resamples {
  long seed();

  /** Sets, for each row, the row whose second value it gets. The index counts from 0. */
  void arrange(int index, int[] order, ReplicateRandom random);

  /** Whether every order has each row once. */
  default boolean permutes() {
    return true;
  }

  /** A generator for one thread's calls to {@link #arrange}. */
  default ReplicateRandom newRandom() {
    return new ReplicateRandom("permutation " + seed());
  }

  @Override
  default Cursor cursor(Sample sample) {
    ReplicateRandom random = newRandom();
    return new OrderCursor(sample, (index, order) -> arrange(index, order, random), permutes());
  }
}
