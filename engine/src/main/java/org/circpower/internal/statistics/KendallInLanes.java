package org.circpower.internal.statistics;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.numerics.PairCounts;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Statistic;
import org.jspecify.annotations.Nullable;

/**
 * r6 in a batch of small samples, by comparing all pairs in eight samples at once. Larger samples,
 * and those with ties, go to {@link CircularKendall}. Both count exactly, so they give the same
 * bits, and the hardware may decide where one takes over.
 */
final class KendallInLanes implements Statistic {
  @Override
  public DoubleSupplier bind(Sample sample, Cell known) {
    return CircularKendall.BY_RANKS.bind(sample, known);
  }

  @Override
  public Runnable bindBatch(
      Batch batch, Cell known, double[] values, @Nullable RuntimeException[] failures) {
    Loops loops = Loops.create();
    int n = batch.sample().size();
    if (n > loops.pairingLimit()) {
      return CircularKendall.BY_RANKS.bindBatch(batch, known, values, failures);
    }
    DoubleSupplier withTies = bind(batch.sample(), known);
    PairCounts counts = new PairCounts(n);
    List<LaneGroup> groups = batch.groups();
    return () -> {
      for (int g = 0; g < groups.size() && groups.get(g).count() > 0; g++) {
        LaneGroup group = groups.get(g);
        loops.countPairs(group.column(0), group.column(1), counts);
        for (int lane = 0; lane < group.count(); lane++) {
          int position = group.offset() + lane;
          if (counts.hasTie(lane)) {
            batch.load(position);
            values[position] = withTies.getAsDouble();
          } else {
            values[position] =
                CircularKendall.r6(
                    n, 0, counts.discordant(lane), (double) counts.rankProducts(lane));
          }
        }
      }
    };
  }
}
