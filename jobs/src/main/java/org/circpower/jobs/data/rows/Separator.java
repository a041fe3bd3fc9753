package org.circpower.jobs.data.rows;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.StringArrayHandler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.circpower.jobs.data.fields.FieldValue;

/** What parts the fields of a text file, from the least likely to occur inside a field. */
public enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  SPACES(' ');

  public static final int MAX_COLUMNS = 16_384;

  /** A quoted or bare word. A unit that follows it, as in "wind (deg)" or "12 °", is part of it. */
  private static final Pattern WORD =
      Pattern.compile("\"([^\"]*+)\"|(\\H++(?: (?:\\(\\H+\\)|\\[\\H+]|°|(?i:[ap]m)\\b))?)");

  private final char symbol;

  Separator(char symbol) {
    this.symbol = symbol;
  }

  /**
   * The separator that makes a table of values of these lines. Counting characters would not do,
   * because commas and spaces also occur in numbers, dates and titles.
   */
  static Separator detect(List<String> firstLines) {
    List<String> lines = firstLines.stream().filter(line -> !isComment(line)).toList();
    List<Trial> trials = Arrays.stream(values()).map(each -> each.tryOn(lines)).toList();
    int most = trials.stream().mapToInt(Trial::tableRows).max().orElseThrow();
    List<Trial> good = trials.stream().filter(trial -> 2 * trial.tableRows() > most).toList();
    if (good.isEmpty()) {
      return Arrays.stream(values())
          .filter(
              each ->
                  2 * lines.stream().filter(each::occursIn).count()
                      > lines.stream().filter(line -> !line.isBlank()).count())
          .findFirst()
          .orElse(TAB); // one column, whose name may have spaces or commas
    }
    Separator first = good.get(0).separator();
    return first != COMMA
        ? first
        : good.stream().min(Comparator.comparingInt(Trial::textFields)).orElseThrow().separator();
  }

  /** Whether a line is plainly a comment before it is split. Its marks then mean nothing. */
  static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("@ ");
  }

  private record Trial(Separator separator, int tableRows, int textFields) {}

  private Trial tryOn(List<String> lines) {
    List<String> relevant = lines.stream().filter(this::occursIn).toList();
    if (relevant.isEmpty()) {
      return new Trial(this, 0, 0);
    }
    Function<String, List<String>> splitter = splitter();
    int tableRows = 0;
    int textFields = 0;
    for (String line : relevant) {
      List<FieldValue> fields = splitter.apply(line).stream().map(FieldValue::of).toList();
      int text = (int) fields.stream().filter(FieldValue::isText).count();
      if (fields.size() - text >= 2 && fields.stream().anyMatch(FieldValue::isValue)) {
        tableRows++;
        textFields += text;
      }
    }
    return new Trial(this, tableRows, textFields);
  }

  private boolean occursIn(String line) {
    return line.indexOf(symbol) >= 0 || (this == SPACES && TAB.occursIn(line));
  }

  /** Splits records into their fields, on one thread. */
  Function<String, List<String>> splitter() {
    if (this == SPACES) {
      return Separator::words;
    }
    StringArrayHandler handler = StringArrayHandler.of(limits -> limits.maxFields(MAX_COLUMNS));
    CsvReader.CsvReaderBuilder reader =
        CsvReader.builder()
            .fieldSeparator(symbol)
            .trimWhitespacesAroundQuotes(true)
            .allowUnclosedQuote(true);
    return record -> {
      if (record.isEmpty()) {
        return List.of();
      }
      String[] fields;
      try {
        fields = reader.ofSingleCsvRecord(handler, record);
      } catch (CsvParseException e) {
        fields = reader.ofSingleCsvRecord(handler, withQuotesClosedLast(record));
      }
      List<String> row = Arrays.asList(fields);
      row.replaceAll(DataRow::stripped);
      return row;
    };
  }

  /** People type notes such as {@code "big" storm}, where CSV allows nothing after the quote. */
  private String withQuotesClosedLast(String record) {
    String quoted = "(?<![^%1$s])[\\x00- &&[^%1$s]]*+\"([^\"]*+(?:\"\"[^\"]*+)*+)\"([^%1$s]*+)";
    return Pattern.compile(quoted.formatted(symbol))
        .matcher(record)
        .replaceAll(
            field ->
                Matcher.quoteReplacement(
                    '"' + field.group(1) + field.group(2).replace("\"", "\"\"") + '"'));
  }

  private static List<String> words(String record) {
    List<String> fields = new ArrayList<>();
    for (Matcher word = WORD.matcher(record); word.find(); ) {
      fields.add(DataRow.stripped(word.group(word.start(1) >= 0 ? 1 : 2)));
    }
    return fields;
  }

  /** Whether the text stops inside a quoted field. A quote within a field, as in 5", opens none. */
  boolean endsInsideQuotes(String text) {
    boolean inside = false;
    boolean mayOpen = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' && (inside || mayOpen)) {
        inside = !inside;
        mayOpen = true; // so that a doubled quote opens the field again
      } else {
        mayOpen = c == symbol || (mayOpen && c == ' ');
      }
    }
    return inside;
  }
}
