package org.circpower.jobs.report.study;

import java.util.List;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Thinning;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.report.chart.Panel;
import org.circpower.jobs.tables.Factors;

/**
 * One model's curves against a factor. Each is a run: the cells along which that factor changes and
 * nothing else does.
 */
final class Sweep {
  /** More places than this leave no room for points side by side. */
  private static final int MOST_PLACES = 6;

  private final Factors factors;
  private final Parameter factor;
  private final List<Parameter> others;
  private final List<Parameter> tied;
  private final List<List<Cell>> runs;

  /** The values that have a place on the axis, if no line is to join them. */
  private final List<Double> places;

  private final int values;

  /** Two cells that differ in other factors too are no curve of this one, and stay points. */
  Sweep(Factors factors, List<Cell> cells, Parameter factor) {
    this(factors, cells, factor, 2, false);
  }

  private Sweep(Factors factors, List<Cell> cells, Parameter factor, int shortest, boolean points) {
    this.factors = factors;
    this.factor = factor;
    others = factors.independentOf(factor);
    tied = Factors.without(Factors.without(factors.varying(), others), List.of(factor));
    List<Double> values = cells.stream().map(factor::valueIn).distinct().sorted().toList();
    places =
        points || (values.size() == 2 && !tied.isEmpty())
            ? Thinning.evenly(values, MOST_PLACES)
            : List.of();
    List<Cell> placed =
        cells.stream()
            .filter(cell -> places.isEmpty() || places.contains(factor.valueIn(cell)))
            .toList();
    runs = Factors.group(placed, others).stream().filter(run -> run.size() >= shortest).toList();
    this.values = values.size();
  }

  /** Points that no line joins, of which one is enough for a run. */
  static Sweep ofPoints(Factors factors, List<Cell> cells, Parameter factor) {
    return new Sweep(factors, cells, factor, 1, true);
  }

  Factors factors() {
    return factors;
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

  /** Those of all runs. */
  List<Cell> cells() {
    return runs.stream().flatMap(List::stream).toList();
  }

  boolean isPoints() {
    return !places.isEmpty();
  }

  /** The values that all of these cells have, for a caption. */
  Text shared(List<Cell> cells) {
    return factors.withModel(
        cells.get(0), Factors.without(new Factors(factors.all(), cells).fixed(), List.of(factor)));
  }

  double x(Cell cell) {
    return isPoints() ? places.indexOf(factor.valueIn(cell)) : factor.valueIn(cell);
  }

  /** One axis for all of these cells. */
  Axis axis(List<Cell> shown) {
    Text symbol = Symbols.of(factor.name());
    Text title = factor.equals(Factors.SIZE) ? Text.of("Sample size ", symbol) : symbol;
    return isPoints()
        ? Axis.places(title, places.stream().map(factor::format).toList())
        : Axis.grid(
            title,
            shown.stream().mapToDouble(this::x).distinct().sorted().toArray(),
            factor::format);
  }

  <K> void draw(Series<K> series, Panel panel, List<Series.Reading<K>> readings) {
    if (isPoints()) {
      series.drawPoints(panel, readings);
    } else {
      series.draw(panel, readings);
    }
  }

  /** What a caption must say of the axis: what else changes along it, and a scale not linear. */
  Text about(Axis horizontal, boolean amongOthers) {
    Text axis =
        Text.of(
            "horizontal axis", amongOthers ? Text.of(" of the ", factors.model(), " model") : "");
    Text also = Text.list(tied.stream().map(one -> Symbols.of(one.name())).toList());
    return Text.of(
        also.isEmpty() ? "" : Text.fill(" The grid also changes %s along the %s.", also, axis),
        isPoints() && places.size() < values
            ? Text.fill(" The %s shows %s.", axis, Words.share(places.size(), values, "value"))
            : "",
        switch (horizontal.scale()) {
          case LINEAR -> "";
          case SQUARE_ROOT -> Text.fill(" The %s has a square-root scale.", axis);
          case LOGARITHMIC -> Text.fill(" The %s is logarithmic.", axis);
        });
  }
}
