package org.circpower.internal.blocks;

import org.circpower.internal.tally.Tally;

/** Watches the replicates of one block for one statistic or estimator. */
abstract class Observer {
  private static final int MAX_ERROR_LENGTH = 500;

  private final String id;
  private Failures first = Failures.NONE;
  private long failed;

  Observer(String id) {
    this.id = id;
  }

  /** Looks at the sample's current contents, which are those of the replicate with this index. */
  abstract void observe(long index);

  abstract Tally finish(Query query);

  /** Counts a replicate on which this observer's own test or estimator failed. */
  final void fail(long index, Object error) {
    fail(index, id, error);
  }

  final void fail(long index, String culprit, Object error) {
    if (failed++ == 0) {
      String line = error.toString().replaceAll("\\p{Cntrl}+", " ");
      first =
          new Failures(
              1, index, culprit, line.substring(0, Math.min(line.length(), MAX_ERROR_LENGTH)));
    }
  }

  final Failures failures() {
    return new Failures(failed, first.firstIndex(), first.culprit(), first.error());
  }
}
