package org.circpower.jobs.data.layout;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FieldValue;
import org.circpower.jobs.data.fields.Notation;
import org.circpower.jobs.data.rows.DataRow;
import org.circpower.jobs.data.rows.GivenRows;
import org.circpower.jobs.data.rows.Separator;
import org.jspecify.annotations.Nullable;

/**
 * Tells the preamble, the header and data apart. The rows with values show which columns hold
 * values. The header ends with the last row of names above the first row that has values in those
 * columns, and all that follows it is data, so that a mistyped first row is refused and not
 * skipped.
 */
public final class LayoutFinder {
  private final List<DataRow> rows;
  private final @Nullable Separator separator;
  private final DataSource source;
  private final int width;
  private final List<ColumnProfile> profiles;
  private final List<Integer> valueColumns;

  private LayoutFinder(List<DataRow> rows, @Nullable Separator separator, DataSource source) {
    this.rows = rows;
    this.separator = separator;
    this.source = source;
    List<DataRow> withValues = rows.stream().filter(LayoutFinder::hasValue).toList();
    if (withValues.isEmpty()) {
      throw source.error(
          rows.isEmpty()
              ? "the file is empty."
              : "no row holds numbers. The first is %s."
                  .formatted(DataSource.quote(String.join(" ", rows.get(0).fields()))));
    }
    this.width = ColumnProfile.commonest(withValues.stream().map(row -> row.fields().size()), 0);
    this.profiles = profiles(withValues, width);
    this.valueColumns = valueColumns(profiles);
  }

  /**
   * The columns that hold values. Dates and months are often untidy labels, so they count only if
   * there are fewer than two other such columns.
   */
  private static List<Integer> valueColumns(List<ColumnProfile> profiles) {
    List<Integer> all =
        IntStream.range(0, profiles.size())
            .filter(i -> profiles.get(i).holdsValues())
            .boxed()
            .toList();
    List<Integer> measured =
        all.stream().filter(i -> !profiles.get(i).notation().isCalendar()).toList();
    return measured.size() < 2 ? all : measured;
  }

  public static FileLayout find(
      List<DataRow> firstRows, @Nullable Separator separator, DataSource source) {
    return source.isGiven()
        ? given(firstRows)
        : new LayoutFinder(firstRows, separator, source).layout();
  }

  private static FileLayout given(List<DataRow> rows) {
    List<DataRow> header = rows.subList(0, GivenRows.HEADER_ROWS);
    List<DataRow> body = rows.subList(header.size(), rows.size());
    int width = header.get(0).fields().size();
    List<Heading> headings =
        IntStream.range(0, width)
            .mapToObj(i -> heading(i, header, i))
            .map(
                heading -> new Heading(heading.index(), heading.title(), heading.subtitle(), false))
            .toList();
    return new FileLayout(header, headings, body, profiles(body, width));
  }

  private FileLayout layout() {
    int firstData = firstDataRow();
    List<DataRow> names = rowsOfNames(rows.subList(0, firstData));
    List<DataRow> header = HeaderRows.among(names);
    // With just one column of values, a mistyped first value leaves its row without any.
    if (valueColumns.size() == 1 && names.size() > 1 && !HeaderRows.isMostlyUnits(last(names))) {
      source.warn(
          "%s, at %s, holds no value, so it was taken for the header or a part of it."
              .formatted(
                  DataSource.quote(String.join(" ", last(names).fields())),
                  source.place(last(names).line())));
    }
    return !header.isEmpty() && fitsTable(header) ? below(header) : withoutPlainHeader(firstData);
  }

  /** Comments count only where the other rows give no names. */
  private List<DataRow> rowsOfNames(List<DataRow> above) {
    List<DataRow> plain =
        above.stream().filter(row -> !row.isComment() && holdsNames(row)).toList();
    if (!plain.stream().allMatch(HeaderRows::isMostlyUnits)) {
      return plain;
    }
    Stream<DataRow> commented =
        CommentedNames.among(above, width).stream()
            .filter(this::holdsNames)
            .filter(row -> plain.isEmpty() || row.line() < plain.get(0).line());
    return Stream.concat(commented, plain.stream()).toList();
  }

  private int firstDataRow() {
    long needed = Math.min(2, valueColumns.size());
    return IntStream.range(0, rows.size())
        .filter(i -> !rows.get(i).isComment() && !isPandasHeader(rows.get(i)))
        .filter(i -> hasTableShape(rows.get(i)))
        .filter(i -> values(rows.get(i)) >= Math.max(1, needed) && texts(rows.get(i)) == 0)
        .findFirst()
        .orElseGet(
            () ->
                rows.indexOf(
                    rows.stream().filter(LayoutFinder::hasValue).findFirst().orElseThrow()));
  }

  /**
   * Whether the row could be data. Such a row may lack its last fields or end in a remark, whereas
   * a line of the preamble can have any shape.
   */
  private boolean hasTableShape(DataRow row) {
    boolean startsWithStrayNumber =
        profiles.get(0).notation() == Notation.DATE
            && FieldValue.of(row.field(0)).notation() == Notation.NUMBER;
    return 2 * row.fields().size() >= width
        && !row.hasValuesBeyond(width)
        && !startsWithStrayNumber;
  }

  /** Either there is no header, or some of its names are numbers: "day,6,12". */
  private FileLayout withoutPlainHeader(int firstData) {
    int start = firstData;
    while (start > 0 && spansTable(rows.get(start - 1)) && texts(rows.get(start - 1)) == 0) {
      start--;
    }
    DataRow before = rows.get(Math.max(0, start - 1));
    if (start > 0 && spansTable(before) && values(before) > 0) {
      source.warn(
          "The header was taken from %s, although it holds numbers."
              .formatted(source.place(before.line())));
      return below(List.of(before));
    }
    int line = rows.get(start).line();
    if (rows.subList(0, start).stream().anyMatch(row -> !row.isComment())) {
      source.warn(
          "The text above %s was skipped, as it does not name the table's %s columns."
              .formatted(source.place(line), width));
    }
    return layout(List.of(), body(line - 1), 0);
  }

  /** Whether the names reach every column of values. Those that do not are part of a preamble. */
  private boolean fitsTable(List<DataRow> header) {
    int names = header.get(0).fields().size();
    if (lacksRowNameTitle(header) || valueColumns.stream().allMatch(column -> column < names)) {
      return true;
    }
    boolean couldBeSplitNumbers =
        separator == Separator.COMMA
            && width <= 2 * names
            && body(header).stream().allMatch(row -> row.fields().size() >= names)
            && profiles.stream()
                .allMatch(each -> each.notation() != Notation.NUMBER || each.isWhole());
    if (couldBeSplitNumbers) {
      throw source.error(
          header.get(0).line(),
          ("the header has %s names, but the rows have %s fields and no fractions. If the numbers"
                  + " have decimal commas, save the file with semicolons or tabs between the"
                  + " fields. If this line is no header, give --skip %s.")
              .formatted(names, width, last(header).line()));
    }
    return false;
  }

  /** R's {@code write.table} gives the row names no title. */
  private boolean lacksRowNameTitle(List<DataRow> header) {
    ColumnProfile first = ColumnProfile.of(body(header), 0);
    Notation notation = first.notation();
    return header.get(0).fields().size() == width - 1
        && (notation == Notation.TEXT || notation.isCalendar() || first.numbersRows());
  }

  private FileLayout below(List<DataRow> header) {
    return layout(header, body(header), lacksRowNameTitle(header) ? 1 : 0);
  }

  private FileLayout layout(List<DataRow> header, List<DataRow> body, int untitled) {
    int columns = header.isEmpty() ? width : Math.max(width, header.get(0).fields().size());
    List<Heading> headings =
        IntStream.range(0, columns).mapToObj(i -> heading(i, header, i - untitled)).toList();
    return new FileLayout(header, headings, body, profiles(body, columns));
  }

  private static Heading heading(int index, List<DataRow> header, int field) {
    if (header.isEmpty() || field < 0) {
      return new Heading(index, "", "");
    }
    String subtitle = header.stream().skip(1).map(row -> row.field(field)).collect(joining(" "));
    return new Heading(index, DataSource.printable(header.get(0).field(field)), subtitle);
  }

  private List<DataRow> body(List<DataRow> header) {
    return body(last(header).line());
  }

  private List<DataRow> body(int lineAbove) {
    return rows.stream().filter(row -> row.line() > lineAbove && !row.isComment()).toList();
  }

  private static DataRow last(List<DataRow> header) {
    return header.get(header.size() - 1);
  }

  private boolean holdsNames(DataRow row) {
    // R and pandas leave the name of a first column of row numbers empty.
    int expected = spansTable(row) && row.field(0).isEmpty() ? width - 1 : width;
    boolean isTitle =
        row.filledFields() < Math.max(1, Math.min(2, expected))
            || (separator == Separator.SPACES && row.width() > width);
    return isPandasHeader(row)
        || (!isTitle
            && values(row) == 0
            && (texts(row) > 0 || String.join("", row.fields()).matches("-+")));
  }

  /** The header of an unnamed data frame with its index: ",0,1". */
  private static boolean isPandasHeader(DataRow row) {
    return row.width() > 2
        && row.field(0).isEmpty()
        && IntStream.range(1, row.width())
            .allMatch(i -> row.field(i).equals(String.valueOf(i - 1)));
  }

  private boolean spansTable(DataRow row) {
    return !row.isComment() && row.fields().size() == width;
  }

  private long values(DataRow row) {
    return valueColumns.stream()
        .filter(i -> profiles.get(i).admits(FieldValue.of(row.field(i))))
        .count();
  }

  private long texts(DataRow row) {
    long filled =
        valueColumns.stream()
            .filter(i -> FieldValue.of(row.field(i)).notation() != Notation.MISSING)
            .count();
    return filled - values(row);
  }

  private static boolean hasValue(DataRow row) {
    return !row.isComment()
        && row.fields().stream().anyMatch(field -> FieldValue.of(field).isValue());
  }

  private static List<ColumnProfile> profiles(List<DataRow> rows, int columns) {
    return IntStream.range(0, columns).mapToObj(column -> ColumnProfile.of(rows, column)).toList();
  }
}
