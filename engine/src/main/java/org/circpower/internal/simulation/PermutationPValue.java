package org.circpower.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.circpower.internal.resampling.PermutationOrders;
import org.circpower.internal.resampling.ResamplingTest;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.scripts.InterpreterException;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Statistic;
import org.jspecify.annotations.Nullable;

/**
 * Minus the p-value that a permutation test gives each replicate, with permutations of its own.
 *
 * <p>A replicate's permutations stop once those that are left could not carry it across any
 * threshold. Its value is then on the same side of each as the full one, so no decision depends on
 * which thresholds are asked about together.
 */
final class PermutationPValue implements StatisticObserver.Binder, ResamplingTest.Stopping {
  private final Statistic statistic;
  private final Batch batch;
  private final Cell known;
  private final PermutationOrders permutations;
  private double[] thresholds = {};
  private boolean inFull;

  PermutationPValue(Statistic statistic, int count, Batch batch, Cell known) {
    this.statistic = statistic;
    this.batch = batch;
    this.known = known;
    permutations = new PermutationOrders(known.n(), count, batch.streams("permutations"));
  }

  /** With no thresholds, the p-value itself is wanted. */
  void mustDecide(List<Double> more) {
    inFull |= more.isEmpty();
    thresholds =
        DoubleStream.concat(Arrays.stream(thresholds), more.stream().mapToDouble(x -> x))
            .distinct()
            .toArray();
  }

  @Override
  public Runnable bind(double[] values, @Nullable RuntimeException[] errors) {
    ResamplingTest test =
        new ResamplingTest(
            permutations, List.of(batch.sample()), List.of(statistic), known, done -> {});
    return batch.forEachReplicate(
        position -> {
          try {
            permutations.start(batch.index(position));
            values[position] = -test.pValues(this)[0];
          } catch (InterpreterException | CancellationException e) {
            throw e;
          } catch (RuntimeException e) {
            errors[position] = e;
          }
        });
  }

  @Override
  public boolean isSettled(double least, double most) {
    for (double threshold : thresholds) {
      if (-most <= threshold && threshold < -least) {
        return false;
      }
    }
    return !inFull;
  }
}
