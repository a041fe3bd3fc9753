package org.circpower.internal.inference;

import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.inference.RowStructure.Kind;
import org.circpower.internal.inference.RowStructure.Series;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Setting;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Warning;

/** Says why the order of the rows leaves a test undecided, and what would decide it. */
record RowDoubts(Observations data, RowStructure rows, Series series, TestResult result) {

  /** None if the rows are independent, or if every plausible reading gives the same verdict. */
  static List<Warning> of(Observations data, RowStructure rows, TestResult result) {
    return rows.series().isEmpty() || Double.isNaN(result.statistic())
        ? List.of()
        : new RowDoubts(data, rows, rows.series().orElseThrow(), result).find();
  }

  private List<Warning> find() {
    Verdict independent = Verdict.of(result.ifIndependent());
    Verdict asSeries = Verdict.of(result.ifSeries());
    boolean isLimited =
        series.kind() == Kind.UNTESTABLE
            || (asSeries == Verdict.SIGNIFICANT && !series.limit().isEmpty());
    if (!rows.isPermuted()) {
      return isLimited
          ? Warning.of(
              Text.fill(
                  "%sThe data cannot be tested as a time series, because %s.",
                  rows.reason().between("", " "), series.limit()))
          : List.of();
    }
    if (isLimited) {
      return independent == Verdict.SIGNIFICANT || asSeries == Verdict.SIGNIFICANT
          ? withoutSeriesAnswer()
          : List.of();
    }
    return independent == asSeries ? List.of() : withBothAnswers();
  }

  private List<Warning> withBothAnswers() {
    Text answers =
        Text.fill(
            "%s If they are a time series, there is %s. %s Were the rows recorded one after another,"
                + " so that each can carry over into those that follow?",
            ifIndependent(), evidence(result.ifSeries(), ""), rows.reason());
    List<Warning> doubts =
        new ArrayList<>(Warning.of(answers, Setting.ROWS.advised("series", "If so, give %s.")));
    doubts.addAll(adviceIfIndependent());
    return doubts;
  }

  private List<Warning> withoutSeriesAnswer() {
    Text answers =
        Text.fill(
            "%s If they are a time series, the data cannot be tested, because %s. %s%s",
            ifIndependent(),
            series.limit(),
            rows.reason(),
            series.rivalsIndependence()
                ? " Were the rows recorded one after another, so that each can carry over into those"
                    + " that follow? If so, these data cannot settle it."
                : " Sorting or a planned order does not explain that, so do not rely on the first answer.");
    List<Warning> doubts = new ArrayList<>(Warning.of(answers));
    doubts.addAll(adviceIfIndependent());
    return doubts;
  }

  private Text ifIndependent() {
    String claim = " that " + data.inWords(data.design().words().claim());
    return Text.fill(
        "If the rows are independent, there is %s.", evidence(result.ifIndependent(), claim));
  }

  private List<Warning> adviceIfIndependent() {
    return series.rivalsIndependence()
        ? Warning.of(
            Text.of(
                "If instead each row is a separate individual or trial, and the order comes only"
                    + " from your design or from sorting, the rows are independent."),
            Setting.ROWS.advised("independent", "Then give %s."))
        : List.of();
  }

  private static Text evidence(double pValue, String claim) {
    return Text.fill("%s%s (p = %s)", Verdict.evidence(pValue), claim, Formats.pValue(pValue));
  }
}
