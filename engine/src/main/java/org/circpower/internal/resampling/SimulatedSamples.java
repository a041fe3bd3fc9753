package org.circpower.internal.resampling;

import java.util.function.Supplier;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.BatchedStatistic;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.spec.Statistic;

/**
 * Fresh samples from the null hypothesis. Each is a pure function of the seed and its number.
 *
 * @param samplers gives a sampler for one thread
 */
public record SimulatedSamples(Supplier<Sampler> samplers, int count, long seed)
    implements Resamples {
  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public Cursor cursor(Sample data) {
    int capacity = Math.min(MOST_AT_ONCE, Batch.capacityFor(data.size()));
    Batch batch =
        new Batch(
            data.size(), capacity, use -> new ReplicateRandom("simulated " + seed + "/" + use));
    ReplicateRandom random = batch.streams("null");
    Sampler sampler = samplers.get();
    return new Cursor() {
      @Override
      public int capacity() {
        return capacity;
      }

      @Override
      public ResampledStatistic bind(Statistic statistic, Cell known) {
        return new BatchedStatistic(statistic, batch, known, () -> {});
      }

      @Override
      public void select(int first, int selected) {
        batch.select(first, (long) first + selected);
        sampler.drawBatch(random, batch);
        if (first == 0) {
          batch.sample().set(data.first(), data.second());
          batch.store(0);
        }
      }
    };
  }
}
