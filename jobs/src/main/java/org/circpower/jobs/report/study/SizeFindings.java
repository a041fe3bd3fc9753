package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.circpower.internal.comparison.CalibratedTest;
import org.circpower.internal.comparison.SizeCheck;
import org.circpower.internal.comparison.SizeCheck.Reading;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.SizeVerdict;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Thinning;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.tables.CellRows;
import org.circpower.jobs.tables.Labels;
import org.circpower.jobs.tables.PowerTables;
import org.circpower.jobs.tables.Table;
import org.circpower.jobs.tables.Table.Column;

/** Which calibrations hold their size, in words and as a table. */
final class SizeFindings {
  private static final int MOST_LEVELS = 4;
  private static final String BOUND =
      "Theory guarantees that a permutation test's size is at most its level.";

  private final StudyMetadata study;
  private final Labels labels;
  private final CellRows<PowerRow> power;
  private final List<SizeCheck> checks;
  private final long settings;
  private final long measured;

  SizeFindings(StudyMetadata study, CellRows<PowerRow> power, List<SizeCheck> checks) {
    this.study = study;
    this.power = power;
    this.checks = checks;
    labels = new Labels(study);
    settings = settings(readings(checks));
    measured = settings(readings(checks).filter(one -> Double.isFinite(one.size().rate())));
  }

  /** Whether any size was counted, and so belongs in a table. */
  boolean observed() {
    return observed(checks).findAny().isPresent();
  }

  List<Text> sentences() {
    if (measured == 0) {
      return List.of(
          Text.of(
              "Size was not measured, so a test may look powerful only because it rejects too often."));
    }
    List<Text> sentences = new ArrayList<>();
    sentences.addAll(
        departures(SizeVerdict.LIBERAL, " does not hold its size", " do not hold their size"));
    sentences.addAll(departures(SizeVerdict.CONSERVATIVE, " is conservative", " are conservative"));
    sentences.add(held());
    sentences.add(bounded());
    sentences.add(undecided());
    sentences.add(
        Text.list(names(judged(SizeVerdict.UNMEASURED), "all"))
            .between("Size could not be measured for ", "."));
    if (measured < settings) {
      sentences.add(
          Text.of("Size was measured in only ", Words.share(measured, settings, "setting"), "."));
    }
    return sentences;
  }

  /** The range of each calibrated test's sizes at each level, with its verdict. */
  Table table() {
    List<Double> alphas = Thinning.evenly(study.alpha(), MOST_LEVELS);
    List<Column> columns =
        new ArrayList<>(
            List.of(Column.words("Test"), Column.words("Calibration"), Column.words("Verdict")));
    alphas.forEach(alpha -> columns.add(Column.numbers(Symbols.level(alpha))));
    List<List<Text>> rows = new ArrayList<>();
    for (SizeCheck check : checks) {
      List<Text> row = new ArrayList<>();
      row.add(labels.of(check.test().test()));
      row.add(Text.of(check.test().calibration()));
      row.add(Text.of(check.verdict() == SizeVerdict.LIBERAL ? "too large" : check.verdict()));
      alphas.forEach(
          alpha ->
              row.add(
                  isOnlyBounded(check) ? Text.of("not observed") : range(List.of(check), alpha)));
      rows.add(row);
    }
    long counted = settings(observed(checks));
    Text caption =
        counted == 1
            ? Text.fill(
                "Size: the rate of rejection under the null hypothesis of %s.",
                study.words().nullHypothesis())
            : Text.fill(
                "Size: the lowest and highest rate of rejection over %s, under the null hypothesis of %s.",
                Words.count(counted, "setting"), study.words().nullHypothesis());
    Text errors = PowerTables.errorNote(readings(checks).mapToDouble(one -> one.size().mcse()));
    return new Table(
        caption,
        columns,
        2,
        rows,
        Text.join(
            " ",
            List.of(
                errors,
                checks.stream().anyMatch(SizeFindings::isOnlyBounded)
                    ? Text.of(BOUND)
                    : Text.EMPTY)));
  }

  /** With the rates themselves, as a size may hold and still be a little above the level. */
  private Text held() {
    List<SizeCheck> holding =
        judged(SizeVerdict.HOLDS).stream().filter(check -> !isOnlyBounded(check)).toList();
    double alpha = Chapter.mainLevel(study);
    return holding.isEmpty()
        ? Text.EMPTY
        : Text.fill(
            "Size is held by %s: at %s a true null is rejected at a rate of %s%s.",
            Text.list(names(holding, "all")),
            Symbols.level(alpha),
            range(holding, alpha),
            noise(holding, alpha));
  }

  /**
   * Theory guarantees the size of a permutation test, so it holds even if its observed rate is
   * imprecise. This gives the standard error of that rate.
   */
  private static Text noise(List<SizeCheck> holding, double alpha) {
    List<SizeCheck> permuted =
        holding.stream()
            .filter(one -> one.test().calibration() == Calibration.PERMUTATION)
            .toList();
    double error =
        observed(permuted)
            .filter(one -> one.alpha() == alpha)
            .mapToDouble(one -> one.size().mcse())
            .max()
            .orElse(0);
    return error > 0
        ? Text.of(", as observed with standard errors of up to ", Formats.bound(error))
        : Text.EMPTY;
  }

  /** A size that was worked out has no error, and must not pass for a result of the study. */
  private Text bounded() {
    return checks.stream().anyMatch(SizeFindings::isOnlyBounded)
        ? Text.of(
            BOUND,
            " It was not observed here, since the grid has no cell where the null hypothesis (",
            study.words().nullHypothesis(),
            ") is known to be true.")
        : Text.EMPTY;
  }

  private static boolean isOnlyBounded(SizeCheck check) {
    return check.readings().stream().allMatch(one -> check.test().isBound(one.size()));
  }

  /** The sizes that were counted, and are not just bounds from theory. */
  private static Stream<Reading> observed(List<SizeCheck> some) {
    return some.stream()
        .flatMap(
            check ->
                check.readings().stream()
                    .filter(
                        one ->
                            Double.isFinite(one.size().rate())
                                && !check.test().isBound(one.size())));
  }

  private Text undecided() {
    List<SizeCheck> open = judged(SizeVerdict.UNDECIDED);
    return open.isEmpty()
        ? Text.EMPTY
        : Text.fill(
            "More null replicates are needed to judge the size of %s%s: it is not shown"
                + " to be too large, but that is not ruled out. Raise null_replicates.",
            Text.list(names(open, "all")),
            levels(open.stream().flatMap(check -> check.with(SizeVerdict.UNDECIDED).stream())));
  }

  /** The levels of these readings, unless they are all of the study's. */
  private Text levels(Stream<Reading> readings) {
    List<Text> levels =
        readings.map(Reading::alpha).distinct().sorted().map(Symbols::level).toList();
    return levels.size() < study.alpha().size() ? Text.of(" at ", Text.list(levels)) : Text.EMPTY;
  }

  /** Tests that depart in the very same way share a sentence. One may depart both ways. */
  private List<Text> departures(SizeVerdict verdict, String singular, String plural) {
    Map<Text, List<SizeCheck>> alike = new LinkedHashMap<>();
    for (SizeCheck check : checks) {
      if (!check.with(verdict).isEmpty()) {
        alike.computeIfAbsent(extent(check, verdict), any -> new ArrayList<>()).add(check);
      }
    }
    List<Text> sentences = new ArrayList<>();
    alike.forEach(
        (extent, those) ->
            sentences.add(
                Text.of(
                    Text.list(names(those, "All")),
                    those.size() == 1 ? singular : plural,
                    extent)));
    return sentences;
  }

  private Text extent(SizeCheck check, SizeVerdict verdict) {
    List<Reading> departures = check.with(verdict);
    Reading worst =
        Collections.max(
            departures,
            Comparator.comparingDouble(one -> Math.abs(one.size().rate() - one.alpha())));
    return Text.fill(
        "%s%s a true null is rejected at a rate of %s%s for %s%s.%s",
        levels(departures.stream()),
        measured == 1
            ? ":"
            : ". This is shown in "
                + Words.share(settings(departures.stream()), measured, "setting")
                + ": at worst,",
        check.test().isBound(worst.size()) ? "at most " : "",
        Formats.estimate(worst.size().rate(), worst.size().mcse()),
        Symbols.level(worst.alpha()),
        power.setting(worst.setting()).between(" (", ")"),
        verdict == SizeVerdict.LIBERAL
            ? PowerTables.fewNullReplicates(study, check.test(), worst.alpha()).between(" ", "")
            : Text.EMPTY);
  }

  private List<SizeCheck> judged(SizeVerdict verdict) {
    return checks.stream().filter(check -> check.verdict() == verdict).toList();
  }

  /** A calibration that every test has here is named once. */
  private List<Text> names(List<SizeCheck> some, String all) {
    List<Text> names = new ArrayList<>();
    for (Calibration calibration : Calibration.values()) {
      List<CalibratedTest> tests =
          some.stream()
              .map(SizeCheck::test)
              .filter(one -> one.calibration() == calibration)
              .toList();
      if (tests.size() > 1 && tests.size() == study.tests().size()) {
        names.add(
            Text.of(
                names.isEmpty() ? all : "all",
                " ",
                tests.size(),
                " tests with ",
                Labels.of(calibration)));
      } else {
        tests.forEach(test -> names.add(labels.of(test)));
      }
    }
    return names;
  }

  private static Text range(List<SizeCheck> checks, double alpha) {
    return PowerTables.range(
        observed(checks).filter(one -> one.alpha() == alpha).map(Reading::size));
  }

  private static Stream<Reading> readings(List<SizeCheck> checks) {
    return checks.stream().flatMap(check -> check.readings().stream());
  }

  private static long settings(Stream<Reading> readings) {
    return readings.map(Reading::setting).distinct().count();
  }
}
