package org.circpower.internal.resampling;

import java.util.List;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.BatchedStatistic;
import org.circpower.internal.spec.Cell;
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

  /** Holds the shifted copies in a batch. */
  private final class Overlap implements Cursor {
    private final Sample sample;
    private final Batch batch;
    private final Sample copy;
    private final int[] firstRows = new int[times.length];
    private final int[] secondRows = new int[times.length];
    private final ReplicateRandom random = new ReplicateRandom("shift " + seed);

    Overlap(Sample sample) {
      this.sample = sample;
      int capacity = Math.min(MOST_AT_ONCE, Batch.capacityFor(sample.size()));
      batch = new Batch(sample.size(), capacity, use -> new ReplicateRandom("shifted/" + use));
      copy = batch.sample();
    }

    @Override
    public int capacity() {
      return batch.capacity();
    }

    @Override
    public void select(int first, int selected) {
      batch.select(first, (long) first + selected);
      for (int position = 0; position < selected; position++) {
        makeCopy(first + position);
        batch.store(position);
      }
    }

    /** A shift takes the middle row to the time of another, so the overlap is never empty. */
    private void makeCopy(int number) {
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
      return new BatchedStatistic(statistic, batch, known, () -> {});
    }
  }
}
