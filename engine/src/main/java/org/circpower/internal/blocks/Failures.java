package org.circpower.internal.blocks;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.circpower.internal.study.Trouble;

/**
 * The replicates that gave no result, and what went wrong in the first of them.
 *
 * @param culprit the id of the model, test or estimator that failed there
 */
public record Failures(long count, long firstIndex, String culprit, String error) {
  static final Failures NONE = new Failures(0, Long.MAX_VALUE, "", "");

  Failures merge(Failures other) {
    Failures first = firstIndex <= other.firstIndex ? this : other;
    return new Failures(count + other.count, first.firstIndex, first.culprit, first.error);
  }

  /** The first failure, as the example of {@code total} in all. */
  public Trouble trouble(Source source, long total) {
    return new Trouble(culprit, total, error, source.phase(), source.cell(), firstIndex);
  }

  void write(DataOutput out) throws IOException {
    out.writeLong(count);
    if (count > 0) {
      out.writeLong(firstIndex);
      out.writeUTF(culprit);
      out.writeUTF(error);
    }
  }

  static Failures read(DataInput in) throws IOException {
    long count = in.readLong();
    return count == 0 ? NONE : new Failures(count, in.readLong(), in.readUTF(), in.readUTF());
  }
}
