package org.circpower.jobs.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FieldValue;
import org.circpower.jobs.data.layout.FileLayout;
import org.circpower.jobs.data.layout.Heading;
import org.circpower.jobs.data.layout.RowScreen;
import org.circpower.jobs.data.rows.DataRow;
import org.circpower.jobs.data.rows.RowSource;
import org.jspecify.annotations.Nullable;

/** The rows that {@code --where} keeps, as if the file had no others. */
final class RowFilter {
  /** One more than a message lists, so that it ends in an ellipsis. */
  private static final int MOST_REMEMBERED = 21;

  private final RowSource rows;
  private final FileLayout whole;
  private final DataSource source;
  private final List<Condition> conditions = new ArrayList<>();

  RowFilter(
      List<String> where,
      Function<String, Heading> columnNamed,
      RowSource rows,
      FileLayout whole,
      DataSource source) {
    this.rows = rows;
    this.whole = whole;
    this.source = source;
    for (String condition : where) {
      String[] sides = condition.split("=", 2);
      conditions.add(new Condition(columnNamed.apply(sides[0]), sides[1].strip()));
    }
  }

  List<Heading> columns() {
    return conditions.stream().map(condition -> condition.column).toList();
  }

  /** The table with the first of the kept rows, by which its columns are then judged. */
  FileLayout layout() throws IOException {
    if (conditions.isEmpty()) {
      return whole;
    }
    List<DataRow> body = new ArrayList<>(whole.body().stream().filter(this::keeps).toList());
    while (body.size() < RowSource.FIRST_ROWS) {
      DataRow row = next();
      if (row == null) {
        break;
      }
      body.add(row);
    }
    if (body.isEmpty()) {
      throw source.error("no row meets all the conditions of --where.");
    }
    return whole.withBody(body);
  }

  /** The next kept row after those of the layout, or null at the end. */
  @Nullable DataRow next() throws IOException {
    for (DataRow row = rows.next(); row != null; row = rows.next()) {
      if (conditions.isEmpty() || keeps(row)) {
        return row;
      }
    }
    conditions.forEach(Condition::checkMet);
    return null;
  }

  /** A row whose fields may have slipped is kept, so that it is refused and not lost. */
  private boolean keeps(DataRow row) {
    if (row.isComment() && !source.isGiven()) {
      return false;
    }
    boolean meetsAll = true;
    for (Condition condition : conditions) {
      meetsAll &= condition.isMetBy(row);
    }
    return meetsAll || RowScreen.isMisshapen(row, whole.headings().size(), rows.separator());
  }

  private final class Condition {
    private final Heading column;
    private final String text;
    private final Map<String, FieldValue> wanted = new LinkedHashMap<>();
    private final Set<String> unmet;
    private final Set<String> seen = new LinkedHashSet<>();

    Condition(Heading column, String text) {
      this.column = column;
      this.text = text;
      for (String value : text.split(",", -1)) {
        wanted.put(value.strip(), FieldValue.of(value.strip()));
      }
      this.unmet = new LinkedHashSet<>(wanted.keySet());
    }

    boolean isMetBy(DataRow row) {
      String field = row.field(column.index());
      if (seen.size() < MOST_REMEMBERED) {
        seen.add(field);
      }
      if (field.equals(text)) { // a value may have a comma of its own
        unmet.clear();
        return true;
      }
      boolean isMet = false;
      for (Map.Entry<String, FieldValue> value : wanted.entrySet()) {
        if (field.equals(value.getKey()) || isSpelling(field, value.getValue())) {
          unmet.remove(value.getKey());
          isMet = true;
        }
      }
      return isMet;
    }

    /** 2 is also 2.0, but a double cannot tell long serial numbers apart. */
    private static boolean isSpelling(String field, FieldValue value) {
      return Math.abs(value.value()) < 1e15 && value.equals(FieldValue.of(field));
    }

    /** A value that no row has is probably mistyped. */
    void checkMet() {
      if (!unmet.isEmpty()) {
        throw source.error(
            "no row has %s in %s. Its values are %s."
                .formatted(
                    DataSource.quote(unmet.iterator().next()),
                    column.label(),
                    DataSource.list(seen.stream().map(DataSource::quote).toList())));
      }
    }
  }
}
