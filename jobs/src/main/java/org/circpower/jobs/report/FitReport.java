package org.circpower.jobs.report;

import java.util.List;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.fit.FitFigures;
import org.circpower.jobs.report.page.Page;
import org.circpower.jobs.tables.Table;

/** The report of a fit to data, as one self-contained HTML page. */
public final class FitReport {
  private FitReport() {}

  /** A table under a heading, with a paragraph above it, and a list and paragraphs below. */
  public record Section(
      String heading, Text above, Table table, List<Text> items, List<Text> below) {}

  /**
   * Sets the page.
   *
   * @param source the name of the data file
   * @param findings the sentences that open it
   */
  public static String render(
      String model,
      String source,
      List<Text> findings,
      List<Section> sections,
      FitFigures figures) {
    Page page =
        new Page(
            Text.fill("Fit of the %s model", model), Text.of(figures.subject(), " from ", source));
    page.section("Findings");
    page.list(findings);
    for (Section section : sections) {
      page.section(section.heading);
      if (!section.above.isEmpty()) {
        page.paragraph(section.above);
      }
      if (!section.table.rows().isEmpty()) {
        page.table(section.table);
      }
      if (!section.items.isEmpty()) {
        page.list(section.items);
      }
      section.below.stream().filter(text -> !text.isEmpty()).forEach(page::paragraph);
    }
    page.section("Data and fit");
    figures.all().forEach(figure -> page.figure(figure, ""));
    return page.html();
  }
}
