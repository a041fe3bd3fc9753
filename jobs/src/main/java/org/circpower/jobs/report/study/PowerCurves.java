package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.circpower.internal.comparison.CalibratedTest;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Thinning;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.report.chart.Figure;
import org.circpower.jobs.report.chart.Panel.IntervalPoint;
import org.circpower.jobs.report.study.Series.Reading;
import org.circpower.jobs.tables.CellRows;
import org.circpower.jobs.tables.Factors;

/** Rejection rates against one factor, with a line for each test and a panel for each run. */
final class PowerCurves {
  private static final int MOST_FIGURES = 4;

  private final CellRows<PowerRow> power;

  private final Series<CalibratedTest> series;
  private final Text note;
  private final double alpha;

  /** The note ends each caption. */
  PowerCurves(CellRows<PowerRow> power, Series<CalibratedTest> series, Text note, double alpha) {
    this.power = power;
    this.alpha = alpha;

    this.series = series;
    this.note = note;
  }

  /**
   * Adds the figures of power. Several models share one, and a model gets its own as well if that
   * had no room for all its panels.
   */
  void addPowers(Document document) {
    if (!power.hasSeveralModels()) {
      Factors factors = power.factors();
      for (Parameter factor : horizontal(factors)) {
        if (factors.effects().contains(factor)) {
          addByEffect(document, sweep(factors, factor));
        } else {
          addBy(document, sweep(factors, factor));
        }
      }
      return;
    }
    List<Sweep> sweeps =
        power.models().stream()
            .map(this::mainSweep)
            .filter(sweep -> !sweep.runs().isEmpty())
            .toList();
    SweepFigure.of(power, sweeps)
        .ifPresent(
            figure -> {
              document.figure("power-by-model", figure(figure, powerAxis()));
              for (Sweep sweep : sweeps) {
                if (!figure.facets().showsAll(sweep.cells())) {
                  new PowerCurves(power.only(sweep.cells().get(0).model()), series, note, alpha)
                      .addPowers(document);
                }
              }
            });
  }

  /** The effects and n, unless those give no more than two points and another factor does. */
  private List<Parameter> horizontal(Factors factors) {
    List<Parameter> usual = new ArrayList<>();
    for (Parameter factor : factors.varying()) {
      if ((factors.effects().contains(factor) || factor.equals(Factors.SIZE))
          && usual.stream().allMatch(factors.independentOf(factor)::contains)) {
        usual.add(factor);
      }
    }
    if (usual.stream().anyMatch(factor -> factors.levels(factor).length > 2)) {
      return usual;
    }
    return factors.varyingNumbers().stream()
        .max(Comparator.comparingInt(factor -> points(factors, factor)))
        .filter(factor -> usual.isEmpty() || points(factors, factor) > 2)
        .map(List::of)
        .orElse(usual);
  }

  /** A model's first curves, or points if those would leave out some of its alternatives. */
  private Sweep mainSweep(Factors factors) {
    List<Cell> alternatives = alternatives(factors);
    Parameter factor = horizontal(factors).stream().findFirst().orElse(Factors.SIZE);
    Sweep curves = sweep(factors, factor);
    return Set.copyOf(curves.cells()).containsAll(alternatives)
        ? curves
        : Sweep.ofPoints(factors, alternatives, factor);
  }

  /** Only a curve against an effect starts at the null hypothesis. */
  private static Sweep sweep(Factors factors, Parameter factor) {
    return new Sweep(
        factors,
        factors.effects().contains(factor) ? factors.cells() : alternatives(factors),
        factor);
  }

  private static List<Cell> alternatives(Factors factors) {
    return factors.cells().stream().filter(cell -> !factors.isNull(cell)).toList();
  }

  private void addByEffect(Document document, Sweep sweep) {
    List<List<Cell>> sheets = sheets(sweep, List.of(Factors.SIZE));
    add(document, sweep, Thinning.evenly(sheets, MOST_FIGURES), sheets.size(), ", evenly spaced");
  }

  /** Power against another factor, at the alternatives where it has most room to vary. */
  private void addBy(Document document, Sweep sweep) {
    List<List<Cell>> sheets = sheets(sweep, sweep.factors().effects());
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

  /** How many alternatives the longest curve against a factor has. */
  private static int points(Factors factors, Parameter factor) {
    return new Sweep(factors, alternatives(factors), factor)
        .runs().stream().mapToInt(List::size).max().orElse(0);
  }

  /** Size at each sample size, in one figure. */
  void addSizes(Document document) {
    List<Sweep> sweeps =
        power.models().stream()
            .map(
                model ->
                    Sweep.ofPoints(
                        model, model.cells().stream().filter(model::isNull).toList(), Factors.SIZE))
            .toList();
    SweepFigure.of(power, sweeps)
        .ifPresent(
            figure -> {
              double highest =
                  rows(figure.facets().cells()).stream()
                      .mapToDouble(PowerRow::ciHigh)
                      .filter(Double::isFinite)
                      .max()
                      .orElse(0);
              Axis vertical =
                  Axis.linear(Text.of("Size"), 0, Math.min(1, Math.max(highest, 2 * alpha)));
              document.figure("size-by-n", figure(figure, vertical));
            });
  }

  private static Axis powerAxis() {
    return Axis.linear(Text.of("Power"), 0, 1);
  }

  private void add(Document document, Sweep sweep, List<List<Cell>> shown, int all, String choice) {
    String name = sweep.factor().name();
    for (List<Cell> sheet : shown) {
      document.figure(
          "power-by-" + name, figure(new SweepFigure(power, List.of(sweep), sheet), powerAxis()));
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

  private Figure figure(SweepFigure figure, Axis vertical) {
    Text caption =
        Text.fill(
            "%s against %s at %s (the grey line)%s. %s",
            vertical.title(),
            figure.against(),
            Symbols.level(alpha),
            figure.shared().between(", for ", ""),
            figure.about());
    return figure.figure(
        Text.join(" ", List.of(caption, note)),
        series,
        vertical,
        OptionalDouble.of(alpha),
        (sweep, run) -> rows(run).stream().map(row -> reading(sweep, row)).toList());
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
}
