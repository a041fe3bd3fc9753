package org.circpower.jobs.store;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.circpower.internal.study.ResultTable;
import org.jspecify.annotations.Nullable;

/** The CSV twin of a table. */
final class Csv {
  /** A spreadsheet would run text that starts so. The guard itself is guarded, to be reversible. */
  private static final String GUARDED = "=+-@\t\r'";

  private static final char GUARD = '\'';
  private static final int LINE_CHARS = 256;
  private static final int BUFFER_CHARS = 1 << 14;

  private Csv() {}

  static byte[] header(TableSchema<?> table) {
    return line(table.columns().stream().map(TableSchema.Column::name).toArray());
  }

  static byte[] line(@Nullable Object[] fields) {
    return join(fields, Csv::format);
  }

  /** A line that {@link #lines} gave, as it was. */
  static byte[] copy(@Nullable String[] fields) {
    return join(fields, field -> field == null ? "" : quoted(field));
  }

  private static <T> byte[] join(@Nullable T[] fields, Function<@Nullable T, String> format) {
    StringBuilder line = new StringBuilder(LINE_CHARS);
    for (T field : fields) {
      line.append(format.apply(field)).append(',');
    }
    line.setCharAt(line.length() - 1, '\n');
    return line.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** The fields of each line, as {@link #line} took them, from a line's start in a current file. */
  static Stream<@Nullable Object[]> fields(List<TableSchema.Column> columns, InputStream in) {
    return lines(in, false)
        .map(
            line -> {
              @Nullable Object[] fields = new Object[line.length];
              Arrays.setAll(fields, i -> parse(text(line[i]), columns.get(i).type()));
              return fields;
            });
  }

  /** The fields of each line, still guarded. An empty one is null. */
  static Stream<String[]> lines(InputStream in, boolean hasHeader) {
    CsvParserSettings settings = new CsvParserSettings();
    // The first line break shows their kind, unless it may be within a quoted text.
    settings.setLineSeparatorDetectionEnabled(hasHeader);
    settings.getFormat().setLineSeparator("\n");
    settings.setNormalizeLineEndingsWithinQuotes(false);
    settings.setReadInputOnSeparateThread(false);
    settings.setInputBufferSize(BUFFER_CHARS);
    settings.setMaxCharsPerColumn(-1);
    settings.setCommentProcessingEnabled(false);
    settings.trimValues(false);
    return StreamSupport.stream(
        new CsvParser(settings).iterate(in, StandardCharsets.UTF_8).spliterator(), false);
  }

  private static @Nullable Object parse(String field, ResultTable.Type type) {
    if (field.isEmpty() && type != ResultTable.Type.TEXT) {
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
      return quoted(!text.isEmpty() && GUARDED.indexOf(text.charAt(0)) >= 0 ? GUARD + text : text);
    }
    return field == null ? "" : field.toString();
  }

  private static String quoted(String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == ',' || letter == '"' || letter == '\n' || letter == '\r') {
        return '"' + text.replace("\"", "\"\"") + '"';
      }
    }
    return text;
  }

  static String text(@Nullable String field) {
    if (field == null) {
      return "";
    }
    return field.indexOf(GUARD) == 0 ? field.substring(1) : field;
  }
}
