package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.circpower.internal.comparison.EstimationChecks;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.EstimationRow;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Thinning;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.report.chart.Figure;
import org.circpower.jobs.report.chart.Panel;
import org.circpower.jobs.report.chart.Panel.IntervalPoint;
import org.circpower.jobs.report.study.Series.Reading;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.tables.CellRows;
import org.circpower.jobs.tables.EstimationTables;
import org.circpower.jobs.tables.Factors;
import org.circpower.jobs.tables.Labels;

/** The quality of the estimators. */
public final class EstimationChapter implements Chapter {
  private static final int USUAL_SETTINGS = 3;

  private final StudyMetadata study;
  private final CellRows<EstimationRow> estimation;
  private final Series<String> series;
  private final EstimationFindings findings;

  private enum Measure {
    BIAS("Bias"),
    MSE("Mean squared error"),
    COVERAGE("Coverage");

    final String title;

    Measure(String title) {
      this.title = title;
    }

    IntervalPoint at(double x, EstimationRow row) {
      return switch (this) {
        case BIAS -> IntervalPoint.normal(x, row.bias(), row.biasMcse());
        case MSE -> IntervalPoint.normal(x, row.mse(), row.mseMcse());
        case COVERAGE -> IntervalPoint.normal(x, row.coverage(), row.coverageMcse());
      };
    }

    Panel panel(Text quantity, Axis horizontal, Stream<IntervalPoint> points) {
      // The whole band shows, but for an end that a logarithmic axis may have no place for.
      DoubleSummaryStatistics values =
          points
              .flatMapToDouble(
                  one -> DoubleStream.of(one.y(), one.high(), this == MSE ? one.y() : one.low()))
              .filter(Double::isFinite)
              .summaryStatistics();
      double low = values.getMin();
      double high = values.getMax();
      Axis vertical =
          switch (this) {
            case BIAS -> Axis.linear(Text.of(title), Math.min(low, 0), Math.max(high, 0));
            case MSE -> Axis.logarithmic(Text.of(title), low, high);
            case COVERAGE -> Axis.linear(Text.of(title), Math.min(low, 0.9), 1);
          };
      boolean logarithmic = vertical.scale() == Axis.Scale.LOGARITHMIC;
      Text heading = Text.of(quantity, logarithmic ? " (logarithmic scale)" : "");
      Panel panel = new Panel(Panel.Shape.WIDE, heading, horizontal, vertical);
      if (this != MSE) {
        panel.rule(this == BIAS ? 0 : EstimationChecks.NOMINAL_COVERAGE);
      }
      return panel;
    }
  }

  /** Of one model, which is the only one of {@code study}. */
  public EstimationChapter(StudyMetadata study, CellRows<EstimationRow> estimation) {
    this.study = study;
    this.estimation = estimation;
    series = new Series<>(study.estimators(), new Labels(study)::of);
    findings = new EstimationFindings(study, estimation);
  }

  @Override
  public List<Text> findings() {
    Text model = estimation.factors().model().between("Under the model ", ": ");
    return findings.sentences().stream().map(sentence -> Text.of(model, sentence)).toList();
  }

  @Override
  public void addSections(Document document) {
    document.section("Estimation");
    List<Parameter> varying = estimation.factors().varyingNumbers();
    if (!varying.isEmpty()) {
      Parameter factor = varying.contains(Factors.SIZE) ? Factors.SIZE : varying.get(0);
      Sweep sweep = new Sweep(estimation.factors(), estimation.cells(), factor);
      addFigures(document, sweep, Measure.BIAS, findings.ofBias());
      addFigures(document, sweep, Measure.MSE, findings.ofBias());
      addFigures(document, sweep, Measure.COVERAGE, findings.ofCoverage());
    }
    document.tables(EstimationTables.of(study, estimation), "estimation");
  }

  @Override
  public Text methods() {
    return Text.of(
        "The error of an angle is its circular distance from the truth. A bias is called large if",
        " it is shown to exceed half the root mean squared error, and intervals cover too rarely"
            + " if",
        " they are shown to miss in more than 5.5% of samples. Two mean squared errors differ if",
        " their difference is large compared with the sum of their standard errors. Bonferroni's",
        " correction allows for the number of these comparisons.");
  }

  /** Draws the runs with a cell that a finding names, and evenly spaced others if those are few. */
  private void addFigures(Document document, Sweep sweep, Measure measure, List<Cell> named) {
    List<List<Cell>> runs = sweep.runs();
    List<List<Cell>> chosen =
        new ArrayList<>(runs.stream().filter(run -> !Collections.disjoint(run, named)).toList());
    for (List<Cell> run : Thinning.evenly(runs, USUAL_SETTINGS)) {
      if (chosen.size() < USUAL_SETTINGS && !chosen.contains(run)) {
        chosen.add(run);
      }
    }
    chosen.forEach(run -> addFigure(document, sweep, run, measure));
    String choice = named.isEmpty() ? ", evenly spaced" : ", first those that the findings name";
    document.paragraph(Words.shown(chosen.size(), runs.size(), "such figure", choice));
  }

  private void addFigure(Document document, Sweep sweep, List<Cell> run, Measure measure) {
    Axis horizontal = sweep.axis(run);
    List<Panel> panels = new ArrayList<>();
    for (String quantity : EstimationTables.quantities(estimation)) {
      List<Reading<String>> readings =
          estimation.of(run, row -> row.quantity().equals(quantity)).stream()
              .map(row -> new Reading<>(row.estimator(), measure.at(sweep.x(row.cell()), row)))
              .filter(reading -> Double.isFinite(reading.estimate().y()))
              .toList();
      if (!readings.isEmpty()) {
        Panel panel =
            measure.panel(
                Symbols.of(quantity), horizontal, readings.stream().map(Reading::estimate));
        sweep.draw(series, panel, readings);
        panels.add(panel);
      }
    }
    if (!panels.isEmpty()) {

      Text caption =
          Text.of(
              measure.title,
              measure == Measure.COVERAGE ? " of 95% intervals" : "",
              " against ",
              Symbols.of(sweep.factor().name()),
              sweep.shared(run).between(", for ", ""),
              sweep.isPoints() ? ". Bars are" : ". Bands are pointwise",
              " 95% intervals, and each panel has its own vertical scale.",
              sweep.about(horizontal, false));
      document.figure(measure.name(), new Figure(caption, series.legend(), panels));
    }
  }
}
