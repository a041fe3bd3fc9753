package org.circpower.internal.scripts;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Calls of one function, each with a seed of its own.
 *
 * @param arguments the named ones, which the calls share
 * @param columns how many a sample has
 * @param samples one for each call of a test, and none for a model
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Calls(Map<String, Value> arguments, int n, int columns, double[] seeds, double[] samples) {
  /** A test gives a statistic and a p-value, and NaN for the one that it may lack. */
  static final int TEST_RESULTS = 2;

  /** R takes a seed of 31 bits and a sign. */
  static double seed(long randomBits) {
    return (double) (randomBits >>> 33);
  }

  int count() {
    return seeds.length;
  }

  /** The numbers that one call gives. */
  int resultSize() {
    return isTest() ? TEST_RESULTS : columns * n;
  }

  Calls only(int call) {
    return range(call, call + 1);
  }

  Calls range(int from, int to) {
    int size = samples.length / count();
    return new Calls(
        arguments,
        n,
        columns,
        Arrays.copyOfRange(seeds, from, to),
        Arrays.copyOfRange(samples, size * from, size * to));
  }

  Message request(String function) {
    List<String> texts = new ArrayList<>(List.of(isTest() ? "test" : "model", function));
    DoubleBuffer numbers = DoubleBuffer.allocate(3 + arguments.size() + count() + samples.length);
    numbers.put(n).put(columns).put(count());
    arguments.forEach(
        (name, value) -> {
          texts.addAll(List.of(name, value.word()));
          numbers.put(value.number());
        });
    return new Message(texts, numbers.put(seeds).put(samples).array());
  }

  private boolean isTest() {
    return samples.length > 0;
  }
}
