package org.circpower.internal.tally;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Of the replicates on which two tests gave a statistic, how many each rejects, and how many both.
 */
public record JointCounts(long size, long first, long second, long both) implements Tally {
  /**
   * The mean of (d₁ − firstRate)(d₂ − secondRate), where each d is 1 if that test rejects and
   * otherwise 0.
   */
  public double covarianceAbout(double firstRate, double secondRate) {
    return (both - firstRate * second - secondRate * first) / size + firstRate * secondRate;
  }

  /** The correlation of the two tests' decisions, or 0 if either never varies. */
  public double correlation() {
    double p = (double) first / size;
    double q = (double) second / size;
    double spread = Math.sqrt(p * (1 - p) * q * (1 - q));
    return spread > 0 ? covarianceAbout(p, q) / spread : 0;
  }

  @Override
  public JointCounts merge(Tally tally) {
    JointCounts other = (JointCounts) tally;
    return new JointCounts(
        size + other.size, first + other.first, second + other.second, both + other.both);
  }

  @Override
  public void write(DataOutput out) throws IOException {
    Bytes.writeLongs(new long[] {size, first, second, both}, out);
  }

  public static JointCounts read(DataInput in) throws IOException {
    long[] counts = Bytes.readLongs(in);
    return new JointCounts(counts[0], counts[1], counts[2], counts[3]);
  }
}
