package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Thinning;
import org.circpower.jobs.report.chart.Figure;
import org.circpower.jobs.report.chart.Panel;
import org.circpower.jobs.report.chart.Plot;
import org.circpower.jobs.tables.Factors;

/**
 * The panels of a figure, placed as the design is: its last factor across, and the others down.
 * Panels that differ in one factor only, or that would leave most places empty, simply wrap.
 */
final class Facets {
  private static final int MOST_EACH_WAY = 4;
  private static final int MOST_WRAPPED = 12;

  private final List<Parameter> titled;
  private final int all;
  private final int columns;

  /** Row by row, the cells of each panel; none where the design has a gap. */
  private final List<List<Cell>> places;

  /** Makes a panel of each group of cells that agree on those of the factors that vary. */
  Facets(List<Cell> cells, List<Parameter> factors) {
    Factors design = new Factors(factors, cells);
    titled = design.varying();
    List<List<Cell>> panels = Factors.group(cells, titled);
    all = panels.size();
    List<List<Cell>> grid = new ArrayList<>();
    List<Double> across = List.of();
    if (design.dimensions() > 1) {
      Parameter last = titled.get(titled.size() - 1);
      across = Thinning.evenly(Arrays.stream(design.levels(last)).boxed().toList(), MOST_EACH_WAY);
      for (List<Cell> row :
          Thinning.evenly(Factors.group(cells, design.independentOf(last)), MOST_EACH_WAY)) {
        for (double level : across) {
          grid.add(row.stream().filter(cell -> Factors.value(cell, last) == level).toList());
        }
      }
    }
    long filled = grid.stream().filter(place -> !place.isEmpty()).count();
    boolean crossed = 2 * filled > grid.size() && filled >= Math.min(all, MOST_EACH_WAY * 2);
    places = crossed ? grid : Thinning.evenly(panels, MOST_WRAPPED);
    columns = crossed ? across.size() : Figure.columnsFor(places.size());
  }

  /** Those of the panels that are shown. */
  List<Cell> cells() {
    return places.stream().flatMap(List::stream).toList();
  }

  /**
   * The figure, whose caption also says what was left out. A panel is made from title and cells.
   */
  Figure figure(
      Text caption, List<Figure.LegendKey> legend, BiFunction<Text, List<Cell>, Panel> panel) {
    List<Plot> plots = new ArrayList<>();
    for (List<Cell> cells : places) {
      plots.add(
          cells.isEmpty()
              ? Plot.BLANK
              : panel.apply(Factors.describe(cells.get(0), titled), cells));
    }
    int shown = (int) places.stream().filter(place -> !place.isEmpty()).count();
    Text omitted = Words.shown(shown, all, "panel", ", evenly spaced");
    return new Figure(Text.join(" ", List.of(caption, omitted)), legend, plots, columns);
  }
}
