package org.circpower.jobs.data;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is known of the rows apart from their values. {@link PairedData} describes each part. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to box
record RowOrigins(
    int[] positions,
    int dropped,
    boolean isFrequencyTable,
    @Nullable Grouping grouping,
    @Nullable Timestamps timestamps) {

  /** For rows that each sum up a subject, and so have no group or time. */
  RowOrigins ofMeans(int subjects) {
    return new RowOrigins(IntStream.range(0, subjects).toArray(), dropped, false, null, null);
  }
}
