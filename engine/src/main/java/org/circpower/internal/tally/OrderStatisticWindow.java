package org.circpower.internal.tally;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.Function;

/**
 * Exact order statistics in bounded memory: the distinct values within a range with their
 * multiplicities, and a count of those below it.
 *
 * <p>Replicates come in random order, so any part of them shows where a quantile of the whole will
 * lie (Munro and Paterson, 1980). A window therefore keeps only the ranks within seven standard
 * deviations of its levels, about 3√N values at 5%, and merging intersects the ranges. Beyond its
 * capacity it joins neighbouring values into bins. It never guesses: where it cannot name an order
 * statistic it gives a {@link Bracket}, which another pass over the replicates narrows.
 */
public final class OrderStatisticWindow implements Tally {
  /** At level 0.05, enough to finish 1.8e9 replicates in one pass. */
  public static final int CAPACITY = 1 << 17;

  /** What one bin takes in memory. It takes as much again in a checkpoint record. */
  public static final int BYTES_PER_BIN = 24;

  private static final double MARGIN_DEVIATIONS = 7;

  /**
   * Extra ranks to keep, because the normal approximation is poor when few values lie beyond the
   * quantile.
   */
  private static final double MARGIN_RANKS = 16;

  /** The levels whose critical values are wanted, and the most bins to keep. */
  public record Focus(double smallest, double largest, int capacity) {}

  /** The closed interval in which an order statistic is known to lie. */
  public record Bracket(double low, double high) {
    public static final Bracket ALL =
        new Bracket(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    boolean isExact() {
      return low == high;
    }

    Bracket and(Bracket other) {
      return new Bracket(Math.max(low, other.low), Math.min(high, other.high));
    }
  }

  /** The bins from low to high inclusive. A bin is a {@link #key} less its last shift bits. */
  record Range(long low, long high, int shift) {
    long firstKey() {
      return low << shift;
    }

    long lastKey() {
      return (high << shift) | ((1L << shift) - 1);
    }
  }

  private final Focus focus;
  private final Range range;
  private final long size;
  private final long below;
  private final long[] bins;

  /** For each bin, the number of values in it or below it, which a binary search can then find. */
  private final long[] ranks;

  private OrderStatisticWindow(
      Focus focus, Range range, long size, long below, long[] bins, long[] ranks) {
    this.focus = focus;
    this.range = range;
    this.size = size;
    this.below = below;
    this.bins = bins;
    this.ranks = ranks;
  }

  /** Of {@code size} values, {@code below} came before the range and the sorted keys are in it. */
  static OrderStatisticWindow of(
      Focus focus, Range range, long size, long below, long[] sortedKeys) {
    return untied(focus, range, size, below, sortedKeys).rebinned(range);
  }

  private static OrderStatisticWindow untied(
      Focus focus, Range range, long size, long below, long[] bins) {
    long[] ranks = new long[bins.length];
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] = below + i + 1;
    }
    return new OrderStatisticWindow(focus, range, size, below, bins, ranks);
  }

  /** A long that sorts as the double does. */
  static long key(double value) {
    return flipNegative(Double.doubleToRawLongBits(value));
  }

  private static double value(long key) {
    long limit = key(Double.POSITIVE_INFINITY);
    return Double.longBitsToDouble(flipNegative(Math.max(~limit, Math.min(limit, key))));
  }

  private static long flipNegative(long bits) {
    return bits ^ ((bits >> 63) >>> 1);
  }

  /** About the most bins that a window for one level holds. */
  public static double expectedBins(double level, long size) {
    return Math.min(CAPACITY, 2 * margin(level, size));
  }

  @Override
  public long size() {
    return size;
  }

  Range range() {
    return range;
  }

  int binCount() {
    return bins.length;
  }

  /**
   * Finds an order statistic. This window nearly always has it. If not, each further pass over the
   * replicates narrows the range in which it lies.
   */
  public Pending<Double> select(
      long rank, Function<Bracket, Pending<OrderStatisticWindow>> recount) {
    Bracket bracket = locate(rank);
    while (!bracket.isExact()) {
      Pending<OrderStatisticWindow> closer = recount.apply(bracket);
      if (!closer.isReady()) {
        return Pending.scheduled();
      }
      Bracket next = bracket.and(closer.get().locate(rank));
      if (next.equals(bracket) || next.low() > next.high()) {
        throw new IllegalStateException(
            "a statistic gave different values for the same samples; it must depend on the sample"
                + " alone");
      }
      bracket = next;
    }
    return Pending.ready(bracket.low() + 0.0);
  }

  /**
   * How many values exceed this one, or empty if the window has too little detail near it to tell.
   */
  public OptionalLong countAbove(double value) {
    long key = key(value);
    if (range.shift > 0 || key < range.low || key > range.high) {
      return OptionalLong.empty();
    }
    return OptionalLong.of(size - before(binsUpTo(key)));
  }

  /** Where the value of this rank lies; the smallest has rank 1. */
  private Bracket locate(long rank) {
    if (range.low > range.high) {
      return Bracket.ALL;
    }
    if (rank <= below) {
      return new Bracket(Double.NEGATIVE_INFINITY, value(range.firstKey() - 1));
    }
    int index = indexOf(rank, bins.length);
    if (index == bins.length) {
      return new Bracket(value(range.lastKey() + 1), Double.POSITIVE_INFINITY);
    }
    Range bin = new Range(bins[index], bins[index], range.shift);
    return new Bracket(value(bin.firstKey()), value(bin.lastKey()));
  }

  @Override
  public OrderStatisticWindow merge(Tally tally) {
    OrderStatisticWindow other = (OrderStatisticWindow) tally;
    int shift = Math.max(range.shift, other.range.shift);
    Range first = coarsened(range, shift);
    Range second = coarsened(other.range, shift);
    Range common =
        new Range(Math.max(first.low, second.low), Math.min(first.high, second.high), shift);
    OrderStatisticWindow merged =
        (range.shift < shift ? rebinned(common) : this)
            .interleave(other.range.shift < shift ? other.rebinned(common) : other, common);
    while (merged.bins.length > focus.capacity) {
      merged = merged.rebinned(coarsened(merged.range, merged.range.shift + 1));
    }
    return merged;
  }

  /** The wider bins that lie wholly within a range. */
  private static Range coarsened(Range fine, int shift) {
    int by = shift - fine.shift;
    long mask = (1L << by) - 1;
    return new Range(
        (fine.low >> by) + ((fine.low & mask) == 0 ? 0 : 1),
        (fine.high >> by) - ((fine.high & mask) == mask ? 0 : 1),
        shift);
  }

  /**
   * Merges the values of both windows that lie in the common range. The driver spends most of its
   * time here.
   */
  private OrderStatisticWindow interleave(OrderStatisticWindow other, Range common) {
    int i = binsBelow(common.low);
    int j = other.binsBelow(common.low);
    int end = Math.max(i, binsUpTo(common.high));
    int otherEnd = Math.max(j, other.binsUpTo(common.high));
    long own = before(i);
    long theirs = other.before(j);
    long under = own + theirs;
    long[] allBins = new long[end - i + otherEnd - j];
    long[] allRanks = new long[allBins.length];
    int count = 0;
    while (i < end || j < otherEnd) {
      long bin = j == otherEnd || (i < end && bins[i] <= other.bins[j]) ? bins[i] : other.bins[j];
      if (i < end && bins[i] == bin) {
        own = ranks[i++];
      }
      if (j < otherEnd && other.bins[j] == bin) {
        theirs = other.ranks[j++];
      }
      allBins[count] = bin;
      allRanks[count++] = own + theirs;
    }
    return new OrderStatisticWindow(focus, common, size + other.size, under, allBins, allRanks)
        .focused(count);
  }

  /**
   * Keeps those of the first {@code count} bins that could still hold a wanted quantile after more
   * replicates are merged in.
   */
  private OrderStatisticWindow focused(int count) {
    long lowest = (long) ((1 - focus.largest) * size - margin(focus.largest, size));
    long highest = (long) ((1 - focus.smallest) * size + margin(focus.smallest, size)) + 1;
    int first = indexOf(lowest, count);
    int last = indexOf(highest, count);
    boolean hasFirst = lowest > below && first < count;
    boolean hasLast = highest > below && last < count;
    int from = hasFirst ? first : 0;
    int to = hasLast ? last + 1 : count;
    return new OrderStatisticWindow(
        focus,
        new Range(
            hasFirst ? bins[first] : range.low, hasLast ? bins[last] : range.high, range.shift),
        size,
        before(from),
        Arrays.copyOfRange(bins, from, to),
        Arrays.copyOfRange(ranks, from, to));
  }

  private static double margin(double level, long size) {
    return MARGIN_DEVIATIONS * Math.sqrt(size * level * (1 - level)) + MARGIN_RANKS;
  }

  /**
   * The index of the bin that holds this rank, or {@code count} if none of the first {@code count}
   * bins does.
   */
  private int indexOf(long rank, int count) {
    int found = Arrays.binarySearch(ranks, 0, count, rank);
    return found >= 0 ? found : -found - 1;
  }

  private int binsBelow(long bin) {
    int found = Arrays.binarySearch(bins, bin);
    return found >= 0 ? found : -found - 1;
  }

  private int binsUpTo(long bin) {
    int found = Arrays.binarySearch(bins, bin);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The number of values below the bin with this index. */
  private long before(int index) {
    return index == 0 ? below : ranks[index - 1];
  }

  /**
   * The part of this window that lies in a range whose bins are at least as wide. Bins that fall
   * into one wider bin are joined.
   */
  private OrderStatisticWindow rebinned(Range part) {
    long[] keptBins = new long[bins.length];
    long[] keptRanks = new long[bins.length];
    long under = below;
    int kept = 0;
    for (int i = 0; i < bins.length; i++) {
      long bin = bins[i] >> (part.shift - range.shift);
      if (bin < part.low) {
        under = ranks[i];
      } else if (bin <= part.high) {
        if (kept == 0 || keptBins[kept - 1] != bin) {
          keptBins[kept++] = bin;
        }
        keptRanks[kept - 1] = ranks[i];
      }
    }
    return new OrderStatisticWindow(
        focus, part, size, under, Arrays.copyOf(keptBins, kept), Arrays.copyOf(keptRanks, kept));
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeDouble(focus.smallest);
    out.writeDouble(focus.largest);
    out.writeInt(focus.capacity);
    Bytes.writeLongs(new long[] {range.low, range.high, range.shift, size, below}, out);
    Bytes.writeLongs(bins, out);
    boolean isUntied = before(bins.length) - below == bins.length;
    long[] counts = new long[isUntied ? 0 : bins.length];
    Arrays.setAll(counts, i -> ranks[i] - before(i));
    Bytes.writeLongs(counts, out);
  }

  public static OrderStatisticWindow read(DataInput in) throws IOException {
    Focus focus = new Focus(in.readDouble(), in.readDouble(), in.readInt());
    long[] head = Bytes.readLongs(in);
    Range range = new Range(head[0], head[1], (int) head[2]);
    long[] bins = Bytes.readLongs(in);
    long[] counts = Bytes.readLongs(in);
    if (counts.length == 0) {
      return untied(focus, range, head[3], head[4], bins);
    }
    long[] ranks = new long[counts.length];
    Arrays.setAll(ranks, i -> (i == 0 ? head[4] : ranks[i - 1]) + counts[i]);
    return new OrderStatisticWindow(focus, range, head[3], head[4], bins, ranks);
  }
}
