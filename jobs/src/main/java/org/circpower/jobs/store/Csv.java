package org.circpower.jobs.store;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.StringArrayHandler;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.output.StringBuilderWriter;
import org.circpower.internal.study.ResultTable;
import org.jspecify.annotations.Nullable;

/** The CSV file of a table. */
final class Csv {
  /**
   * A spreadsheet would run text that starts with one of these as a formula, so a guard character
   * is put before it. Text that starts with the guard gets one too, so that it can be read back.
   */
  private static final String GUARDED = "=+-@\t\r'";

  private static final char GUARD = '\'';
  private static final int LINE_CHARS = 256;

  /** The library quotes what starts like a comment, and no guarded field starts with @. */
  private static final CsvWriter.CsvWriterBuilder WRITER =
      CsvWriter.builder().lineDelimiter(LineDelimiter.LF).commentCharacter('@').bufferSize(0);

  private Csv() {}

  static String file(String table) {
    return table + ".csv";
  }

  static byte[] header(TableSchema<?> table) {
    return header(table.columns());
  }

  static byte[] header(List<TableSchema.Column> columns) {
    return line(columns.stream().map(TableSchema.Column::name).toArray());
  }

  static void write(
      List<TableSchema.Column> columns,
      Consumer<Consumer<@Nullable Object[]>> rows,
      OutputStream out)
      throws IOException {
    out.write(header(columns));
    try {
      rows.accept(
          fields -> {
            try {
              out.write(line(fields));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw new IOException(e);
    }
  }

  static byte[] line(@Nullable Object[] fields) {
    String[] line = new String[fields.length];
    Arrays.setAll(line, i -> format(fields[i]));
    return copy(line);
  }

  /** A line that {@link #lines} gave, as it was. */
  static byte[] copy(String[] fields) {
    StringBuilderWriter line = new StringBuilderWriter(LINE_CHARS);
    WRITER.build(line).writeRecord(fields);
    return line.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** The fields of each line, as {@link #line} took them, from a line's start in a current file. */
  static Stream<@Nullable Object[]> fields(List<TableSchema.Column> columns, InputStream in) {
    return lines(in)
        .map(
            line -> {
              @Nullable Object[] fields = new Object[line.length];
              Arrays.setAll(fields, i -> parse(text(line[i]), columns.get(i).type()));
              return fields;
            });
  }

  /** The fields of each line, still guarded. The caller checks that a line is whole. */
  static Stream<String[]> lines(InputStream in) {
    return CsvReader.builder()
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .build(StringArrayHandler.of(), in, StandardCharsets.UTF_8)
        .stream();
  }

  private static @Nullable Object parse(String field, ResultTable.Type type) {
    if (field.isEmpty()) {
      return null;
    }
    return switch (type) {
      case TEXT -> field;
      case INT -> Integer.valueOf(field);
      case LONG -> Long.valueOf(field);
      case DOUBLE -> NumberInput.parseDouble(field, true);
    };
  }

  private static String format(@Nullable Object field) {
    if (field instanceof Double number) {
      // The shortest digits that read back exactly. Double.toString gives those from Java 19 only.
      return NumberOutput.toString(number.doubleValue(), true);
    }
    if (field instanceof String text) {
      return !text.isEmpty() && GUARDED.indexOf(text.charAt(0)) >= 0 ? GUARD + text : text;
    }
    return field == null ? "" : field.toString();
  }

  static String text(String field) {
    return field.indexOf(GUARD) == 0 ? field.substring(1) : field;
  }
}
