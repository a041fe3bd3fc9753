package org.circpower.internal.numerics;

/** Names the arithmetic behind every simulated number. */
public final class Kernel {
  /** Raised by any change to a stream, a sampler or a statistic's last digit. */
  public static final int VERSION = 1;

  private Kernel() {}
}
