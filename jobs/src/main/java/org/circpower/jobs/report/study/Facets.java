package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Thinning;
import org.circpower.jobs.report.chart.Figure;
import org.circpower.jobs.report.chart.Panel;
import org.circpower.jobs.report.chart.Plot;
import org.circpower.jobs.tables.CellRows;
import org.circpower.jobs.tables.Factors;

/**
 * The panels of a figure, placed as the grid is: its last factor across, and the others down. Of
 * several models, each starts a row. Panels that differ in one factor only, or that would leave
 * most places empty, simply wrap.
 */
final class Facets {
  private static final int MOST_EACH_WAY = 4;
  private static final int MOST_WRAPPED = 12;

  private final Function<Cell, Text> title;
  private final int all;
  private final int columns;

  /** Row by row, the cells of each panel; none where the grid has a gap. */
  private final List<List<Cell>> places;

  /** Makes a panel of each group of cells that agree on those of the factors that vary. */
  private static Facets ofOneModel(List<Cell> cells, List<Parameter> factors) {
    Factors design = new Factors(factors, cells);
    List<Parameter> titled = design.varying();
    List<List<Cell>> panels = Factors.group(cells, titled);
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
    return new Facets(cell -> Factors.describe(cell, titled), panels, grid, across.size());
  }

  /**
   * Makes a panel of each group of a model's cells that agree on the factors that set them apart.
   */
  static Facets of(CellRows<?> rows, List<Cell> cells, Function<Cell, List<Parameter>> apart) {
    if (!rows.hasSeveralModels()) {
      return ofOneModel(cells, apart.apply(cells.get(0)));
    }
    List<List<List<Cell>>> byModel = new ArrayList<>();
    for (String model : cells.stream().map(Cell::model).distinct().toList()) {
      List<Cell> own = cells.stream().filter(cell -> cell.model().equals(model)).toList();
      byModel.add(Factors.group(own, apart.apply(own.get(0))));
    }
    List<List<List<Cell>>> shown =
        Thinning.evenly(byModel, MOST_WRAPPED).stream()
            .map(own -> Thinning.evenly(own, MOST_EACH_WAY))
            .toList();
    // Rows as short as the smallest model leave no gaps. Rows of one panel are made to wrap.
    int fewest = shown.stream().mapToInt(List::size).min().orElseThrow();
    int most = shown.stream().mapToInt(List::size).max().orElseThrow();
    int across = shown.stream().allMatch(own -> own.size() % fewest == 0) ? fewest : most;
    List<List<Cell>> grid = new ArrayList<>();
    for (int i = 0; across > 1 && i < shown.size(); i++) {
      grid.addAll(shown.get(i));
      grid.addAll(Collections.nCopies(Math.floorMod(-grid.size(), across), List.of()));
    }
    return new Facets(
        cell ->
            Text.join(
                ", ",
                List.of(rows.factors(cell).model(), Factors.describe(cell, apart.apply(cell)))),
        byModel.stream().flatMap(List::stream).toList(),
        grid,
        across);
  }

  /** Takes the grid of so many columns, unless it is too empty. */
  private Facets(
      Function<Cell, Text> title, List<List<Cell>> panels, List<List<Cell>> grid, int across) {
    this.title = title;
    all = panels.size();
    long filled = grid.stream().filter(place -> !place.isEmpty()).count();
    boolean crossed = 2 * filled > grid.size() && filled >= Math.min(all, MOST_EACH_WAY * 2);
    places = crossed ? grid : Thinning.evenly(panels, MOST_WRAPPED);
    columns = crossed ? across : Figure.columnsFor(places.size());
  }

  /** Whether each of these cells is in a panel that is shown. */
  boolean showsAll(List<Cell> cells) {
    return Set.copyOf(cells()).containsAll(cells);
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
      plots.add(cells.isEmpty() ? Plot.BLANK : panel.apply(title.apply(cells.get(0)), cells));
    }
    int shown = (int) places.stream().filter(place -> !place.isEmpty()).count();
    Text omitted = Words.shown(shown, all, "panel", ", evenly spaced");
    return new Figure(Text.join(" ", List.of(caption, omitted)), legend, plots, columns);
  }
}
