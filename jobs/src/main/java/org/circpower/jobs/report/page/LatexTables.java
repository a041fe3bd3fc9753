package org.circpower.jobs.report.page;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.circpower.internal.text.Text;
import org.circpower.jobs.tables.Table;
import org.circpower.jobs.tables.Table.Column;
import org.circpower.jobs.tables.Table.Group;

/** Tables in the booktabs style, in a file that compiles by itself and can also be input. */
public final class LatexTables {
  private static final String OPENING =
      """
      % Compile this file with pdflatex, or \\input it in a document that loads booktabs.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
        \\def\\circpowerclose{}
      \\else
        \\documentclass{article}
        \\usepackage{booktabs}
        \\setlength{\\textwidth}{6.5in}\\setlength{\\oddsidemargin}{0in}
        \\setlength{\\textheight}{9in}\\setlength{\\topmargin}{-0.5in}
        \\def\\circpowerclose{\\end{document}}
        \\begin{document}
      \\fi
      """;

  /** What fits a page with margins of one inch. */
  private static final int ROWS = 44;

  private static final int HEADING_ROWS = 4;

  /** LaTeX gives up when more than 18 floats wait for a place. */
  private static final int FLOATS_BETWEEN_BREAKS = 12;

  private final StringBuilder latex = new StringBuilder(OPENING);
  private int floats;

  private LatexTables() {}

  /** The file, from the tables by their labels, with a closing remark that may be empty. */
  public static String render(Map<String, Table> tables, Text remark) {
    LatexTables file = new LatexTables();
    tables.forEach(file::table);
    return file.latex + "\n" + Latex.of(remark) + "\n\\circpowerclose\n";
  }

  /**
   * A wide table is split into parts, which share one float. If they fill a page, they continue in
   * further floats with the same number.
   */
  private void table(String label, Table table) {
    open();
    latex.append("\\caption{").append(Latex.of(table.caption())).append("}\n");
    latex.append("\\label{").append(label).append("}\\smallskip\n");
    int used = 0;
    for (Table part : table.fitted(Table.PRINT_WIDTH, Text::width)) {
      for (int first = 0; first < part.rows().size(); first += ROWS) {
        int rows = Math.min(ROWS, part.rows().size() - first);
        if (used > 0 && used + rows > ROWS) {
          close(table.note());
          open();
          latex.append("\\addtocounter{table}{-1}\n\\caption{(continued)}\\smallskip\n");
          used = 0;
        }
        latex.append(used > 0 ? "\\par\\medskip\n" : "");
        tabular(part, part.rows().subList(first, first + rows));
        used += rows + HEADING_ROWS;
      }
    }
    close(table.note());
  }

  private void open() {
    latex.append("\n\\begin{table}[!htbp]\n\\centering\\small\\setlength{\\tabcolsep}{4pt}\n");
  }

  private void close(Text note) {
    if (!note.isEmpty()) {
      latex.append("\\par\\smallskip{\\footnotesize ").append(Latex.of(note)).append("\\par}\n");
    }
    latex.append("\\end{table}\n");
    if (++floats % FLOATS_BETWEEN_BREAKS == 0) {
      latex.append("\\clearpage\n");
    }
  }

  private void tabular(Table table, List<List<Text>> rows) {
    latex.append("\\begin{tabular}{");
    table.columns().forEach(column -> latex.append(column.numeric() ? 'r' : 'l'));
    latex.append("}\n\\toprule\n");
    groups(table.groups());
    row(table.columns().stream().map(Column::label).toList());
    latex.append("\\midrule\n");
    rows.forEach(this::row);
    latex.append("\\bottomrule\n\\end{tabular}\n");
  }

  private void groups(List<Group> groups) {
    StringJoiner headings = new StringJoiner(" & ", "", " \\\\\n").setEmptyValue("");
    StringJoiner rules = new StringJoiner("", "", "\n").setEmptyValue("");
    for (Group group : groups) {
      headings.add("\\multicolumn{" + group.size() + "}{c}{" + Latex.of(group.heading()) + "}");
      if (!group.heading().isEmpty()) {
        int last = group.first() + group.size();
        rules.add("\\cmidrule(lr){" + (group.first() + 1) + "-" + last + "}");
      }
    }
    latex.append(headings).append(rules);
  }

  private void row(List<Text> cells) {
    StringJoiner row = new StringJoiner(" & ", "", " \\\\\n");
    cells.forEach(cell -> row.add(Latex.of(cell)));
    latex.append(row);
  }
}
