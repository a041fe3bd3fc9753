package org.circpower.jobs.report.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.circpower.internal.comparison.CalibratedTest;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.CurveRow;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.report.chart.Panel;
import org.circpower.jobs.report.chart.Panel.IntervalPoint;
import org.circpower.jobs.report.chart.Pen;
import org.circpower.jobs.report.study.Series.Reading;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.tables.CellRows;
import org.circpower.jobs.tables.Factors;
import org.circpower.jobs.tables.Labels;

/** Rejection rates over all levels: Davidson and MacKinnon's size–power and discrepancy plots. */
final class LevelCurves {

  private final CellRows<CurveRow> curves;

  private final StudyMetadata study;
  private final Labels labels;
  private final long nullReplicates;
  private final int cells;

  LevelCurves(StudyMetadata study, List<CurveRow> rows) {
    nullReplicates = study.nullReplicates();
    this.study = study;
    labels = new Labels(study);
    cells = study.cells();
    // No null sample can give a critical value at a level below one of its replicates.
    curves =
        new CellRows<>(
            study,
            rows.stream()
                .filter(row -> row.replicates() > 0 && row.alpha() * nullReplicates >= 1)
                .toList());
  }

  /** The level of an empirical critical value is its real size, so these need no null cell. */
  void addSizePower(Document document, List<CalibratedTest> empirical, int tests) {
    Series<CalibratedTest> series = new Series<>(empirical, test -> labels.of(test.test()));
    List<Cell> alternatives = cells(series, cell -> !curves.isNull(cell));
    if (alternatives.isEmpty()) {
      return;
    }
    Function<Cell, List<Parameter>> apart =
        cell -> Factors.without(curves.varying(cell), curves.factors(cell).effects());
    Axis size = Axis.linear(Text.of("Size"), 0, highestLevel());
    Axis power = Axis.linear(Text.of("Power"), 0, 1);
    Text caption =
        Text.of(
            "Size–power curves, from empirical critical values. The grey line is a test without",
            " power. Each panel has the alternative whose powers are nearest one half.",
            basis(),
            Selection.leftOut(empirical.size(), tests).between(" ", ""));
    BiFunction<Text, List<Cell>, Panel> panels =
        (setting, group) -> {
          Cell cell = Collections.min(group, Comparator.comparingDouble(this::distanceFromHalf));
          Text title =
              Text.join(
                  ", ",
                  List.of(
                      curves.factors(cell).model(), Factors.describe(cell, curves.varying(cell))));
          Panel panel = new Panel(Panel.Shape.WIDE, title, size, power);
          panel.diagonal();
          series.draw(
              panel, curves.of(cell).stream().map(row -> reading(row, row.power())).toList());
          return panel;
        };
    document.figure(
        "size-power",
        Facets.of(curves, alternatives, apart).figure(caption, series.legend(), panels));
  }

  void addDiscrepancy(Document document, Series<CalibratedTest> series) {
    List<Cell> nullCells = cells(series, curves::isNull);
    if (nullCells.isEmpty()) {
      return;
    }
    Facets facets =
        Facets.of(
            curves,
            nullCells,
            cell -> Factors.without(curves.varying(cell), curves.factors(cell).effects()));
    List<CurveRow> rows = curves.of(facets.cells(), row -> series.members().contains(test(row)));
    boolean empirical = series.members().stream().anyMatch(CalibratedTest::isEmpirical);
    double noise = rows.stream().mapToDouble(row -> margin(row, empirical)).max().orElseThrow();
    double low = rows.stream().mapToDouble(LevelCurves::discrepancy).reduce(-noise, Math::min);
    double high = rows.stream().mapToDouble(LevelCurves::discrepancy).reduce(noise, Math::max);
    Axis level = Axis.linear(Text.of("Nominal level"), 0, highestLevel());
    Axis vertical = Axis.linear(Text.of("Size − nominal level"), low, high);
    Text caption =
        Text.of(
            "P-value discrepancy plots under the null hypothesis of ",
            study.words().nullHypothesis(),
            ": the actual size minus the level. Above 0 a test rejects too often.",
            " At each level, an exact test falls in the grey band at least 95% of the time.",
            basis());
    BiFunction<Text, List<Cell>, Panel> panels =
        (title, cell) -> {
          List<CurveRow> own = curves.of(cell, row -> series.members().contains(test(row)));
          Panel panel = new Panel(Panel.Shape.WIDE, title, level, vertical);
          panel.band(noiseBand(own, empirical), Pen.GUIDE);
          panel.rule(0);
          series.draw(panel, own.stream().map(row -> reading(row, discrepancy(row))).toList());
          return panel;
        };
    document.figure("discrepancy", facets.figure(caption, series.legend(), panels));
  }

  /** Of the wanted cells, those that have a curve of the series. */
  private List<Cell> cells(Series<CalibratedTest> series, Predicate<Cell> wanted) {
    return curves.cells().stream()
        .filter(
            cell -> curves.of(cell).stream().anyMatch(row -> series.members().contains(test(row))))
        .filter(wanted)
        .toList();
  }

  private List<IntervalPoint> noiseBand(List<CurveRow> rows, boolean empirical) {
    CalibratedTest fullest =
        test(Collections.max(rows, Comparator.comparingLong(CurveRow::replicates)));
    return rows.stream()
        .filter(row -> test(row).equals(fullest))
        .map(
            row ->
                new IntervalPoint(row.alpha(), 0, -margin(row, empirical), margin(row, empirical)))
        .toList();
  }

  /** Curves have at least as many null replicates as others, unless the study itself has fewer. */
  private double margin(CurveRow row, boolean empirical) {
    double fromNull = empirical ? 1.0 / Math.min(nullReplicates, row.replicates()) : 0;
    double inverseCounts = 1.0 / row.replicates() + fromNull;
    return Normal.UPPER_POINT * Math.sqrt(row.alpha() * (1 - row.alpha()) * inverseCounts);
  }

  private double distanceFromHalf(Cell cell) {
    return curves.of(cell).stream().mapToDouble(row -> Math.abs(row.power() - 0.5)).sum();
  }

  private double highestLevel() {
    return curves.all().stream().mapToDouble(CurveRow::alpha).max().orElseThrow();
  }

  private Text basis() {
    long replicates = curves.all().stream().mapToLong(CurveRow::replicates).max().orElseThrow();
    return Text.fill(
        " From the first %s%s%s.",
        Words.count(replicates, "replicate"),
        curves.cells().size() < cells ? " of a selection of the cells" : "",
        curves.shared().between(", for ", ""));
  }

  private static double discrepancy(CurveRow row) {
    return row.power() - row.alpha();
  }

  private static CalibratedTest test(CurveRow row) {
    return new CalibratedTest(row.test(), row.calibration());
  }

  private static Reading<CalibratedTest> reading(CurveRow row, double y) {
    return new Reading<>(test(row), new IntervalPoint(row.alpha(), y, Double.NaN, Double.NaN));
  }
}
