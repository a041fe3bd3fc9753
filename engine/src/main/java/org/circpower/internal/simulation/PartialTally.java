package org.circpower.internal.simulation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.circpower.internal.tally.Tally;

/** The answer to a request over the replicates from {@code from} to {@code to}, exclusive. */
public record PartialTally(long from, long to, FailureCounts failures, Tally tally) {
  /** Merges this with the tally that starts where this one ends. */
  public PartialTally then(PartialTally next) {
    return new PartialTally(from, next.to, failures.merge(next.failures), tally.merge(next.tally));
  }

  public void write(DataOutput out) throws IOException {
    out.writeLong(from);
    out.writeLong(to);
    failures.write(out);
    tally.write(out);
  }

  public static PartialTally read(TallyRequest<?> request, DataInput in) throws IOException {
    return new PartialTally(
        in.readLong(), in.readLong(), FailureCounts.read(in), request.readTally(in));
  }
}
