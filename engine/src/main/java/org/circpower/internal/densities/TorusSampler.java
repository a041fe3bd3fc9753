package org.circpower.internal.densities;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Sampler;

/** A sampler that makes each pair of angles from two uniform numbers, in any lane. */
public abstract class TorusSampler implements Sampler {
  protected final Loops loops = Loops.create();

  /**
   * Replaces each of the first so many pairs of uniform numbers by a pair of angles. The columns'
   * padding is 0 before and after.
   */
  protected abstract void transform(double[] first, double[] second, int count);

  @Override
  public final void draw(RandomGenerator random, Sample sample) {
    double[] first = sample.first();
    double[] second = sample.second();
    for (int i = 0; i < sample.size(); i++) {
      second[i] = random.nextDouble();
      first[i] = random.nextDouble();
    }
    transform(first, second, sample.size());
    sample.changed();
  }

  @Override
  public final void drawBatch(ReplicateRandom streams, Batch batch) {
    List<LaneGroup> groups = batch.groups();
    if (groups.get(0).capacity() == 1) {
      Sampler.super.drawBatch(streams, batch);
      return;
    }
    for (int g = 0; g < groups.size() && groups.get(g).count() > 0; g++) {
      LaneGroup group = groups.get(g);
      loops.uniformPairs(streams, batch.index(group.offset()), group.column(1), group.column(0));
      transform(group.column(0), group.column(1), group.entries());
      group.changed();
    }
  }

  /** Turns the first so many deviations from a centre into angles on [0, 2π). */
  protected final void toAngles(double[] deviations, double centre, int count) {
    loops.wrap(deviations, centre, Angles.TAU);
    Arrays.fill(deviations, count, deviations.length, 0);
  }
}
