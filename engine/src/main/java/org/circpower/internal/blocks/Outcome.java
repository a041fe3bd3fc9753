package org.circpower.internal.blocks;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.circpower.internal.tally.Tally;

/** The answer to a query over the replicates from {@code from} to {@code to}, exclusive. */
public record Outcome(long from, long to, Failures failures, Tally tally) {
  /** With the outcome that starts where this one ends. */
  public Outcome then(Outcome next) {
    return new Outcome(from, next.to, failures.merge(next.failures), tally.merge(next.tally));
  }

  public void write(DataOutput out) throws IOException {
    out.writeLong(from);
    out.writeLong(to);
    failures.write(out);
    tally.write(out);
  }

  public static Outcome read(Query query, DataInput in) throws IOException {
    return new Outcome(in.readLong(), in.readLong(), Failures.read(in), query.readTally(in));
  }
}
