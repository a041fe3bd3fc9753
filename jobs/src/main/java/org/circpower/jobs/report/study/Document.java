package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Thinning;
import org.circpower.jobs.report.chart.Figure;
import org.circpower.jobs.report.page.LatexTables;
import org.circpower.jobs.report.page.Page;
import org.circpower.jobs.tables.Table;

/** A study's page, with its figures and tables kept for files of their own. */
public final class Document {
  /** How many tables of one kind go on the page, and how many into the LaTeX file. */
  private static final int TABLES_ON_PAGE = 24;

  private static final int TABLES_IN_LATEX = 200;
  private static final int LONGEST_NAME = 60;

  private final Page page;

  /** Has the title in it, so that one manuscript can take the tables of several studies. */
  private final String labelStart;

  private final Map<String, String> figures = new LinkedHashMap<>();
  private final Map<String, Integer> namesUsed = new HashMap<>();
  private final Map<String, Integer> tablesNamed = new HashMap<>();
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final List<Text> omissions = new ArrayList<>();
  private String pendingHeading = "";
  private String lastHeading = "";

  public Document(Text title, Text subtitle) {
    page = new Page(title, subtitle);
    labelStart = "tab:" + safe(title.toString()) + ":";
  }

  /**
   * Opens a section, or goes on with the last. Its heading appears only if something is put in it.
   */
  public void section(String heading) {
    pendingHeading = heading.equals(lastHeading) ? "" : heading;
  }

  public void list(List<Text> items) {
    page().list(items);
  }

  void paragraph(Text text) {
    if (!text.isEmpty()) {
      page().paragraph(text);
    }
  }

  /** Adds a figure. Its file is named after the kind, and numbered within it. */
  void figure(String kind, Figure figure) {
    String name = safe(kind);
    String file = "figures/" + name + "-" + namesUsed.merge(name, 1, Integer::sum) + ".svg";
    figures.put(file, figure.svg());
    page().figure(figure, file);
  }

  void table(String label, Table table) {
    tables.put(labelStart + label, table);
    page().table(table, labelStart + label);
  }

  /** Adds as many tables as a reader can use, of those made from the CSV file of this name. */
  void tables(List<Table> all, String name) {
    List<Integer> inLatex =
        Thinning.evenly(IntStream.range(0, all.size()).boxed().toList(), TABLES_IN_LATEX);
    List<Integer> onPage = Thinning.evenly(inLatex, TABLES_ON_PAGE);
    String rest = ", evenly spaced; " + name + ".csv has every row";
    String more = all.size() == inLatex.size() ? ", and tables.tex every table" : "";
    paragraph(Words.shown(onPage.size(), all.size(), "table", rest + more));
    int before = tablesNamed.merge(name, all.size(), Integer::sum) - all.size();
    for (int index : inLatex) {
      String label = name + "-" + (before + index + 1);
      if (onPage.contains(index)) {
        table(label, all.get(index));
      } else {
        tables.put(labelStart + label, all.get(index));
      }
    }
    omissions.add(Words.shown(inLatex.size(), all.size(), "table", rest));
  }

  public String html() {
    return page.html();
  }

  public String latex() {
    return LatexTables.render(tables, Text.join(" ", omissions));
  }

  /** The SVG of each figure, by its relative path. */
  public Map<String, String> figures() {
    return figures;
  }

  private Page page() {
    if (!pendingHeading.isEmpty()) {
      page.section(pendingHeading);
      lastHeading = pendingHeading;
      pendingHeading = "";
    }
    return page;
  }

  private static String safe(String name) {
    String safe = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    return safe.substring(0, Math.min(safe.length(), LONGEST_NAME));
  }
}
