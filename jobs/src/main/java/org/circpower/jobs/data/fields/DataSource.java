package org.circpower.jobs.data.fields;

import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.text.BadInputException;

/**
 * The file being read, as messages name it, and the doubts and warnings that it has given rise to.
 */
public final class DataSource {
  private static final String GIVEN = "the data";
  private static final int LONGEST_QUOTE = 40;
  private static final int MOST_LISTED = 20;

  private final List<String> doubts = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private String name;
  private String rowWord = "line";
  private boolean isGiven;

  /**
   * The source of columns that a program passes in directly. They have no file layout, and no codes
   * for missing values.
   */
  public static DataSource given() {
    DataSource source = new DataSource(GIVEN);
    source.rowWord = "row";
    source.isGiven = true;
    return source;
  }

  public boolean isGiven() {
    return isGiven;
  }

  public DataSource(String name) {
    this.name = name;
  }

  public void enterFile(String path) {
    name += ", file " + quote(path);
  }

  public void enterSheet(String sheet) {
    name += ", sheet " + quote(sheet);
    rowWord = "row";
  }

  /** Adds a description of the selected rows to the name that messages use for the file. */
  public void narrow(String rows) {
    name += ", " + printable(rows);
  }

  public String name() {
    return name;
  }

  /** "line 7" in a text file and "row 7" in a workbook. */
  public String place(int line) {
    return rowWord + " " + line;
  }

  public BadInputException error(String cause) {
    return new BadInputException(
        name.equals(GIVEN) && isGiven ? cause.strip() : name + ": " + cause);
  }

  public BadInputException error(int line, String cause) {
    return new BadInputException((isGiven ? "" : name + ", ") + place(line) + ": " + cause);
  }

  /**
   * Records that the reading may be wrong in a way that could reverse a verdict. A doubt names the
   * options that settle it either way.
   */
  public void doubt(String doubt) {
    doubts.add(doubt);
  }

  public List<String> doubts() {
    return List.copyOf(doubts);
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** A piece of the file, made short and safe to print. */
  public static String quote(String text) {
    boolean isLong = text.length() > LONGEST_QUOTE;
    return "'" + printable(isLong ? text.substring(0, LONGEST_QUOTE) + "…" : text) + "'";
  }

  /** The items with commas between, cut short if they are many. */
  public static String list(List<String> items) {
    return items.size() > MOST_LISTED
        ? String.join(", ", items.subList(0, MOST_LISTED)) + ", …"
        : String.join(", ", items);
  }

  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
  }
}
