package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.circpower.internal.comparison.CalibratedTest;
import org.circpower.internal.comparison.Directions;
import org.circpower.internal.comparison.SizeCheck;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.study.SizeVerdict;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Thinning;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.tables.Labels;
import org.circpower.jobs.tables.Marks;

/** The one calibration that represents each test at a level, and the tests that a curve shows. */
final class Selection {
  /** More lines than this cannot be told apart. */
  static final int MOST_LINES = 6;

  private final Labels labels;
  private final List<String> reversed;
  private final List<SizeCheck> chosen = new ArrayList<>();

  Selection(StudyMetadata study, List<SizeCheck> checks, Directions directions, double alpha) {
    reversed = study.tests().stream().filter(directions::isReversed).toList();
    labels = new Labels(study);
    for (String test : study.tests()) {
      checks.stream()
          .filter(check -> check.test().test().equals(test))
          .map(check -> check.at(alpha))
          .min(
              Comparator.comparing((SizeCheck check) -> !check.isFair())
                  .thenComparing(SizeCheck::test, CalibratedTest.PREFERRED))
          .ifPresent(chosen::add);
    }
  }

  List<CalibratedTest> all() {
    return those(check -> true);
  }

  /** Those whose powers may be compared. */
  List<CalibratedTest> fair() {
    return those(SizeCheck::isFair);
  }

  List<CalibratedTest> unfair() {
    return those(check -> !check.isFair());
  }

  /** With the calibration, unless {@link #calibration} gives it, and with any warning mark. */
  Text label(CalibratedTest test) {
    return Text.of(
        liberal().contains(test) ? Marks.LIBERAL : Text.EMPTY,
        reversed.contains(test.test()) ? Marks.WRONG_WAY : Text.EMPTY,
        calibration().isEmpty() ? labels.of(test) : labels.of(test.test()));
  }

  /** What all the tests are calibrated by, or nothing if they differ. */
  Text calibration() {
    List<Calibration> all = all().stream().map(CalibratedTest::calibration).distinct().toList();
    return all.size() == 1 ? Labels.of(all.get(0)) : Text.EMPTY;
  }

  /** What a caption must say of these lines. */
  Text note(List<CalibratedTest> lines) {
    return Text.join(
        " ",
        List.of(
            calibration().between("The tests use ", "."),
            Collections.disjoint(lines, liberal()) ? Text.EMPTY : Marks.LIBERAL_MEANING,
            wrongWay(lines),
            leftOut(lines.size(), chosen.size())));
  }

  /** Explains the mark, if any of these has it. */
  Text wrongWay(List<CalibratedTest> tests) {
    return tests.stream().anyMatch(test -> reversed.contains(test.test()))
        ? Marks.WRONG_WAY_MEANING
        : Text.EMPTY;
  }

  /**
   * The best few, and others at even steps down to the last. One that must be kept replaces one of
   * those others.
   */
  static <T> List<T> readable(List<T> bestFirst, Predicate<T> kept) {
    if (bestFirst.size() <= MOST_LINES) {
      return bestFirst;
    }
    int top = MOST_LINES / 2;
    List<T> lines = new ArrayList<>(bestFirst.subList(0, top - 1));
    lines.addAll(
        Thinning.evenly(bestFirst.subList(top - 1, bestFirst.size()), MOST_LINES - top + 1));
    bestFirst.stream()
        .filter(one -> kept.test(one) && !lines.contains(one))
        .forEach(one -> lines.set(top, one));
    return bestFirst.stream().filter(lines::contains).toList();
  }

  static Text leftOut(int lines, int all) {
    return Words.shown(
        lines, all, "test", ", the best few and others spread evenly down the ranking");
  }

  private List<CalibratedTest> liberal() {
    return those(check -> check.verdict() == SizeVerdict.LIBERAL);
  }

  private List<CalibratedTest> those(Predicate<SizeCheck> wanted) {
    return chosen.stream().filter(wanted).map(SizeCheck::test).toList();
  }
}
