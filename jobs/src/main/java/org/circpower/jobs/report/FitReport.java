package org.circpower.jobs.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.circpower.inference.KernelFit;
import org.circpower.jobs.report.chart.Figure;
import org.circpower.jobs.report.fit.FitFigures;
import org.circpower.jobs.report.fit.Variable;
import org.circpower.jobs.report.page.Page;
import org.circpower.jobs.tables.Digits;
import org.circpower.jobs.tables.Symbols;
import org.circpower.jobs.tables.Table;
import org.circpower.jobs.tables.Table.Column;
import org.circpower.jobs.tables.Text;
import org.circpower.jobs.terminal.Units;
import org.circpower.models.BivariateVonMises;
import org.circpower.models.CylinderDistribution;
import org.circpower.models.FunctionalRelationship;

/**
 * The report of a fit to data. Each model has a method, which returns one self-contained HTML page.
 *
 * @param source the name of the data file
 * @param findings the sentences that open the page
 */
public record FitReport(
    String source,
    Variable first,
    Variable second,
    List<Estimate> estimates,
    List<String> findings) {
  private static final Pattern QUOTATION_OR_WORD = Pattern.compile("(?<!\\w)'[^']*'|\\w+");

  /**
   * A parameter's estimate and 95% interval, in the unit shown, with NaN for what it lacks.
   *
   * @param unitName empty unless the parameter is an angle
   */
  public record Estimate(
      String name, double value, double standardError, double low, double high, String unitName) {}

  public String bvm(BivariateVonMises fit) {
    return page("Bivariate von Mises model", figures().bvm(fit));
  }

  public String kernel(KernelFit fit) {
    return page("Kernel density estimate", figures().kernel(fit));
  }

  /** The first variable is the angle. */
  public String cylinder(CylinderDistribution fit) {
    return page("Cylinder model", figures().cylinder(fit));
  }

  public String functional(FunctionalRelationship fit) {
    return page("Functional relationship", figures().functional(fit));
  }

  private FitFigures figures() {
    return new FitFigures(first, second);
  }

  private String page(String model, List<Figure> figures) {
    Text subtitle =
        Text.of(
            Units.count(first.size()),
            " pairs of ",
            first.name(),
            " and ",
            second.name(),
            " from ",
            source);
    Page page = new Page(Text.of(model), subtitle);
    page.section("Findings");
    page.list(findings.stream().map(this::typeset).toList());
    if (!estimates.isEmpty()) {
      page.table(table());
    }
    page.section("Data and fit");
    figures.forEach(figure -> page.figure(figure, ""));
    return page.html();
  }

  /**
   * A sentence with the parameters' names as the table prints them. Quoted names are the user's.
   */
  private Text typeset(String sentence) {
    List<Text> parts = new ArrayList<>();
    Matcher word = QUOTATION_OR_WORD.matcher(sentence);
    int done = 0;
    while (word.find()) {
      if (estimates.stream().anyMatch(estimate -> estimate.name.equals(word.group()))) {
        parts.add(Text.of(sentence.substring(done, word.start()), symbol(word.group())));
        done = word.end();
      }
    }
    return Text.of(Text.join("", parts), sentence.substring(done));
  }

  /** The 2 in the names of the cylinder's variances is a power, and no index. */
  private static Text symbol(String name) {
    return switch (name) {
      case "sigma2" -> new Text(List.of(new Text.Span(name, "σ", true, "", "2")));
      case "sigma_c2" -> new Text(List.of(new Text.Span(name, "σ", true, "c", "2")));
      default -> Symbols.of(name);
    };
  }

  private Table table() {
    List<Column> columns =
        List.of(
            Column.words("Parameter"),
            Column.numbers(Text.of("Estimate")),
            Column.numbers(Text.of("Standard error")),
            Column.numbers(Text.of("95% interval")));
    List<List<Text>> rows = estimates.stream().map(FitReport::row).toList();
    boolean wraps = estimates.stream().anyMatch(estimate -> estimate.low > estimate.high);
    String note = wraps ? "An interval that ends below its start passes through 0." : "";
    return new Table(Text.of("Estimates."), columns, 1, rows, Text.of(note));
  }

  /** Sampling error is given to two digits, as journals ask, and the estimate to match. */
  private static List<Text> row(Estimate estimate) {
    double resolution = estimate.standardError / 10;
    Text interval =
        Text.of(
            Digits.estimate(estimate.low, resolution),
            " to ",
            Digits.estimate(estimate.high, resolution));
    return List.of(
        Text.of(symbol(estimate.name), Text.of(estimate.unitName).between(" (", ")")),
        Digits.estimate(estimate.value, resolution),
        Digits.estimate(estimate.standardError, resolution),
        Double.isNaN(estimate.low) ? Digits.NONE : interval);
  }
}
