package org.circpower.jobs.data;

import java.nio.charset.Charset;
import java.util.List;
import org.circpower.internal.spec.Design;
import org.circpower.jobs.data.fields.AngleUnit;
import org.circpower.jobs.data.fields.DecimalMark;
import org.circpower.jobs.data.fields.FileUnit;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file. An empty list or a null leaves the matter to the reader. A
 * column is given by its name, or its number from 1.
 *
 * @param columns the two to read
 * @param units one for both angles, or one for each
 * @param periods likewise, each in its column's unit
 * @param missing further ways to write a missing value, each as CODE or COLUMN=CODE
 * @param counts the column that says how many pairs each row stands for
 * @param within the column that says which subject or group each row belongs to
 * @param skip the lines to pass over at the top
 * @param sheet a workbook's sheet or an archive's file, by name or number from 1
 */
public record ReadOptions(
    Design design,
    List<String> columns,
    List<FileUnit> units,
    List<Double> periods,
    List<String> missing,
    @Nullable String counts,
    @Nullable String within,
    int skip,
    @Nullable DecimalMark decimal,
    @Nullable Charset encoding,
    @Nullable String sheet) {

  /** The unit given for the first (0) or second (1) column. */
  @Nullable FileUnit unit(int position) {
    return units.isEmpty() ? null : units.get(Math.min(position, units.size() - 1));
  }

  @Nullable Double period(int position) {
    return periods.isEmpty()
        ? null
        : AngleUnit.restoreMultipleOfPi(periods.get(Math.min(position, periods.size() - 1)));
  }
}
