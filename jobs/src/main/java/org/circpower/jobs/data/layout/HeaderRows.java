package org.circpower.jobs.data.layout;

import java.util.List;
import org.circpower.jobs.data.rows.DataRow;

/** Tells the row of names from the titles above it, and from the units and codes below it. */
final class HeaderRows {
  private HeaderRows() {}

  /**
   * Picks the row of names, and the rows of units and codes below it, from the rows of text above a
   * table.
   */
  static List<DataRow> among(List<DataRow> rows) {
    int names = rows.size() - 1;
    boolean hasUnits = false;
    for (; names > 0; names--) {
      DataRow row = rows.get(names);
      DataRow above = rows.get(names - 1);
      int unnamed = row.width() - above.fields().size();
      if (unnamed > (isMostlyUnits(row) ? 1 : 0)) {
        break;
      }
      // A name such as "hour" is also a unit. So once a row of units is found, the row above counts
      // as another only if most of its fields are units.
      if (hasUnits ? isMostlyUnits(row) : units(row) > 0) {
        hasUnits = true;
      } else if (!isCodes(row, above)) {
        break;
      }
    }
    return rows.subList(Math.max(0, names), rows.size());
  }

  static boolean isMostlyUnits(DataRow row) {
    return 2 * units(row) > row.filledFields();
  }

  /** Codes, such as "Avg" and "Max", repeat or leave gaps, which the names above them do not. */
  private static boolean isCodes(DataRow row, DataRow above) {
    if (row.fields().size() != above.fields().size()) {
      return false;
    }
    if (units(above) > 1) {
      return !namesEach(row.fields());
    }
    List<String> afterRowNames = row.fields().subList(1, row.fields().size());
    return namesEach(above.fields())
        && (afterRowNames.contains("") || !areDistinct(row.fields()))
        && row.fields().stream().noneMatch(field -> new Heading(0, field, "").suggestsAngle());
  }

  private static boolean namesEach(List<String> fields) {
    return !fields.contains("") && areDistinct(fields);
  }

  private static boolean areDistinct(List<String> fields) {
    return fields.stream().distinct().count() == fields.size();
  }

  private static long units(DataRow row) {
    return row.fields().stream().filter(Heading::isUnit).count();
  }
}
