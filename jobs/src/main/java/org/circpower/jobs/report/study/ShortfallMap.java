package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.circpower.internal.comparison.CalibratedTest;
import org.circpower.internal.comparison.PowerRanking;
import org.circpower.internal.comparison.PowerRanking.Standing;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Thinning;
import org.circpower.jobs.report.chart.Figure;
import org.circpower.jobs.report.chart.HeatMap;
import org.circpower.jobs.tables.CellRows;
import org.circpower.jobs.tables.Factors;

/** The heat map of each test's shortfall from the best, which has room for every test. */
final class ShortfallMap {
  private static final int MOST_COLUMNS = 140;
  private static final int MOST_BLOCKS = 20;

  /** The alternatives that are shown, what tells them apart, and what they share. */
  private record Columns(List<Cell> cells, List<HeatMap.Heading> headings, Text shared) {}

  private ShortfallMap() {}

  static Figure of(PowerRanking ranking, Selection selection, CellRows<?> power, double alpha) {
    Columns columns =
        power.hasSeveralModels()
            ? byModel(ranking.alternatives(), power)
            : byFactor(new Factors(power.factors().all(), ranking.alternatives()));
    List<Cell> cells = columns.cells;
    List<HeatMap.Row> rows = new ArrayList<>();
    for (Standing standing : ranking.standings()) {
      CalibratedTest test = standing.test();
      rows.add(
          new HeatMap.Row(
              selection.label(test),
              cells.stream().map(cell -> ranking.shortfall(test, cell)).toList()));
    }

    Text caption =
        Text.fill(
            "How far each test's power is below the highest estimate in each alternative, at %s%s%s."
                + " The tests are in order of mean power.%s",
            Symbols.level(alpha),
            selection.calibration().between(" with ", ""),
            columns.shared.between(", for ", ""),
            Words.shown(
                    cells.size(), ranking.alternatives().size(), "alternative", ", evenly spaced")
                .between(" ", ""));
    return new Figure(
        caption, List.of(), List.of(new HeatMap(Text.of("Shortfall"), columns.headings, rows)));
  }

  private static Columns byFactor(Factors factors) {
    List<Parameter> order = new ArrayList<>(Factors.without(factors.varying(), factors.effects()));
    order.addAll(factors.varyingEffects());
    List<Parameter> outer = order.subList(0, order.size() - 1);
    List<List<Cell>> blocks = Thinning.evenly(Factors.group(factors.cells(), outer), MOST_BLOCKS);
    List<Cell> cells = new ArrayList<>();
    for (List<Cell> block : blocks) {
      Thinning.evenly(Factors.group(block, order), MOST_COLUMNS / blocks.size())
          .forEach(cells::addAll);
    }
    return new Columns(
        cells,
        order.stream().map(factor -> heading(factor, cells)).toList(),
        Factors.describe(cells.get(0), factors.fixed()));
  }

  /** The models share no parameter, so the tables must name a column's setting. */
  private static Columns byModel(List<Cell> alternatives, CellRows<?> power) {
    Set<Cell> ranked = Set.copyOf(alternatives);
    List<Cell> inOrder =
        power.models().stream()
            .flatMap(model -> model.inTableOrder().stream())
            .filter(ranked::contains)
            .toList();
    List<Cell> cells = Thinning.evenly(inOrder, MOST_COLUMNS);
    Text order = Text.of("in the order of the table of powers");
    return new Columns(
        cells,
        List.of(
            new HeatMap.Heading(
                Text.of("Model"),
                cells.stream().map(cell -> power.factors(cell).model()).toList(),
                order),
            new HeatMap.Heading(
                Text.of("Setting"),
                cells.stream().map(cell -> Factors.describe(cell, power.varying(cell))).toList(),
                order)),
        power.shared());
  }

  private static HeatMap.Heading heading(Parameter factor, List<Cell> cells) {
    List<Double> values = cells.stream().map(cell -> Factors.value(cell, factor)).toList();
    return new HeatMap.Heading(
        Symbols.of(factor.name()),
        values.stream().map(factor::format).toList(),
        Text.fill(
            "rising within each block, from %s to %s",
            factor.format(Collections.min(values)), factor.format(Collections.max(values))));
  }
}
