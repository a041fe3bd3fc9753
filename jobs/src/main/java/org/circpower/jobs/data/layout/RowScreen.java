package org.circpower.jobs.data.layout;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FieldValue;
import org.circpower.jobs.data.rows.DataRow;
import org.circpower.jobs.data.rows.Separator;
import org.jspecify.annotations.Nullable;

/** Tells the rows of data below a header from comments, repeated headers and footnotes. */
public final class RowScreen {
  private static final Set<String> SUMMARIES =
      Set.of("total", "totals", "sum", "mean", "average", "median");

  private final FileLayout layout;
  private final @Nullable Separator separator;
  private final DataSource source;
  private boolean hasData;
  private @Nullable DataRow footnote;

  public RowScreen(FileLayout layout, @Nullable Separator separator, DataSource source) {
    this.layout = layout;
    this.separator = separator;
    this.source = source;
  }

  /** Whether the row is data, given its values. If that cannot be decided, the file is refused. */
  public boolean isData(DataRow row, List<FieldValue> values) {
    if (source.isGiven()) {
      return true;
    }
    if (row.isComment() || repeatsHeader(row)) {
      return false;
    }
    if (hasData && isNote(row, values)) {
      footnote = footnote == null ? row : footnote;
      return false;
    }
    if (footnote != null) {
      throw source.error(
          footnote.line(),
          "%s stands between rows of data. Remove it, or start the line with #."
              .formatted(DataSource.quote(String.join(" ", footnote.fields()).strip())));
    }
    checkShape(row);
    hasData = true;
    return true;
  }

  /** Notes the footnote, once every row has been seen. */
  public void finish() {
    if (footnote != null) {
      source.warn(
          "The text from %s on was taken for a footnote.".formatted(source.place(footnote.line())));
    }
  }

  private boolean repeatsHeader(DataRow row) {
    for (DataRow header : layout.header()) {
      if (row.fields().equals(header.fields())) {
        return row.fields().stream().map(FieldValue::of).anyMatch(FieldValue::isText);
      }
    }
    return false;
  }

  /** Whether the row is prose, such as "Source: …", which may follow the table. */
  private boolean isNote(DataRow row, List<FieldValue> values) {
    for (FieldValue value : values) {
      if (value.isValue()) {
        return false;
      }
    }
    String start = row.field(0);
    boolean startsWithWord = FieldValue.of(start).isText() && !Character.isDigit(start.charAt(0));
    boolean hasOwnShape = row.fields().size() != layout.headings().size() && separator != null;
    boolean labelsAreUsual = !layout.profiles().get(0).holdsValues();
    return startsWithWord && (hasOwnShape || (row.filledFields() == 1 && !labelsAreUsual));
  }

  /** Whether the row's fields cannot be matched to the columns of a table of this width. */
  public static boolean isMisshapen(DataRow row, int width, @Nullable Separator separator) {
    return row.hasValuesBeyond(width)
        || (separator == Separator.SPACES && width > 2 && row.fields().size() < width);
  }

  private void checkShape(DataRow row) {
    int width = layout.headings().size();
    if (isMisshapen(row, width, separator)) {
      throw source.error(
          row.line(),
          "the row has %s fields and the table %s, so its values cannot be matched to columns. %s"
              .formatted(
                  row.width(),
                  width,
                  row.hasValuesBeyond(width)
                      ? "Look for " + strayMarks() + "."
                      : "Write NA for a missing value."));
    }
    if (isSummary(row) && !isSummary(layout.body().get(0))) {
      throw source.error(
          row.line(),
          "%s looks like a summary of the rows above. Remove it, or start the line with #."
              .formatted(DataSource.quote(row.field(0))));
    }
  }

  private String strayMarks() {
    return separator == Separator.COMMA ? "a stray or decimal comma" : "a stray value";
  }

  private static boolean isSummary(DataRow row) {
    String label = row.field(0);
    return !label.isEmpty()
        && Character.isLetter(label.charAt(0))
        && SUMMARIES.contains(label.replace(":", "").toLowerCase(Locale.ROOT));
  }
}
