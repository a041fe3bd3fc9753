package org.circpower.jobs.printout;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestResult;
import org.circpower.internal.power.PilotAnalysis;
import org.circpower.internal.power.PilotAnalysis.Scenario;
import org.circpower.internal.power.SampleSizeSearch.Answer;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.data.PairedData;

/** The sample sizes that a pilot suggests, and how far they can be trusted. */
public final class PilotPrintout implements Printout {
  private static final int FEW_PAIRS = 20;
  private static final double NARROW_EVIDENCE = 0.01;

  private final PilotAnalysis analysis;
  private final TestAnalysis verdict;
  private final RowStructure rows;
  private final SampleSizeWords words;
  private final boolean inDoubt;

  public PilotPrintout(PairedData data, PilotAnalysis analysis) {
    this.analysis = analysis;
    verdict = analysis.verdict();
    rows = verdict.resampling().rows();
    words = new SampleSizeWords(analysis.search());
    inDoubt = !data.doubts().isEmpty() || !verdict.doubts().isEmpty();
  }

  @Override
  public void print(PrintWriter out) {
    Output.paragraph(conclusion(), out);
    List<List<Text>> table = new ArrayList<>();
    String first = analysis.rulesOutIndependence() ? "best estimate" : "at face value";
    analysis.best().ifPresent(best -> table.add(row(first, best)));
    analysis.cautious().ifPresent(cautious -> table.add(row("cautious", cautious)));
    if (!table.isEmpty()) {
      SampleSizeWords.print(table, "strength", out);
      Output.paragraph(explanation(), out);
    }
    Output.paragraph(new VerdictWords(verdict).strength().between("In the pilot: ", ""), out);
  }

  private List<Text> row(String label, Scenario scenario) {
    return words.row(label, scenario.answer(), Formats.fixed(scenario.strength(), 3));
  }

  private Text conclusion() {
    String instead =
        verdict.data().isAngle(1)
            ? "Collect a larger pilot, or plan for the smallest correlation that would matter, with sample-size --correlation R."
            : "Collect a larger pilot, or solve a study of the model cylinder for the weakest dependence that would matter.";
    if (!analysis.rulesOutIndependence()) {
      return Text.fill(
          "The pilot cannot rule out independence (%s), so it cannot say how many pairs are enough. %s",
          evidence(), instead);
    }
    Text finding = Text.fill("The pilot shows an association (%s)", evidence());
    if (best().isEmpty()) {
      return Text.fill(
          "%s, but one so weak that %s would take %s.", finding, words.goal(), words.pairs(best()));
    }
    Text estimate =
        Text.fill(
            "%s. For %s, the best estimate is %s.", finding, words.goal(), words.pairs(best()));
    if (cautious().isPresent()) {
      return Text.fill(
          "%s To allow for the pilot's own error, plan for %s.%s",
          estimate, words.size(cautious()), luck());
    }
    return analysis.cautious().isPresent()
        ? Text.fill(
            "%s Allowing for the pilot's own error takes %s.", estimate, words.pairs(cautious()))
        : Text.fill(
            "%s That may be far too few: these rows give no lower bound on the association, and so"
                + " no cautious n. %s",
            estimate, instead);
  }

  /**
   * Of pilots too small for their association, those that show it are the ones that overstate it.
   */
  private String luck() {
    return result().pValue() > NARROW_EVIDENCE
        ? " Even that may be too few: a pilot that only just shows an association is often a lucky one."
        : "";
  }

  private Text evidence() {
    return Text.fill(
        "%s test, p = %s%s",
        result().id(),
        Formats.pValue(result().pValue()),
        rows.isSeries() ? " from " + rows.rearrangementsInWords() : "");
  }

  private Text explanation() {
    Text cautious =
        Text.fill(
            " The cautious n is for the strength at which only %s of pilots would look as strong as"
                + " this one.",
            SampleSizeWords.percent(1 - PilotAnalysis.CONFIDENCE));
    return Text.fill(
        "Samples were drawn from the pilot's rows. Chance makes those look more dependent than their"
            + " population, so only a share of the pairs, the strength, was left together.%s",
        analysis.cautious().isPresent() ? cautious : "");
  }

  private Text ethics() {
    Text pilot =
        Text.fill(
            "pilot of %s pairs of %s and %s",
            Formats.count(verdict.data().size()),
            verdict.data().quoted(0),
            verdict.data().quoted(1));
    if (cautious().isEmpty()) {
      return Text.fill(
          "A %s (%s) did not measure their association well enough to fix a sample size.",
          pilot, evidence());
    }
    return Text.fill(
        "We will collect %s independent pairs%s, which by simulation from a %s (circpower) gives %s"
            + " if the association is at the pilot's approximate lower %s confidence bound; at its best estimate, %s"
            + " pairs would do.",
        words.size(cautious()),
        rows.isSeries() ? ", spaced in time so that they are not serially correlated" : "",
        pilot,
        words.goal(),
        SampleSizeWords.percent(PilotAnalysis.CONFIDENCE),
        words.size(best()));
  }

  @Override
  public Text closing() {
    String label =
        inDoubt
            ? "For an ethics application, once the warning at the top is settled: "
            : SampleSizeWords.ETHICS;
    return ethics().between(label, "");
  }

  @Override
  public JsonObject toJson() {
    JsonObject json = words.toJson(best(), cautious(), conclusion(), ethics());
    json.addProperty("strength", analysis.best().map(Scenario::strength).orElse(null));
    json.addProperty("strength_cautious", analysis.cautious().map(Scenario::strength).orElse(null));
    JsonObject pilot = Output.toJson(result());
    pilot.addProperty("n", verdict.data().size());
    pilot.addProperty("rules_out_independence", analysis.rulesOutIndependence());
    new VerdictWords(verdict).addTo(pilot);
    json.add("pilot", pilot);
    return json;
  }

  @Override
  public List<Text> doubts() {
    List<Text> doubts = new ArrayList<>(Flags.worded(verdict.doubts()));
    if (rows.isSeries()) {
      doubts.add(
          Text.fill(
              "The rows are a time series: their %s pairs are worth about %s independent ones. A sample"
                  + " size here counts pairs that are far enough apart in time to be independent, and"
                  + " consecutive rows would have to be many more.",
              Formats.count(verdict.data().size()),
              Formats.count(Math.round(rows.effectiveSize()))));
    }
    if (verdict.data().size() < FEW_PAIRS && analysis.best().isPresent()) {
      doubts.add(
          Text.fill(
              "A pilot of %s pairs shows little of its population, so any sample size from it is a"
                  + " rough guess.",
              verdict.data().size()));
    }
    return doubts;
  }

  @Override
  public List<Text> warnings() {
    return Flags.worded(verdict.warnings());
  }

  private TestResult result() {
    return verdict.results().get(0);
  }

  private Optional<Answer> best() {
    return analysis.best().flatMap(Scenario::answer);
  }

  private Optional<Answer> cautious() {
    return analysis.cautious().flatMap(Scenario::answer);
  }
}
