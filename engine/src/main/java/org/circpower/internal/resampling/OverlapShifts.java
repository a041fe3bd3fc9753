package org.circpower.internal.resampling;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.ResampleFailures;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.spec.Statistic;

/**
 * Shifts in time without wrapping, by up to half a series' length either way. Wrapping would put a
 * break into a series that wanders, which weakens every shifted copy and makes the p-value too
 * small. Each of several series is shifted by a distance of its own.
 *
 * <p>A shift keeps only the times at which both variables then have a value. Those pairs are
 * repeated evenly to make up the full number of rows. Otherwise a statistic that grows with n would
 * favour the data, which alone have all their rows.
 */
public final class OverlapShifts implements Resamples {
  private final List<int[]> series;
  private final int[] times;
  private final int count;
  private final boolean isExact;
  private final long seed;

  /**
   * All shifts of a lone series if there are no more than {@code resamples}, or else that many at
   * random.
   *
   * @param series the rows of each, in order of time
   * @param times of every row, in steps
   */
  public OverlapShifts(List<int[]> series, int[] times, int resamples, long seed) {
    this.series = series;
    this.times = times;
    this.seed = seed;
    isExact = series.size() == 1 && times.length <= resamples;
    count = isExact ? times.length : resamples;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public boolean isExact() {
    return isExact;
  }

  @Override
  public Cursor cursor(Sample sample) {
    return new Overlap(sample);
  }

  /** Holds one shifted copy at a time. */
  private final class Overlap implements Cursor {
    private final Sample sample;
    private final Sample copy;
    private final int[] firstRows = new int[times.length];
    private final int[] secondRows = new int[times.length];
    private final ReplicateRandom random = new ReplicateRandom("shift " + seed);
    private int selected;

    Overlap(Sample sample) {
      this.sample = sample;
      copy = new Sample(sample.size());
    }

    @Override
    public int capacity() {
      return 1;
    }

    /** A shift takes the middle row to the time of another, so the overlap is never empty. */
    @Override
    public void select(int number, int howMany) {
      selected = number;
      random.startReplicate(number);
      for (int[] rows : series) {
        int middle = rows.length / 2;
        int target =
            number == 0
                ? middle
                : isExact ? number - 1 : ReplicateRandom.below(rows.length, random);
        shift(rows, times[rows[target]] - times[rows[middle]]);
      }
      copy.changed();
    }

    private void shift(int[] rows, int distance) {
      int pairs = 0;
      int partner = 0;
      for (int row : rows) {
        while (partner < rows.length && times[rows[partner]] < times[row] + distance) {
          partner++;
        }
        if (partner < rows.length && times[rows[partner]] == times[row] + distance) {
          firstRows[pairs] = row;
          secondRows[pairs++] = rows[partner];
        }
      }
      for (int i = 0; i < rows.length; i++) {
        int pair = (int) ((long) i * pairs / rows.length);
        copy.first()[rows[i]] = sample.first()[firstRows[pair]];
        copy.second()[rows[i]] = sample.second()[secondRows[pair]];
      }
    }

    @Override
    public ResampledStatistic bind(Statistic statistic, Cell known) {
      DoubleSupplier value = statistic.bind(copy, known);
      return new ResampledStatistic() {
        private ResampleFailures failures = ResampleFailures.NONE;

        @Override
        public void load() {
          failures = ResampleFailures.NONE;
        }

        @Override
        public void evaluate(double[] values) {
          try {
            values[0] = value.getAsDouble();
          } catch (RuntimeException e) {
            if (selected == 0) {
              throw e;
            }
            String message = Objects.requireNonNullElse(e.getMessage(), e.toString());
            failures = failures.and(new ResampleFailures(1, selected, message));
            values[0] = Double.NaN;
          }
        }

        @Override
        public ResampleFailures failures() {
          return failures;
        }
      };
    }
  }
}
