package org.circpower.jobs.printout;

import com.google.gson.JsonObject;
import java.util.List;
import org.circpower.internal.inference.Correlation;
import org.circpower.internal.inference.Resampling;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestResult;
import org.circpower.internal.inference.Verdict;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;

/** What the first of some tests says of the data, in the sentences that open the output. */
record VerdictWords(TestAnalysis analysis) {

  TestResult result() {
    return analysis.results().get(0);
  }

  /** Whether the variables are associated. It includes the analysis's own doubts. */
  Text conclusion() {
    if (Double.isNaN(result().statistic())) {
      return Text.fill("The test %s is undefined for these values of %s.", result().id(), pair());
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
        "There is %s that %s. If they were independent, a pattern this strong would arise in %s"
            + " sample in %s.",
        Verdict.evidence(p),
        claim(),
        atFloor ? "at most about one" : "about one",
        Formats.count(Math.round(1 / p)));
  }

  private Text notSignificant() {
    return Text.fill(
        "There is no clear evidence at the 5% level that %s. That does not show that they are"
            + " independent: a weak association can take more pairs to find.",
        claim());
  }

  private Text undecided() {
    Resampling resampling = analysis.resampling();
    return resampling.smallestPValue() > Verdict.LEVEL
        ? Text.fill(
            "The verdict is undecided: there are too few %s to tell whether %s.",
            resampling.resamples().isExact() ? "pairs" : "resamples", claim())
        : Text.fill(
            "The verdict is undecided until that doubt is settled. As %s were read, the %s test"
                + " gives p = %s, but another reading could reverse that.",
            pair(), result().id(), Formats.pValue(result().pValue()));
  }

  private Text claim() {
    String how =
        rows().isIndependent() || hasBothPValues() ? "" : " from " + rows().rearrangementsInWords();
    return Text.fill(
        "%s are associated (%s test, p = %s%s)",
        pair(), result().id(), Formats.pValue(result().pValue()), how);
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
          case SERIES, WANDERING, BROKEN -> true;
          case INDEPENDENT, CYCLES, LAGGED, UNTESTABLE -> false;
        };
    String cycles =
        analysis.verdict() == Verdict.SIGNIFICANT
            ? "A daily or yearly cycle that both follow can be the cause."
            : "Shifts in time cannot show whether two steady rhythms of one period are related.";
    return Text.join(
        " ", List.of(rows().reason(), agreement, Text.of(isShiftedWhole ? cycles : "")));
  }

  /** How strongly; empty if the correlation is undefined. */
  Text strength() {
    Correlation correlation = analysis.correlation();
    String meaning =
        analysis.data().isAngle(1)
            ? "It runs from -1, for angles that turn against each other, to 1, and can miss other patterns."
            : "It runs from 0 to 1, and can miss a pattern with two peaks.";
    String none = Double.isNaN(correlation.low()) ? "; these rows give no interval" : "";
    return Double.isNaN(correlation.estimate())
        ? Text.EMPTY
        : Text.fill(
            "The %s is %s%s. %s%s",
            correlationName(), correlationValue(), none, meaning, whyTheIntervalDiffers());
  }

  /** Where the verdict and the interval seem to contradict each other, why both can be true. */
  private String whyTheIntervalDiffers() {
    Correlation correlation = analysis.correlation();
    if (isSignificantBesideZero()) {
      return " The test is significant although this interval includes 0. Both can be true: the"
          + " correlation measures only one form of association, which need not be the one that the"
          + " test found, and its interval is approximate and errs on the wide side.";
    }
    if (analysis.verdict() != Verdict.NOT_SIGNIFICANT
        || !(correlation.low() > 0 || correlation.high() < 0)) {
      return "";
    }
    return " The test is not significant although this interval excludes 0. Both can be true: the"
        + (rows().within().isEmpty()
            ? " interval is approximate, and concerns only this one form of association."
            : " test looks for a pattern that the groups share, and the correlation lets each group"
                + " have a zero of its own.");
  }

  private boolean isSignificantBesideZero() {
    return analysis.verdict() == Verdict.SIGNIFICANT
        && analysis.correlation().low() <= 0
        && analysis.correlation().high() >= 0;
  }

  /** A sentence for a paper's results; empty if the verdict is undecided. */
  Text citation() {
    if (analysis.verdict() == Verdict.UNDECIDED) {
      return Text.EMPTY;
    }
    Text correlation =
        Text.fill(
            "; the %s%s was %s",
            correlationName(),
            isSignificantBesideZero() ? ", which measures only one form of association," : "",
            correlationValue());
    return Text.fill(
        "%s association between %s was found (%s test, n = %s, p = %s%s from %s)%s.",
        analysis.verdict() == Verdict.SIGNIFICANT ? "An" : "No significant",
        pair(),
        result().id(),
        Formats.count(analysis.data().size()),
        Formats.pValue(result().pValue()),
        hasBothPValues() ? ", the larger of the p-values" : "",
        analysis.resampling().counted(),
        Double.isNaN(analysis.correlation().estimate()) ? "" : correlation);
  }

  void addTo(JsonObject json) {
    json.addProperty("default_test", result().id());
    json.addProperty("verdict", analysis.verdict().key());
    json.addProperty("conclusion", conclusion().toString());
    JsonObject correlation = new JsonObject();
    correlation.add("estimate", Output.number(analysis.correlation().estimate()));
    correlation.add(
        "interval", Output.interval(analysis.correlation().low(), analysis.correlation().high()));
    json.add("correlation", correlation);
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

  private String pair() {
    return analysis.data().quoted(0) + " and " + analysis.data().quoted(1);
  }

  private String correlationName() {
    String within = rows().within().isEmpty() ? "" : " within '" + rows().within() + "'";
    return analysis.data().design().measure() + within;
  }

  private Text correlationValue() {
    Correlation correlation = analysis.correlation();
    int places = correlation.high() - correlation.low() < 0.1 ? 3 : 2;
    Text interval =
        Text.fill(
            " (95% interval %s to %s)",
            Formats.fixed(correlation.low(), places), Formats.fixed(correlation.high(), places));
    return Text.of(
        Formats.fixed(correlation.estimate(), places),
        Double.isNaN(correlation.low()) ? "" : interval);
  }
}
