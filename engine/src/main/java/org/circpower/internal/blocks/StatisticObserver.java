package org.circpower.internal.blocks;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Sample;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.tally.Tally;

/** Evaluates a statistic once for each replicate, and hands its values to every query in runs. */
final class StatisticObserver extends Observer {
  private static final int RUN_LENGTH = 256;

  private final DoubleSupplier statistic;
  private final Map<Query, Tally.Collector> collectors = new HashMap<>();
  private final double[] values = new double[RUN_LENGTH];
  private int filled;

  StatisticObserver(String id, Statistic statistic, Sample sample, Cell known) {
    super(id);
    this.statistic = bind(statistic, sample, known);
  }

  /** A statistic that cannot be set up fails on every replicate. */
  private static DoubleSupplier bind(Statistic statistic, Sample sample, Cell known) {
    try {
      return statistic.bind(sample, known);
    } catch (RuntimeException e) {
      return () -> {
        throw e;
      };
    }
  }

  void answer(Query query) {
    collectors.put(query, query.collector());
  }

  @Override
  void observe(long index) {
    double value = statistic.getAsDouble();
    if (Double.isNaN(value)) {
      fail(index, "the statistic is NaN");
      return;
    }
    values[filled++] = value;
    if (filled == RUN_LENGTH) {
      flush();
    }
  }

  @Override
  Tally finish(Query query) {
    flush();
    return Objects.requireNonNull(collectors.get(query)).finish();
  }

  private void flush() {
    for (Tally.Collector collector : collectors.values()) {
      collector.add(values, filled);
    }
    filled = 0;
  }
}
