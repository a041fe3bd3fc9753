package org.circpower.internal.spec;

import java.util.random.RandomGenerator;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.Sample;

/** Draws samples from one cell of a model. */
@FunctionalInterface
public interface Sampler {

  /** Fills the sample's {@code size()} rows, and calls its {@code changed()}. */
  void draw(RandomGenerator random, Sample sample);

  /** Fills a batch with what {@link #draw} gives from each replicate's own stream. */
  default void drawBatch(ReplicateRandom streams, Batch batch) {
    for (int position = 0; position < batch.count(); position++) {
      streams.startReplicate(batch.index(position));
      try {
        draw(streams, batch.sample());
        batch.store(position);
      } catch (RuntimeException e) {
        batch.fail(position, e);
      }
    }
  }
}
