package org.circpower.jobs.data.rows;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.DecimalMark;
import org.circpower.jobs.text.TextDecoder;
import org.jspecify.annotations.Nullable;

/** The rows of a delimited text file. Its first bytes settle the encoding and the separator. */
public final class TextRows implements RowSource {
  private static final int SAMPLE_BYTES = 1 << 18;
  private static final int SAMPLE_LINES = 500;
  private static final int MOST_LINES_IN_A_FIELD = 100;

  private final DataSource source;
  private final LineNumberReader lines;
  private final Separator separator;
  private final Function<String, List<String>> splitter;
  private int emptyRows;

  /**
   * The stream must support {@code mark}.
   *
   * @param mayBeOneColumn whether a file of one column would be of use
   */
  public TextRows(
      InputStream in,
      @Nullable Charset encoding,
      int skip,
      @Nullable DecimalMark decimal,
      boolean mayBeOneColumn,
      DataSource source)
      throws IOException {
    in.mark(SAMPLE_BYTES);
    byte[] bytes = in.readNBytes(SAMPLE_BYTES);
    in.reset();
    boolean whole = bytes.length < SAMPLE_BYTES;
    Charset charset = encoding != null ? encoding : TextDecoder.detect(bytes, whole);
    String sample = new String(bytes, charset);
    if (isBinary(sample) || (!whole && sample.lines().count() < 2)) {
      throw source.error("this is not a text table or an xlsx workbook. Save it as CSV or xlsx.");
    }
    this.source = source;
    this.lines = new LineNumberReader(new BoundedLines(new InputStreamReader(in, charset)));
    for (int skipped = 0; skipped < skip; skipped++) {
      if (lines.readLine() == null) {
        break;
      }
    }
    List<String> first = nextLines();
    this.separator =
        mayBeOneColumn && hasDecimalCommas(first, decimal)
            ? Separator.SEMICOLON
            : Separator.detect(first);
    this.splitter = separator.splitter();
  }

  /**
   * Saved with decimal commas, one column has no separator, and looks like two of whole numbers.
   */
  private boolean hasDecimalCommas(List<String> firstLines, @Nullable DecimalMark decimal) {
    List<String> table =
        firstLines.stream()
            .map(TextRows::withoutMarks)
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !Separator.isComment(line))
            .toList();
    List<String> values = table.stream().skip(1).filter(line -> line.contains(",")).toList();
    if (values.isEmpty() || !values.stream().allMatch(line -> line.matches("[-+]?\\d+,\\d+"))) {
      return false;
    }
    // A second angle in whole degrees would have a name, and values from 100 to 360.
    boolean mayBeTwo =
        table.get(0).contains(",")
            || (values.stream().anyMatch(line -> line.matches(".*,([12]\\d|3[0-6])\\d"))
                && values.stream()
                    .noneMatch(line -> line.matches(".*,(0\\d+|[4-9]\\d\\d|\\d{4,})")));
    if (decimal == null && !mayBeTwo) {
      throw source.error(
          "the rows, such as %s, could be one column with decimal commas, or two columns. Give --decimal comma for one, or --decimal point for two."
              .formatted(DataSource.quote(values.get(0))));
    }
    return decimal == DecimalMark.COMMA;
  }

  /** The lines that come next, which are left to be read again. */
  private List<String> nextLines() throws IOException {
    CharBuffer sample = CharBuffer.allocate(SAMPLE_BYTES);
    lines.mark(2 * SAMPLE_BYTES);
    for (int count = 1; count > 0; ) {
      count = lines.read(sample);
    }
    lines.reset();
    return sample.flip().toString().lines().limit(SAMPLE_LINES).toList();
  }

  /** Loggers leave a stray zero byte now and then, and binary files have many control bytes. */
  private static boolean isBinary(String sample) {
    return 50 * sample.chars().filter(c -> c < '\t').count() > sample.length();
  }

  @Override
  public @Nullable DataRow next() throws IOException {
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      int number = lines.getLineNumber();
      String record = completed(withoutMarks(line), number);
      DataRow row = new DataRow(number, splitter.apply(record), emptyRows);
      if (!row.isBlank()) {
        return row;
      }
      emptyRows += row.fields().size() > 1 && row.width() == 0 ? 1 : 0;
    }
    return null;
  }

  /** Files that were joined keep their byte-order marks, and DOS ends a file with Ctrl-Z. */
  private static String withoutMarks(String line) {
    return line.replace(TextDecoder.BYTE_ORDER_MARK, ' ').replace('\u001A', ' ');
  }

  /** The line, with those that a quoted field runs on to. */
  private String completed(String line, int number) throws IOException {
    String record = line;
    while (record.indexOf('"') >= 0
        && !Separator.isComment(line)
        && separator.endsInsideQuotes(record)) {
      String more = lines.readLine();
      if (more == null || lines.getLineNumber() - number > MOST_LINES_IN_A_FIELD) {
        throw source.error(number, "a quotation mark opens a field and none closes it.");
      }
      record = String.join(" ", record, more);
    }
    return record;
  }

  @Override
  public Separator separator() {
    return separator;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
