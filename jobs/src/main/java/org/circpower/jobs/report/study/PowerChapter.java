package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.circpower.internal.comparison.CalibratedTest;
import org.circpower.internal.comparison.Directions;
import org.circpower.internal.comparison.PowerRanking;
import org.circpower.internal.comparison.PowerRanking.Standing;
import org.circpower.internal.comparison.SizeCheck;
import org.circpower.internal.comparison.SizeChecks;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.SizeVerdict;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.tables.CellRows;
import org.circpower.jobs.tables.Labels;
import org.circpower.jobs.tables.Medium;
import org.circpower.jobs.tables.PowerTables;

/** The size and power of the tests. */
public final class PowerChapter implements Chapter {
  private final Results results;
  private final StudyMetadata study;
  private final CellRows<PowerRow> power;
  private final double alpha;
  private final List<SizeCheck> checks;
  private final Selection selection;
  private final PowerRanking ranking;
  private final SizeFindings sizeFindings;
  private final DirectionFindings directionFindings;
  private final PowerFindings powerFindings;

  public PowerChapter(Results results) {
    this.results = results;
    study = results.study();
    power = new CellRows<>(study, results.power());
    alpha = Chapter.mainLevel(study);
    SizeChecks sizes = new SizeChecks(power.all(), study::parameters);
    checks = sizes.byTest(study.tests());
    Directions directions = new Directions(power.all(), study::parameters, sizes);
    directionFindings = new DirectionFindings(results.manifest(), power, sizes, directions);
    selection = new Selection(study, checks, directions, alpha);
    ranking =
        new PowerRanking(
            power.all(), results.comparisons(), study::parameters, selection.fair(), alpha);
    sizeFindings = new SizeFindings(study, power, checks);
    powerFindings = new PowerFindings(study, power, selection, ranking, alpha);
  }

  @Override
  public List<Text> findings() {
    List<Text> findings = new ArrayList<>(directionFindings.sentences());
    findings.addAll(powerFindings.sentences());
    findings.addAll(sizeFindings.sentences());
    findings.add(precision());
    return findings;
  }

  @Override
  public void addSections(Document document) {
    List<CalibratedTest> lines = lines();
    LevelCurves levelCurves = new LevelCurves(study, results.curves());
    document.section("Power");
    if (ranking.standings().size() > 1) {
      document.table("ranking", powerFindings.table());
    }
    if (ranking.standings().size() > Selection.MOST_LINES && ranking.alternatives().size() > 1) {
      document.figure("shortfall", ShortfallMap.of(ranking, selection, power, alpha));
    }
    Series<CalibratedTest> series = new Series<>(lines, selection::label);
    new PowerCurves(power, series, selection.note(lines), alpha).addPowers(document);
    document.section("Tables");
    document.tables(PowerTables.of(study, power, Medium.PRINT), "power");
    document.section("Size");
    if (sizeFindings.observed()) {
      document.table("size", sizeFindings.table());
    }
    if (hasOwnSizes()
        && power.cells().stream().anyMatch(power::isNull)
        && checks.stream()
            .anyMatch(check -> check.test().calibration() != Calibration.PERMUTATION)) {
      document.paragraph(
          Text.of(
              "The other tables, and any figure of size, count rejections in the cells of ",
              study.words().nullHypothesis(),
              ". Those cells have their own samples, apart from the null replicates, so their rates",
              " differ by Monte Carlo error from the sizes above and in the findings."));
    }
    for (List<CalibratedTest> some : sizesToDraw()) {
      Series<CalibratedTest> sizes = new Series<>(some, new Labels(study)::of);
      new PowerCurves(power, sizes, Text.EMPTY, alpha).addSizes(document);
      levelCurves.addDiscrepancy(document, sizes);
    }
    NullQuantilePlots.add(document, study, results.nullQuantiles());
    document.section("Size and power");
    levelCurves.addSizePower(
        document,
        lines.stream().map(line -> new CalibratedTest(line.test(), Calibration.EMPIRICAL)).toList(),
        study.tests().size());
  }

  @Override
  public Text methods() {
    return Text.fill(
        "All tests see the same samples. A test's size is how often it rejects a true null"
            + " hypothesis.%s A size is called too large if it is shown to be more than 10% above the"
            + " level, and conservative if more than 10% below it. Otherwise a test holds its size if"
            + " that is shown to be below %s times the level. One test beats another if the difference"
            + " in power is large compared with the sum of %s. Bonferroni's correction keeps the"
            + " chance of any false difference at 5%. An alternative is a cell with an effect. Mean"
            + " power weights this study's alternatives equally, so other alternatives may rank the"
            + " tests differently.",
        hasOwnSizes()
            ? " Sizes are counted on the null replicates, which are samples drawn under the null hypothesis of "
                + study.words().nullHypothesis()
                + ", and checked in any cell that has no effect. For permutation p-values they are counted in those cells alone."
            : "",
        Formats.exact(SizeChecks.CEILING),
        study.compare() == null
            ? "their standard errors"
            : "the standard errors of their paired differences from the reference");
  }

  /** Whether the rows record their sizes, which those from version 1.0.0 do not. */
  private boolean hasOwnSizes() {
    return power.all().stream().anyMatch(row -> row.size().verdict() != SizeVerdict.UNMEASURED);
  }

  /** The tests that get curves, in the study's order. One that is not ranked comes last. */
  private List<CalibratedTest> lines() {
    List<CalibratedTest> ranked = ranking.standings().stream().map(Standing::test).toList();
    List<CalibratedTest> best =
        Selection.readable(ranked, test -> test.test().equals(study.compare()));
    List<CalibratedTest> shown =
        Stream.concat(best.stream(), selection.all().stream().filter(one -> !ranked.contains(one)))
            .limit(Selection.MOST_LINES)
            .toList();
    return selection.all().stream().filter(shown::contains).toList();
  }

  /**
   * The tests of each figure of size: those whose size is in doubt, if there are any. Sizes that
   * are too large get their own figure, since their scale would flatten the other curves.
   */
  private List<List<CalibratedTest>> sizesToDraw() {
    Predicate<SizeCheck> liberal = check -> check.verdict() == SizeVerdict.LIBERAL;
    Predicate<SizeCheck> inDoubt = liberal.or(check -> check.test().calibration().isFromTheory());
    Predicate<SizeCheck> drawn =
        checks.stream().anyMatch(inDoubt)
            ? inDoubt
            : check -> selection.all().contains(check.test());
    List<List<CalibratedTest>> figures = new ArrayList<>();
    for (Predicate<SizeCheck> kind : List.of(liberal, drawn.and(liberal.negate()))) {
      List<CalibratedTest> tests = checks.stream().filter(kind).map(SizeCheck::test).toList();
      int count = (tests.size() + Selection.MOST_LINES - 1) / Selection.MOST_LINES;
      for (int i = 0; i < count; i++) {
        figures.add(tests.subList(i * tests.size() / count, (i + 1) * tests.size() / count));
      }
    }
    return figures;
  }

  private Text precision() {
    Double target = study.precision();
    if (target == null) {
      return Text.EMPTY;
    }
    List<PowerRow> missed = power.all().stream().filter(row -> !(row.mcse() <= target)).toList();
    Text goal = Text.of("the target standard error of ", Formats.exact(target));
    if (missed.isEmpty()) {
      return Text.of("Every rate of rejection meets ", goal, ".");
    }
    double worst =
        missed.stream().mapToDouble(PowerRow::mcse).filter(Double::isFinite).max().orElse(0);
    return Text.of(
        Formats.count(missed.size()),
        " of the ",
        Words.count(power.all().size(), "rate"),
        " of rejection missed ",
        goal,
        ", because the limit on replicates was reached",
        worst > 0 ? Text.of(". The largest standard error is ", Formats.bound(worst), ".") : ".");
  }
}
