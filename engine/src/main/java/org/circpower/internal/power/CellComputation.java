package org.circpower.internal.power;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.tally.Pending;

/** All that {@code run} reports of one cell. */
final class CellComputation implements Computation {
  private final StudyDefinition study;
  private final StoppingRule stopping;
  private final Cell cell;
  private final CellEstimate estimate;
  private final Curves curves;
  private final PairedDifferences differences;
  private boolean calibrated;

  CellComputation(
      StudyDefinition study,
      StoppingRule stopping,
      Cell cell,
      CellEstimate estimate,
      Curves curves,
      PairedDifferences differences) {
    this.study = study;
    this.stopping = stopping;
    this.cell = cell;
    this.estimate = estimate;
    this.curves = curves;
    this.differences = differences;
  }

  /**
   * Nothing is requested of the cell until all critical values are in, so that it is drawn once.
   */
  @Override
  public Pending<List<ResultRow>> requestRows() {
    calibrated = calibrated || requestOfNull().isReady();
    return calibrated
        ? curves
            .requestRows()
            .and(
                estimate.request(this::requestAlongside).flatMap(this::requestRows),
                CellComputation::both)
        : Pending.scheduled();
  }

  private Pending<?> requestOfNull() {
    return estimate
        .requestCriticalValues()
        .and(estimate.requestSizes(estimate.counts()), List::of)
        .and(curves.requestThresholds(), List::of);
  }

  /** Any look may be the last, and what is requested with it is not drawn again afterwards. */
  private void requestAlongside(ReplicateCounts counts) {
    estimate.requestSizes(counts);
    differences.requestCounts(counts);
  }

  private Pending<List<ResultRow>> requestRows(CellEstimate.Look look) {
    return estimate
        .requestSizes(look.counts())
        .map(sizes -> rows(look, sizes))
        .and(differences.requestRows(look), CellComputation::both);
  }

  private List<ResultRow> rows(CellEstimate.Look look, List<ActualSize> sizes) {
    List<ResultRow> rows = new ArrayList<>();
    Cell nullCell = study.model().nullCell(cell);
    for (int i = 0; i < sizes.size(); i++) {
      RejectionRate rate = look.rates().get(i);
      if (!rate.rule().permutes()) {
        rows.add(rate.critical().row(nullCell, rate.rule()));
      }
      rows.add(rate.row(cell, stopping.reason(rate.mcse()), sizes.get(i)));
    }
    return both(rows, look.estimation());
  }

  private static List<ResultRow> both(
      List<? extends ResultRow> first, List<? extends ResultRow> second) {
    return Stream.<ResultRow>concat(first.stream(), second.stream()).toList();
  }

  @Override
  public double costAhead() {
    double asked = calibrated ? estimate.counts().replicates() : 0;
    return Math.max(0, stopping.typicalReplicates() - asked) * study.cost(cell);
  }
}
