package org.circpower.jobs.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FieldValue;
import org.circpower.jobs.data.layout.RowScreen;
import org.circpower.jobs.data.rows.DataRow;
import org.circpower.jobs.data.rows.RowSource;
import org.jspecify.annotations.Nullable;

/** Gathers the complete rows of a table, one by one, in arrays of primitives. */
final class RowCollector {
  private final RowScreen screen;
  private final List<FieldReader> readers;
  private final @Nullable FieldReader counts;
  private final @Nullable LabelReader subjects;
  private final @Nullable LabelReader compared;
  private final List<LabelReader> labels;
  private final @Nullable TimestampReader timestamps;
  private final DataSource source;
  private final List<DoubleStream.Builder> columns;
  private final DoubleStream.Builder times = DoubleStream.builder();
  private final IntStream.Builder lines = IntStream.builder();
  private final IntStream.Builder positions = IntStream.builder();
  private final IntStream.Builder repeats = IntStream.builder();

  private int emptyRowsAboveData;
  private int rows;
  private int pairs;
  private int dropped;
  private int unlabelled;

  RowCollector(
      RowScreen screen,
      List<FieldReader> readers,
      @Nullable FieldReader counts,
      @Nullable LabelReader subjects,
      @Nullable LabelReader compared,
      @Nullable TimestampReader timestamps,
      DataSource source) {
    this.screen = screen;
    this.readers = readers;
    this.columns = readers.stream().map(reader -> DoubleStream.builder()).toList();
    this.counts = counts;
    this.subjects = subjects;
    this.compared = compared;
    this.labels = Stream.concat(Stream.ofNullable(subjects), Stream.ofNullable(compared)).toList();
    this.timestamps = timestamps;
    this.source = source;
  }

  void add(DataRow row) {
    List<FieldValue> fields = new ArrayList<>(readers.size());
    for (FieldReader reader : readers) {
      fields.add(reader.peek(row));
    }
    if (!screen.isData(row, fields)) {
      return;
    }
    emptyRowsAboveData = rows == 0 ? row.emptyRowsAbove() : emptyRowsAboveData;
    if (++rows > RowSource.MAX_ROWS) {
      throw source.error(row.line(), RowSource.LIMIT);
    }
    double[] values = new double[readers.size()];
    boolean isComplete = true;
    for (int i = 0; i < values.length; i++) {
      values[i] = readers.get(i).read(row, fields.get(i));
      isComplete &= !Double.isNaN(values[i]);
    }
    int count = counts == null ? 1 : count(row, counts);
    if (!isComplete) {
      dropped += count;
    } else if (!labels.isEmpty() && labels.stream().anyMatch(reader -> reader.isMissing(row))) {
      unlabelled += count;
    } else if (count > 0) {
      store(row, values, count);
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

  private void store(DataRow row, double[] values, int count) {
    pairs += count;
    for (int i = 0; i < values.length; i++) {
      columns.get(i).add(values[i]);
    }
    lines.add(row.line());
    positions.add(rows - 1 + row.emptyRowsAbove() - emptyRowsAboveData);
    if (timestamps != null) {
      times.add(timestamps.read(row));
    }
    if (counts != null) {
      repeats.add(count);
    }
    labels.forEach(reader -> reader.add(row));
  }

  /** The complete rows, once every row has been added. */
  RawRows finish() {
    screen.finish();
    if (unlabelled > 0) {
      source.warn(
          "Rows without a label in %2$s were left out: %1$s."
              .formatted(
                  unlabelled,
                  labels.stream()
                      .map(reader -> reader.heading().label())
                      .collect(Collectors.joining(" or "))));
    }
    int[] rowOfPair = counts == null ? null : rowOfPair();
    int[] lineNumbers = expanded(lines, rowOfPair);
    return new RawRows(
        IntStream.range(0, readers.size())
            .mapToObj(
                i ->
                    new RawColumn(
                        readers.get(i), expanded(columns.get(i), rowOfPair), lineNumbers, source))
            .toList(),
        new RowOrigins(
            expanded(positions, rowOfPair),
            dropped + unlabelled,
            counts != null,
            grouping(subjects, rowOfPair),
            grouping(compared, rowOfPair),
            timestamps == null ? null : complete(timestamps.column(), expanded(times, rowOfPair))));
  }

  private static @Nullable Timestamps complete(String column, double[] seconds) {
    return DoubleStream.of(seconds).anyMatch(Double::isNaN)
        ? null
        : new Timestamps(column, seconds);
  }

  private static @Nullable Grouping grouping(
      @Nullable LabelReader reader, int @Nullable [] rowOfPair) {
    return reader == null
        ? null
        : new Grouping(
            reader.heading().name(), reader.labels(), expanded(reader.byRow(), rowOfPair));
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
