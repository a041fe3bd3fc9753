package org.circpower.internal.tally;

import java.io.DataOutput;
import java.io.IOException;

/**
 * An immutable summary of some replicates. Merging is exact, so what a tally tells is the same
 * however the replicates were divided and in whatever order the parts arrive.
 */
public sealed interface Tally permits Exceedances, JointCounts, OrderStatisticWindow, ErrorSums {
  /** The number of replicates that gave a result. */
  long size();

  /** Combines this with a tally of the same request on other replicates. */
  Tally merge(Tally other);

  void write(DataOutput out) throws IOException;

  /** Builds a tally from the values of a statistic. */
  interface Collector {
    /** Takes the first {@code count} values, none of which is NaN. */
    void add(double[] values, int count);

    Tally finish();
  }
}
