package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
import org.circpower.jobs.tables.Factors;

/** The heat map of each test's shortfall from the best, which has room for every test. */
final class ShortfallMap {
  private static final int MOST_COLUMNS = 140;
  private static final int MOST_BLOCKS = 20;

  private ShortfallMap() {}

  static Figure of(PowerRanking ranking, Selection selection, Factors all, double alpha) {
    Factors factors = new Factors(all.all(), ranking.alternatives());
    List<Parameter> order =
        new ArrayList<>(Factors.without(factors.varying(), factors.dependence()));
    order.addAll(factors.varyingDependence());
    List<Parameter> outer = order.subList(0, order.size() - 1);
    List<List<Cell>> blocks = Thinning.evenly(Factors.group(factors.cells(), outer), MOST_BLOCKS);
    List<Cell> cells = new ArrayList<>();
    for (List<Cell> block : blocks) {
      Thinning.evenly(Factors.group(block, order), MOST_COLUMNS / blocks.size())
          .forEach(cells::addAll);
    }
    List<HeatMap.Row> rows = new ArrayList<>();
    for (Standing standing : ranking.standings()) {
      CalibratedTest test = standing.test();
      rows.add(
          new HeatMap.Row(
              selection.label(test),
              cells.stream().map(cell -> ranking.shortfall(test, cell)).toList()));
    }
    List<HeatMap.Heading> headings = order.stream().map(factor -> heading(factor, cells)).toList();
    Text caption =
        Text.fill(
            "Each test's shortfall from the highest estimate of power in each alternative, at %s%s%s."
                + " The tests are in order of mean power.%s",
            Symbols.level(alpha),
            selection.calibration().between(" with ", ""),
            Factors.describe(cells.get(0), factors.fixed()).between(", for ", ""),
            Words.shown(cells.size(), factors.cells().size(), "alternative", ", evenly spaced")
                .between(" ", ""));
    return new Figure(
        caption, List.of(), List.of(new HeatMap(Text.of("Shortfall"), headings, rows)));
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
