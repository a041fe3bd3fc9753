package org.circpower.jobs.printout;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.circpower.internal.inference.Correlation;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestResult;
import org.circpower.internal.inference.Verdict;
import org.circpower.internal.power.PilotAnalysis;
import org.circpower.internal.power.SampleSizeSearch.Scenario;
import org.circpower.internal.spec.Design;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.data.DataSet;
import org.circpower.jobs.tables.Table;
import org.circpower.jobs.terminal.Terminal;

/** The sample sizes that a pilot suggests, and how far they can be trusted. */
public final class PilotPrintout implements Printout {
  private static final int FEW_ROWS = 20;
  private static final double NARROW_EVIDENCE = 0.01;

  private final PilotAnalysis analysis;
  private final VerdictWords verdict;
  private final Design design;
  private final TestAnalysis tests;
  private final RowStructure rows;
  private final SampleSizeWords words;

  public PilotPrintout(DataSet data, PilotAnalysis analysis, SampleSizeWords words) {
    this.analysis = analysis;
    this.words = words;
    tests = analysis.tests();
    rows = tests.resampling().rows();
    design = tests.data().design();
    verdict = new VerdictWords(data, tests);
  }

  @Override
  public void print(PrintWriter out) {
    Output.paragraph(conclusion(), out);
    List<List<Text>> table = new ArrayList<>();
    String first = analysis.showsAnEffect() ? "best estimate" : "unreliable guess";
    analysis.best().ifPresent(best -> table.add(row(first, best)));
    analysis.cautious().ifPresent(cautious -> table.add(row("cautious", cautious)));
    if (!table.isEmpty()) {
      words.print(table, "strength", out);
      Output.paragraph(explanation(), out);
    }
    Optional<Table> described = verdict.effect().table();
    if (described.isPresent()) {
      Output.paragraph(Text.of("In the pilot:"), out);
      out.println();
      Terminal.print(described.orElseThrow(), out);
    }
    Output.paragraph(
        verdict.effect().inWords().between(described.isPresent() ? "" : "In the pilot: ", ""), out);
  }

  private List<Text> row(String label, Scenario scenario) {
    return words.row(label, scenario, Formats.fixed(PilotAnalysis.strength(scenario), 3));
  }

  private Text conclusion() {
    if (tests.verdict() == Verdict.UNDECIDED) {
      return Text.fill(
          "%s While the pilot's verdict is undecided, it gives no sample size.",
          verdict.conclusion());
    }
    if (!analysis.showsAnEffect()) {
      return Text.fill(
          "The pilot does not clearly show %s (%s), so it cannot say how many %s are enough. %s",
          words.anEffect(), evidence(), design.words().rows(), advice());
    }
    Text finding = Text.fill("The pilot shows %s (%s)", words.anEffect(), evidence());
    if (analysis.best().isEmpty()) {
      return Text.fill("%s, but cannot measure its strength. %s", finding, advice());
    }
    Scenario best = analysis.best().orElseThrow();
    Text opening = Text.of(finding, ". ", powersAtGivenSize(best));
    if (best.answer().isEmpty()) {
      return Text.fill(
          "%sThe effect is so weak that %s would take %s.",
          opening, words.goal(), words.about(best));
    }
    Text estimate =
        Text.fill("%sFor %s, the best estimate is %s.", opening, words.goal(), words.about(best));
    if (analysis.cautious().isEmpty()) {
      return Text.fill(
          "%s That may be far too few. These rows cannot say how weak the true effect may be, so"
              + " there is no cautious answer. %s",
          estimate, advice());
    }
    Scenario cautious = analysis.cautious().orElseThrow();
    if (cautious.answer().isEmpty()) {
      return Text.fill(
          "%s To allow for chance in the pilot, you would need %s.",
          estimate, words.about(cautious));
    }
    return Text.fill(
        "%s To allow for chance in the pilot, plan for %s.%s",
        estimate,
        words.exactly(cautious),
        mayBeLucky()
            ? " Even that may be too few, because a pilot that is only just significant often"
                + " overstates the effect."
            : "");
  }

  private Text advice() {
    String key = design.measure().key();
    return Text.fill(
        "Collect a larger pilot, or plan for the smallest %s that would matter, with sample-size"
            + " --%s %s%s.",
        design.measure().toString(),
        key,
        design.hasGroups() ? "ANGLE" : "R",
        design.angles() < design.measurements() ? " --model cylinder" : "");
  }

  private Text powersAtGivenSize(Scenario best) {
    Text cautious = analysis.cautious().map(words::power).orElse(Text.EMPTY);
    return words
        .powerAtGivenSize(best)
        .between(
            "",
            " at the best estimate" + cautious.between(", and ", " at the cautious one") + ". ");
  }

  /** A small pilot is significant mostly when it happens to overstate the effect. */
  private boolean mayBeLucky() {
    return result().pValue() > NARROW_EVIDENCE;
  }

  private boolean isSmall() {
    return tests.data().size() < FEW_ROWS;
  }

  private Text evidence() {
    return Text.fill(
        "%s test, p = %s%s",
        result().id(),
        Formats.pValue(result().pValue()),
        rows.isSeries() ? " from " + tests.resampling().method() : "");
  }

  private Text explanation() {
    List<Text> sentences = new ArrayList<>();
    sentences.add(
        Text.of(
            "The simulation draws its samples from the pilot's rows. Chance makes the effect in a"
                + " pilot look stronger than it is, so the simulation weakens it. A strength of 1"
                + " keeps the pilot's effect, and 0 removes it."));
    if (analysis.cautious().isPresent()) {
      sentences.add(
          Text.fill(
              "At the cautious strength, only %s of pilots would show as strong an effect as yours.",
              SampleSizeWords.percent(1 - PilotAnalysis.CONFIDENCE)));
    }
    if (design.hasGroups()) {
      sentences.add(Text.of("The groups have the same proportions as in the pilot."));
    }
    if (tests.resampling().step() > 0) {
      sentences.add(Text.of("The simulated angles are rounded as the pilot's are."));
    }
    return Text.join(" ", sentences);
  }

  /** Empty if the pilot's verdict is undecided. */
  private Text ethics() {
    if (tests.verdict() == Verdict.UNDECIDED) {
      return Text.EMPTY;
    }
    Text plan = analysis.cautious().map(this::plan).orElse(Text.EMPTY);
    if (plan.isEmpty()) {
      return Text.fill(
          "A pilot of %s%s did not measure the effect well enough to fix a sample size"
              + " (p = %s by a test based on %s; %s).",
          pilotSize(),
          columns(),
          Formats.pValue(result().pValue()),
          result().test().inWords(),
          words.program());
    }
    Scenario best = analysis.best().orElseThrow();
    return Text.fill(
        "%s At the best estimate of the strength (%s), %s.%s",
        plan,
        strength(best),
        best.atGivenSize().isPresent()
            ? Text.of("the power would be ", words.power(best))
            : Text.of(words.exactly(best), " would be enough"),
        caution());
  }

  private Text plan(Scenario cautious) {
    double correlation =
        tests.effect() instanceof Correlation found ? found.estimate() : Double.NaN;
    return words.ethics(
        cautious,
        columns(),
        rows.isSeries() ? ", spaced in time so that they are not serially correlated" : "",
        Text.fill(
            "if the effect has the same form as in our pilot of %s%s, and %s of its strength. That is"
                + " an approximate lower %s confidence bound for the strength",
            pilotSize(),
            Double.isNaN(correlation)
                ? ""
                : Text.fill(" (%s %s)", design.measure().toString(), Formats.fixed(correlation, 2)),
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
          Text.fill("is only just significant (p = %s)", Formats.pValue(result().pValue())));
    }
    return Text.list(reasons).between(" The pilot ", ", so the true power may be lower.");
  }

  /** " of 'wind' and 'wave'". */
  private Text columns() {
    return Text.of(
        " of ",
        Text.list(
            IntStream.range(0, design.measurements())
                .mapToObj(side -> Text.of(tests.data().quoted(side)))
                .toList()));
  }

  /** "21 pairs". */
  private Text pilotSize() {
    return Text.of(Formats.count(tests.data().size()), " ", design.words().rows());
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
    if (design.isPermutable()) {
      pilot.addProperty("rules_out_independence", analysis.showsAnEffect());
    }
    verdict.addTo(pilot);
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
              "The rows are a time series: their %s are worth about %s independent ones. The sample"
                  + " sizes below count rows that are far enough apart in time to be independent. You"
                  + " would need many more consecutive rows.",
              pilotSize(), Formats.count(Math.round(rows.effectiveSize()))));
    }
    if (isSmall()) {
      doubts.add(
          Text.fill(
              "A pilot of %s shows little of its population, so any sample size from it is a"
                  + " rough guess.",
              pilotSize()));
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
