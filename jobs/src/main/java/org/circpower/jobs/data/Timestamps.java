package org.circpower.jobs.data;

/**
 * When each row was recorded. The times are in the file's order, so they may repeat or fall.
 *
 * @param column the name of the column of dates or timestamps
 * @param seconds since 1970 as written, whatever the time zone. The array is shared
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to box
public record Timestamps(String column, double[] seconds) {}
