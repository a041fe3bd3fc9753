package org.circpower.internal.power;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.circpower.internal.simulation.StatisticKey;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.study.NullQuantileRow;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.tally.OrderStatisticWindow;
import org.circpower.internal.tally.Pending;

/** The quantiles of each statistic in one null cell, beside those that theory gives. */
final class NullQuantiles implements Computation {
  /** Enough for a figure. All their values are held, so these bound memory. */
  static final long MAX_REPLICATES = 10_000;

  static final int MAX_NULL_CELLS = 16;

  /** Evenly spaced, and closer in the tail where tests reject. */
  private static final List<Double> PROBABILITIES =
      DoubleStream.concat(
              IntStream.range(1, 40).mapToDouble(i -> i / 40.0),
              DoubleStream.of(0.99, 0.995, 0.999))
          .boxed()
          .toList();

  private final MonteCarloEstimates estimates;
  private final Cell nullCell;
  private final List<RejectionRule> rules;
  private final long replicates;

  /** {@code rules} has one for each calibration of each test, at any level. */
  NullQuantiles(
      MonteCarloEstimates estimates, Cell nullCell, List<RejectionRule> rules, long replicates) {
    this.estimates = estimates;
    this.nullCell = nullCell;
    this.rules = rules;
    this.replicates = Math.min(MAX_REPLICATES, replicates);
  }

  @Override
  public Pending<List<ResultRow>> requestRows() {
    return Pending.all(rules, this::requestRows)
        .map(all -> all.stream().flatMap(List::stream).toList());
  }

  private Pending<List<ResultRow>> requestRows(RejectionRule rule) {
    HypothesisTest test = rule.test();
    boolean own = test.statistic(rule.calibration(), nullCell).equals(test.statistic());
    return estimates
        .requestSortedNull(nullCell, own ? StatisticKey.of(test) : rule.statistic(), replicates)
        .map(sorted -> PROBABILITIES.stream().map(p -> row(rule, sorted, p)).toList());
  }

  private ResultRow row(RejectionRule rule, OrderStatisticWindow sorted, double probability) {
    double simulated =
        sorted.size() == 0
            ? Double.NaN
            : sorted
                .select(
                    CriticalValue.rank(1 - probability, sorted.size()),
                    all -> Pending.ready(sorted))
                .get();
    double theoretical =
        rule.test()
            .calibrated(rule.calibration(), nullCell)
            .map(theory -> theory.distribution().criticalValue(1 - probability))
            .orElse(Double.NaN);
    return new NullQuantileRow(
        nullCell,
        rule.test().id(),
        rule.calibration(),
        probability,
        sorted.size(),
        simulated,
        theoretical);
  }

  @Override
  public double costAhead() {
    return 0;
  }
}
