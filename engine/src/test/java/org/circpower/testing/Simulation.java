package org.circpower.testing;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Sample;
import org.circpower.internal.spec.Sampler;

/** Seeded samples from a model's cell. */
public final class Simulation {
  private Simulation() {}

  /** Draws one sample after another into the buffer, and runs the action after each. */
  public static void repeat(Model model, Cell cell, Sample sample, int times, Runnable action) {
    Sampler sampler = model.sampler(cell);
    ReplicateRandom random = new ReplicateRandom(model.id() + " " + cell);
    for (int index = 0; index < times; index++) {
      random.startReplicate(index);
      sampler.draw(random, sample);
      action.run();
    }
  }

  /** The same, with each sample as two arrays of length n. */
  public static void repeat(
      Model model, Cell cell, int times, BiConsumer<double[], double[]> action) {
    Sample sample = new Sample(cell.n());
    repeat(model, cell, sample, times, () -> action.accept(first(sample), second(sample)));
  }

  public static Sample draw(Model model, Cell cell) {
    Sample sample = new Sample(cell.n());
    repeat(model, cell, sample, 1, () -> {});
    return sample;
  }

  public static double[] first(Sample sample) {
    return Arrays.copyOf(sample.first(), sample.size());
  }

  public static double[] second(Sample sample) {
    return Arrays.copyOf(sample.second(), sample.size());
  }

  /** Four binomial standard errors, which a right rate exceeds with probability 6e-5. */
  public static double rateTolerance(double rate, int replicates) {
    return 4 * Math.sqrt(rate * (1 - rate) / replicates);
  }
}
