package org.circpower.jobs.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.circpower.internal.text.Text;
import org.circpower.jobs.tables.Table;
import org.circpower.jobs.tables.Table.Group;

/** Tables and paragraphs as plain text. */
public final class Terminal {
  private static final int USUAL_WIDTH = 100;
  private static final int NARROWEST = 20;

  private static final String GAP = "  ";

  private Terminal() {}

  /** The launcher gives the terminal's own. */
  static int width() {
    int columns = Integer.getInteger("circpower.columns", 0);
    return columns < NARROWEST ? USUAL_WIDTH : columns;
  }

  /** Prints prose, broken into lines between words. */
  public static void paragraph(Object text, PrintWriter out) {
    paragraph(text, USUAL_WIDTH, out);
  }

  public static void paragraph(Object text, int widest, PrintWriter out) {
    wrap(text.toString(), 0, Math.min(width(), widest), out);
  }

  /** Prints a list with a dash before each item. */
  public static void list(List<Text> items, PrintWriter out) {
    items.forEach(item -> wrap("- " + item, 2, Math.min(width(), USUAL_WIDTH), out));
  }

  private static void wrap(String text, int indent, int width, PrintWriter out) {
    String rest = RewordingWriter.worded(text, out);
    while (rest.length() > width && rest.lastIndexOf(' ', width) > indent) {
      int space = rest.lastIndexOf(' ', width);
      out.append(rest, 0, space).println();
      rest = " ".repeat(indent) + rest.substring(space + 1);
    }
    if (!rest.isEmpty()) {
      out.append(rest).println();
    }
  }

  /** Prints a table's headings and rows in aligned columns, without its caption and note. */
  public static void print(Table table, PrintWriter out) {
    List<List<Text>> rows = new ArrayList<>(table.rows());
    if (table.columns().stream().anyMatch(column -> !column.label().isEmpty())) {
      rows.add(0, table.columns().stream().map(Table.Column::label).toList());
    }
    int[] widths = new int[table.columns().size()];
    rows.forEach(
        row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).toString().length())));
    if (!table.groups().isEmpty()) {
      StringBuilder line = new StringBuilder();
      table.groups().forEach(group -> line.append(GAP).append(spanning(group, widths)));
      out.println(line.toString().stripTrailing());
    }
    for (List<Text> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String text = row.get(i).toString();
        String padding = " ".repeat(widths[i] - text.length());
        line.append(GAP).append(table.columns().get(i).numeric() ? padding + text : text + padding);
      }
      // Words in the last column go on below themselves.
      int last = widths.length - 1;
      wrap(
          line.toString().stripTrailing(),
          line.length() - widths[last],
          table.columns().get(last).numeric() ? Integer.MAX_VALUE : width(),
          out);
    }
  }

  /** The heading in a rule as wide as its columns, the first of which widens if it must. */
  private static String spanning(Group group, int[] widths) {
    String heading = group.heading().toString();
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
}
