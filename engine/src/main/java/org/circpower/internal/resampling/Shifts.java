package org.circpower.internal.resampling;

import java.util.List;
import org.circpower.internal.numerics.ReplicateRandom;

/**
 * Cyclic shifts in time, which keep a series' own serial correlation. Each of several series is
 * shifted by a distance of its own.
 *
 * <p>A row that was dropped keeps its place in time. Where a shift needs its value, it gets that of
 * the row as far outside the gap as it is inside, so that n stays the same and the series runs on
 * smoothly.
 */
public final class Shifts implements Rearrangements {
  private final List<int[]> series;
  private final int[] times;

  /** For each series, the row that stands for each time from its first to its last. */
  private final List<int[]> rowsByTime;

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
  public Shifts(List<int[]> series, int[] times, int resamples, long seed) {
    this.series = series;
    this.times = times;
    this.seed = seed;
    rowsByTime = series.stream().map(this::fillGaps).toList();
    isExact = series.size() == 1 && rowsByTime.get(0).length <= resamples;
    count = isExact ? rowsByTime.get(0).length : resamples;
  }

  private int[] fillGaps(int[] rows) {
    int start = times[rows[0]];
    int[] filled = new int[times[rows[rows.length - 1]] - start + 1];
    for (int next = 0, time = start; time < start + filled.length; time++) {
      next += times[rows[next]] < time ? 1 : 0;
      int ahead = times[rows[next]] - time;
      int behind = ahead == 0 ? 0 : time - times[rows[next - 1]];
      int mirrored = ahead == 0 ? next : behind <= ahead ? next - behind : next + ahead - 1;
      int place = Math.floorMod(mirrored, 2 * rows.length);
      filled[time - start] = rows[Math.min(place, 2 * rows.length - 1 - place)];
    }
    return filled;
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
  public long seed() {
    return seed;
  }

  @Override
  public boolean permutes() {
    return rowsByTime.stream().mapToInt(filled -> filled.length).sum() == times.length;
  }

  @Override
  public void arrange(int index, int[] order, ReplicateRandom random) {
    random.startReplicate(index);
    for (int s = 0; s < series.size(); s++) {
      int[] rows = series.get(s);
      int[] filled = rowsByTime.get(s);
      int shift = isExact ? index : ReplicateRandom.below(filled.length, random);
      for (int row : rows) {
        order[row] = filled[(times[row] - times[rows[0]] + shift) % filled.length];
      }
    }
  }
}
