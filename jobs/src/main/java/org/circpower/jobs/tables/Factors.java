package org.circpower.jobs.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;

/** What varies over some cells of one model. The sample size is a factor like any parameter. */
public final class Factors {
  public static final Parameter SIZE =
      Parameter.real(Cell.SIZE, "sample size", 0, Integer.MAX_VALUE);

  private static final int SAMPLED_LEVELS = 50;
  private static final int MOST_PADDING = 4;

  private final Text model;
  private final List<Parameter> all;
  private final List<Cell> cells;
  private final List<Parameter> effects;
  private final Map<Parameter, double[]> levels = new HashMap<>();

  /** Looks at the given factors only, which may include {@link #SIZE}. */
  public Factors(List<Parameter> all, List<Cell> cells) {
    this(Text.EMPTY, all, cells);
  }

  /** {@code model} is empty unless the study has others. */
  Factors(Text model, List<Parameter> all, List<Cell> cells) {
    this.model = model;
    this.all = all;
    this.cells = cells;
    effects = all.stream().filter(this::isEffect).toList();
    for (Parameter factor : all) {
      double[] values = cells.stream().mapToDouble(cell -> value(cell, factor)).toArray();
      levels.put(factor, Arrays.stream(values).distinct().sorted().toArray());
    }
  }

  public static double value(Cell cell, Parameter factor) {
    return factor.valueIn(cell);
  }

  /** A cell's values of some factors: κ₁ = 0.5, n = 50. */
  public static Text describe(Cell cell, List<Parameter> factors) {
    return Text.join(
        ", ",
        factors.stream()
            .map(
                factor ->
                    Text.of(Symbols.of(factor.name()), " = ", factor.format(value(cell, factor))))
            .toList());
  }

  /** The cells in groups that agree on the factors, in ascending order of those. */
  public static List<List<Cell>> group(List<Cell> cells, List<Parameter> factors) {
    Map<double[], List<Cell>> groups = new TreeMap<>(Arrays::compare);
    for (Cell cell : cells) {
      double[] key = new double[factors.size()];
      Arrays.setAll(key, i -> value(cell, factors.get(i)));
      groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(cell);
    }
    return List.copyOf(groups.values());
  }

  public static List<Parameter> without(List<Parameter> factors, List<Parameter> others) {
    return factors.stream().filter(factor -> !others.contains(factor)).toList();
  }

  /** The model's name, or nothing if the study has no other. */
  public Text model() {
    return model;
  }

  /** Like {@link #describe}, after the model if the study has others. */
  public Text withModel(Cell cell, List<Parameter> factors) {
    return Text.join(", ", List.of(model.between("model = ", ""), describe(cell, factors)));
  }

  /** The effect rises within each setting of the other parameters, and n within that. */
  public List<Cell> inTableOrder() {
    List<Parameter> order = new ArrayList<>(without(without(varying(), List.of(SIZE)), effects()));
    order.addAll(effects());
    order.add(SIZE);
    return group(cells, order).stream().flatMap(List::stream).toList();
  }

  /** The same cells apart from n, which becomes 0. */
  Factors withoutSize() {
    return new Factors(
        model,
        without(all, List.of(SIZE)),
        cells.stream().map(cell -> cell.withSize(0)).distinct().toList());
  }

  public List<Cell> cells() {
    return cells;
  }

  public List<Parameter> all() {
    return all;
  }

  /** A factor's distinct values, in ascending order. */
  public double[] levels(Parameter factor) {
    return levels.getOrDefault(factor, new double[0]);
  }

  public List<Parameter> varying() {
    return all.stream().filter(factor -> levels(factor).length > 1).toList();
  }

  /** The varying factors that can run along an axis. */
  public List<Parameter> varyingNumbers() {
    return varying().stream().filter(factor -> !factor.isWord()).toList();
  }

  public List<Parameter> fixed() {
    return without(all, varying());
  }

  /** The parameters that carry the cells away from the null hypothesis. */
  public List<Parameter> effects() {
    return effects;
  }

  /** Why this cell meets the null hypothesis: κ₁₂ = 0, or μ₂ = μ₁, or κ₁ = 0, κ₂ = 0. */
  Text nullCondition(Cell cell) {
    if (!cell.hasNullValues(all)) {
      return describe(cell, all.stream().filter(Parameter::isUniformAtZero).toList());
    }
    return Text.join(
        ", ",
        effects.stream()
            .map(
                one ->
                    Text.of(
                        Symbols.of(one.name()),
                        " = ",
                        one.measuresDependence() ? "0" : Symbols.of(one.twin())))
            .toList());
  }

  /** A parameter of a second group is no effect if it always equals that of the first. */
  private boolean isEffect(Parameter factor) {
    return factor.measuresDependence()
        || (factor.hasNullValue()
            && cells.stream().anyMatch(cell -> cell.get(factor.name()) != cell.get(factor.twin())));
  }

  public List<Parameter> varyingEffects() {
    return without(effects(), fixed());
  }

  public boolean isNull(Cell cell) {
    return cell.meetsNull(all);
  }

  /** The varying factors other than this one and those that are tied to it, value for value. */
  public List<Parameter> independentOf(Parameter factor) {
    return varying().stream().filter(other -> !tied(factor, other)).toList();
  }

  /** How many factors vary, with those that are tied counted once. */
  public long dimensions() {
    List<Parameter> varying = varying();
    return IntStream.range(0, varying.size())
        .filter(i -> varying.subList(0, i).stream().noneMatch(other -> tied(varying.get(i), other)))
        .count();
  }

  /** A factor's value as an entry of its column, with the decimals of the others there. */
  public Text entry(Cell cell, Parameter factor) {
    double value = value(cell, factor);
    double[] column = levels(factor);
    int places = 0;
    for (int i = 0; i < column.length; i += column.length / SAMPLED_LEVELS + 1) {
      places = Math.max(places, Formats.places(column[i]));
    }
    boolean padded = !factor.isAngle() && !factor.isWord() && places <= MOST_PADDING;
    return padded ? Formats.exact(value, places) : factor.format(value);
  }

  private boolean tied(Parameter one, Parameter other) {
    int count = levels(one).length;
    return levels(other).length == count && group(cells, List.of(one, other)).size() == count;
  }
}
