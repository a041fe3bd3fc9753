package org.circpower.internal.scripts;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.plugins.PluginFailure;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.scripts.Signature.Argument;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;
import org.jspecify.annotations.Nullable;

/** A function of two vectors that returns a number. Its further arguments are its options. */
final class TestFunction extends ScriptFunction implements HypothesisTest, Statistic {
  private static final long serialVersionUID = 1;
  private static final long ODD_MULTIPLIER = 0x9e3779b97f4a7c15L;

  private final TreeMap<String, Double> chosen = new TreeMap<>();
  private final String id;

  TestFunction(ScriptProgram program, ComponentName given) {
    super(program, given.id());
    List<Argument> arguments = signature.arguments();
    if (arguments.size() < 2) {
      throw refusal("must take two vectors to be a test");
    }
    List<Argument> further = arguments.subList(2, arguments.size());
    given.options().forEach((option, value) -> choose(option, value, further));
    Map<String, String> shown = new TreeMap<>();
    for (Argument argument : further) {
      Double value = chosen.get(argument.name());
      if (value == null && argument.isRequired()) {
        throw refusal("needs a value, as in %s(%s=1)".formatted(name, argument.name()));
      }
      if (value != null && value != argument.defaultValue()) {
        shown.put(argument.name(), Formats.typed(value));
      }
    }
    id = new ComponentName(name, shown).toString();
  }

  private void choose(String option, String text, List<Argument> further) {
    List<String> allowed = further.stream().map(Argument::name).toList();
    if (!allowed.contains(option)) {
      throw refusal(
          "has no option '%s'. Allowed: %s"
              .formatted(option, allowed.isEmpty() ? "none" : String.join(", ", allowed)));
    }
    double value = Formats.parse(text);
    if (Double.isNaN(value)) {
      throw refusal("can be given only a number for " + option + ", not '" + text + "'");
    }
    chosen.put(option, value);
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public boolean accepts(Design design) {
    return true;
  }

  @Override
  public Statistic statistic() {
    return this;
  }

  @Override
  public DoubleSupplier bind(Sample sample, Cell known) {
    Calls one = newCalls(sample.size(), 1);
    long bits = new ReplicateRandom(id).nextLong();
    return () -> {
      put(sample, bits, one, 0);
      Message reply = call(one);
      if (!reply.texts().get(0).isEmpty()) {
        throw new BadInputException(id + " failed: " + reply.texts().get(0));
      }
      return reply.numbers()[0];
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
        String error = reply.texts().get(i);
        values[drawn[i]] = reply.numbers()[i];
        if (Double.isNaN(values[drawn[i]])) {
          failures[drawn[i]] =
              new PluginFailure(error.isEmpty() ? "it returned NA or NaN" : error, null);
        }
      }
    };
  }

  @Override
  Calls trial(Cell cell, int count, RandomGenerator random) {
    Calls calls = newCalls(cell.n(), count);
    Arrays.setAll(calls.seeds(), any -> Calls.seed(random.nextLong()));
    Arrays.setAll(calls.samples(), any -> Angles.TAU * random.nextDouble());
    return calls;
  }

  private Calls newCalls(int n, int count) {
    Cell arguments = Cell.ofSize(n);
    for (Map.Entry<String, Double> option : chosen.entrySet()) {
      arguments = arguments.with(option.getKey(), option.getValue());
    }
    return new Calls(arguments, new double[count], new double[2 * n * count]);
  }

  /**
   * The sample is mixed into the seed, because the two phases of a cell share their streams, and so
   * do the permutations of all replicates.
   */
  private static void put(Sample sample, long randomBits, Calls calls, int call) {
    int n = sample.size();
    int start = 2 * n * call;
    System.arraycopy(sample.first(), 0, calls.samples(), start, n);
    System.arraycopy(sample.second(), 0, calls.samples(), start + n, n);
    long bits = randomBits;
    for (int i = start; i < start + 2 * n; i++) {
      bits =
          (Long.rotateLeft(bits, 29) ^ Double.doubleToLongBits(calls.samples()[i]))
              * ODD_MULTIPLIER;
    }
    calls.seeds()[call] = Calls.seed(bits);
  }
}
