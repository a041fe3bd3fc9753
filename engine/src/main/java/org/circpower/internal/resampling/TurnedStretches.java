package org.circpower.internal.resampling;

import java.util.List;
import java.util.random.RandomGenerator;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Rounding;
import org.circpower.internal.spec.Sampler;

/**
 * Turns each stretch of a series by a random angle of its own. That keeps the serial correlation
 * within a stretch, and takes away any direction that the stretches share.
 *
 * @param stretches the rows of each
 */
public record TurnedStretches(Observations data, List<int[]> stretches) implements Sampler {
  @Override
  public void draw(RandomGenerator random, Sample sample) {
    for (int[] rows : stretches) {
      double turn = Rounding.uniform(data.step(), random);
      for (int row : rows) {
        sample.first()[row] = Angles.wrap(data.first()[row] + turn);
      }
    }
    sample.changed();
  }
}
