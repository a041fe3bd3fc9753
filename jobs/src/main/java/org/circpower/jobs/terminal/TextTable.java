package org.circpower.jobs.terminal;

import java.io.PrintWriter;
import java.util.List;

/** Prints rows of text in aligned columns. */
public final class TextTable {
  private static final String GAP = "  ";

  private TextTable() {}

  /** The first {@code leftAligned} columns are aligned left, and the others right. */
  public static void print(List<List<String>> rows, int leftAligned, PrintWriter out) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String text = row.get(column);
        String padding = " ".repeat(widths[column] - text.length());
        line.append(GAP).append(column < leftAligned ? text + padding : padding + text);
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
