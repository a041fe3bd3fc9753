package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.circpower.internal.comparison.CalibratedTest;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.SizeVerdict;
import org.circpower.internal.study.SolutionRow;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.chart.Axis;
import org.circpower.jobs.report.chart.Panel.IntervalPoint;
import org.circpower.jobs.report.study.Series.Reading;
import org.circpower.jobs.store.Manifest;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.tables.CellRows;
import org.circpower.jobs.tables.Factors;
import org.circpower.jobs.tables.Labels;
import org.circpower.jobs.tables.Marks;
import org.circpower.jobs.tables.Medium;
import org.circpower.jobs.tables.PowerTables;
import org.circpower.jobs.tables.SolutionTables;

/** The answers of {@code solve}. Findings and figures use none whose size is in doubt. */
public final class SolutionChapter implements Chapter {
  private static final int MOST_SENTENCES = 6;

  private final Manifest manifest;
  private final StudyMetadata study;
  private final Labels labels;
  private final PowerTarget goal;
  private final CellRows<SolutionRow> solutions;
  private final double alpha;

  /** For each setting and test, the row of its preferred calibration among those that are fair. */
  private final CellRows<SolutionRow> fair;

  public SolutionChapter(Results results, PowerTarget goal) {
    this.goal = goal;
    manifest = results.manifest();
    study = results.study();
    labels = new Labels(study);
    solutions = new CellRows<>(study, results.solutions());
    alpha = Chapter.mainLevel(study);
    List<SolutionRow> chosen = new ArrayList<>();
    for (Cell cell : solutions.cells()) {
      for (String test : study.tests()) {
        solutions.of(cell).stream()
            .filter(row -> row.test().equals(test) && row.alpha() == alpha)
            .filter(row -> !isAnswer(row) || CalibratedTest.of(row).isFair(row.size().verdict()))
            .min(Comparator.comparing(CalibratedTest::of, CalibratedTest.PREFERRED))
            .ifPresent(chosen::add);
      }
    }
    fair = new CellRows<>(study, chosen);
  }

  @Override
  public List<Text> findings() {
    List<Text> findings = new ArrayList<>();
    List<Cell> cells = solutions.cells();
    if (cells.size() <= MOST_SENTENCES) {
      for (Factors model : solutions.models()) {
        Factors.group(model.cells(), model.varying())
            .forEach(one -> findings.add(inSetting(one.get(0))));
      }
    } else {
      study.tests().forEach(test -> findings.add(overSettings(test)));
    }
    List<SolutionRow> all = solutions.all().stream().filter(this::isAnswer).toList();
    study.tests().stream()
        .filter(test -> all.stream().noneMatch(row -> row.test().equals(test)))
        .forEach(test -> findings.add(neverReaches(test)));
    for (CalibratedTest test :
        CalibratedTest.sorted(all.stream().map(CalibratedTest::of), study.tests())) {
      findings.add(
          liberal(all.stream().filter(row -> CalibratedTest.of(row).equals(test)).toList()));
    }
    if (all.stream().anyMatch(row -> row.size().verdict() == SizeVerdict.UNMEASURED)) {
      findings.add(
          Text.of(
              "The size at these answers was not measured: a test that rejects a true null too often",
              " will seem to reach the power sooner than it should."));
    }
    return findings;
  }

  @Override
  public void addSections(Document document) {
    document.section("Solutions");
    List<Sweep> sweeps =
        solutions.models().stream().flatMap(model -> sweep(model).stream()).toList();
    SweepFigure.of(solutions, sweeps).ifPresent(figure -> addCurves(document, figure));
    document.tables(SolutionTables.of(study, goal, solutions, Medium.PRINT), "solutions");
  }

  @Override
  public Text methods() {
    return Text.of(
        "Each answer was searched for by simulation. Its 95% interval reflects Monte Carlo error",
        " only, and not any doubt about the parameters. A target is unreachable if no value within",
        " the limits of the search was found to reach it.",
        origin());
  }

  /** Says where the search began, if that was not at 0. */
  private Text origin() {
    return study.models().get(0).columns().stream()
        .filter(column -> column.name().equals(goal.column()) && !column.twin().isEmpty())
        .map(
            column ->
                Text.fill(
                    " The search for %s starts at %s and goes upwards%s.",
                    Symbols.of(column.name()),
                    Symbols.of(column.twin()),
                    column.isAngle() ? ", so the shift is their difference, in radians" : ""))
        .findFirst()
        .orElse(Text.EMPTY);
  }

  private Text inSetting(Cell cell) {
    List<SolutionRow> answers = answers(List.of(cell));
    Text opening = Text.of("For ", target(), solutions.where(cell).between(", with ", ""));
    if (answers.isEmpty()) {
      return solutions.of(cell).stream().anyMatch(row -> row.alpha() == alpha && isAnswer(row))
          ? Text.of(
              opening, ", the only answers are from tests that are not shown to hold their size.")
          : Text.fill(
              "%s, no %s within the limits of the search is enough for any test.",
              opening, Symbols.of(goal.column()));
    }
    SolutionRow least = Collections.min(answers, byAnswer());
    List<Text> rivals =
        answers.stream()
            .filter(row -> !row.equals(least) && row.solutionLow() <= least.solutionHigh())
            .map(row -> labels.of(row.test()))
            .toList();
    boolean ofAll = fair.of(cell).size() == study.tests().size();
    return Text.fill(
        "%s, %s needs %s%s.%s",
        opening,
        labels.of(CalibratedTest.of(least)),
        answer(least),
        fair.of(cell).size() == 1
            ? ""
            : ", the smallest estimate of any test" + (ofAll ? "" : " that holds its size"),
        Text.list(rivals).between(" Its interval overlaps with that of ", "."));
  }

  private Text overSettings(String test) {
    List<SolutionRow> answers =
        answers(solutions.cells()).stream().filter(row -> row.test().equals(test)).toList();
    int settings = solutions.cells().size();
    Text opening = Text.of("For ", target(), ", ", labels.of(test));
    String none =
        " cannot reach the power within the limits of the search, while holding its size, in ";
    if (answers.isEmpty()) {
      return Text.of(opening, none, "any setting.");
    }
    SolutionRow least = Collections.min(answers, byAnswer());
    SolutionRow most = Collections.max(answers, byAnswer());
    return Text.fill(
        "%s needs from %s at %s, to %s at %s.%s",
        opening,
        answer(least),
        solutions.where(least.cell()),
        answer(most),
        solutions.where(most.cell()),
        answers.size() == settings
            ? ""
            : " It" + none + Words.share(settings - answers.size(), settings, "setting") + ".");
  }

  /** A search cannot tell a test without power from one whose p-value was taken for a statistic. */
  private Text neverReaches(String test) {
    Text advice = DirectionFindings.advice(manifest, test);
    return advice.isEmpty()
        ? advice
        : Text.fill(
            "%s never reaches the power, and may be rejecting for the wrong values. %s",
            labels.of(test), advice);
  }

  /** Says so if some of one calibrated test's answers rest on too large a size. */
  private Text liberal(List<SolutionRow> answers) {
    List<SolutionRow> marked =
        answers.stream().filter(row -> row.size().verdict() == SizeVerdict.LIBERAL).toList();
    if (marked.isEmpty()) {
      return Text.EMPTY;
    }
    SolutionRow worst =
        Collections.max(marked, Comparator.comparingDouble(row -> row.size().rate()));
    return Text.fill(
        "%s does not hold its size: a true null is rejected at a rate of %s%s for %s%s. The mark %s"
            + " is on %s.%s",
        labels.of(CalibratedTest.of(worst)),
        marked.size() == 1 ? "" : "up to ",
        Formats.estimate(worst.size().rate(), worst.size().mcse()),
        Symbols.level(worst.alpha()),
        solutions.where(worst.cell()).between(" (", ")"),
        Marks.LIBERAL,
        Words.share(marked.size(), answers.size(), "answer"),
        PowerTables.fewNullReplicates(study, CalibratedTest.of(worst), worst.alpha())
            .between(" ", ""));
  }

  /**
   * Against the effect, or else the last factor that varies. Among other models, one with no curve
   * still gets points.
   */
  private Optional<Sweep> sweep(Factors model) {
    List<Cell> answered =
        model.cells().stream().filter(cell -> !answers(List.of(cell)).isEmpty()).toList();
    List<Parameter> varying = model.varyingNumbers();
    Optional<Parameter> factor =
        model.varyingEffects().stream()
            .findFirst()
            .or(() -> varying.stream().reduce((first, second) -> second));
    Optional<Sweep> curves =
        factor.map(one -> new Sweep(model, answered, one)).filter(sweep -> !sweep.runs().isEmpty());
    if (curves.isPresent() || !solutions.hasSeveralModels()) {
      return curves;
    }
    return factor
        .or(() -> model.effects().stream().findFirst())
        .or(() -> model.all().stream().reduce((first, second) -> second))
        .map(one -> Sweep.ofPoints(model, answered, one));
  }

  private void addCurves(Document document, SweepFigure figure) {
    List<SolutionRow> shown = answers(figure.facets().cells());
    Axis vertical =
        Axis.logarithmic(
            Text.of("Smallest ", Symbols.of(goal.column())),
            Collections.min(shown, byAnswer()).solution(goal),
            Collections.max(shown, byAnswer()).solution(goal));
    List<CalibratedTest> ranked = ranked(shown);
    Series<CalibratedTest> series =
        new Series<>(Selection.readable(ranked, any -> false), labels::of);
    Text caption =
        Text.fill(
            "%s for %s%s. A point is missing where the test cannot reach the power, or does not hold its size. %s%s",
            vertical.title(),
            target(),
            figure.shared().between(", with ", ""),
            figure.about(),
            Selection.leftOut(series.members().size(), ranked.size()).between(" ", ""));
    document.figure(
        "solutions",
        figure.figure(
            caption,
            series,
            vertical,
            OptionalDouble.empty(),
            (sweep, run) -> answers(run).stream().map(row -> reading(sweep, row)).toList()));
  }

  /** Those with the most and smallest answers first. */
  private List<CalibratedTest> ranked(List<SolutionRow> answers) {
    Map<CalibratedTest, Double> merit = new LinkedHashMap<>();
    answers.forEach(
        row -> merit.merge(CalibratedTest.of(row), 1 / row.solution(goal), Double::sum));
    return merit.entrySet().stream()
        .sorted(Collections.reverseOrder(Map.Entry.comparingByValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private Reading<CalibratedTest> reading(Sweep sweep, SolutionRow row) {
    return new Reading<>(
        CalibratedTest.of(row),
        new IntervalPoint(
            sweep.x(row.cell()), row.solution(goal), row.solutionLow(), row.solutionHigh()));
  }

  private List<SolutionRow> answers(List<Cell> cells) {
    return fair.of(cells, this::isAnswer);
  }

  private boolean isAnswer(SolutionRow row) {
    return !Double.isNaN(row.solution(goal));
  }

  private Comparator<SolutionRow> byAnswer() {
    return Comparator.comparingDouble(row -> row.solution(goal));
  }

  private Text target() {
    return Text.of("a power of ", Formats.exact(goal.power()), " at ", Symbols.level(alpha));
  }

  private Text answer(SolutionRow row) {
    return Text.of(
        Symbols.of(goal.column()),
        " = ",
        SolutionTables.answer(row, goal),
        goal.isSize() && study.hasGroups() ? " in all" : "");
  }
}
