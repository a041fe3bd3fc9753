package org.circpower.internal.plugins;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.circpower.internal.design.Designs;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Rounding;
import org.circpower.internal.spec.Sampler;
import org.circpower.plugin.ModelParameter;
import org.circpower.plugin.ModelPlugin;
import org.circpower.plugin.ModelPlugin.PairSampler;

/** A user's model, as a study sees it. */
final class ModelAdapter extends Adapter<ModelPlugin> implements Model {

  private final Design design;
  private final NullHypothesis nullHypothesis;
  private final List<Parameter> parameters;

  ModelAdapter(PluginClass<ModelPlugin> plugin) {
    super(plugin);
    ModelPlugin model = plugin.newInstance();
    List<ModelParameter> declared =
        plugin.ask("parameters()", () -> List.copyOf(model.parameters()));
    String dependence = plugin.ask("dependenceParameter()", model::dependenceParameter);
    checkNames(declared);
    boolean separate = plugin.ask("nullFromSeparateDraws()", model::nullFromSeparateDraws);
    nullHypothesis = separate ? NullHypothesis.SEPARATE_DRAWS : NullHypothesis.DEPENDENCE_AT_ZERO;
    if (!dependence.isEmpty()) {
      checkDependence(declared, dependence);
    } else if (!separate) {
      throw plugin.refusal(
          "must name its dependenceParameter(), or return true from nullFromSeparateDraws()");
    }
    design = Designs.of(plugin.ask("rowKind()", model::rowKind));
    parameters = declared.stream().map(parameter -> adapt(parameter, dependence)).toList();
  }

  private void checkNames(List<ModelParameter> declared) {
    Set<String> seen = new HashSet<>();
    for (ModelParameter parameter : declared) {
      String name = parameter.name();

      if (!seen.add(name)) {
        throw plugin.refusal("has two parameters named " + name);
      }
    }
  }

  private void checkDependence(List<ModelParameter> declared, String name) {
    ModelParameter dependence =
        declared.stream()
            .filter(parameter -> parameter.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    plugin.refusal("lacks its dependence parameter " + name + " in parameters()"));
    if (dependence.min() > 0 || dependence.max() < 0) {
      throw plugin.refusal("must let its dependence parameter " + name + " be 0");
    }
  }

  private static Parameter adapt(ModelParameter declared, String dependence) {
    String description = "parameter of the plug-in";
    Parameter parameter =
        declared.isAngle()
            ? Parameter.angle(declared.name(), description, 0)
            : Parameter.real(declared.name(), description, declared.min(), declared.max());
    OptionalDouble given = declared.defaultValue();
    if (given.isPresent()) {
      double value = given.getAsDouble();
      parameter = parameter.withDefault(declared.isAngle() ? Angles.wrap(value) : value);
    }
    return declared.name().equals(dependence) ? parameter.measuringDependence() : parameter;
  }

  @Override
  public Design design() {
    return design;
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public NullHypothesis nullHypothesis() {
    return nullHypothesis;
  }

  @Override
  public void validate(Cell cell) {
    pairSampler(cell);
    pairSampler(nullCell(cell));
  }

  @Override
  public Sampler sampler(Cell cell) {
    PairSampler pairs = pairSampler(cell);
    double[] first = new double[cell.n()];
    double[] second = new double[design.columns().size() > 1 ? cell.n() : 0];
    return (random, sample) -> {
      // An entry that the plug-in skips must not keep the value of the replicate before.
      Arrays.fill(first, Double.NaN);
      Arrays.fill(second, Double.NaN);
      try {
        pairs.sample(random, first, second);
      } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
        throw plugin.failure(e);
      }
      copy("first", first, sample.first(), 0, cell);
      copy("second", second, sample.second(), 1, cell);
      sample.changed();
    };
  }

  private PairSampler pairSampler(Cell cell) {
    Map<String, Double> values =
        Rounding.without(cell, this).names().stream()
            .collect(Collectors.toUnmodifiableMap(name -> name, cell::get));
    ModelPlugin model = plugin.newInstance();
    return plugin.ask("sampler(" + cell + ")", () -> model.sampler(values));
  }

  private void copy(String name, double[] drawn, double[] column, int side, Cell cell) {
    for (int i = 0; i < drawn.length; i++) {
      if (!Double.isFinite(drawn[i])) {
        throw new PluginFailure(
            "the sampler left " + drawn[i] + " in " + name + "[" + i + "]", null);
      }
      column[i] = DrawnValues.of(drawn[i], design.columns().get(side).kind(), cell);
    }
  }
}
