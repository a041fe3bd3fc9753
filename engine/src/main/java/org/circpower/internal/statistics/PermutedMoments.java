package org.circpower.internal.statistics;

import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.SampleCache;
import org.circpower.internal.spec.ResampledStatistic;

/** The four covariances between the sides in a sample's {@link Moments}, under permutations. */
final class PermutedMoments extends SampleCache {
  final Moments moments;
  private final CrossSums sums;

  private PermutedMoments(Orders orders) {
    super(orders.sample());
    moments = Moments.of(sample);
    sums = new CrossSums(orders);
  }

  static PermutedMoments of(Orders orders) {
    return orders.shared(PermutedMoments.class, PermutedMoments::new);
  }

  /** {@code load} runs once the moments are fresh. */
  ResampledStatistic statistic(Runnable load, CrossSums.Formula ofCovariances) {
    return sums.statistic(
        () -> {
          refresh();
          load.run();
        },
        ofCovariances);
  }

  @Override
  protected void compute() {
    moments.refresh();
    for (int side = 0; side < 2; side++) {
      Phasors phasors = moments.phasors(side);
      for (int row = 0; row < sample.size(); row++) {
        sums.set(side, row, phasors.cos[row] - moments.mean(2 * side), phasors.sin[row]);
      }
    }
  }
}
