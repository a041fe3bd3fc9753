package org.circpower.jobs.data;

import org.jspecify.annotations.Nullable;

/** What {@link PairedData} holds, before the columns' units are known. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to box
record RawPairs(
    RawColumn first,
    RawColumn second,
    int[] positions,
    int dropped,
    boolean isFrequencyTable,
    @Nullable Grouping grouping,
    @Nullable Timestamps timestamps) {}
