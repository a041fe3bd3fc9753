package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.circpower.internal.comparison.CalibratedTest;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Thinning;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.report.chart.Figure;
import org.circpower.jobs.report.chart.Panel;
import org.circpower.jobs.report.chart.Panel.IntervalPoint;
import org.circpower.jobs.report.study.Series.Reading;
import org.circpower.jobs.tables.CellRows;
import org.circpower.jobs.tables.Factors;

/** Rejection rates against one factor, with a line for each test and a panel for each run. */
final class PowerCurves {
  private static final int MOST_FIGURES = 4;

  private final CellRows<PowerRow> power;
  private final Factors factors;
  private final Series<CalibratedTest> series;
  private final Text note;
  private final double alpha;

  /** The note ends each caption. */
  PowerCurves(CellRows<PowerRow> power, Series<CalibratedTest> series, Text note, double alpha) {
    this.power = power;
    this.alpha = alpha;
    factors = power.factors();
    this.series = series;
    this.note = note;
  }

  /** Power against a dependence parameter. */
  void addByDependence(Document document, Parameter parameter) {
    Sweep sweep = new Sweep(factors, power.cells(), parameter);
    List<List<Cell>> sheets = sheets(sweep, List.of(Factors.SIZE));
    add(document, sweep, Thinning.evenly(sheets, MOST_FIGURES), sheets.size(), ", evenly spaced");
  }

  /** Power against another factor, at the alternatives where it has most room to vary. */
  void addBy(Document document, Parameter factor) {
    Sweep sweep = new Sweep(factors, cells(cell -> !factors.isNull(cell)), factor);
    List<List<Cell>> sheets = sheets(sweep, factors.dependence());
    List<Double> interest = sheets.stream().map(this::undecidedness).toList();
    double least =
        interest.stream()
            .sorted(Comparator.reverseOrder())
            .limit(MOST_FIGURES)
            .reduce(1.0, Math::min);
    List<List<Cell>> chosen = new ArrayList<>();
    for (int i = 0; i < sheets.size() && chosen.size() < MOST_FIGURES; i++) {
      if (interest.get(i) >= least) {
        chosen.add(sheets.get(i));
      }
    }
    add(document, sweep, chosen, sheets.size(), ", those where power is farthest from 0 and 1");
  }

  /** How many points the longest curve of {@link #addBy} has. */
  int points(Parameter factor) {
    Sweep sweep = new Sweep(factors, cells(cell -> !factors.isNull(cell)), factor);
    return sweep.runs().stream().mapToInt(List::size).max().orElse(0);
  }

  /** Size against the sample size, in one figure. */
  void addSizes(Document document) {
    Sweep sweep = new Sweep(factors, cells(factors::isNull), Factors.SIZE);
    List<Cell> cells = sweep.cells();
    if (!cells.isEmpty()) {
      double highest =
          rows(cells).stream()
              .mapToDouble(PowerRow::ciHigh)
              .filter(Double::isFinite)
              .max()
              .orElse(0);
      Axis vertical = Axis.linear(Text.of("Size"), 0, Math.min(1, Math.max(highest, 2 * alpha)));
      document.figure("size-by-n", figure(sweep, cells, vertical));
    }
  }

  private void add(Document document, Sweep sweep, List<List<Cell>> shown, int all, String choice) {
    String name = sweep.factor().name();
    for (List<Cell> sheet : shown) {
      document.figure(
          "power-by-" + name, figure(sweep, sheet, Axis.linear(Text.of("Power"), 0, 1)));
    }
    document.paragraph(Words.shown(shown.size(), all, "such figure", choice));
  }

  /** One figure has room for two factors. With more, those named are set apart. */
  private static List<List<Cell>> sheets(Sweep sweep, List<Parameter> apart) {
    List<Cell> cells = sweep.cells();
    boolean crowded = new Factors(sweep.others(), cells).dimensions() > 2;
    return Factors.group(
        cells, apart.stream().filter(one -> crowded && sweep.others().contains(one)).toList());
  }

  private double undecidedness(List<Cell> cells) {
    return rows(cells).stream()
        .mapToDouble(row -> row.power() * (1 - row.power()))
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }

  private Figure figure(Sweep sweep, List<Cell> cells, Axis vertical) {
    Facets facets = new Facets(cells, sweep.others());
    Axis horizontal = sweep.axis(facets.cells());
    Text caption =
        Text.fill(
            "%s against %s at %s (the grey line)%s. Bands are pointwise 95% intervals.%s",
            vertical.title(),
            Symbols.of(sweep.factor().name()),
            Symbols.level(alpha),
            sweep.shared(cells).between(", for ", ""),
            sweep.about(horizontal));
    return facets.figure(
        Text.join(" ", List.of(caption, note)),
        series.legend(),
        (title, run) -> {
          Panel panel = new Panel(Panel.Shape.WIDE, title, horizontal, vertical);
          panel.rule(alpha);
          for (List<Cell> joined : sweep.lines(run)) {
            series.draw(panel, rows(joined).stream().map(row -> reading(sweep, row)).toList());
          }
          return panel;
        });
  }

  private static Reading<CalibratedTest> reading(Sweep sweep, PowerRow row) {
    return new Reading<>(
        CalibratedTest.of(row),
        new IntervalPoint(sweep.x(row.cell()), row.power(), row.ciLow(), row.ciHigh()));
  }

  private List<PowerRow> rows(List<Cell> cells) {
    return power.of(
        cells, row -> row.alpha() == alpha && series.members().contains(CalibratedTest.of(row)));
  }

  private List<Cell> cells(Predicate<Cell> wanted) {
    return power.cells().stream().filter(wanted).toList();
  }
}
