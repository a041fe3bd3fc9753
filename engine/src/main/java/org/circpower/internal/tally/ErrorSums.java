package org.circpower.internal.tally;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An estimator's tally: for each quantity, the moments of its error, squared error and coverage.
 */
public record ErrorSums(List<MeanSums> moments) implements Tally {
  private static final int PER_QUANTITY = 3;

  public MeanSums error(int quantity) {
    return moments.get(PER_QUANTITY * quantity);
  }

  public MeanSums squaredError(int quantity) {
    return moments.get(PER_QUANTITY * quantity + 1);
  }

  public MeanSums covered(int quantity) {
    return moments.get(PER_QUANTITY * quantity + 2);
  }

  /** The number of replicates that gave a result, for the quantity that has the most. */
  @Override
  public long size() {
    return moments.stream().mapToLong(MeanSums::count).max().orElse(0);
  }

  @Override
  public ErrorSums merge(Tally tally) {
    List<MeanSums> others = ((ErrorSums) tally).moments;
    return new ErrorSums(
        IntStream.range(0, moments.size())
            .mapToObj(i -> moments.get(i).merge(others.get(i)))
            .toList());
  }

  @Override
  public void write(DataOutput out) throws IOException {
    Bytes.writeAll(moments, MeanSums::write, out);
  }

  public static ErrorSums read(DataInput in) throws IOException {
    return new ErrorSums(Bytes.readAll(MeanSums::read, in));
  }

  public static final class Accumulator {
    private final MeanSums.Accumulator[] sums;

    public Accumulator(int quantities) {
      sums = new MeanSums.Accumulator[PER_QUANTITY * quantities];
      Arrays.setAll(sums, i -> new MeanSums.Accumulator());
    }

    /** Adds one replicate's score, unless it is not finite, and says whether it did. */
    public boolean add(int quantity, double error, double squaredError, double covered) {
      if (!Double.isFinite(error * error + squaredError * squaredError)) {
        return false;
      }
      sums[PER_QUANTITY * quantity].add(error);
      sums[PER_QUANTITY * quantity + 1].add(squaredError);
      if (!Double.isNaN(covered)) {
        sums[PER_QUANTITY * quantity + 2].add(covered);
      }
      return true;
    }

    public ErrorSums finish() {
      return new ErrorSums(Stream.of(sums).map(MeanSums.Accumulator::finish).toList());
    }
  }
}
