package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.comparison.CalibratedTest;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.NullQuantileRow;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Thinning;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.report.chart.Figure;
import org.circpower.jobs.report.chart.Panel;
import org.circpower.jobs.report.chart.Panel.IntervalPoint;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.tables.CellRows;
import org.circpower.jobs.tables.Labels;

/** Q-Q plots of the simulated null distributions against those that theory gives. */
final class NullQuantilePlots {
  /** The quantile that is the unit of both axes, as some statistics shrink with n. */
  private static final double UNIT = 0.95;

  /** A quantile with fewer replicates above it is mostly noise. */
  private static final double FEWEST_ABOVE = 9.5;

  private NullQuantilePlots() {}

  static void add(Document document, StudyMetadata study, List<NullQuantileRow> all) {
    CellRows<NullQuantileRow> quantiles = new CellRows<>(study, all);
    Series<Cell> series =
        new Series<>(Thinning.evenly(quantiles.cells(), Selection.MOST_LINES), quantiles::where);
    List<Panel> panels = new ArrayList<>();
    for (CalibratedTest test :
        CalibratedTest.sorted(all.stream().map(NullQuantilePlots::test), study.tests())) {
      List<Series.Reading<Cell>> readings = new ArrayList<>();
      for (Cell cell : series.members()) {
        readings.addAll(readings(quantiles.of(List.of(cell), row -> test(row).equals(test))));
      }
      if (!readings.isEmpty()) {
        Panel panel = panel(new Labels(study).brief(test), readings);
        series.draw(panel, readings);
        panels.add(panel);
      }
    }
    if (!panels.isEmpty()) {
      Text caption =
          Text.fill(
              "Null distributions: the quantiles of up to %s against those that theory gives, both"
                  + " divided by the theoretical 95% point%s. Above the grey line a test rejects too often.%s",
              Words.count(
                  all.stream().mapToLong(NullQuantileRow::replicates).max().orElseThrow(),
                  "replicate"),
              quantiles.shared().between(", for ", ""),
              Words.shown(
                      series.members().size(),
                      quantiles.cells().size(),
                      "setting",
                      " in null_quantiles.csv")
                  .between(" ", ""));
      document.figure(
          "null-distributions",
          new Figure(caption, series.members().size() > 1 ? series.legend() : List.of(), panels));
    }
  }

  /** From one cell's rows of one calibrated test. The empirical calibration has no theory. */
  private static List<Series.Reading<Cell>> readings(List<NullQuantileRow> rows) {
    double unit =
        rows.stream()
            .filter(row -> row.probability() == UNIT)
            .mapToDouble(NullQuantileRow::theoreticalQuantile)
            .findFirst()
            .orElse(Double.NaN);
    List<Series.Reading<Cell>> readings = new ArrayList<>();
    for (NullQuantileRow row : rows) {
      double x = row.theoreticalQuantile() / unit;
      double y = row.quantile() / unit;
      if (Double.isFinite(x + y) && (1 - row.probability()) * row.replicates() > FEWEST_ABOVE) {
        readings.add(
            new Series.Reading<>(row.cell(), new IntervalPoint(x, y, Double.NaN, Double.NaN)));
      }
    }
    return readings;
  }

  private static Panel panel(Text title, List<Series.Reading<Cell>> readings) {
    double right = readings.stream().mapToDouble(one -> one.estimate().x()).reduce(1, Math::max);
    double top = readings.stream().mapToDouble(one -> one.estimate().y()).reduce(right, Math::max);
    Panel panel =
        new Panel(
            Panel.Shape.SQUARE,
            title,
            Axis.linear(Text.of("Theoretical quantile"), 0, right),
            Axis.linear(Text.of("Simulated quantile"), 0, top));
    panel.diagonal();
    return panel;
  }

  private static CalibratedTest test(NullQuantileRow row) {
    return new CalibratedTest(row.test(), row.calibration());
  }
}
