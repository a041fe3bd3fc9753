package org.circpower.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.resampling.Rearrangements;
import org.circpower.internal.resampling.ResamplingTest;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;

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

  /** The p-values that the statistics get on these pairs as data. */
  public static double[] pValues(
      double[] first, double[] second, List<Statistic> statistics, Resamples resamples) {
    List<Sample> one = List.of(Sample.of(first, second));
    return new ResamplingTest(resamples, one, statistics, Cell.ofSize(first.length), done -> {})
        .pValues(ResamplingTest.Stopping.NEVER);
  }

  /** The values in the order with this index. */
  public static double[] arranged(Rearrangements orders, int index, double... values) {
    int[] order = new int[values.length];
    orders.arrange(index, order, orders.newRandom());
    return Arrays.stream(order).mapToDouble(row -> values[row]).toArray();
  }

  /** Four binomial standard errors, which a right rate exceeds with probability 6e-5. */
  public static double rateTolerance(double rate, int replicates) {
    return 4 * Math.sqrt(rate * (1 - rate) / replicates);
  }

  /** A statistic of a study's first replicates at seed 1, drawn and evaluated as a task does. */
  public static double[] inBatches(
      Model model, Statistic statistic, Cell cell, int replicates, int capacity) {
    ReplicateStream stream = new ReplicateStream(Phase.ALTERNATIVE, cell);
    Batch batch = new Batch(cell.n(), capacity, use -> stream.random(1, model, use));
    double[] values = new double[capacity];
    RuntimeException[] failures = new RuntimeException[capacity];
    Runnable evaluate = statistic.bindBatch(batch, cell, values, failures);
    Sampler sampler = model.sampler(cell);
    ReplicateRandom random = batch.streams(stream.phase().toString());
    double[] all = new double[replicates];
    for (int from = 0; from < replicates; from += capacity) {
      batch.select(from, Math.min(replicates, from + capacity));
      sampler.drawBatch(random, batch);
      evaluate.run();
      System.arraycopy(values, 0, all, from, batch.count());
    }
    assertThat(failures).containsOnlyNulls();
    return all;
  }
}
