package org.circpower.internal.scripts;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import org.circpower.internal.design.Designs;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.plugins.DrawnValues;
import org.circpower.internal.plugins.PluginFailure;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.scripts.Signature.Argument;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Rounding;
import org.circpower.internal.spec.Sampler;
import org.circpower.plugin.RowKind;
import org.jspecify.annotations.Nullable;

/**
 * A function of n and named parameters that returns n angles, n rows of two angles, or n rows of an
 * angle and its group.
 */
final class ModelFunction extends ScriptFunction implements Model {
  private static final long serialVersionUID = 1;
  private static final String COLUMN_NAME = "[a-z][a-z0-9_]*";

  /** How many calls may fail in the first cell, and in all, before the design is left unknown. */
  private static final int TRIALS_AT_FIRST = 20;

  private static final int MOST_TRIALS = 1000;

  /** Only a sample shows what a function draws, and that takes a cell's values. */
  private volatile @Nullable Design design;

  private final AtomicInteger failedTrials = new AtomicInteger();
  private String firstError = "";

  /** The arguments whose defaults are words, and which a grid may give others. */
  private final TreeMap<String, String> defaultWords = new TreeMap<>();

  /** An argument that could not be a column keeps its default word, and is no cause to refuse. */
  ModelFunction(ScriptProgram program, ComponentName given, Set<String> takenColumns) {
    super(program, given.id());
    signature.arguments().stream()
        .filter(one -> Value.isWord(one.defaultWord()) && one.name().matches(COLUMN_NAME))
        .filter(one -> !takenColumns.contains(one.name()))
        .forEach(one -> defaultWords.put(one.name(), one.defaultWord()));
    if (!given.options().isEmpty()) {
      throw refusal("takes its parameters from the grid, and no options");
    }
    if (signature.arguments().isEmpty() || !signature.arguments().get(0).name().equals("n")) {
      throw refusal("must have n as its first argument to be a model");
    }
    for (Parameter parameter : parameters()) {
      if (!parameter.name().matches(COLUMN_NAME)) {
        throw refusal(
            "must rename %s: a parameter is a column, named with a to z, digits and _"
                .formatted(parameter.name()));
      }
    }
    String dependence = signature.dependence();
    if (!dependence.isEmpty() && parameters().stream().noneMatch(Parameter::measuresDependence)) {
      throw refusal("names " + dependence + " as its dependence, but has no such parameter");
    }
    if (!(signature.min() <= 0 && 0 <= signature.max())) {
      throw refusal(
          "must give its range as two numbers, the first at most 0 and the second at least 0");
    }
  }

  @Override
  public String id() {
    return name;
  }

  /**
   * The design of the first sample that it gave. It is two angles until a cell has been validated.
   */
  @Override
  public Design design() {
    Design known = design;
    if (known == null && failedTrials.get() > 0) {
      throw refusal("failed on each of its first %s calls: %s".formatted(failedTrials, firstError));
    }
    return known == null ? Designs.of(RowKind.TWO_ANGLES) : known;
  }

  @Override
  public synchronized void validate(Cell cell) {
    int count = failedTrials.get() == 0 ? TRIALS_AT_FIRST : 1;
    RandomGenerator random = new ReplicateRandom("what a model returns");
    for (int i = 0; design == null && i < count && failedTrials.get() < MOST_TRIALS; i++) {
      double[] seed = {Calls.seed(random.nextLong())};
      learnFrom(call(calls(Calls.Kind.SHAPE, Designs.of(RowKind.TWO_ANGLES), cell, seed)));
    }
  }

  private Design designAt(Cell cell) {
    if (design == null) {
      validate(cell);
    }
    return design();
  }

  private void learnFrom(Message shape) {
    String error = shape.texts().get(0);
    if (!error.isEmpty()) {
      firstError = failedTrials.getAndIncrement() == 0 ? error : firstError;
    } else if (shape.numbers()[0] == 1) {
      design = Designs.of(RowKind.ONE_ANGLE);
    } else {
      design = Designs.of(shape.numbers()[1] == 1 ? RowKind.ANGLE_AND_GROUP : RowKind.TWO_ANGLES);
    }
  }

  /** An argument whose default is neither a number nor a word is left to the function. */
  @Override
  public List<Parameter> parameters() {
    return signature.arguments().stream()
        .skip(1)
        .filter(one -> one.isRequired() || one.hasNumericDefault() || takesWords(one))
        .map(this::parameter)
        .toList();
  }

  private boolean takesWords(Argument argument) {
    return defaultWords.containsKey(argument.name());
  }

  private Parameter parameter(Argument argument) {
    String description = "argument of " + name;
    if (takesWords(argument)) {
      return Parameter.word(argument.name(), description).withDefault(argument.defaultWord());
    }
    boolean isDependence = argument.name().equals(signature.dependence());
    if (argument.isRequired() && !isDependence) {
      return Parameter.numberOrWord(argument.name(), description);
    }
    Parameter free = Parameter.real(argument.name(), description, Parameter.Range.ALL);
    Parameter parameter =
        isDependence
            ? free.limitedTo(signature.min(), signature.max()).measuringDependence()
            : free;
    return argument.isRequired() ? parameter : parameter.withDefault(argument.defaultValue());
  }

  /** Adding an argument with a default word to a function leaves its samples as they were. */
  @Override
  public String streamKey(Cell cell) {
    if (!defaultWords.keySet().stream().allMatch(key -> hasDefaultWord(cell, key))) {
      return cell.key();
    }
    Cell rest = Cell.ofSize(cell.n());
    for (String key : cell.names()) {
      if (!defaultWords.containsKey(key)) {
        rest = cell.isWord(key) ? rest.with(key, cell.word(key)) : rest.with(key, cell.get(key));
      }
    }
    return rest.key();
  }

  private boolean hasDefaultWord(Cell cell, String key) {
    return cell.isWord(key) && cell.word(key).equals(defaultWords.get(key));
  }

  /** Nothing says that a function's margins stay the same when its dependence is 0. */
  @Override
  public NullHypothesis nullHypothesis() {
    return NullHypothesis.SEPARATE_DRAWS;
  }

  @Override
  public Sampler sampler(Cell cell) {
    return new Draws(cell, 1);
  }

  /** Where each angle comes from a call of its own, a batch's calls can be made at once. */
  @Override
  public Sampler nullSampler(Cell nullCell) {
    return designAt(nullCell).angles() == 2
        ? new Draws(nullCell, 2)
        : Model.super.nullSampler(nullCell);
  }

  @Override
  Calls trial(Cell cell, int count, RandomGenerator random) {
    double[] seeds = new double[count];
    Arrays.setAll(seeds, any -> Calls.seed(random.nextLong()));
    return calls(Calls.Kind.MODEL, designAt(cell), cell, seeds);
  }

  private Calls calls(Calls.Kind kind, Design expected, Cell cell, double[] seeds) {
    Map<String, Value> arguments = new LinkedHashMap<>();
    for (String key : Rounding.without(cell, this).names()) {
      if (!hasDefaultWord(cell, key)) {
        arguments.put(key, cell.isWord(key) ? Value.of(cell.word(key)) : Value.of(cell.get(key)));
      }
    }
    return new Calls(kind, arguments, cell.n(), expected, seeds, new double[0]);
  }

  /** A replicate has the first column of its first call, and any second column of its last. */
  private final class Draws implements Sampler {
    private final Cell cell;
    private final int callsEach;

    Draws(Cell cell, int callsEach) {
      this.cell = cell;
      this.callsEach = callsEach;
    }

    @Override
    public void draw(RandomGenerator random, Sample sample) {
      take(call(trial(cell, callsEach, random)), 0, sample);
    }

    @Override
    public void drawBatch(ReplicateRandom streams, Batch batch) {
      double[] seeds = new double[callsEach * batch.count()];
      for (int i = 0; i < seeds.length; i++) {
        if (i % callsEach == 0) {
          streams.startReplicate(batch.index(i / callsEach));
        }
        seeds[i] = Calls.seed(streams.nextLong());
      }
      Message reply = call(calls(Calls.Kind.MODEL, designAt(cell), cell, seeds));
      for (int position = 0; position < batch.count(); position++) {
        try {
          take(reply, callsEach * position, batch.sample());
          batch.store(position);
        } catch (PluginFailure e) {
          batch.fail(position, e);
        }
      }
    }

    private void take(Message reply, int firstCall, Sample sample) {
      copy(reply, firstCall, 0, sample.first());
      if (design().columns().size() > 1) {
        copy(reply, firstCall + callsEach - 1, 1, sample.second());
      }
      sample.changed();
    }

    private void copy(Message reply, int call, int side, double[] column) {
      if (!reply.texts().get(call).isEmpty()) {
        throw new PluginFailure(reply.texts().get(call), null);
      }
      List<Design.Column> columns = design().columns();
      for (int row = 0; row < cell.n(); row++) {
        double drawn = reply.numbers()[(columns.size() * call + side) * cell.n() + row];
        if (!Double.isFinite(drawn)) {
          String value = Double.isNaN(drawn) ? "NA or NaN" : "an infinite value";
          throw new PluginFailure(
              "it returned %s in row %s of column %s".formatted(value, row + 1, side + 1), null);
        }
        column[row] = DrawnValues.of(drawn, columns.get(side).kind(), cell);
      }
    }
  }
}
