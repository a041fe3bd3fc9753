package org.circpower.internal.simulation;

import java.util.Arrays;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.tally.JointCounts;
import org.circpower.internal.tally.Tally;

/** Counts the joint decisions of two statistics, whose observers look at each batch first. */
final class PairObserver extends Observer {
  private final TallyRequest.CountsOfPair request;
  private final StatisticObserver first;
  private final StatisticObserver second;
  private final Batch batch;

  /** By the two decisions: neither, the second alone, the first alone, and both. */
  private final long[] counts = new long[4];

  PairObserver(
      TallyRequest.CountsOfPair request,
      StatisticObserver first,
      StatisticObserver second,
      Batch batch) {
    this.request = request;
    this.first = first;
    this.second = second;
    this.batch = batch;
  }

  @Override
  void observe() {
    for (int position = 0; position < batch.count(); position++) {
      double x = first.value(position);
      double y = second.value(position);
      if (!Double.isNaN(x) && !Double.isNaN(y)) {
        counts[(x > request.firstThreshold() ? 2 : 0) + (y > request.secondThreshold() ? 1 : 0)]++;
      }
    }
  }

  @Override
  Tally finish(TallyRequest<?> own) {
    return new JointCounts(
        Arrays.stream(counts).sum(), counts[2] + counts[3], counts[1] + counts[3], counts[3]);
  }
}
