package org.circpower.internal.scripts;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.plugins.PluginFailure;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.scripts.Signature.Argument;
import org.circpower.internal.spec.CalibratedStatistic;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A function of a sample's columns that returns a statistic or a p-value. Its further arguments are
 * its options. Large values reject everywhere in the engine, so a p-value stands as minus itself.
 */
final class TestFunction extends ScriptFunction implements HypothesisTest, Statistic {
  private static final long serialVersionUID = 1;
  private static final long ODD_MULTIPLIER = 0x9e3779b97f4a7c15L;
  private static final String P_VALUE = "p_value";

  /** How many made-up samples may fail before a function is taken to return a statistic. */
  private static final int MOST_TRIALS = 20;

  private final TreeMap<String, Value> options;
  private final String id;
  private final Design design;

  /** Only a call shows whether a function returns a test's result. Empty until one has. */
  private final AtomicReference<@Nullable Boolean> givesPValue = new AtomicReference<>();

  TestFunction(ScriptProgram program, ComponentName given, Design design) {
    super(program, given.id());
    this.design = design;
    List<Argument> arguments = signature.arguments();
    int columns = design.columns().size();
    if (arguments.size() < columns || arguments.get(columns - 1).hasNumericDefault()) {
      throw refusal(
          "must take %s to be a test of %s, as f(%s) does"
              .formatted(
                  vectors(),
                  design.inWords(),
                  design.hasGroups() ? "x, group" : columns > 1 ? "x, y" : "x"));
    }
    if (declaresPValue()) {
      givesPValue.set(true);
    } else if (!signature.returns().isEmpty()) {
      throw refusal(
          "says that it returns '%s'. That must be \"%s\", or be left out for a statistic"
              .formatted(signature.returns(), P_VALUE));
    }
    TestOptions chosen =
        new TestOptions(
            given,
            arguments.subList(columns, arguments.size()),
            "A test of %s is given %s".formatted(design.inWords(), vectors()),
            this::refusal);
    options = new TreeMap<>(chosen.values());
    id = chosen.id();
  }

  private String vectors() {
    return design.columns().size() == 1 ? "one vector" : "two vectors";
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public boolean accepts(Design rows) {
    return rows.equals(design);
  }

  @Override
  public Statistic statistic() {
    return this;
  }

  /** The function's own statistic, or its p-value if it gives no other. */
  @Override
  public Statistic signedStatistic() {
    return (sample, known) ->
        bind(
            sample,
            reply -> {
              double value = value(reply, 0);
              if (!Boolean.TRUE.equals(givesPValue.get()) || Double.isNaN(value)) {
                return value;
              }
              double own = reply.numbers()[0];
              return Double.isFinite(own) ? own : MinusPValue.INSTANCE.pValue(value);
            });
  }

  @Override
  public List<CalibratedStatistic> calibrations(Cell known) {
    return givesPValue(known)
        ? List.of(new CalibratedStatistic(Calibration.ASYMPTOTIC, this, MinusPValue.INSTANCE))
        : List.of();
  }

  @Override
  public DoubleSupplier bind(Sample sample, Cell known) {
    return bind(sample, reply -> value(reply, 0));
  }

  private DoubleSupplier bind(Sample sample, ToDoubleFunction<Message> reading) {
    Calls one = newCalls(sample.size(), 1);
    long bits = new ReplicateRandom(id).nextLong();
    return () -> {
      put(sample, bits, one, 0);
      try {
        return reading.applyAsDouble(call(one));
      } catch (PluginFailure e) {
        throw new BadInputException(id + " failed: " + e.getMessage(), e);
      }
    };
  }

  @Override
  public Runnable bindBatch(
      Batch batch, Cell known, double[] values, @Nullable RuntimeException[] failures) {
    ReplicateRandom streams = batch.streams("script " + id);
    int[] drawn = new int[batch.capacity()];
    return () -> {
      int count = 0;
      for (int position = 0; position < batch.count(); position++) {
        if (batch.failure(position) == null) {
          drawn[count++] = position;
        }
      }
      if (count == 0) {
        return;
      }
      Calls calls = newCalls(batch.sample().size(), count);
      for (int i = 0; i < count; i++) {
        batch.load(drawn[i]);
        streams.startReplicate(batch.index(drawn[i]));
        put(batch.sample(), streams.nextLong(), calls, i);
      }
      Message reply = call(calls);
      for (int i = 0; i < count; i++) {
        try {
          values[drawn[i]] = value(reply, i);
          if (Double.isNaN(values[drawn[i]])) {
            throw new PluginFailure("it returned NA or NaN", null);
          }
        } catch (PluginFailure e) {
          values[drawn[i]] = Double.NaN;
          failures[drawn[i]] = e;
        }
      }
    };
  }

  private boolean declaresPValue() {
    return signature.returns().equals(P_VALUE);
  }

  private boolean givesPValue(Cell cell) {
    if (givesPValue.get() == null) {
      RandomGenerator random = new ReplicateRandom("what a test returns");
      for (int i = 0; i < MOST_TRIALS && givesPValue.get() == null; i++) {
        learnFrom(call(trial(cell, 1, random)), 0);
      }
      givesPValue.compareAndSet(null, false);
    }
    return Boolean.TRUE.equals(givesPValue.get());
  }

  private void learnFrom(Message reply, int call) {
    boolean hasPValue = !Double.isNaN(reply.numbers()[Calls.TEST_RESULTS * call + 1]);
    if (hasPValue || !Double.isNaN(reply.numbers()[Calls.TEST_RESULTS * call])) {
      givesPValue.compareAndSet(null, hasPValue);
    }
  }

  /** What one call of a reply gave, with large values rejecting. It is never −0. */
  private double value(Message reply, int call) {
    if (!reply.texts().get(call).isEmpty()) {
      throw new PluginFailure(reply.texts().get(call), null);
    }
    learnFrom(reply, call);
    double number = reply.numbers()[Calls.TEST_RESULTS * call];
    double pValue = reply.numbers()[Calls.TEST_RESULTS * call + 1];
    boolean isPlain = Double.isNaN(pValue);
    if (isPlain && Double.isNaN(number)) {
      return Double.NaN;
    }
    if (!declaresPValue() && Boolean.valueOf(isPlain).equals(givesPValue.get())) {
      throw new PluginFailure(
          "it returns a test's result on some samples only. If it always gives a p-value, say so"
              + " with "
              + language().attribute(name, "returns", P_VALUE),
          null);
    }
    if (isPlain && !declaresPValue()) {
      return number + 0.0;
    }
    double p = isPlain ? number : pValue;
    if (p < 0 || p > 1) {
      throw new PluginFailure("it returned a p-value of " + p + ", which is not from 0 to 1", null);
    }
    return 0.0 - p;
  }

  @Override
  Calls trial(Cell cell, int count, RandomGenerator random) {
    Calls calls = newCalls(cell.n(), count);
    Arrays.setAll(calls.seeds(), any -> Calls.seed(random.nextLong()));
    Arrays.setAll(calls.samples(), i -> madeUp(i, cell.n(), random));
    return calls;
  }

  /** An entry of consecutive samples of size n: a uniform angle, or one of two equal groups. */
  private double madeUp(int entry, int n, RandomGenerator random) {
    Design.Column column = design.columns().get(entry / n % design.columns().size());
    return column.kind() == Design.Kind.LABEL
        ? 1 + entry % n % 2
        : Angles.TAU * random.nextDouble();
  }

  private Calls newCalls(int n, int count) {
    double[] samples = new double[design.columns().size() * n * count];
    return new Calls(Calls.Kind.TEST, options, n, design, new double[count], samples);
  }

  /**
   * The sample is mixed into the seed, because the two phases of a cell share their streams, and so
   * do the permutations of all replicates.
   */
  private static void put(Sample sample, long randomBits, Calls calls, int call) {
    int n = sample.size();
    int columns = calls.design().columns().size();
    int start = columns * n * call;
    for (int side = 0; side < columns; side++) {
      System.arraycopy(sample.group().column(side), 0, calls.samples(), start + side * n, n);
    }
    long bits = randomBits;
    for (int i = start; i < start + columns * n; i++) {
      bits =
          (Long.rotateLeft(bits, 29) ^ Double.doubleToLongBits(calls.samples()[i]))
              * ODD_MULTIPLIER;
    }
    calls.seeds()[call] = Calls.seed(bits);
  }
}
