package org.circpower.jobs.data.rows;

import java.util.List;
import java.util.regex.Pattern;
import org.circpower.jobs.data.fields.FieldValue;

/**
 * One row of a file, with each field stripped of the space around it.
 *
 * @param line where the row starts, counted from 1
 * @param emptyRowsAbove those with cells and nothing in them, which an empty line of text is not
 */
public record DataRow(int line, List<String> fields, int emptyRowsAbove) {
  /** A ruler under a header, or the fence around a table that was pasted from Markdown. */
  private static final Pattern DECORATION = Pattern.compile("[-=_:+]{3,}|```\\w*");

  /** Spreadsheets' error values, which start with # but are not comments. */
  private static final Pattern ERROR_VALUE = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?]|#{3,})");

  public DataRow(int line, List<String> fields) {
    this(line, fields, 0);
  }

  /** The field, or an empty one where the row is short. */
  public String field(int column) {
    return column < fields.size() ? fields.get(column) : "";
  }

  /** The number of fields up to the last that is not empty. */
  public int width() {
    int width = fields.size();
    while (width > 0 && fields.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** A remark may be "no" or a date, so only numbers count. */
  public boolean hasValuesBeyond(int width) {
    return fields.size() > width
        && fields.stream()
            .skip(width)
            .map(FieldValue::of)
            .anyMatch(value -> value.isValue() && !value.notation().isOnlyAngle());
  }

  public long filledFields() {
    return fields.stream().filter(field -> !field.isEmpty()).count();
  }

  boolean isBlank() {
    for (String field : fields) {
      boolean endsInDigit = !field.isEmpty() && Character.isDigit(field.charAt(field.length() - 1));
      if (endsInDigit || !(field.isEmpty() || DECORATION.matcher(field).matches())) {
        return false;
      }
    }
    return true;
  }

  /** An @ starts a directive to a plotting program, unless it starts a label beside values. */
  public boolean isComment() {
    String start = field(0);
    if (start.startsWith("@")) {
      return start.equals("@")
          || start.startsWith("@ ")
          || fields.stream().map(FieldValue::of).noneMatch(FieldValue::isValue);
    }
    return start.startsWith("#") && !ERROR_VALUE.matcher(start).matches();
  }

  /** Also removes the no-break spaces and stray byte-order marks that {@code strip} leaves. */
  static String stripped(String field) {
    return field.replace('\u00A0', ' ').replace('\uFEFF', ' ').replace('\u200B', ' ').strip();
  }
}
