package org.circpower.internal.inference;

import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Setting;

/** What the Java heap allows. It never affects a result. */
public final class Heap {
  /** One thread's copy of a pair, with the work space of every statistic. */
  private static final long BYTES_PER_PAIR = 320;

  /** Collectors keep up to a third of the heap for young objects. */
  private static final double USABLE = 0.62;

  private Heap() {}

  /** Stops at once, and says how much is needed, where the work would run out of memory later. */
  public static void require(int n) {
    if (copies(n) == 0) {
      long gigabytes = (long) Math.ceil(1.1 * n * BYTES_PER_PAIR / USABLE / (1 << 30));
      throw new BadInputException(
          Formats.count(n) + " pairs need more memory:",
          Setting.HEAP.advised(gigabytes + "g", "set %s"));
    }
  }

  static int threadsFor(int n) {
    return (int) Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), copies(n)));
  }

  private static long copies(int n) {
    return (long) (USABLE * Runtime.getRuntime().maxMemory()) / (n * BYTES_PER_PAIR);
  }
}
