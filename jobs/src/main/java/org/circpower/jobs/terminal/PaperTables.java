package org.circpower.jobs.terminal;

import java.io.PrintWriter;
import java.util.List;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Thinning;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.tables.StudyTables;
import org.circpower.jobs.tables.Table;

/** Prints a study's tables as plain text. Of a very large study it prints an even selection. */
public final class PaperTables {

  private static final int MOST_TABLES = 24;
  private static final int TABLES_OF_A_LARGE_STUDY = 4;
  private static final int MOST_ROWS = 100;

  private PaperTables() {}

  public static void print(Results results, PrintWriter out) {
    StudyTables tables = StudyTables.of(results);
    printSome(tables.power(), "power.csv", out);
    printSome(tables.estimation(), "estimation.csv", out);
    printSome(tables.solutions(), "solutions.csv", out);
    out.flush();
  }

  private static void printSome(List<Table> tables, String file, PrintWriter out) {
    List<Table> shown =
        tables.size() <= MOST_TABLES ? tables : Thinning.evenly(tables, TABLES_OF_A_LARGE_STUDY);
    shown.forEach(table -> printTable(table, file, out));
    if (shown.size() < tables.size()) {
      out.println();
      Terminal.paragraph(selection(shown.size(), tables.size(), "tables", file), out);
    }
  }

  static void printTable(Table table, String file, PrintWriter out) {
    List<List<Text>> rows = Thinning.evenly(table.rows(), MOST_ROWS);
    Table shown = new Table(table.caption(), table.columns(), table.stubs(), rows, table.note());
    out.println();
    Terminal.paragraph(table.caption(), out);
    for (Table part : shown.fitted(Terminal.width(), text -> text.toString().length())) {
      out.println();
      Terminal.print(part, out);
    }
    Terminal.paragraph(table.note(), out);
    if (rows.size() < table.rows().size()) {
      out.println(selection(rows.size(), table.rows().size(), "rows", file));
    }
  }

  private static String selection(int shown, int all, String things, String file) {
    return "These are "
        + shown
        + " of "
        + Formats.count(all)
        + " "
        + things
        + "; "
        + file
        + " has all.";
  }
}
