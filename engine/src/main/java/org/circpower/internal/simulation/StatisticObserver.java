package org.circpower.internal.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.tally.Tally;
import org.jspecify.annotations.Nullable;

/** Evaluates a statistic once for each replicate, and hands its values to every request. */
final class StatisticObserver extends Observer {
  /** Binds a statistic to the batch, as {@link Statistic#bindBatch} does. */
  @FunctionalInterface
  interface Binder {
    Runnable bind(double[] values, @Nullable RuntimeException[] errors);
  }

  private final String id;
  private final Batch batch;
  private final double[] values;
  private final double[] defined;
  private final @Nullable RuntimeException[] errors;
  private final Runnable evaluate;
  private final Map<TallyRequest<?>, Tally.Collector> collectors = new HashMap<>();
  private Tally.Collector[] receivers = {};
  private double @Nullable [] copy;
  private long firstCopied;

  StatisticObserver(String id, Batch batch, Binder statistic) {
    this.id = id;
    this.batch = batch;
    values = new double[batch.capacity()];
    defined = new double[batch.capacity()];
    errors = new RuntimeException[batch.capacity()];
    evaluate = bind(statistic);
  }

  /** A statistic that cannot be set up fails on every replicate. */
  private Runnable bind(Binder statistic) {
    try {
      return statistic.bind(values, errors);
    } catch (RuntimeException e) {
      return () -> Arrays.fill(errors, e);
    }
  }

  void answer(TallyRequest.OfStatistic<?> request) {
    collectors.put(request, request.collector());
    receivers = collectors.values().toArray(Tally.Collector[]::new);
  }

  /** An array that gets the {@link #value} of each replicate of the block as it is observed. */
  double[] recorded(Block block) {
    if (copy == null) {
      copy = new double[Math.toIntExact(block.length())];
      firstCopied = block.from();
    }
    return copy;
  }

  /** Of a replicate in the batch that was last observed; NaN if it failed. */
  double value(int position) {
    return values[position];
  }

  @Override
  void observe() {
    evaluate.run();
    int kept = 0;
    for (int position = 0; position < batch.count(); position++) {
      RuntimeException error = errors[position];
      errors[position] = null;
      if (batch.failure(position) != null) {
        values[position] = Double.NaN;
      } else if (error != null || Double.isNaN(values[position])) {
        values[position] = Double.NaN;
        fail(batch.index(position), id, error == null ? "the statistic is NaN" : error);
      } else {
        defined[kept++] = values[position];
      }
    }
    for (Tally.Collector collector : receivers) {
      collector.add(defined, kept);
    }
    if (copy != null) {
      System.arraycopy(values, 0, copy, (int) (batch.index(0) - firstCopied), batch.count());
    }
  }

  @Override
  Tally finish(TallyRequest<?> request) {
    return Objects.requireNonNull(collectors.get(request)).finish();
  }
}
