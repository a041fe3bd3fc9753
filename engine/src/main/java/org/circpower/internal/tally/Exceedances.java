package org.circpower.internal.tally;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** How many values lie above each of some thresholds. Nothing lies above +∞. */
public final class Exceedances implements Tally {
  private final long size;
  private final long[] counts;

  private Exceedances(long size, long[] counts) {
    this.size = size;
    this.counts = counts;
  }

  @Override
  public long size() {
    return size;
  }

  public long above(int threshold) {
    return counts[threshold];
  }

  @Override
  public Exceedances merge(Tally tally) {
    Exceedances other = (Exceedances) tally;
    long[] sums = new long[counts.length];
    Arrays.setAll(sums, i -> counts[i] + other.counts[i]);
    return new Exceedances(size + other.size, sums);
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeLong(size);
    Bytes.writeLongs(counts, out);
  }

  /** Checkpoints of 1.0.0 count +∞ as above a threshold of +∞, which is put right here. */
  public static Exceedances read(DataInput in, List<Double> thresholds) throws IOException {
    long size = in.readLong();
    long[] counts = Bytes.readLongs(in);
    Arrays.setAll(counts, i -> thresholds.get(i) == Double.POSITIVE_INFINITY ? 0 : counts[i]);
    return new Exceedances(size, counts);
  }

  public static final class Counter implements Collector {
    private final double[] thresholds;
    private final long[] counts;
    private long size;

    public Counter(List<Double> given) {
      thresholds = new double[given.size()];
      counts = new long[given.size()];
      Arrays.setAll(thresholds, i -> Math.max(-Double.MAX_VALUE, given.get(i)) + 0.0);
    }

    @Override
    public void add(double[] values, int count) {
      size += count;
      for (int t = 0; t < thresholds.length; t++) {
        if (thresholds[t] < Double.POSITIVE_INFINITY) { // the sign of ∞ − ∞ varies by platform
          counts[t] += countAbove(thresholds[t], values, count);
        }
      }
    }

    /**
     * Counts by adding sign bits. A branch would often be mispredicted when the power is near one
     * half.
     */
    private static long countAbove(double threshold, double[] values, int count) {
      long above = 0;
      for (int i = 0; i < count; i++) {
        above += Double.doubleToRawLongBits(threshold - values[i]) >>> 63;
      }
      return above;
    }

    @Override
    public Exceedances finish() {
      return new Exceedances(size, counts.clone());
    }
  }
}
