package org.circpower.jobs.data;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is known of the rows apart from their values. {@link DataSet} describes each part. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to box
record RowOrigins(
    int[] positions,
    int dropped,
    boolean isFrequencyTable,
    @Nullable Grouping grouping,
    @Nullable Grouping compared,
    @Nullable Timestamps timestamps) {

  /** For rows that each sum up a subject, and so have no time. Each is given by its first row. */
  RowOrigins ofMeans(int[] rows) {
    return new RowOrigins(
        IntStream.range(0, rows.length).toArray(),
        dropped,
        false,
        null,
        compared == null ? null : compared.select(rows),
        null);
  }
}
