package org.circpower.internal.inquiry;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.study.EstimationRow;
import org.circpower.internal.tally.ErrorSums;
import org.circpower.internal.tally.MeanSums;

/** One cell's rates and estimation errors, at as many replicates as its stopping rule asks for. */
final class Measurement {
  private final Bench bench;
  private final StoppingRule rule;
  private final Cell cell;
  private final List<Criterion> criteria;
  private final List<Estimator> estimators;
  private Counts counts;
  private List<Rate> rates = List.of();
  private List<EstimationRow> estimation = List.of();

  Measurement(
      Bench bench,
      StoppingRule rule,
      Cell cell,
      List<Criterion> criteria,
      List<Estimator> estimators) {
    this.bench = bench;
    this.rule = rule;
    this.cell = cell;
    this.criteria = criteria;
    this.estimators = estimators;
    this.counts = rule.first();
  }

  /** Until this holds nothing is asked of the cell itself, so that its samples are drawn once. */
  boolean isCalibrated() {
    return Bench.all(
            criteria, criterion -> bench.criticalValue(cell, criterion, counts.nullReplicates()))
        .isPresent();
  }

  /** Goes as far as the known outcomes allow, and says whether that was to the end. */
  boolean advance() {
    while (isCalibrated()) {
      Optional<List<Rate>> measured =
          Bench.all(criteria, criterion -> bench.rate(cell, criterion, counts));
      Optional<List<List<EstimationRow>>> scored = Bench.all(estimators, this::score);
      if (measured.isEmpty() || scored.isEmpty()) {
        return false;
      }
      rates = measured.get();
      estimation = scored.get().stream().flatMap(List::stream).toList();
      double largest =
          estimation.stream()
              .mapToDouble(row -> largest(row.biasMcse(), row.mseMcse(), row.coverageMcse()))
              .filter(error -> error > 0)
              .max()
              .orElse(0);
      Counts next = rule.next(counts, rates, largest);
      if (next.equals(counts)) {
        return true;
      }
      counts = next;
    }
    return false;
  }

  long replicates() {
    return counts.replicates();
  }

  List<Rate> rates() {
    return rates;
  }

  List<EstimationRow> estimation() {
    return estimation;
  }

  private Optional<List<EstimationRow>> score(Estimator estimator) {
    return bench
        .errors(cell, estimator, counts.replicates())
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
        rule.reason(largest(error.standardError(), squared.standardError(), coverageMcse)));
  }

  /** A quantity without intervals has no coverage, and that is no lack of precision. */
  private static double largest(double biasMcse, double mseMcse, double coverageMcse) {
    return Math.max(Math.max(biasMcse, mseMcse), Double.isNaN(coverageMcse) ? 0 : coverageMcse);
  }
}
