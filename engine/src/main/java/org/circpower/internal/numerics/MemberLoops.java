package org.circpower.internal.numerics;

import java.util.Optional;

/**
 * Sums over the members of a group, for eight ways of choosing them at once. In a column of {@code
 * members}, a row has all its bits set in the lanes where it is a member, and none in the others.
 * The sums are of whole numbers, so any other way to them gives the same bits.
 */
public abstract class MemberLoops {
  MemberLoops() {}

  /** Empty without vectors, where it is quicker to take one way at a time. */
  public static Optional<MemberLoops> create() {
    return VectorSupport.create(MemberLoops.class);
  }

  /** Writes the sums of the members' x and of their y, from index {@code at} on. */
  public abstract void sum(long[] members, long[] x, long[] y, long[] sumsX, long[] sumsY, int at);

  /**
   * Takes the first {@code count} of the rows from last to first, each with the value at the same
   * index. Writes the sum of the members' values, and that of their running sums, from index {@code
   * at + gap} on, and the same for the other rows from {@code at} on.
   */
  public abstract void sumBackwards(
      long[] members,
      int[] rows,
      long[] values,
      int count,
      long[] sums,
      long[] running,
      int at,
      int gap);
}
