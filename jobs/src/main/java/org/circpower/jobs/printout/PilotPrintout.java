package org.circpower.jobs.printout;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestResult;
import org.circpower.internal.inference.Verdict;
import org.circpower.internal.power.PilotAnalysis;
import org.circpower.internal.power.SampleSizeSearch.Scenario;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.data.PairedData;

/** The sample sizes that a pilot suggests, and how far they can be trusted. */
public final class PilotPrintout implements Printout {
  private static final int FEW_PAIRS = 20;
  private static final double NARROW_EVIDENCE = 0.01;

  private final PilotAnalysis analysis;
  private final PairedData data;
  private final TestAnalysis tests;
  private final RowStructure rows;
  private final SampleSizeWords words;

  public PilotPrintout(PairedData data, PilotAnalysis analysis, SampleSizeWords words) {
    this.data = data;
    this.analysis = analysis;
    this.words = words;
    tests = analysis.tests();
    rows = tests.resampling().rows();
  }

  @Override
  public void print(PrintWriter out) {
    Output.paragraph(conclusion(), out);
    List<List<Text>> table = new ArrayList<>();
    String first = analysis.rulesOutIndependence() ? "best estimate" : "at face value";
    analysis.best().ifPresent(best -> table.add(row(first, best)));
    analysis.cautious().ifPresent(cautious -> table.add(row("cautious", cautious)));
    if (!table.isEmpty()) {
      words.print(table, "strength", out);
      Output.paragraph(explanation(), out);
    }
    Output.paragraph(
        new VerdictWords(data, tests).effect().inWords().between("In the pilot: ", ""), out);
  }

  private List<Text> row(String label, Scenario scenario) {
    return words.row(label, scenario, Formats.fixed(PilotAnalysis.strength(scenario), 3));
  }

  private Text conclusion() {
    if (tests.verdict() == Verdict.UNDECIDED) {
      return Text.fill(
          "%s While the pilot's verdict is undecided, it gives no sample size.",
          new VerdictWords(data, tests).conclusion());
    }
    String instead =
        "Collect a larger pilot, or plan for the smallest correlation that would matter, with"
            + " sample-size --correlation R"
            + (tests.data().isAngle(1) ? "." : " --model cylinder.");
    if (!analysis.rulesOutIndependence()) {
      return Text.fill(
          "The pilot cannot rule out independence (%s), so it cannot say how many pairs are enough. %s",
          evidence(), instead);
    }
    Text finding = Text.fill("The pilot shows an association (%s)", evidence());
    if (analysis.best().isEmpty()) {
      return Text.fill("%s, but cannot measure its strength. %s", finding, instead);
    }
    Scenario best = analysis.best().orElseThrow();
    Text opening = Text.of(finding, ". ", powersAtGivenSize(best));
    if (best.answer().isEmpty()) {
      return Text.fill(
          "%sThe association is so weak that %s would take %s.",
          opening, words.goal(), words.about(best));
    }
    Text estimate =
        Text.fill("%sFor %s, the best estimate is %s.", opening, words.goal(), words.about(best));
    if (analysis.cautious().isEmpty()) {
      return Text.fill(
          "%s That may be far too few: these rows give no lower bound on the association, and so"
              + " no cautious n. %s",
          estimate, instead);
    }
    Scenario cautious = analysis.cautious().orElseThrow();
    if (cautious.answer().isEmpty()) {
      return Text.fill(
          "%s Allowing for the pilot's own error takes %s.", estimate, words.about(cautious));
    }
    return Text.fill(
        "%s To allow for the pilot's own error, plan for %s.%s",
        estimate,
        words.size(cautious),
        mayBeLucky()
            ? " Even that may be too few: a pilot that only just shows an association is often a"
                + " lucky one."
            : "");
  }

  private Text powersAtGivenSize(Scenario best) {
    Text cautious = analysis.cautious().map(words::power).orElse(Text.EMPTY);
    return words
        .powerAtGivenSize(best)
        .between(
            "",
            " at the best estimate"
                + cautious.between(", and ", " allowing for the pilot's own error")
                + ". ");
  }

  /**
   * Of pilots too small for their association, those that show it are the ones that overstate it.
   */
  private boolean mayBeLucky() {
    return result().pValue() > NARROW_EVIDENCE;
  }

  private boolean isSmall() {
    return tests.data().size() < FEW_PAIRS;
  }

  private Text evidence() {
    return Text.fill(
        "%s test, p = %s%s",
        result().id(),
        Formats.pValue(result().pValue()),
        rows.isSeries() ? " from " + tests.resampling().method() : "");
  }

  private Text explanation() {
    Text cautious =
        Text.fill(
            " The cautious strength is so low that only %s of pilots would look as dependent as"
                + " yours.",
            SampleSizeWords.percent(1 - PilotAnalysis.CONFIDENCE));
    return Text.fill(
        "The simulation draws its samples from the pilot's rows. A pilot looks more dependent than"
            + " its population is, so the simulation weakens the association. A strength of 1 leaves"
            + " it as it is in the pilot, and 0 removes it.%s",
        analysis.cautious().isPresent() ? cautious : "");
  }

  /** Empty if the pilot's verdict is undecided. */
  private Text ethics() {
    if (tests.verdict() == Verdict.UNDECIDED) {
      return Text.EMPTY;
    }
    Text plan = analysis.cautious().map(this::plan).orElse(Text.EMPTY);
    if (plan.isEmpty()) {
      return Text.fill(
          "A pilot of %s pairs%s did not measure their association well enough to fix a sample size"
              + " (p = %s by a test based on %s; %s).",
          Formats.count(tests.data().size()),
          columns(),
          Formats.pValue(result().pValue()),
          result().test().inWords(),
          words.program());
    }
    Scenario best = analysis.best().orElseThrow();
    return Text.fill(
        "%s At the best estimate, %s of the pilot's strength, %s.%s",
        plan,
        strength(best),
        best.atGivenSize().isPresent()
            ? Text.of("the power would be ", words.power(best))
            : Text.of(words.size(best), " pairs would do"),
        caution());
  }

  private Text plan(Scenario cautious) {
    double correlation = tests.correlation().estimate();
    return words.ethics(
        cautious,
        Text.of(
            columns(),
            rows.isSeries() ? ", spaced in time so that they are not serially correlated" : ""),
        Text.fill(
            "if the association has the form seen in our pilot of %s pairs%s and %s of its strength,"
                + " which is an approximate lower %s confidence bound",
            Formats.count(tests.data().size()),
            Double.isNaN(correlation)
                ? ""
                : Text.fill(
                    " (%s %s)",
                    tests.data().design().measure().toString(), Formats.fixed(correlation, 2)),
            strength(cautious),
            SampleSizeWords.percent(PilotAnalysis.CONFIDENCE)));
  }

  private Text caution() {
    List<Text> reasons = new ArrayList<>();
    if (isSmall()) {
      reasons.add(Text.of("is small"));
    }
    if (mayBeLucky()) {
      reasons.add(
          Text.fill("only just shows an association (p = %s)", Formats.pValue(result().pValue())));
    }
    return Text.list(reasons).between(" The pilot ", ", so the true power may be lower.");
  }

  private Text columns() {
    return Text.fill(" of %s and %s", tests.data().quoted(0), tests.data().quoted(1));
  }

  private static Text strength(Scenario scenario) {
    return Text.of(Formats.significant(100 * PilotAnalysis.strength(scenario), 2), "%");
  }

  @Override
  public Text closing() {
    return ethics().between(SampleSizeWords.ETHICS, "");
  }

  @Override
  public JsonObject toJson() {
    JsonObject json = words.toJson(analysis.best(), analysis.cautious(), conclusion(), ethics());
    json.addProperty("strength", analysis.best().map(PilotAnalysis::strength).orElse(null));
    json.addProperty(
        "strength_cautious", analysis.cautious().map(PilotAnalysis::strength).orElse(null));
    JsonObject pilot = Output.toJson(result());
    pilot.addProperty("n", tests.data().size());
    pilot.addProperty("rules_out_independence", analysis.rulesOutIndependence());
    new VerdictWords(data, tests).addTo(pilot);
    json.add("pilot", pilot);
    return json;
  }

  @Override
  public List<Text> doubts() {
    List<Text> doubts = new ArrayList<>();
    if (analysis.best().isEmpty()) {
      return doubts;
    }
    if (rows.isSeries()) {
      doubts.add(
          Text.fill(
              "The rows are a time series: their %s pairs are worth about %s independent ones. A sample"
                  + " size here counts pairs that are far enough apart in time to be independent, and"
                  + " consecutive rows would have to be many more.",
              Formats.count(tests.data().size()), Formats.count(Math.round(rows.effectiveSize()))));
    }
    if (isSmall()) {
      doubts.add(
          Text.fill(
              "A pilot of %s pairs shows little of its population, so any sample size from it is a"
                  + " rough guess.",
              tests.data().size()));
    }
    return doubts;
  }

  @Override
  public List<Text> warnings() {
    List<Text> warnings = new ArrayList<>(Flags.worded(tests.warnings()));
    if (analysis.best().isPresent()) {
      warnings.addAll(words.warnings());
    }
    return warnings;
  }

  private TestResult result() {
    return tests.results().get(0);
  }
}
