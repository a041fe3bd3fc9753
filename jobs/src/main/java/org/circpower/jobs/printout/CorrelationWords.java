package org.circpower.jobs.printout;

import com.google.gson.JsonObject;
import org.circpower.internal.inference.Correlation;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.Verdict;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;

/** The correlation of some pairs, with its interval. */
record CorrelationWords(TestAnalysis analysis, Correlation correlation) implements EffectWords {

  @Override
  public Text forPaper() {
    return Double.isNaN(correlation.estimate())
        ? Text.EMPTY
        : Text.fill(
            "; the %s%s was %s",
            correlationName(),
            isSignificantBesideZero() ? ", which measures only one form of association," : "",
            correlationValue());
  }

  @Override
  public void addTo(JsonObject json) {
    JsonObject value = new JsonObject();
    value.add("estimate", Output.number(correlation.estimate()));
    value.add("interval", Output.interval(correlation.low(), correlation.high()));
    json.add("correlation", value);
  }

  private String within() {
    return analysis.resampling().rows().within();
  }

  /** Empty if the correlation is undefined. */
  @Override
  public Text inWords() {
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
        + (within().isEmpty()
            ? " interval is approximate, and concerns only this one form of association."
            : " test looks for a pattern that the groups share, and the correlation lets each group"
                + " have a zero of its own.");
  }

  private boolean isSignificantBesideZero() {
    return analysis.verdict() == Verdict.SIGNIFICANT
        && correlation.low() <= 0
        && correlation.high() >= 0;
  }

  private String correlationName() {
    String within = within().isEmpty() ? "" : " within '" + within() + "'";
    return analysis.data().design().measure() + within;
  }

  private Text correlationValue() {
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
