package org.circpower.jobs.data;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FieldValue;
import org.circpower.jobs.data.fields.Notation;
import org.circpower.jobs.data.layout.Heading;
import org.circpower.jobs.data.layout.RowScreen;
import org.circpower.jobs.data.rows.DataRow;
import org.circpower.jobs.data.rows.RowSource;
import org.jspecify.annotations.Nullable;

/** Gathers the complete pairs of a table, row by row, in 24 bytes a pair and 4 for its group. */
final class PairCollector {
  private final RowScreen screen;
  private final FieldReader first;
  private final FieldReader second;
  private final @Nullable FieldReader counts;
  private final @Nullable FieldReader labels;
  private final @Nullable TimestampReader timestamps;
  private final DataSource source;
  private final DoubleStream.Builder firstValues = DoubleStream.builder();
  private final DoubleStream.Builder secondValues = DoubleStream.builder();
  private final DoubleStream.Builder times = DoubleStream.builder();
  private final IntStream.Builder lines = IntStream.builder();
  private final IntStream.Builder positions = IntStream.builder();
  private final IntStream.Builder repeats = IntStream.builder();
  private final IntStream.Builder groups = IntStream.builder();
  private final Map<String, Integer> groupNumbers = new HashMap<>();
  private int emptyRowsAboveData;
  private int rows;
  private int pairs;
  private int dropped;
  private int unlabelled;

  PairCollector(
      RowScreen screen,
      FieldReader first,
      FieldReader second,
      @Nullable FieldReader counts,
      @Nullable FieldReader labels,
      @Nullable TimestampReader timestamps,
      DataSource source) {
    this.screen = screen;
    this.first = first;
    this.second = second;
    this.counts = counts;
    this.labels = labels;
    this.timestamps = timestamps;
    this.source = source;
  }

  void add(DataRow row) {
    FieldValue firstField = first.peek(row);
    FieldValue secondField = second.peek(row);
    if (!screen.isData(row, firstField, secondField)) {
      return;
    }
    emptyRowsAboveData = rows == 0 ? row.emptyRowsAbove() : emptyRowsAboveData;
    if (++rows > RowSource.MAX_ROWS) {
      throw source.error(row.line(), RowSource.LIMIT);
    }
    double x = first.read(row, firstField);
    double y = second.read(row, secondField);
    int count = counts == null ? 1 : count(row, counts);
    if (Double.isNaN(x) || Double.isNaN(y)) {
      dropped += count;
    } else if (labels != null && labels.peek(row).notation() == Notation.MISSING) {
      unlabelled += count;
    } else if (count > 0) {
      store(row, x, y, count);
    }
  }

  /** An empty count is a combination that never occurred, as a pivot table writes it. */
  private int count(DataRow row, FieldReader reader) {
    double count = reader.read(row, reader.peek(row));
    if (Double.isNaN(count)) {
      return 0;
    }
    if (count < 0 || count != Math.rint(count)) {
      throw reader.refuse(row, "is not a count, which is a whole number from 0 up.");
    }
    if (pairs + dropped + unlabelled + count > RowSource.MAX_ROWS) {
      throw reader.refuse(row, "takes the counts too high: each is a row, and " + RowSource.LIMIT);
    }
    return (int) count;
  }

  private void store(DataRow row, double x, double y, int count) {
    pairs += count;
    firstValues.add(x);
    secondValues.add(y);
    lines.add(row.line());
    positions.add(rows - 1 + row.emptyRowsAbove() - emptyRowsAboveData);
    if (timestamps != null) {
      times.add(timestamps.read(row));
    }
    if (counts != null) {
      repeats.add(count);
    }
    if (labels != null) {
      String label = row.field(labels.request().heading().index());
      groups.add(groupNumbers.computeIfAbsent(label, unseen -> groupNumbers.size()));
    }
  }

  /** The pairs, once every row has been added. */
  RawPairs finish() {
    screen.finish();
    int[] rowOfPair = counts == null ? null : rowOfPair();
    int[] lineNumbers = expanded(lines, rowOfPair);
    return new RawPairs(
        new RawColumn(first, expanded(firstValues, rowOfPair), lineNumbers, source),
        new RawColumn(second, expanded(secondValues, rowOfPair), lineNumbers, source),
        expanded(positions, rowOfPair),
        dropped + unlabelled,
        counts != null,
        labels == null ? null : grouping(labels.request().heading(), expanded(groups, rowOfPair)),
        timestamps == null ? null : complete(timestamps.column(), expanded(times, rowOfPair)));
  }

  private static @Nullable Timestamps complete(String column, double[] seconds) {
    return DoubleStream.of(seconds).anyMatch(Double::isNaN)
        ? null
        : new Timestamps(column, seconds);
  }

  private Grouping grouping(Heading heading, int[] groupOfPair) {
    if (unlabelled > 0) {
      source.warn(
          "Of the pairs that were dropped, %s lacked only a label in %s."
              .formatted(unlabelled, heading.label()));
    }
    if (pairs > 1 && groupNumbers.size() == pairs) {
      throw source.error(
          "no two pairs share a label in %s, so there is nothing to compare within its groups."
              .formatted(heading.label()));
    }
    return new Grouping(heading.name(), groupOfPair);
  }

  /** Counts are expanded last, so that ones beyond the limit are refused in a small heap. */
  private int[] rowOfPair() {
    int[] times = repeats.build().toArray();
    return IntStream.range(0, times.length)
        .flatMap(row -> IntStream.range(0, times[row]).map(copy -> row))
        .toArray();
  }

  private static int[] expanded(IntStream.Builder column, int @Nullable [] rowOfPair) {
    int[] byRow = column.build().toArray();
    return rowOfPair == null ? byRow : IntStream.of(rowOfPair).map(row -> byRow[row]).toArray();
  }

  private static double[] expanded(DoubleStream.Builder column, int @Nullable [] rowOfPair) {
    double[] byRow = column.build().toArray();
    return rowOfPair == null
        ? byRow
        : IntStream.of(rowOfPair).mapToDouble(row -> byRow[row]).toArray();
  }
}
