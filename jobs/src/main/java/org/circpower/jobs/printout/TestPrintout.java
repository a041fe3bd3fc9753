package org.circpower.jobs.printout;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestChoice;
import org.circpower.internal.inference.TestResult;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.data.DataSet;
import org.circpower.jobs.tables.Table;
import org.circpower.jobs.tables.Table.Column;
import org.circpower.jobs.terminal.Terminal;

/** Every test that applies to some data, and what they mean. */
public final class TestPrintout implements Printout {
  private final TestAnalysis analysis;
  private final VerdictWords verdict;
  private final String q;

  /** {@code q} is what the likelihood ratios were told. */
  public TestPrintout(DataSet data, TestAnalysis analysis, String q) {
    this.analysis = analysis;
    this.verdict = new VerdictWords(data, analysis);
    this.q = q;
  }

  @Override
  public void print(PrintWriter out) {
    Output.paragraph(verdict.conclusion(), out);
    verdict.effect().table().ifPresent(table -> print(table, out));
    Output.paragraph(verdict.effect().inWords(), out);
    if (analysis.resampling().total() == 0) {
      return; // a series that cannot be tested has no p-values to list
    }
    Table table = table();
    print(table, out);
    Output.paragraph(table.note(), out);
    Output.paragraph(verdict.citation().between("For a paper: ", ""), out);
  }

  private static void print(Table table, PrintWriter out) {
    out.println();
    Terminal.print(table, out);
  }

  /** A column that no test has an entry in is left out. */
  private Table table() {
    List<Column> columns =
        new ArrayList<>(List.of(Column.words("test"), Column.numbers("statistic")));
    List<ToDoubleFunction<TestResult>> pValues = new ArrayList<>();
    if (analysis.resampling().rows().hasTwoReadings()) {
      columns.addAll(List.of(Column.numbers("p if independent"), Column.numbers("p if a series")));
      pValues.addAll(List.of(TestResult::ifIndependent, TestResult::ifSeries));
    } else {
      columns.add(Column.numbers("p-value"));
      pValues.add(TestResult::pValue);
    }
    if (analysis.results().stream().anyMatch(result -> !Double.isNaN(result.asymptotic()))) {
      columns.add(Column.numbers("asymptotic"));
      pValues.add(TestResult::asymptotic);
    }
    if (hasExact()) {
      columns.add(Column.numbers("exact (F)"));
      pValues.add(TestResult::exact);
    }
    List<List<Text>> rows = new ArrayList<>();
    for (TestResult result : analysis.results()) {
      List<Text> row =
          new ArrayList<>(
              List.of(
                  Text.of(result.id(), rows.isEmpty() ? " *" : ""),
                  Formats.significant(result.statistic(), 4)));
      pValues.forEach(p -> row.add(Formats.pValue(p.applyAsDouble(result))));
      rows.add(row);
    }
    return new Table(Text.EMPTY, columns, 1, rows, footnote());
  }

  private boolean hasExact() {
    return analysis.results().stream().anyMatch(result -> !Double.isNaN(result.exact()));
  }

  private boolean takesSign() {
    return Catalog.hasTestWithOption(analysis.data().design(), TestChoice.SIGN);
  }

  private Text footnote() {
    String signs =
        q.equals("auto")
            ? "the better of q = 1 and q = -1, and their p-values allow for that"
            : "q = " + q;
    String exact =
        hasExact() ? " The F test is exact if " + analysis.data().quoted(1) + " is normal." : "";
    return Text.fill(
        "* The test to report, unless you chose another before seeing the data: the smallest of many"
            + " p-values overstates the evidence. The p-values come from %s.%s circpower list describes the tests.",
        analysis.resampling(),
        takesSign() && analysis.results().size() > 1
            ? " The likelihood ratios take " + signs + "."
            : exact);
  }

  @Override
  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("n", analysis.data().size());
    verdict.addTo(json);
    JsonObject byId = new JsonObject();
    analysis.results().forEach(result -> byId.add(result.id(), Output.toJson(result)));
    json.add("tests", byId);
    if (takesSign()) {
      json.addProperty("q", q);
    }
    Output.addTo(json, analysis.resampling());
    return json;
  }

  @Override
  public List<Text> warnings() {
    return Flags.worded(
        Stream.concat(analysis.warnings().stream(), analysis.leftOut().stream()).toList());
  }
}
