package org.circpower.internal.tally;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;

/** The count, sum and sum of squares of some numbers, in the units of {@link ExactSum}. */
public record MeanSums(long count, BigInteger sum, BigInteger squares) {
  /** NaN if there are no numbers. */
  public double mean() {
    return ExactSum.mean(sum, count);
  }

  /** The standard error of the mean, or NaN if there are fewer than two numbers. */
  public double standardError() {
    double mean = mean();
    double spread = Math.max(0, ExactSum.mean(squares, count) - mean * mean);
    return count < 2 ? Double.NaN : Math.sqrt(spread / (count - 1));
  }

  MeanSums merge(MeanSums other) {
    return new MeanSums(count + other.count, sum.add(other.sum), squares.add(other.squares));
  }

  void write(DataOutput out) throws IOException {
    out.writeLong(count);
    for (BigInteger units : List.of(sum, squares)) {
      int zeros = Math.max(0, units.getLowestSetBit());
      byte[] bytes = units.shiftRight(zeros).toByteArray();
      out.writeShort(zeros);
      out.writeShort(bytes.length);
      out.write(bytes);
    }
  }

  static MeanSums read(DataInput in) throws IOException {
    return new MeanSums(in.readLong(), readUnits(in), readUnits(in));
  }

  private static BigInteger readUnits(DataInput in) throws IOException {
    int zeros = in.readShort();
    byte[] bytes = new byte[in.readShort()];
    in.readFully(bytes);
    return new BigInteger(bytes).shiftLeft(zeros);
  }

  static final class Accumulator {
    private final ExactSum sum = new ExactSum();
    private final ExactSum squares = new ExactSum();
    private long count;

    /** The value's square must be finite. */
    public void add(double value) {
      count++;
      sum.add(value);
      squares.add(value * value);
    }

    public MeanSums finish() {
      return new MeanSums(count, sum.units(), squares.units());
    }
  }
}
