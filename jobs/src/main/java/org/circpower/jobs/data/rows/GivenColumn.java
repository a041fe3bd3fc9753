package org.circpower.jobs.data.rows;

import java.util.List;
import org.circpower.jobs.data.fields.FieldValue;

/**
 * A column that a program hands over, so that nothing about its layout is in doubt.
 *
 * @param unit empty unless the column knows its own
 * @param fields numbers with a decimal point, words as they are, and {@link #ABSENT}
 */
public record GivenColumn(String name, String unit, List<String> fields) {
  /** The only missing value: "NA" and "" are words like any other. */
  public static final String ABSENT = FieldValue.ABSENT;
}
