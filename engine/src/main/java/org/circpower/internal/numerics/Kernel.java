package org.circpower.internal.numerics;

/** Names the arithmetic behind every simulated number. */
public final class Kernel {
  /**
   * Raised by a change to what all components share, such as the orders of the permutations. It
   * sets every checkpoint aside. A change to one component raises only that one's own version.
   */
  public static final int VERSION = 1;

  private Kernel() {}
}
