package org.circpower.jobs.terminal;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.circpower.jobs.tables.Table.Group;

/** Rows of text in aligned columns. */
public final class TextTable {
  private static final String GAP = "  ";

  private final List<List<String>> rows;
  private final IntPredicate flushRight;
  private final int[] widths;

  TextTable(List<List<String>> rows, IntPredicate flushRight) {
    this.rows = rows;
    this.flushRight = flushRight;
    this.widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
  }

  /** The first {@code flushLeft} columns are aligned left, and the others right. */
  public static void print(List<List<String>> rows, int flushLeft, PrintWriter out) {
    new TextTable(rows, column -> column >= flushLeft).print(List.of(), out);
  }

  /** Prints the rows beneath headings that each span some columns, if there are any. */
  void print(List<Group> groups, PrintWriter out) {
    if (!groups.isEmpty()) {
      StringBuilder line = new StringBuilder();
      groups.forEach(group -> line.append(GAP).append(spanning(group)));
      out.println(line.toString().stripTrailing());
    }
    rows.forEach(row -> out.println(aligned(row)));
  }

  /** The heading in a rule as wide as its columns, the first of which widens if it must. */
  private String spanning(Group group) {
    String heading = group.heading().plain();
    int width = Arrays.stream(widths, group.first(), group.first() + group.size()).sum();
    int spare = width + GAP.length() * (group.size() - 1) - heading.length();
    if (spare < 0) {
      widths[group.first()] -= spare;
      return heading;
    }
    if (heading.isEmpty() || spare < 4) {
      return " ".repeat(spare) + heading;
    }
    return "-".repeat(spare / 2 - 1) + " " + heading + " " + "-".repeat(spare - spare / 2 - 1);
  }

  private String aligned(List<String> row) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < row.size(); column++) {
      String text = row.get(column);
      String padding = " ".repeat(widths[column] - text.length());
      line.append(GAP).append(flushRight.test(column) ? padding + text : text + padding);
    }
    return line.toString().stripTrailing();
  }
}
