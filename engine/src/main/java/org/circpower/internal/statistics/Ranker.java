package org.circpower.internal.statistics;

import java.util.Arrays;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Loops;

/**
 * Counts, for each of n angles, the angles strictly below it. It compares 31-bit keys, all against
 * all in a small sample and by a radix sort in a large one, and the angles only where keys tie.
 */
public final class Ranker {
  private static final double KEYS_PER_RADIAN = 0x1p31 / Angles.TAU;

  /** From this size, one pass fewer saves more than eight times the buckets cost. */
  private static final int WIDE_DIGITS_FROM = 4000;

  private final int n;
  private final Loops loops = Loops.create();
  private final int[] keys;
  private final int digitBits;
  private final int[] buckets;

  /** A key in the high half and its row in the low half. */
  private long[] entries;

  private long[] spare;

  public Ranker(int n) {
    this.n = n;
    keys = newColumn();
    digitBits = n < WIDE_DIGITS_FROM ? 8 : 11;
    buckets = new int[1 << digitBits];
    entries = new long[n];
    spare = new long[n];
  }

  /** An array of the length that {@link #countBelow} writes to. */
  public int[] newColumn() {
    return new int[(n + 63) / 64 * 64];
  }

  /** Returns whether all angles differ. */
  public boolean countBelow(double[] angles, int[] below) {
    for (int i = 0; i < n; i++) {
      keys[i] = (int) (angles[i] * KEYS_PER_RADIAN);
    }
    if (n <= loops.countingLimit()) {
      loops.countSmaller(keys, n, below);
      if (isPermutation(below)) {
        return true;
      }
    }
    countBySorting(angles, below);
    return isPermutation(below);
  }

  /** Any tie lowers the sum of the counts. */
  private boolean isPermutation(int[] below) {
    long sum = 0;
    for (int i = 0; i < n; i++) {
      sum += below[i];
    }
    return sum == (long) n * (n - 1) / 2;
  }

  private void countBySorting(double[] angles, int[] below) {
    for (int i = 0; i < n; i++) {
      entries[i] = (long) keys[i] << 32 | i;
    }
    if (n <= loops.countingLimit()) {
      Arrays.sort(entries);
    } else {
      for (int shift = 32; shift < 63; shift += digitBits) {
        sortByDigit(shift);
      }
    }
    int start = 0;
    for (int end = 1; end <= n; end++) {
      if (end == n || entries[end] >> 32 != entries[start] >> 32) {
        countWithinRun(angles, start, end, below);
        start = end;
      }
    }
  }

  private void sortByDigit(int shift) {
    long[] from = entries;
    long[] to = spare;
    int mask = buckets.length - 1;
    Arrays.fill(buckets, 0);
    for (long entry : from) {
      buckets[(int) (entry >> shift) & mask]++;
    }
    int position = 0;
    for (int digit = 0; digit < buckets.length; digit++) {
      int count = buckets[digit];
      buckets[digit] = position;
      position += count;
    }
    for (long entry : from) {
      to[buckets[(int) (entry >> shift) & mask]++] = entry;
    }
    entries = to;
    spare = from;
  }

  /** Orders entries that share a key by their angles, whose bits sort as they do. */
  private void countWithinRun(double[] angles, int start, int end, int[] below) {
    if (end - start == 1) {
      below[(int) entries[start]] = start;
      return;
    }
    for (int at = start; at < end; at++) {
      spare[at] = 2 * orderedBits(angles[(int) entries[at]]) + 1;
    }
    Arrays.sort(spare, start, end);
    for (int at = start; at < end; at++) {
      int row = (int) entries[at];
      // An even number is never found, so the search returns the first place of the odd one above.
      below[row] = -1 - Arrays.binarySearch(spare, start, end, 2 * orderedBits(angles[row]));
    }
  }

  /** Centred, so that doubling cannot overflow. */
  private static long orderedBits(double angle) {
    return Double.doubleToRawLongBits(Math.abs(angle)) - (1L << 62);
  }
}
