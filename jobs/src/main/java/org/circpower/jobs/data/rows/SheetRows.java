package org.circpower.jobs.data.rows;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FieldValue;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an xlsx workbook, as the text that the spreadsheet shows. */
public final class SheetRows implements RowSource {
  /** The parts of a number format that say nothing of dates: literals, colours and locales. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?!h+])[^]]*]");

  private static final int SAMPLE_ROWS = 200;

  /** The end of the year 9999, in days. */
  private static final int LAST_DATE = 2_958_466;

  private final DataSource source;
  private final ReadableWorkbook workbook;
  private final Iterator<DataRow> rows;
  private int filledRows;

  public SheetRows(InputStream in, @Nullable String wanted, int skip, DataSource source) {
    this.source = source;
    this.workbook = guarded(source, () -> open(in));
    List<Sheet> sheets = workbook.getSheets().toList();
    Sheet sheet =
        guarded(source, () -> wanted == null ? firstWithData(sheets) : named(sheets, wanted));
    source.enterSheet(sheet.getName());
    this.rows = guarded(source, () -> rowsOf(sheet).filter(row -> row.line() > skip).iterator());
  }

  @Override
  public @Nullable DataRow next() {
    if (!guarded(source, rows::hasNext)) {
      return null;
    }
    DataRow row = rows.next();
    return new DataRow(row.line(), row.fields(), row.line() - ++filledRows);
  }

  @Override
  public @Nullable Separator separator() {
    return null;
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }

  /** The library reports a damaged workbook through unchecked exceptions of many kinds. */
  private static <T> T guarded(DataSource source, Step<T> step) {
    try {
      return step.run();
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          source.name() + ": this is damaged, or not an xlsx workbook. Save it as xlsx or CSV.", e);
    }
  }

  private interface Step<T> {
    T run() throws IOException;
  }

  private static ReadableWorkbook open(InputStream in) throws IOException {
    return new ReadableWorkbook(in, new ReadingOptions(true, true));
  }

  private Sheet named(List<Sheet> sheets, String wanted) {
    return Stream.concat(
            sheets.stream().filter(sheet -> sheet.getName().equalsIgnoreCase(wanted)),
            sheets.stream().filter(sheet -> String.valueOf(sheet.getIndex() + 1).equals(wanted)))
        .findFirst()
        .orElseThrow(
            () ->
                source.error(
                    "there is no sheet %s. The sheets are %s."
                        .formatted(DataSource.quote(wanted), names(sheets))));
  }

  private Sheet firstWithData(List<Sheet> sheets) throws IOException {
    List<Sheet> tables = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheet.getVisibility() == SheetVisibility.VISIBLE && holdsPairs(sheet)) {
        tables.add(sheet);
      }
    }
    if (tables.size() > 1) {
      source.warn(
          "The sheets %s all hold data. The first was read; --sheet chooses another."
              .formatted(names(tables)));
    }
    return (tables.isEmpty() ? sheets : tables).get(0);
  }

  private static boolean holdsPairs(Sheet sheet) throws IOException {
    try (Stream<DataRow> rows = rowsOf(sheet)) {
      return rows.limit(SAMPLE_ROWS)
              .filter(
                  row ->
                      row.fields().stream().map(FieldValue::of).filter(FieldValue::isValue).count()
                          > 1)
              .count()
          > 1;
    }
  }

  private static String names(List<Sheet> sheets) {
    return DataSource.list(sheets.stream().map(Sheet::getName).map(DataSource::quote).toList());
  }

  private static Stream<DataRow> rowsOf(Sheet sheet) throws IOException {
    return sheet
        .openStream()
        .map(row -> new DataRow(row.getRowNum(), row.stream().map(SheetRows::text).toList()))
        .filter(row -> !row.isBlank());
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return shown(cell, number);
    }
    return DataRow.stripped(
        Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), "")));
  }

  /** A time is stored as a fraction of a day, which would otherwise pass for radians. */
  private static String shown(Cell cell, BigDecimal number) {
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (codes.contains("y") || codes.contains("d")) {
      if (number.abs().doubleValue() > LAST_DATE) {
        return "an impossible date";
      }
      return (codes.contains("h") ? cell.asDate() : cell.asDate().toLocalDate()).toString();
    }
    if (codes.contains("h")) {
      long millis = Math.round(number.doubleValue() % 1 * 86_400_000);
      return String.format(
          Locale.ROOT,
          "%d:%02d:%06.3f",
          millis / 3_600_000,
          millis / 60_000 % 60,
          millis % 60_000 / 1e3);
    }
    return number + (format.contains("°") ? "°" : "");
  }
}
