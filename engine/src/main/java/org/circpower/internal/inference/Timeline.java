package org.circpower.internal.inference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.circpower.internal.spec.Observations;

/** Where each row would stand in time if the rows were a series. Each group has its own time. */
public final class Timeline {
  /** More rows than this add nothing to the search for serial correlation. */
  private static final int MOST_ROWS_SEEN = 20_000;

  /** Timestamps that would spread the rows over more steps than this each are no regular grid. */
  private static final int MOST_STEPS_PER_ROW = 10;

  /** Receives two rows, of which the second is so many usual steps later. */
  interface PairVisitor {
    void visit(int lag, int earlier, int later);
  }

  private final String within;
  private final int[] labels;
  private final List<int[]> groups;
  private final int[] times;
  private final int usualStep;
  private final String timestamps;

  private Timeline(
      String within, int[] labels, List<int[]> groups, int[] times, String timestamps) {
    this.within = within;
    this.labels = labels;
    this.groups = groups;
    this.times = times;
    this.timestamps = timestamps;
    usualStep = (int) Math.max(1, median(steps(groups, row -> times[row])));
  }

  /** Rows that follow each other without gaps or groups. */
  public static Timeline of(int n) {
    return of(IntStream.range(0, n).toArray(), "", new int[n]);
  }

  /**
   * Rows in the order of a file. Other groups' rows take none of a group's time, but the rows
   * dropped just before one of its own do.
   *
   * @param positions each row's place in the file, where a dropped row leaves a gap
   * @param within the name of the column of groups, or empty
   * @param labels each row's group, from 0
   */
  public static Timeline of(int[] positions, String within, int[] labels) {
    List<int[]> groups = split(labels);
    int[] times = new int[positions.length];
    for (int[] rows : groups) {
      for (int i = 1; i < rows.length; i++) {
        times[rows[i]] =
            times[rows[i - 1]] + Math.max(1, positions[rows[i]] - positions[rows[i] - 1]);
      }
    }
    return new Timeline(within, labels, groups, times, "");
  }

  /**
   * These rows at the times that a column gives them. Where rows share a time, only the file can
   * order them, so the column counts only if it agrees with the file.
   */
  public Timeline withTimestamps(String column, double[] seconds) {
    List<int[]> byTime = groups.stream().map(rows -> sorted(rows, seconds)).toList();
    double[] steps = steps(byTime, row -> seconds[row]);
    if (Arrays.stream(steps).allMatch(step -> step > 0)) {
      return new Timeline(within, labels, byTime, onGrid(byTime, seconds, steps), column);
    }
    double[] inFile = steps(groups, row -> seconds[row]);
    boolean rises = Arrays.stream(inFile).anyMatch(step -> step > 0);
    boolean falls = Arrays.stream(inFile).anyMatch(step -> step < 0);
    return rises == falls ? this : new Timeline(within, labels, groups, times, column);
  }

  /** These rows in this order, with each of the data's groups, if any, as a series of its own. */
  Timeline splitBy(Observations data) {
    if (data.groups().isEmpty()) {
      return this;
    }
    long count = data.groups().size();
    long[] keys = new long[size()];
    Arrays.setAll(keys, row -> labels[row] * count + (long) data.second()[row]);
    long[] distinct = Arrays.stream(keys).distinct().sorted().toArray();
    int[] both = Arrays.stream(keys).mapToInt(key -> Arrays.binarySearch(distinct, key)).toArray();
    double[] order = Arrays.stream(times).asDoubleStream().toArray();
    List<int[]> parts = split(both);
    return new Timeline(
        within,
        both,
        timestamps.isEmpty() ? parts : parts.stream().map(rows -> sorted(rows, order)).toList(),
        times,
        timestamps);
  }

  /** Regular times keep their gaps. Irregular ones only give the order. */
  private static int[] onGrid(List<int[]> groups, double[] seconds, double[] steps) {
    double usual = median(steps);
    long regular = Arrays.stream(steps).filter(one -> Math.abs(one / usual - 1) < 0.15).count();
    boolean isGrid =
        2 * regular > steps.length
            && Arrays.stream(steps).sum() / usual < (double) MOST_STEPS_PER_ROW * steps.length;
    int[] times = new int[seconds.length];
    for (int[] rows : groups) {
      for (int i = 1; i < rows.length; i++) {
        double step = isGrid ? (seconds[rows[i]] - seconds[rows[i - 1]]) / usual : 1;
        times[rows[i]] = times[rows[i - 1]] + (int) Math.max(1, Math.round(step));
      }
    }
    return times;
  }

  private static int[] sorted(int[] rows, double[] seconds) {
    return Arrays.stream(rows)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> seconds[row]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static double[] steps(List<int[]> groups, IntToDoubleFunction time) {
    return groups.stream()
        .flatMapToDouble(
            rows ->
                IntStream.range(1, rows.length)
                    .mapToDouble(
                        i -> time.applyAsDouble(rows[i]) - time.applyAsDouble(rows[i - 1])))
        .toArray();
  }

  /** The lower median, or 0 if there are no values. */
  static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
  }

  private static List<int[]> split(int[] labels) {
    int[] sizes = new int[Arrays.stream(labels).max().orElseThrow() + 1];
    Arrays.stream(labels).forEach(group -> sizes[group]++);
    List<int[]> groups = Arrays.stream(sizes).mapToObj(int[]::new).toList();
    for (int row = labels.length - 1; row >= 0; row--) {
      groups.get(labels[row])[--sizes[labels[row]]] = row;
    }
    return groups;
  }

  /** The name of the column of groups, or empty. */
  String within() {
    return within;
  }

  /** The name of the column that shows the rows to follow each other in time, or empty. */
  String timestamps() {
    return timestamps;
  }

  /** The rows of each group, in order of time. */
  List<int[]> groups() {
    return groups;
  }

  int groupOf(int row) {
    return labels[row];
  }

  /** Each row's time, in steps from the first of its group. The array is shared. */
  int[] times() {
    return times;
  }

  int size() {
    return times.length;
  }

  /** The number of rows of the largest group. */
  int longest() {
    return groups.stream().mapToInt(rows -> rows.length).max().orElseThrow();
  }

  /** Whether over 2% of the times have no row. */
  boolean hasGaps() {
    long span =
        groups.stream().mapToLong(rows -> times[rows[rows.length - 1]] / usualStep + 1).sum();
    return span > 1.02 * size();
  }

  /** Visits the pairs of a group's rows at these lags; in a large file, a share of them. */
  void forEachPair(int firstLag, int lastLag, PairVisitor visitor) {
    int stride = 1 + size() / MOST_ROWS_SEEN;
    for (int[] rows : groups) {
      for (int i = 0, from = 0; i < rows.length; i += stride) {
        long start = times[rows[i]];
        while (from < rows.length && times[rows[from]] <= start + (firstLag - 1L) * usualStep) {
          from++;
        }
        for (int j = from;
            j < rows.length && times[rows[j]] <= start + (long) lastLag * usualStep;
            j++) {
          visitor.visit((int) ((times[rows[j]] - start - 1) / usualStep) + 1, rows[i], rows[j]);
        }
      }
    }
  }

  /** Visits, at lag 1, the rows that are next to each other in the file but in different groups. */
  void forEachChangeOfGroup(PairVisitor visitor) {
    for (int row = 1; row < size(); row++) {
      if (labels[row] != labels[row - 1]) {
        visitor.visit(1, row - 1, row);
      }
    }
  }

  /** Whether the groups' rows are mixed in the file, and do not come in long stretches. */
  boolean areGroupsInterleaved() {
    long changes = IntStream.range(1, size()).filter(row -> labels[row] != labels[row - 1]).count();
    return changes - (groups.size() - 1) > size() / 10;
  }

  /** Subtracts each group's mean from its values, and returns them. */
  double[] centre(double[] values) {
    for (int[] rows : groups) {
      double sum = 0;
      for (int row : rows) {
        sum += values[row] - values[rows[0]];
      }
      // Measured from the first value, so that a constant becomes exactly 0.
      double mean = values[rows[0]] + sum / rows.length;
      for (int row : rows) {
        values[row] -= mean;
      }
    }
    return values;
  }
}
