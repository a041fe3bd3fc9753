package org.circpower.internal.resampling;

import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Resamples;

/**
 * The permutations of a study's replicates. Each replicate has its own, which one thread takes in
 * turn from one random stream; that is much quicker than a stream for each, as data have. Each is
 * Fisher and Yates's shuffle from the inside out, which needs no array to start from.
 */
public final class PermutationOrders implements Resamples {
  /** The bits of a random fraction that no choice uses up. They bound the shuffle's bias. */
  private static final int SPARE_BITS = 27;

  private final Permutations list;
  private final ReplicateRandom random;
  private final int fractionBits;
  private final int choicesPerFraction;

  /** All permutations of n rows if there are no more than {@code count}, or else that many. */
  public PermutationOrders(int n, int count, ReplicateRandom random) {
    this.list = Permutations.of(n, count, 0);
    this.random = random;
    int choiceBits = Integer.SIZE - Integer.numberOfLeadingZeros(n);
    fractionBits = Long.SIZE - 1 - choiceBits;
    choicesPerFraction = Math.max(1, (fractionBits - SPARE_BITS) / choiceBits);
  }

  /** Goes to the first permutation of this replicate. */
  public void start(long replicate) {
    random.startReplicate(replicate);
  }

  @Override
  public int count() {
    return list.count();
  }

  @Override
  public boolean isExact() {
    return list.isExact();
  }

  @Override
  public Cursor cursor(Sample sample) {
    return new OrderCursor(sample, this::next, true);
  }

  /** The indices must come in turn. */
  void next(int index, int[] order) {
    if (list.isExact()) {
      enumerate(index, order);
    } else {
      shuffle(order);
    }
  }

  /** The choices are the digits of the index. */
  private static void enumerate(int index, int[] order) {
    order[0] = 0;
    for (int i = 1, digits = index; i < order.length; i++) {
      insert(i, digits % (i + 1), order);
      digits /= i + 1;
    }
  }

  /** The choices are the leading digits of random fractions, because a draw for each is slow. */
  private void shuffle(int[] order) {
    int shift = fractionBits;
    long mask = (1L << shift) - 1;
    long bits = 0;
    order[0] = 0;
    for (int i = 1, left = 0; i < order.length; i++, left--) {
      if (left == 0) {
        bits = random.nextLong();
        left = choicesPerFraction;
      }
      bits = (bits & mask) * (i + 1);
      insert(i, (int) (bits >>> shift), order);
    }
  }

  private static void insert(int item, int place, int[] order) {
    order[item] = order[place];
    order[place] = item;
  }
}
