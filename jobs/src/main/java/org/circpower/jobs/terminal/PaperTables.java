package org.circpower.jobs.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.tables.Factors;
import org.circpower.jobs.tables.ResultTables;
import org.circpower.jobs.tables.Table;
import org.circpower.jobs.tables.Text;

/** Prints a study's tables as plain text. Of a very large study it prints an even selection. */
public final class PaperTables {
  private static final int WIDTH = 100;
  private static final int MOST_TABLES = 24;
  private static final int TABLES_OF_A_LARGE_STUDY = 4;
  private static final int MOST_ROWS = 100;

  private PaperTables() {}

  public static void print(Results results, PrintWriter out) {
    ResultTables tables = ResultTables.of(results);
    printSome(tables.power(), "power.csv", out);
    printSome(tables.estimation(), "estimation.csv", out);
    printSome(tables.solutions(), "solutions.csv", out);
    out.flush();
  }

  private static void printSome(List<Table> tables, String file, PrintWriter out) {
    List<Table> shown =
        tables.size() <= MOST_TABLES ? tables : Factors.spread(tables, TABLES_OF_A_LARGE_STUDY);
    shown.forEach(table -> printTable(table, file, out));
    if (shown.size() < tables.size()) {
      out.println();
      out.println(selection(shown.size(), tables.size(), "tables", file));
    }
  }

  static void printTable(Table table, String file, PrintWriter out) {
    List<List<Text>> rows = Factors.spread(table.rows(), MOST_ROWS);
    Table shown = new Table(table.caption(), table.columns(), table.stubs(), rows, table.note());
    out.println();
    printWrapped(table.caption().plain(), out);
    for (Table part : shown.fitted(WIDTH, text -> text.plain().length())) {
      out.println();
      printGrid(part, out);
    }
    printWrapped(table.note().plain(), out);
    if (rows.size() < table.rows().size()) {
      out.println(selection(rows.size(), table.rows().size(), "rows", file));
    }
  }

  private static void printGrid(Table table, PrintWriter out) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(table.columns().stream().map(column -> column.label().plain()).toList());
    table.rows().forEach(row -> lines.add(row.stream().map(Text::plain).toList()));
    TextTable grid = new TextTable(lines, column -> table.columns().get(column).numeric());
    grid.print(table.groups(), out);
  }

  private static void printWrapped(String text, PrintWriter out) {
    text.replaceAll("(.{1," + WIDTH + "})(?: +|$)", "$1\n").lines().forEach(out::println);
  }

  private static String selection(int shown, int all, String things, String file) {
    return "These are "
        + shown
        + " of "
        + Units.count(all)
        + " "
        + things
        + "; "
        + file
        + " has all.";
  }
}
