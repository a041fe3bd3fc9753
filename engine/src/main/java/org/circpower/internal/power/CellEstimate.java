package org.circpower.internal.power;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.EstimationRow;
import org.circpower.internal.tally.ErrorSums;
import org.circpower.internal.tally.MeanSums;
import org.circpower.internal.tally.Pending;

/** One cell's rates and estimation errors, at as many replicates as its stopping rule asks for. */
final class CellEstimate {
  /** The results at one pair of counts. */
  record Look(ReplicateCounts counts, List<RejectionRate> rates, List<EstimationRow> estimation) {
    RejectionRate rate(RejectionRule rule) {
      return rates.stream().filter(rate -> rate.rule().equals(rule)).findFirst().orElseThrow();
    }

    double largestError() {
      return estimation.stream()
          .mapToDouble(row -> largest(row.biasMcse(), row.mseMcse(), row.coverageMcse()))
          .filter(error -> error > 0)
          .max()
          .orElse(0);
    }
  }

  private final MonteCarloEstimates estimates;
  private final StoppingRule stopping;
  private final Cell cell;
  private final List<RejectionRule> rules;
  private final List<Estimator> estimators;
  private ReplicateCounts counts;

  CellEstimate(
      MonteCarloEstimates estimates,
      StoppingRule stopping,
      Cell cell,
      List<RejectionRule> rules,
      List<Estimator> estimators) {
    this.estimates = estimates;
    this.stopping = stopping;
    this.cell = cell;
    this.rules = rules;
    this.estimators = estimators;
    this.counts = stopping.first();
  }

  Pending<List<CriticalValue>> requestCriticalValues() {
    return Pending.all(
        rules, rule -> estimates.requestCriticalValue(cell, rule, counts.nullReplicates()));
  }

  /** The results at the counts where the stopping rule asks for no more replicates. */
  Pending<Look> request() {
    return request(any -> {});
  }

  /** {@code alongside} is told each look's counts, to make requests that share its replicates. */
  Pending<Look> request(Consumer<ReplicateCounts> alongside) {
    alongside.accept(counts);
    return requestCriticalValues()
        .flatMap(calibrated -> requestLook())
        .flatMap(
            look -> {
              ReplicateCounts before = counts;
              counts = stopping.next(counts, look.rates, look.largestError());
              return counts.equals(before) ? Pending.ready(look) : request(alongside);
            });
  }

  private Pending<Look> requestLook() {
    return Pending.all(rules, rule -> estimates.requestRate(cell, rule, counts))
        .and(
            Pending.all(estimators, this::requestErrors),
            (rates, rows) -> new Look(counts, rates, rows.stream().flatMap(List::stream).toList()));
  }

  ReplicateCounts counts() {
    return counts;
  }

  Pending<List<ActualSize>> requestSizes(ReplicateCounts at) {
    return Pending.all(rules, rule -> estimates.requestSize(cell, rule, at.nullReplicates()));
  }

  private Pending<List<EstimationRow>> requestErrors(Estimator estimator) {
    return estimates
        .requestErrors(cell, estimator, counts.replicates())
        .map(
            sums ->
                IntStream.range(0, estimator.quantities().size())
                    .mapToObj(i -> row(estimator, sums, i))
                    .toList());
  }

  private EstimationRow row(Estimator estimator, ErrorSums sums, int quantity) {
    MeanSums error = sums.error(quantity);
    MeanSums squared = sums.squaredError(quantity);
    MeanSums covered = sums.covered(quantity);
    double coverageMcse = Math.sqrt(covered.mean() * (1 - covered.mean()) / covered.count());
    return new EstimationRow(
        cell,
        estimator.id(),
        estimator.quantities().get(quantity),
        counts.replicates(),
        counts.replicates() - error.count(),
        error.mean(),
        error.standardError(),
        squared.mean(),
        squared.standardError(),
        covered.mean(),
        coverageMcse,
        stopping.reason(largest(error.standardError(), squared.standardError(), coverageMcse)),
        covered.count());
  }

  /** A quantity without intervals has no coverage, and that is no lack of precision. */
  private static double largest(double biasMcse, double mseMcse, double coverageMcse) {
    return Math.max(Math.max(biasMcse, mseMcse), Double.isNaN(coverageMcse) ? 0 : coverageMcse);
  }
}
