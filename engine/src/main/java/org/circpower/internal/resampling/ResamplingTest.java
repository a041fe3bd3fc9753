package org.circpower.internal.resampling;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.ResampleFailures;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.spec.Threshold;

/**
 * Compares statistics of a sample with their values on its resamples. Every p-value that is not
 * from theory comes from here, on data and in a study.
 *
 * <p>All statistics see the same resamples, and the results are the same on any number of threads.
 * A resample on which a statistic is undefined or fails counts as extreme.
 */
public final class ResamplingTest {
  /**
   * The first values, whose spread sets the allowance for ties. Later ones may never be reached.
   */
  private static final int FIRST_VALUES = 32;

  private static final double TIE_BY_SPREAD = 1e-7;
  private static final double TIE_BY_SIZE = 1e-13;

  /** Says when a p-value is known well enough. */
  @FunctionalInterface
  public interface Stopping {
    Stopping NEVER = (least, most) -> false;

    /** Given the p-values that the remaining resamples can still lead to. */
    boolean isSettled(double least, double most);
  }

  private final Resamples resamples;
  private final List<Worker> workers;
  private final IntConsumer progress;
  private final double[][] firstValues;
  private final AtomicInteger next = new AtomicInteger();

  /**
   * Allocates the work space. Every statistic rejects for large values.
   *
   * @param samples one for each thread, which must all hold the same rows
   * @param progress is told, on any thread, how many more resamples are done
   */
  public ResamplingTest(
      Resamples resamples,
      List<Sample> samples,
      List<Statistic> statistics,
      Cell known,
      IntConsumer progress) {
    this.resamples = resamples;
    this.progress = progress;
    firstValues = new double[statistics.size()][Math.min(FIRST_VALUES, 1 + resamples.count())];
    workers =
        samples.stream().map(one -> new Worker(resamples.cursor(one), statistics, known)).toList();
  }

  /**
   * The p-value of each statistic on the samples' current contents, or NaN where it is undefined.
   * One that is settled early is the least that it could have become.
   *
   * @param stopping other than {@link Stopping#NEVER} only for a test with one thread
   * @throws CancellationException if the thread is interrupted
   */
  public double[] pValues(Stopping stopping) {
    if (firstValues.length == 0) {
      return new double[0];
    }
    next.set(0);
    onAllThreads(Worker::evaluateFirst);
    next.set(firstValues[0].length);
    workers.forEach(Worker::setThresholds);
    workers.get(0).countFirst();
    onAllThreads(worker -> worker.countRest(stopping));
    double[] pValues = new double[firstValues.length];
    for (int s = 0; s < pValues.length; s++) {
      long extreme = 0;
      for (Worker worker : workers) {
        extreme += worker.extreme[s];
      }
      pValues[s] = Double.isNaN(firstValues[s][0]) ? Double.NaN : resamples.pValue(extreme);
    }
    return pValues;
  }

  /** Of the statistic at this position, in the last call of {@link #pValues}. */
  public ResampleFailures failures(int position) {
    return workers.stream()
        .map(worker -> worker.statistics[position].failures())
        .reduce(ResampleFailures.NONE, ResampleFailures::and);
  }

  /**
   * The least value that ties with the observed one. Orders that tie in theory differ by rounding,
   * and leaving them out would make the p-value too small. The allowance follows the spread of the
   * resampled values, because concentrated data put all of them within 1e-9 of 0 or 1.
   */
  static double leastTie(double observed, double[] resampled) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double value : resampled) {
      if (Double.isFinite(value)) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
    return Double.isFinite(observed)
        ? observed - TIE_BY_SPREAD * Math.max(0, most - least) - TIE_BY_SIZE * Math.abs(observed)
        : observed;
  }

  private void onAllThreads(Consumer<Worker> work) {
    if (workers.size() == 1) {
      work.accept(workers.get(0));
    } else {
      workers.parallelStream().forEach(work);
    }
  }

  /** One thread's statistics, and its counts of extreme resamples. */
  private final class Worker {
    private final Resamples.Cursor cursor;
    private final ResampledStatistic[] statistics;
    private final Threshold[] thresholds;
    private final long[] extreme;
    private final double[] values = new double[Resamples.MOST_AT_ONCE];
    private int selectedFrom;
    private int selected;

    Worker(Resamples.Cursor cursor, List<Statistic> unbound, Cell known) {
      this.cursor = cursor;
      statistics =
          unbound.stream().map(one -> cursor.bind(one, known)).toArray(ResampledStatistic[]::new);
      thresholds = new Threshold[statistics.length];
      extreme = new long[statistics.length];
    }

    void evaluateFirst() {
      for (ResampledStatistic statistic : statistics) {
        statistic.load();
      }
      while (selectNext(firstValues[0].length)) {
        for (int s = 0; s < statistics.length; s++) {
          statistics[s].evaluate(values);
          System.arraycopy(values, 0, firstValues[s], selectedFrom, selected);
        }
        progress.accept(selectedFrom == 0 ? selected - 1 : selected);
      }
    }

    void setThresholds() {
      for (int s = 0; s < statistics.length; s++) {
        thresholds[s] = Threshold.at(leastTie(firstValues[s][0], firstValues[s]));
        extreme[s] = 0;
      }
    }

    void countFirst() {
      for (int s = 0; s < statistics.length; s++) {
        int bits = thresholds[s].reachedBy(firstValues[s], firstValues[s].length);
        extreme[s] = Integer.bitCount(bits >>> 1); // the sample itself is no resample
      }
    }

    void countRest(Stopping stopping) {
      while (!isSettled(stopping) && selectNext(1 + resamples.count())) {
        for (int s = 0; s < statistics.length; s++) {
          if (!Double.isNaN(firstValues[s][0])) {
            extreme[s] += Integer.bitCount(statistics[s].reaching(thresholds[s], selected));
          }
        }
        progress.accept(selected);
      }
    }

    private boolean isSettled(Stopping stopping) {
      int left = Math.max(0, 1 + resamples.count() - next.get());
      for (int s = 0; s < statistics.length; s++) {
        if (!Double.isNaN(firstValues[s][0])
            && !stopping.isSettled(
                resamples.pValue(extreme[s]), resamples.pValue(extreme[s] + left))) {
          return false;
        }
      }
      return true;
    }

    /** Takes the next resamples below this number that no other thread has, if there are any. */
    private boolean selectNext(int end) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the resampling was interrupted");
      }
      selectedFrom = next.getAndAdd(cursor.capacity());
      selected = Math.min(cursor.capacity(), end - selectedFrom);
      if (selected > 0) {
        cursor.select(selectedFrom, selected);
      }
      return selected > 0;
    }
  }
}
