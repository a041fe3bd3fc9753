package org.circpower.internal.inquiry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.CurveRow;
import org.circpower.internal.study.Row;
import org.circpower.internal.study.Study;

/** All that {@code run} reports of one cell. */
final class CellInquiry implements Inquiry {
  private final Study study;
  private final StoppingRule rule;
  private final Cell cell;
  private final Measurement measurement;
  private final Curves curves;
  private boolean calibrated;

  CellInquiry(Study study, StoppingRule rule, Cell cell, Measurement measurement, Curves curves) {
    this.study = study;
    this.rule = rule;
    this.cell = cell;
    this.measurement = measurement;
    this.curves = curves;
  }

  @Override
  public Optional<List<Row>> poll() {
    if (!calibrated) {
      boolean curvesCalibrated = curves.isCalibrated();
      calibrated = measurement.isCalibrated() && curvesCalibrated;
    }
    if (!calibrated) {
      return Optional.empty();
    }
    Optional<List<CurveRow>> curveRows = curves.rows();
    return measurement.advance() ? curveRows.map(this::rows) : Optional.empty();
  }

  private List<Row> rows(List<CurveRow> curveRows) {
    List<Row> rows = new ArrayList<>(curveRows);
    Cell nullCell = study.model().nullCell(cell);
    for (Rate rate : measurement.rates()) {
      rows.add(rate.critical().row(nullCell, rate.criterion()));
      rows.add(rate.row(cell, rule.reason(rate.mcse())));
    }
    rows.addAll(measurement.estimation());
    return rows;
  }

  @Override
  public double costAhead() {
    double asked = calibrated ? measurement.replicates() : 0;
    return Math.max(0, rule.typicalReplicates() - asked) * study.cost(cell);
  }
}
