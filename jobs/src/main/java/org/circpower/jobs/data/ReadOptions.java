package org.circpower.jobs.data;

import java.nio.charset.Charset;
import java.util.List;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.spec.Design;
import org.circpower.jobs.data.fields.AngleUnit;
import org.circpower.jobs.data.fields.DecimalMark;
import org.circpower.jobs.data.fields.FileUnit;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file. An empty list or a null leaves the matter to the reader. A
 * column is given by its name, or its number from 1.
 *
 * @param isDesignAssumed whether a file with just one column may be read as one angle instead
 * @param columns those of the angles and numbers
 * @param groups the column of the groups that are compared
 * @param units one for both angles, or one for each
 * @param periods likewise, each in its column's unit
 * @param rounding the step to which a lone angle was recorded, in its unit
 * @param missing further ways to write a missing value, each as CODE or COLUMN=CODE
 * @param where the rows to keep, each condition as COLUMN=VALUE[,VALUE]
 * @param counts the column that says how many observations each row stands for, or {@link #NONE}
 * @param within the column that says which subject or group each row belongs to, or {@link #NONE}
 * @param between the column of subjects, each of which becomes one row of means
 * @param skip the lines to pass over at the top
 * @param sheet a workbook's sheet or an archive's file, by name or number from 1
 */
public record ReadOptions(
    Design design,
    boolean isDesignAssumed,
    List<String> columns,
    @Nullable String groups,
    List<FileUnit> units,
    List<Double> periods,
    @Nullable Double rounding,
    List<String> missing,
    List<String> where,
    @Nullable String counts,
    @Nullable String within,
    @Nullable String between,
    int skip,
    @Nullable DecimalMark decimal,
    @Nullable Charset encoding,
    @Nullable String sheet) {

  /** Says that the file has no such column, or no codes, whatever it may look like. */
  public static final String NONE = "none";

  ReadOptions ofOneAngle() {
    return new ReadOptions(
        Catalog.design(1, false),
        false,
        columns,
        groups,
        units,
        periods,
        rounding,
        missing,
        where,
        counts,
        within,
        between,
        skip,
        decimal,
        encoding,
        sheet);
  }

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
