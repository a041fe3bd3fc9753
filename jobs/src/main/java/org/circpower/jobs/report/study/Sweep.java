package org.circpower.jobs.report.study;

import java.util.List;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.tables.Factors;

/** The runs of cells along which one factor changes and nothing else: the curves of a study. */
final class Sweep {

  private final List<Parameter> all;
  private final Parameter factor;
  private final List<Parameter> others;
  private final List<Parameter> tied;
  private final List<List<Cell>> runs;

  Sweep(Factors factors, List<Cell> cells, Parameter factor) {
    this.factor = factor;
    all = factors.all();
    others = factors.independentOf(factor);
    tied = Factors.without(Factors.without(factors.varying(), others), List.of(factor));
    runs = Factors.group(cells, others).stream().filter(run -> run.size() > 1).toList();
  }

  Parameter factor() {
    return factor;
  }

  /** The varying factors that tell one run from another. */
  List<Parameter> others() {
    return others;
  }

  List<List<Cell>> runs() {
    return runs;
  }

  /** What a line may join. Two cells that differ in other factors too are no curve of this one. */
  List<List<Cell>> lines(List<Cell> run) {
    return run.size() == 2 && !tied.isEmpty() ? run.stream().map(List::of).toList() : List.of(run);
  }

  /** Those of all runs. */
  List<Cell> cells() {
    return runs.stream().flatMap(List::stream).toList();
  }

  /** The values that all of these cells have, for a caption. */
  Text shared(List<Cell> cells) {
    return Factors.describe(cells.get(0), new Factors(all, cells).fixed());
  }

  double x(Cell cell) {
    return Factors.value(cell, factor);
  }

  /** One axis for all of these cells. */
  Axis axis(List<Cell> shown) {
    Text symbol = Symbols.of(factor.name());
    return Axis.grid(
        factor.equals(Factors.SIZE) ? Text.of("Sample size ", symbol) : symbol,
        shown.stream().mapToDouble(this::x).distinct().sorted().toArray());
  }

  /** What a caption must say of the axis: what else changes along it, and a scale not linear. */
  Text about(Axis horizontal) {
    return Text.of(
        Text.list(tied.stream().map(one -> Symbols.of(one.name())).toList())
            .between(" The design also changes ", " along the horizontal axis."),
        switch (horizontal.scale()) {
          case LINEAR -> "";
          case SQUARE_ROOT -> " The horizontal axis has a square-root scale.";
          case LOGARITHMIC -> " The horizontal axis is logarithmic.";
        });
  }
}
