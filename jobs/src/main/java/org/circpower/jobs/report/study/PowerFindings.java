package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.circpower.internal.comparison.CalibratedTest;
import org.circpower.internal.comparison.PowerRanking;
import org.circpower.internal.comparison.PowerRanking.Score;
import org.circpower.internal.comparison.PowerRanking.Standing;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.tables.CellRows;
import org.circpower.jobs.tables.Labels;
import org.circpower.jobs.tables.PowerTables;
import org.circpower.jobs.tables.Table;
import org.circpower.jobs.tables.Table.Column;

/** The ranking of the tests, in words and as a table. */
record PowerFindings(
    StudyMetadata study,
    CellRows<PowerRow> power,
    Selection selection,
    PowerRanking ranking,
    double alpha) {

  List<Text> sentences() {
    List<Text> sentences = new ArrayList<>();
    if (!ranking.standings().isEmpty()) {
      List<Standing> leaders = ranking.leaders();
      sentences.add(Text.join(" ", List.of(lead(leaders), runnerUp(leaders))));
      reference().ifPresent(reference -> sentences.add(besideReference(reference)));
    }
    if (!power.cells().stream().allMatch(power::isNull)) {
      sentences.add(
          names(selection.unfair().stream())
              .between(
                  "Not ranked, since only tests that are shown to hold their size are compared: ",
                  "."));
    }
    return sentences;
  }

  Table table() {
    int alternatives = ranking.alternatives().size();
    Optional<Score> reference = reference();
    List<Column> columns = new ArrayList<>(List.of(Column.words("Test")));
    columns.add(Column.numbers(alternatives == 1 ? "Power" : "Mean power"));
    reference.ifPresent(any -> columns.add(Column.numbers("Difference")));
    columns.addAll(List.of(Column.numbers("Largest shortfall"), Column.numbers("Beaten in")));
    List<List<Text>> rows = new ArrayList<>();
    for (Standing standing : ranking.standings()) {
      Score mean = standing.mean();
      List<Text> row = new ArrayList<>(List.of(selection.label(standing.test())));
      row.add(Formats.withError(mean.power(), error(standing)));
      reference.ifPresent(
          one -> row.add(one.equals(mean) ? Text.of("reference") : difference(mean, one)));
      row.add(Formats.fixed(standing.shortfall(), 2));
      row.add(Text.of(Formats.count(standing.beaten())));
      rows.add(row);
    }
    return new Table(
        Text.fill(
            "The tests by their power at %s%s, over %s.",
            Symbols.level(alpha), selection.calibration().between(" with ", ""), alternatives()),
        columns,
        1,
        rows,
        Text.of(
            "The Monte Carlo standard errors are at most the numbers in parentheses. A shortfall is",
            " how far a test's power is below the best test's in one alternative. The last column counts the alternatives in which another test",
            " is shown to have more power.",
            selection.wrongWay(selection.fair()).between(" ", "")));
  }

  /** The mean of the study's reference test, if that is ranked beside others. */
  private Optional<Score> reference() {
    return ranking.standings().stream()
        .map(Standing::mean)
        .filter(mean -> mean.test().test().equals(study.compare()))
        .filter(mean -> ranking.standings().size() > 1)
        .findFirst();
  }

  /** Names what was ranked, since the test with the highest mean may lose in most alternatives. */
  private Text lead(List<Standing> leaders) {
    Standing best = leaders.get(0);
    Text name = selection.label(best.test());
    Text opening =
        Text.of("At ", Symbols.level(alpha), selection.calibration().between(" with ", ""));
    int ranked = ranking.standings().size();
    if (ranked == 1) {
      return Text.fill("%s, %s has a %s of %s.", opening, name, measure(), power(best));
    }
    Text among =
        Text.of(
            opening, ranked < study.tests().size() ? ", of the " + ranked + " tests ranked" : "");
    if (leaders.size() == 1) {
      return Text.fill(
          "%s, %s has the highest %s, %s%s", among, name, measure(), power(best), defeats(best));
    }
    Text tie =
        leaders.size() == ranked
            ? Text.of("no test is shown to have a higher ", measure(), " than another")
            : Text.fill(
                "%s have the highest %s, and these replicates do not tell them apart",
                names(leaders.stream().map(Standing::test)), measure());
    return Text.fill(
        "%s, %s. %s has the highest estimate, %s%s", among, tie, name, power(best), defeats(best));
  }

  /** Ends the sentence about the highest mean with where that test is beaten. */
  private Text defeats(Standing best) {
    if (ranking.alternatives().size() == 1) {
      return Text.of(".");
    }
    return best.worst()
        .map(
            defeat ->
                Text.fill(
                    ", but it is beaten in %s of them. %s %s, where it has a power of %s and %s has %s.",
                    Formats.count(best.beaten()),
                    best.beaten() == 1 ? "That is at" : "The gap is widest at",
                    power.where(defeat.cell()),
                    estimate(defeat.own(), defeat.rival()),
                    selection.label(defeat.rival().test()),
                    estimate(defeat.rival(), defeat.own())))
        .orElse(Text.of(". No other test is shown to beat it in any of them."));
  }

  private String measure() {
    return ranking.alternatives().size() == 1 ? "power" : "mean power";
  }

  private Text runnerUp(List<Standing> leaders) {
    return ranking.standings().stream()
        .filter(standing -> !leaders.contains(standing))
        .findFirst()
        .map(
            next ->
                Text.fill(
                    "The highest %s among the rest is %s, for %s.",
                    measure(), mean(next), selection.label(next.test())))
        .orElse(Text.EMPTY);
  }

  private Text besideReference(Score reference) {
    Map<String, List<Text>> groups = new LinkedHashMap<>();
    for (Standing standing : ranking.standings()) {
      Score mean = standing.mean();
      if (!mean.equals(reference)) {
        String verdict =
            ranking.beats(mean, reference)
                ? "higher"
                : ranking.beats(reference, mean) ? "lower" : "not shown to differ";
        Text gap = Formats.estimate(mean.power() - reference.power(), mean.errorBeside(reference));
        groups
            .computeIfAbsent(verdict, any -> new ArrayList<>())
            .add(Text.of(new Labels(study).brief(mean.test().test()), " (", gap, ")"));
      }
    }
    List<Text> parts = new ArrayList<>();
    groups.forEach((verdict, tests) -> parts.add(Text.of(verdict, " for ", Text.list(tests))));
    return Text.fill(
        "Compared with %s on the same samples, the %s is %s. The differences are in parentheses.",
        selection.label(reference.test()), measure(), Text.join("; ", parts));
  }

  private Text power(Standing standing) {
    List<Cell> alternatives = ranking.alternatives();
    return alternatives.size() == 1
        ? Text.of(mean(standing), power.where(alternatives.get(0)).between(" at ", ""))
        : Text.fill("%s over %s", mean(standing), alternatives());
  }

  private String alternatives() {
    long models = ranking.alternatives().stream().map(Cell::model).distinct().count();
    return Words.count(ranking.alternatives().size(), "alternative")
        + (models > 1 ? " of " + Words.count(models, "model") : "");
  }

  private Text names(Stream<CalibratedTest> tests) {
    return Text.list(tests.map(selection::label).toList());
  }

  /** With the digits that it has in the table. */
  private Text mean(Standing standing) {
    return Formats.estimate(standing.mean().power(), error(standing));
  }

  private double error(Standing standing) {
    return Math.max(
        standing.mean().error(),
        PowerTables.sharedError(
            ranking.standings().stream().map(one -> one.mean().error()).toList()));
  }

  /** Two powers that are compared have the same digits. */
  private static Text estimate(Score score, Score beside) {
    return Formats.estimate(score.power(), Math.max(score.error(), beside.error()));
  }

  private static Text difference(Score mean, Score reference) {
    return Formats.withError(mean.power() - reference.power(), mean.errorBeside(reference));
  }
}
