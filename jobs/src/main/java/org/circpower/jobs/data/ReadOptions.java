package org.circpower.jobs.data;

import java.nio.charset.Charset;
import java.util.List;
import org.circpower.internal.spec.Model.Support;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file. An empty list or a null leaves the matter to the reader.
 *
 * @param columns two names, or numbers from 1
 * @param units one for both angles, or one for each
 * @param missing further ways to write a missing value, or {@link #NO_CODES}
 * @param sheet a workbook sheet's name, or its number from 1
 */
public record ReadOptions(
    Support support,
    List<String> columns,
    List<AngleUnit> units,
    List<String> missing,
    @Nullable DecimalMark decimal,
    @Nullable Charset encoding,
    @Nullable String sheet) {

  /** Among {@code missing}, says that a value such as 999 is a measurement. */
  static final String NO_CODES = "none";

  /** The unit given for the first (0) or second (1) column. */
  @Nullable AngleUnit unit(int position) {
    return units.isEmpty() ? null : units.get(Math.min(position, units.size() - 1));
  }
}
