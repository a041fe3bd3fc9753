package org.circpower.jobs.printout;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import org.circpower.internal.inference.Resampling;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestResult;
import org.circpower.internal.inference.Verdict;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.data.DataSet;

/** What the first of some tests says of the data, in the sentences that open the output. */
record VerdictWords(TestAnalysis analysis, EffectWords effect) {
  VerdictWords(DataSet data, TestAnalysis analysis) {
    this(analysis, EffectWords.of(data, analysis));
  }

  TestResult result() {
    return analysis.results().get(0);
  }

  /** What the test concludes. It includes the analysis's own doubts. */
  Text conclusion() {
    if (Double.isNaN(result().statistic())) {
      return Text.fill(
          "The test %s is undefined for these values of %s.",
          result().id(),
          analysis.data().names().stream()
              .map(name -> "'" + name + "'")
              .collect(Collectors.joining(" and ")));
    }
    List<Text> doubts = Flags.worded(analysis.doubts());
    if (!doubts.isEmpty()) {
      return Text.of("The verdict is undecided. ", Text.join(" ", doubts));
    }
    Text finding =
        switch (analysis.verdict()) {
          case SIGNIFICANT -> significant();
          case NOT_SIGNIFICANT -> notSignificant();
          case UNDECIDED -> undecided();
        };
    return Text.join(" ", List.of(finding, aboutRows()));
  }

  private Text significant() {
    Resampling resampling = analysis.resampling();
    double p = result().pValue();
    boolean atFloor =
        p == resampling.smallestPValue()
            && (!resampling.resamples().isExact() || rows().isSeries());
    return Text.fill(
        "There is %s that %s. If %s, a pattern this strong would arise in %s" + " sample in %s.",
        Verdict.evidence(p),
        claim(),
        words().ifNull(),
        atFloor ? "at most about one" : "about one",
        Formats.count(Math.round(1 / p)));
  }

  private Text notSignificant() {
    return Text.fill(
        "There is no clear evidence at the 5% level that %s. That does not show that there is"
            + " no %s: a weak one can take more %s to find.",
        claim(), words().effect(), words().rows());
  }

  private Text undecided() {
    Resamples resamples = analysis.resampling().resamples();
    boolean wouldMoreHelp = !resamples.isExact() && resamples.smallestPValue() > Verdict.LEVEL;
    return analysis.resampling().smallestPValue() > Verdict.LEVEL
        ? Text.fill(
            "The verdict is undecided: there are too few %s to tell whether %s.",
            wouldMoreHelp ? "resamples" : words().rows(), claim())
        : Text.fill(
            "The verdict is undecided until that doubt is settled. As the data were read, the %s test"
                + " gives p = %s, but another reading could reverse that.",
            result().id(), Formats.pValue(result().pValue()));
  }

  private Text claim() {
    String how =
        rows().isIndependent() || hasBothPValues() ? "" : " from " + analysis.resampling().method();
    return Text.fill(
        "%s (%s test, p = %s%s)",
        analysis.data().inWords(words().claim()),
        result().id(),
        Formats.pValue(result().pValue()),
        how);
  }

  /** Why the rows were taken for a series, and what that means for this verdict. */
  private Text aboutRows() {
    if (analysis.verdict() == Verdict.UNDECIDED) {
      return rows().reason();
    }
    Text agreement =
        hasBothPValues()
            ? Text.fill(
                "The verdict is the same whether they are independent (p = %s) or a time series"
                    + " (p = %s).",
                Formats.pValue(result().ifIndependent()), Formats.pValue(result().ifSeries()))
            : Text.of(
                rows().hasTwoReadings()
                    ? "They cannot be tested as one, but even as independent rows they show nothing."
                    : "");
    boolean isShiftedWhole =
        switch (rows().kind()) {
          case SERIES, WANDERING, BROKEN -> analysis.data().design().measurements() > 1;
          case INDEPENDENT, STRETCHES, CYCLES, LAGGED, UNTESTABLE -> false;
        };
    String cycles =
        analysis.verdict() == Verdict.SIGNIFICANT
            ? "A daily or yearly cycle that both follow can be the cause."
            : "If both are steady rhythms with the same period, this test cannot show a relation.";
    return Text.join(
        " ", List.of(rows().reason(), agreement, Text.of(isShiftedWhole ? cycles : "")));
  }

  /** A sentence for a paper's results; empty if the verdict is undecided. */
  Text citation() {
    if (analysis.verdict() == Verdict.UNDECIDED) {
      return Text.EMPTY;
    }
    return Text.fill(
        "%s %s was found (%s test, n = %s, p = %s%s from %s)%s.",
        analysis.verdict() == Verdict.SIGNIFICANT
            ? (words().finding().matches("[aeiou].*") ? "An" : "A")
            : "No significant",
        analysis.data().inWords(words().finding()),
        result().id(),
        Formats.count(analysis.data().size()),
        Formats.pValue(result().pValue()),
        hasBothPValues() ? ", the larger of the p-values" : "",
        analysis.resampling().counted(),
        effect.forPaper());
  }

  void addTo(JsonObject json) {
    json.addProperty("default_test", result().id());
    json.addProperty("verdict", analysis.verdict().key());
    json.addProperty("conclusion", conclusion().toString());
    effect.addTo(json);
    json.addProperty("rows", rows().isSeries() ? "series" : "independent");
    if (rows().hasTwoReadings()) {
      JsonObject byRows = new JsonObject();
      byRows.add("independent", Output.number(result().ifIndependent()));
      byRows.add("series", Output.number(result().ifSeries()));
      json.add("p_values_by_rows", byRows);
    }
  }

  private RowStructure rows() {
    return analysis.resampling().rows();
  }

  private boolean hasBothPValues() {
    return !Double.isNaN(result().ifIndependent()) && !Double.isNaN(result().ifSeries());
  }

  private Design.Words words() {
    return analysis.data().design().words();
  }
}
