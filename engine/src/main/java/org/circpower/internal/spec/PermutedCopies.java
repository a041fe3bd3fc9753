package org.circpower.internal.spec;

import java.util.Arrays;
import java.util.Objects;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;
import org.jspecify.annotations.Nullable;

/** Evaluates any statistic under any orders, on a batch of rearranged copies of the sample. */
public final class PermutedCopies extends ResampledStatistic {
  private final Copies copies;
  private final double[] results;
  private final @Nullable RuntimeException[] errors;
  private final Runnable evaluate;
  private double ceiling = Double.POSITIVE_INFINITY;
  private ResampleFailures failures = ResampleFailures.NONE;

  public PermutedCopies(Statistic statistic, Orders orders, Cell known) {
    // Other statistics add steps to their batch, which would run when only a neighbour's are due.
    copies =
        statistic instanceof LaneStatistic
            ? orders.shared(Copies.class, Copies::new)
            : new Copies(orders);
    results = new double[orders.capacity()];
    errors = new RuntimeException[orders.capacity()];
    evaluate = statistic.upTo(() -> ceiling).bindBatch(copies.batch, known, results, errors);
  }

  @Override
  public void load() {
    ceiling = Double.POSITIVE_INFINITY;
    failures = ResampleFailures.NONE;
  }

  @Override
  public void evaluate(double[] values) {
    copies.refresh();
    Arrays.fill(errors, null);
    evaluate.run();
    for (int position = 0; position < copies.batch.count(); position++) {
      RuntimeException error = errors[position];
      values[position] = error == null ? results[position] : Double.NaN;
      if (error != null) {
        fail(copies.orders.first() + position, error);
      }
    }
  }

  @Override
  public int reaching(Threshold threshold, int count) {
    ceiling = threshold.ceiling();
    return super.reaching(threshold, count);
  }

  @Override
  public ResampleFailures failures() {
    return failures;
  }

  private void fail(int number, RuntimeException error) {
    if (number == 0) {
      throw error;
    }
    String message = Objects.requireNonNullElse(error.getMessage(), error.toString());
    failures = failures.and(new ResampleFailures(1, number, message));
  }

  private static final class Copies {
    private final Orders orders;
    private final Batch batch;
    private long copied = -1;

    Copies(Orders orders) {
      this.orders = orders;
      batch =
          new Batch(
              orders.sample().size(),
              orders.capacity(),
              use -> new ReplicateRandom("permuted/" + use));
    }

    void refresh() {
      if (copied != orders.version()) {
        copied = orders.version();
        batch.select(orders.first(), (long) orders.first() + orders.count());
        for (int position = 0; position < orders.count(); position++) {
          copy(orders.get(position), orders.sample(), batch.sample());
          batch.store(position);
        }
      }
    }

    private static void copy(int[] order, Sample original, Sample copy) {
      double[] from = original.second();
      double[] to = copy.second();
      System.arraycopy(original.first(), 0, copy.first(), 0, order.length);
      for (int i = 0; i < order.length; i++) {
        to[i] = from[order[i]];
      }
      copy.changed();
    }
  }
}
