package org.circpower.internal.spec;

import java.util.Arrays;
import java.util.Objects;
import org.circpower.internal.sample.Batch;
import org.jspecify.annotations.Nullable;

/** Evaluates any statistic on a batch that holds the selected resamples, by their numbers. */
public final class BatchedStatistic extends ResampledStatistic {
  private final Batch batch;
  private final Runnable fill;
  private final double[] results;
  private final @Nullable RuntimeException[] errors;
  private final Runnable evaluate;
  private double ceiling = Double.POSITIVE_INFINITY;
  private ResampleFailures failures = ResampleFailures.NONE;

  /** {@code fill} brings the batch up to date with the selection. */
  public BatchedStatistic(Statistic statistic, Batch batch, Cell known, Runnable fill) {
    this.batch = batch;
    this.fill = fill;
    results = new double[batch.capacity()];
    errors = new RuntimeException[batch.capacity()];
    evaluate = statistic.upTo(() -> ceiling).bindBatch(batch, known, results, errors);
  }

  @Override
  public void load() {
    ceiling = Double.POSITIVE_INFINITY;
    failures = ResampleFailures.NONE;
  }

  @Override
  public void evaluate(double[] values) {
    fill.run();
    evaluate.run();
    for (int position = 0; position < batch.count(); position++) {
      RuntimeException error = errors[position];
      errors[position] = null;
      values[position] = error == null ? results[position] : Double.NaN;
      if (error != null) {
        fail((int) batch.index(position), error);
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
      Arrays.fill(errors, null);
      throw error;
    }
    String message = Objects.requireNonNullElse(error.getMessage(), error.toString());
    failures = failures.and(new ResampleFailures(1, number, message));
  }
}
