package org.circpower.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.circpower.internal.scripts.InterpreterException;
import org.circpower.internal.spec.Batch;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.PermutedStatistic;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.statistics.PermutationTest;
import org.circpower.internal.statistics.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * Minus the p-value that {@link PermutationTest} gives each replicate, with permutations of its
 * own.
 *
 * <p>A replicate's permutations stop once those that are left could not carry it across any
 * threshold. Its value is then on the same side of each as the full one, so no decision depends on
 * which thresholds are asked about together.
 */
final class PermutationPValue implements StatisticObserver.Binder {
  /**
   * The first orders, whose spread sets the allowance for ties. A later one may never be reached.
   */
  private static final int PILOT = 32;

  /** Bounds the memory of the orders that are evaluated together. */
  private static final int MAX_PAIRS = 1 << 16;

  private final Statistic statistic;
  private final Batch batch;
  private final Cell known;
  private final Permutations permutations;
  private final PermutationOrders source;
  private final int[][] orders;
  private final double[] latest;
  private final double[] pilot;
  private double[] thresholds = {};
  private boolean inFull;

  PermutationPValue(Statistic statistic, int count, Batch batch, Cell known) {
    this.statistic = statistic;
    this.batch = batch;
    this.known = known;
    permutations = Permutations.of(known.n(), count, 0);
    source = new PermutationOrders(permutations, batch.streams("permutations"));
    pilot = new double[Math.min(PILOT, 1 + permutations.count())];
    orders = new int[Math.max(1, Math.min(pilot.length, MAX_PAIRS / known.n()))][known.n()];
    latest = new double[orders.length];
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
    PermutedStatistic permuted = statistic.bindPermutations(batch.sample(), known, orders.length);
    return batch.forEachReplicate(
        position -> {
          try {
            source.start(batch.index(position));
            values[position] = -pValue(permuted);
          } catch (InterpreterException e) {
            throw e;
          } catch (RuntimeException e) {
            errors[position] = e;
          }
          if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the task was interrupted");
          }
        });
  }

  private double pValue(PermutedStatistic permuted) {
    permuted.load();
    for (int done = 0; done < pilot.length; done += orders.length) {
      int count = nextOrders(pilot.length - done);
      permuted.evaluate(orders, count, latest);
      System.arraycopy(latest, 0, pilot, done, count);
    }
    if (Double.isNaN(pilot[0])) {
      return Double.NaN;
    }
    double tie = PermutationTest.threshold(pilot[0], pilot);
    int extreme = countExtreme(pilot, pilot.length, tie) - 1; // the own order is no permutation
    int left = 1 + permutations.count() - pilot.length;
    while (left > 0 && !isDecided(extreme, left) && !Thread.currentThread().isInterrupted()) {
      int count = nextOrders(left);
      permuted.evaluateBeside(tie, orders, count, latest);
      extreme += countExtreme(latest, count, tie);
      left -= count;
    }
    return permutations.pValue(extreme);
  }

  /** Draws as many of the next orders as fit, and says how many. */
  private int nextOrders(int wanted) {
    int count = Math.min(wanted, orders.length);
    for (int k = 0; k < count; k++) {
      source.next(orders[k]);
    }
    return count;
  }

  /** As on data, an undefined value counts. */
  private static int countExtreme(double[] values, int count, double tie) {
    int extreme = 0;
    for (int k = 0; k < count; k++) {
      extreme += values[k] < tie ? 0 : 1;
    }
    return extreme;
  }

  private boolean isDecided(int extreme, int left) {
    double largest = -permutations.pValue(extreme);
    double smallest = -permutations.pValue((long) extreme + left);
    for (double threshold : thresholds) {
      if (smallest <= threshold && threshold < largest) {
        return false;
      }
    }
    return !inFull;
  }
}
