package org.circpower.jobs.data.rows;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FieldValue;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an xlsx workbook, as the text that the spreadsheet shows. */
public final class SheetRows implements RowSource {
  private static final int SAMPLE_ROWS = 200;

  /** How the library says that a cell holds a date as ISO 8601 text. */
  private static final String ISO_DATE = "Unknown cell type : d";

  private final DataSource source;
  private final ReadableWorkbook workbook;
  private final Iterator<Row> rows;
  private final int skip;
  private final Map<Integer, Integer> emptyFormulas = new HashMap<>();
  private int line;
  private int filledRows;
  private int hiddenRows;

  public SheetRows(ZipArchive archive, @Nullable String wanted, int skip, DataSource source) {
    this.source = source;
    this.skip = skip;
    this.workbook = guarded(source, () -> open(archive));
    List<Sheet> sheets = workbook.getSheets().toList();
    // The library looks for a sheet's identifier in the namespace of the usual format only.
    if (sheets.stream().anyMatch(sheet -> sheet.getId() == null)) {
      throw source.error(
          "this workbook is in the Strict Open XML format, which cannot be read."
              + " Save it as an ordinary xlsx workbook, or as CSV.");
    }
    Sheet sheet =
        guarded(source, () -> wanted == null ? firstWithData(sheets) : named(sheets, wanted));
    source.enterSheet(sheet.getName());
    this.rows = guarded(source, () -> sheet.openStream().iterator());
  }

  @Override
  public @Nullable DataRow next() {
    return guarded(source, () -> Optional.ofNullable(nextFilled())).orElse(null);
  }

  private @Nullable DataRow nextFilled() {
    while (rows.hasNext()) {
      Row cells = rows.next();
      // Where the file does not number its rows, the library counts them from 0.
      line = Math.max(line + 1, cells.getRowNum());
      if (line <= skip) {
        continue;
      }
      cells.stream()
          .filter(cell -> cell != null && cell.getFormula() != null && cell.getValue() == null)
          .forEach(cell -> emptyFormulas.merge(cell.getColumnIndex(), 1, Integer::sum));
      DataRow row = new DataRow(line, fields(cells), line - filledRows - 1);
      if (!row.isBlank()) {
        filledRows++;
        hiddenRows += cells.isHidden() ? 1 : 0;
        return row;
      }
    }
    if (hiddenRows > 0) {
      source.warn("The sheet's hidden rows (%s) were read like the others.".formatted(hiddenRows));
      hiddenRows = 0;
    }
    return null;
  }

  @Override
  public int emptyFormulas(int column) {
    return emptyFormulas.getOrDefault(column, 0);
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
      String cause =
          ISO_DATE.equals(e.getMessage())
              ? "this workbook stores its dates as ISO 8601 text, which cannot be read."
                  + " Open it in a spreadsheet and save it again, as xlsx or CSV."
              : "this is damaged, or not an xlsx workbook. Save it as xlsx or CSV.";
      throw new BadInputException(source.name() + ": " + cause, e);
    }
  }

  private interface Step<T> {
    T run() throws IOException;
  }

  private static ReadableWorkbook open(ZipArchive archive) throws IOException {
    try (InputStream in = archive.workbook()) {
      return new ReadableWorkbook(in, new ReadingOptions(archive.hasPart("styles.xml"), true));
    }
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
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.map(SheetRows::fields)
              .filter(fields -> !new DataRow(0, fields).isBlank())
              .limit(SAMPLE_ROWS)
              .filter(
                  row -> row.stream().map(FieldValue::of).filter(FieldValue::isValue).count() > 1)
              .count()
          > 1;
    }
  }

  private static String names(List<Sheet> sheets) {
    return DataSource.list(sheets.stream().map(Sheet::getName).map(DataSource::quote).toList());
  }

  private static List<String> fields(Row row) {
    return row.stream().map(CellText::of).toList();
  }
}
