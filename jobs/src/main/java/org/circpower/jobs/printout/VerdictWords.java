package org.circpower.jobs.printout;

import com.google.gson.JsonObject;
import org.circpower.internal.inference.Correlation;
import org.circpower.internal.inference.Resampling;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestResult;
import org.circpower.internal.inference.Verdict;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;

/** What the first of some tests says of the data, in the sentences that open the output. */
record VerdictWords(TestAnalysis analysis) {
  private static final double LEVEL = Verdict.LEVEL;

  TestResult result() {
    return analysis.results().get(0);
  }

  /** Whether the variables are associated. */
  Text conclusion() {
    RowStructure rows = analysis.resampling().rows();
    Resamples resamples = analysis.resampling().resamples();
    double p = result().pValue();
    if (Double.isNaN(p)) {
      return Text.fill("The test %s is undefined for these values of %s.", result().id(), pair());
    }
    String how = rows.isIndependent() ? "" : " from " + rows.rearrangementsInWords();
    Text claim =
        Text.fill(
            "%s are associated (%s test, p = %s%s)", pair(), result().id(), Formats.pValue(p), how);
    Text opening = Text.of(rows.isSeries() ? "The rows are a time series. " : "");
    if (resamples.smallestPValue() > LEVEL) {
      return Text.fill(
          "%sThere are too few %s to tell whether %s.",
          opening, resamples.isExact() ? "pairs" : "resamples", claim);
    }
    if (p > LEVEL) {
      return Text.fill(
          "%sThere is no clear evidence at the 5% level that %s. That does not show that they are"
              + " independent: a weak association can take more pairs to find.",
          opening, claim);
    }
    if (rows.isTooShort()) {
      return Text.fill("%sIt is too short to tell whether %s.", opening, claim);
    }
    boolean atFloor = p == resamples.smallestPValue() && (!resamples.isExact() || rows.isSeries());
    return Text.fill(
        "%sThere is %sevidence that %s. If they were independent, a pattern this strong would arise"
            + " in %s sample in %s.%s",
        opening,
        p <= LEVEL / 5 ? "strong " : "",
        claim,
        atFloor ? "at most about one" : "about one",
        Formats.count(Math.round(1 / p)),
        rows.kind() == RowStructure.Kind.SERIES
            ? " A daily or yearly cycle that both follow is an association too."
            : "");
  }

  /** How strongly; empty if the correlation is undefined. */
  Text strength() {
    Correlation correlation = analysis.correlation();
    String meaning =
        analysis.data().isAngle(1)
            ? "It runs from -1, for angles that turn against each other, to 1, and can miss other patterns."
            : "It runs from 0 to 1, and can miss a pattern with two peaks.";
    String pooled =
        analysis.resampling().rows().within().isEmpty() ? "" : " over all groups together";
    String none = Double.isNaN(correlation.low()) ? "; these rows give no interval" : "";
    return Double.isNaN(correlation.estimate())
        ? Text.EMPTY
        : Text.fill(
            "The %s%s is %s%s. %s", correlationName(), pooled, correlationValue(), none, meaning);
  }

  /** A sentence for a paper's results; empty if the data allow no conclusion. */
  Text citation() {
    Resampling resampling = analysis.resampling();
    double p = result().pValue();
    if (analysis.verdict() == Verdict.UNDECIDED) {
      return Text.EMPTY;
    }
    boolean pooled =
        !resampling.rows().within().isEmpty() || Double.isNaN(analysis.correlation().estimate());
    return Text.fill(
        "%s association between %s was found (%s test, n = %s, p = %s from %s %s)%s.",
        p <= LEVEL ? "An" : "No significant",
        pair(),
        result().id(),
        Formats.count(analysis.data().size()),
        Formats.pValue(p),
        Formats.count(resampling.resamples().count()),
        resampling.rows().rearrangementsInWords(),
        pooled ? "" : Text.of("; the ", correlationName(), " was ", correlationValue()));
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
    json.addProperty("rows", analysis.resampling().rows().isSeries() ? "series" : "independent");
  }

  private String pair() {
    return analysis.data().quoted(0) + " and " + analysis.data().quoted(1);
  }

  private String correlationName() {
    return analysis.data().design().measure().toString();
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
