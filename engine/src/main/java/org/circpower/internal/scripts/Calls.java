package org.circpower.internal.scripts;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.circpower.internal.spec.Design;

/**
 * Calls of one function, each with a seed of its own.
 *
 * @param arguments the named ones, which the calls share
 * @param design of the samples that a test is given, or that a model must return
 * @param samples one for each call of a test, and none for a model
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Calls(
    Kind kind,
    Map<String, Value> arguments,
    int n,
    Design design,
    double[] seeds,
    double[] samples) {
  /** A test gives a statistic and a p-value, and NaN for the one that it may lack. */
  static final int TEST_RESULTS = 2;

  /** What each call is to give. */
  enum Kind {
    TEST,
    MODEL,
    /** Of a model's sample: how many columns it has, and 1 if the last is named "group", or 0. */
    SHAPE
  }

  /** R takes a seed of 31 bits and a sign. */
  static double seed(long randomBits) {
    return (double) (randomBits >>> 33);
  }

  int count() {
    return seeds.length;
  }

  /** The numbers that one call gives. */
  int resultSize() {
    return switch (kind) {
      case TEST -> TEST_RESULTS;
      case MODEL -> design.columns().size() * n;
      case SHAPE -> 2;
    };
  }

  Calls only(int call) {
    return range(call, call + 1);
  }

  Calls range(int from, int to) {
    int size = samples.length / count();
    return new Calls(
        kind,
        arguments,
        n,
        design,
        Arrays.copyOfRange(seeds, from, to),
        Arrays.copyOfRange(samples, size * from, size * to));
  }

  Message request(String function) {
    List<String> texts = new ArrayList<>(List.of(kind.name().toLowerCase(Locale.ROOT), function));
    DoubleBuffer numbers = DoubleBuffer.allocate(4 + arguments.size() + count() + samples.length);
    numbers.put(n).put(design.columns().size()).put(design.hasGroups() ? 1 : 0).put(count());
    arguments.forEach(
        (name, value) -> {
          texts.addAll(List.of(name, value.word()));
          numbers.put(value.number());
        });
    return new Message(texts, numbers.put(seeds).put(samples).array());
  }
}
