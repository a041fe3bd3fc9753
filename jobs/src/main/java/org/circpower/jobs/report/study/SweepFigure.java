package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.report.chart.Figure;
import org.circpower.jobs.report.chart.Panel;
import org.circpower.jobs.tables.CellRows;

/** A figure with a panel for each run of some sweeps, of which each model has one. */
final class SweepFigure {
  private final CellRows<?> rows;
  private final Map<String, Sweep> sweeps = new LinkedHashMap<>();
  private final Map<String, Axis> axes = new LinkedHashMap<>();
  private final List<Cell> cells;
  private final Facets facets;

  /** Shows these cells of the sweeps. There must be one. */
  SweepFigure(CellRows<?> rows, List<Sweep> all, List<Cell> cells) {
    this.rows = rows;
    this.cells = cells;
    all.forEach(sweep -> sweeps.put(sweep.factors().cells().get(0).model(), sweep));
    facets = Facets.of(rows, cells, this::apart);
    facets.cells().stream()
        .collect(Collectors.groupingBy(Cell::model, LinkedHashMap::new, Collectors.toList()))
        .forEach((model, own) -> axes.put(model, sweep(own.get(0)).axis(own)));
  }

  /** Empty if the sweeps have no run. */
  static Optional<SweepFigure> of(CellRows<?> rows, List<Sweep> sweeps) {
    List<Cell> cells = sweeps.stream().flatMap(sweep -> sweep.cells().stream()).toList();
    return cells.isEmpty() ? Optional.empty() : Optional.of(new SweepFigure(rows, sweeps, cells));
  }

  Facets facets() {
    return facets;
  }

  /** What runs along the horizontal axes: "κ₁₂", or "λ or ρ". */
  Text against() {
    return Words.either(
        shown().map(sweep -> Symbols.of(sweep.factor().name())).distinct().toList());
  }

  /** The values that all panels have. */
  Text shared() {
    return rows.hasSeveralModels() ? rows.shared() : sweep(cells.get(0)).shared(cells);
  }

  /** The sentences that explain the intervals, the axes and the models. */
  Text about() {
    boolean points = shown().anyMatch(Sweep::isPoints);
    boolean lines = !shown().allMatch(Sweep::isPoints);
    List<Text> sentences = new ArrayList<>();
    sentences.add(
        Text.of(
            lines ? points ? "Bands and bars are pointwise" : "Bands are pointwise" : "Bars are",
            " 95% intervals."));
    axes.forEach(
        (model, axis) -> {
          sentences.add(
              Objects.requireNonNull(sweeps.get(model)).about(axis, rows.hasSeveralModels()));
        });
    sentences.add(
        rows.hasSeveralModels() ? rows.fixedByModel(facets.cells()).between(" ", "") : Text.EMPTY);
    return Text.join("", sentences);
  }

  /**
   * Draws it.
   *
   * @param level where a grey line crosses every panel, if anywhere
   * @param readings of a run, along its sweep
   */
  <K> Figure figure(
      Text caption,
      Series<K> series,
      Axis vertical,
      OptionalDouble level,
      BiFunction<Sweep, List<Cell>, List<Series.Reading<K>>> readings) {
    return facets.figure(
        caption,
        series.legend(),
        (title, run) -> {
          Sweep sweep = sweep(run.get(0));
          Panel panel =
              new Panel(
                  Panel.Shape.WIDE,
                  title,
                  Objects.requireNonNull(axes.get(run.get(0).model())),
                  vertical);
          level.ifPresent(panel::rule);
          sweep.draw(series, panel, readings.apply(sweep, run));
          return panel;
        });
  }

  /** A model with one n still names it, if another model has another. */
  private List<Parameter> apart(Cell cell) {
    Sweep sweep = sweep(cell);
    List<Parameter> own = sweep.factors().varying();
    return rows.varying(cell).stream()
        .filter(
            one ->
                sweep.others().contains(one) || !(own.contains(one) || one.equals(sweep.factor())))
        .toList();
  }

  private Stream<Sweep> shown() {
    return axes.keySet().stream().map(sweeps::get);
  }

  private Sweep sweep(Cell cell) {
    return Objects.requireNonNull(sweeps.get(cell.model()));
  }
}
