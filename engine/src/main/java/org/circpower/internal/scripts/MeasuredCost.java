package org.circpower.internal.scripts;

import java.io.Serializable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import org.circpower.internal.sample.Batch;

/**
 * The time that a function takes for one call, measured once for each doubling of n. The driver
 * measures it to size tasks, and the tasks carry the answers to the executors.
 */
final class MeasuredCost implements Serializable {
  private static final long serialVersionUID = 1;

  /** R compiles a function in its second call, so the third is the first that is typical. */
  private static final int SINGLE_CALLS = 3;

  /**
   * A call that takes this long hides the time of compiling. The first call may also have started a
   * process.
   */
  private static final double SLOW_NANOS = 500e6;

  private static final double ENOUGH_NANOS = 10e6;

  private record Measurement(int n, double nanos) implements Serializable {}

  private final ConcurrentHashMap<Integer, Measurement> byOctave = new ConcurrentHashMap<>();

  /** {@code calls} calls the function so many times at this n. */
  double nanos(int n, IntConsumer calls) {
    byOctave.computeIfAbsent(
        Integer.highestOneBit(n), any -> new Measurement(n, measure(n, calls)));
    return known(n);
  }

  /**
   * The time of a call, from earlier measurements alone, or 0 if there are none. It errs on the
   * slow side.
   */
  double known(int n) {
    Measurement near = byOctave.get(Integer.highestOneBit(n));
    if (near == null) {
      return 0;
    }
    double ratio = (double) n / near.n;
    return near.nanos * ratio * Math.max(1, ratio);
  }

  private static double measure(int n, IntConsumer calls) {
    double least = time(calls, 1);
    for (int i = 1; i < SINGLE_CALLS && (i == 1 || least < SLOW_NANOS); i++) {
      least = Math.min(least, time(calls, 1));
    }
    // A quick function is lost in the time of the request, which a batch shares.
    int count = (int) Math.min(Batch.capacityFor(n), ENOUGH_NANOS / least);
    return count > 1 ? Math.min(least, time(calls, count) / count) : least;
  }

  private static double time(IntConsumer calls, int count) {
    long start = System.nanoTime();
    calls.accept(count);
    return (double) Math.max(1, System.nanoTime() - start);
  }
}
