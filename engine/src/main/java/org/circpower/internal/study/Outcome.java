package org.circpower.internal.study;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** The answer to a query over the replicates from {@code from} to {@code to}, exclusive. */
record Outcome(long from, long to, Failures failures, Tally tally) {
  /** With the outcome that starts where this one ends. */
  Outcome then(Outcome next) {
    return new Outcome(from, next.to, failures.merge(next.failures), tally.merge(next.tally));
  }

  void write(DataOutput out) throws IOException {
    out.writeLong(from);
    out.writeLong(to);
    failures.write(out);
    tally.write(out);
  }

  static Outcome read(Query query, DataInput in) throws IOException {
    return new Outcome(in.readLong(), in.readLong(), Failures.read(in), query.readTally(in));
  }
}
