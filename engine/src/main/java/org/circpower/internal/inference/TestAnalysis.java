package org.circpower.internal.inference;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.ResampleFailures;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Setting;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Warning;

/**
 * Tests on one set of data. The first is the one to report.
 *
 * @param isInputDoubted whether whoever read the data doubts what their numbers mean
 */
public record TestAnalysis(
    Observations data,
    Resampling resampling,
    List<TestResult> results,
    Effect effect,
    boolean isInputDoubted) {

  /** Runs tests that {@link TestChoice} gave. */
  public static TestAnalysis of(
      Observations data, List<HypothesisTest> tests, Resampling resampling) {
    tests.forEach(test -> test.validate(Cell.ofSize(data.size())));
    double[] statistics = statistics(data, tests);
    List<HypothesisTest> defined =
        IntStream.range(0, tests.size())
            .filter(i -> !Double.isNaN(statistics[i]))
            .mapToObj(tests::get)
            .toList();
    Iterator<Resampling.Outcome> outcomes = resampling.test(defined).iterator();
    Sample sample = data.toSample();
    List<TestResult> results = new ArrayList<>();
    for (int i = 0; i < statistics.length; i++) {
      Resampling.Outcome outcome =
          Double.isNaN(statistics[i]) ? Resampling.Outcome.UNDEFINED : outcomes.next();
      results.add(TestResult.of(tests.get(i), statistics[i], outcome, sample, resampling.rows()));
    }
    return new TestAnalysis(data, resampling, results, Effect.of(data, resampling.rows()), false);
  }

  /** These tests, for data whose units or columns may have been misread. */
  public TestAnalysis withInputDoubted(boolean doubted) {
    return new TestAnalysis(data, resampling, results, effect, doubted);
  }

  /** Of a design whose rows are pairs. */
  public Correlation correlation() {
    return (Correlation) effect;
  }

  /** What the first test concludes. Any doubt leaves it undecided. */
  public Verdict verdict() {
    boolean tooFew = resampling.smallestPValue() > Verdict.LEVEL;
    return isInputDoubted || tooFew || !doubts().isEmpty()
        ? Verdict.UNDECIDED
        : Verdict.of(results.get(0).pValue());
  }

  /** On a sample of its own, whose large work space is then free for the resampling. */
  private static double[] statistics(Observations data, List<HypothesisTest> tests) {
    Sample sample = data.toSample();
    return tests.stream()
        .mapToDouble(
            test -> test.signedStatistic().bind(sample, Cell.ofSize(data.size())).getAsDouble())
        .toArray();
  }

  /** Names the tests that {@link TestChoice#usualTests} left out, if any. */
  public List<Warning> leftOut() {
    List<Text> ids =
        Catalog.tests(data.design()).stream()
            .filter(test -> test.largestUsualSize() > 0 && data.size() > test.largestUsualSize())
            .map(HypothesisTest::reportedAs)
            .filter(id -> results.stream().noneMatch(result -> result.id().equals(id)))
            .map(Text::of)
            .toList();
    return Warning.of(
        Text.list(ids)
            .between(
                "Left out to save time on so many " + data.design().words().rows() + ": ", "."),
        Setting.TEST.advised("%s runs a test by its name."));
  }

  /** Why the order of the rows or their rounding leaves the verdict undecided, if it does. */
  public List<Warning> doubts() {
    List<Warning> ofRows = RowDoubts.of(data, resampling.rows(), results.get(0));
    return ofRows.isEmpty() && results.get(0).pValue() > Verdict.LEVEL
        ? resampling.doubtsOfRounding()
        : ofRows;
  }

  /** What else the user should know. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(HeavyTies.warnings(data, resampling.step()));
    warnings.addAll(resampling.rows().notes());
    results.forEach(result -> warnings.addAll(result.test().warnings(data)));
    results.forEach(result -> warnings.addAll(failures(result)));
    warnings.addAll(resampling.warnings());
    warnings.addAll(
        Warning.of(
            Text.join(", ", idsWhere(Double::isNaN))
                .between("Undefined, because an angle takes too few different directions: ", ".")));
    warnings.addAll(
        Warning.of(
            Text.list(idsWhere(Double::isInfinite))
                .between(
                    "The likelihood is unbounded in ",
                    ", because the model can fit these pairs exactly. The permutation p-value still holds.")));
    return warnings;
  }

  /** The first test's result: "r2 = 0.1910, p = 0.012". */
  @Override
  public String toString() {
    TestResult result = results.get(0);
    return "%s = %s, p = %s%s"
        .formatted(
            result.id(),
            Formats.significant(result.statistic(), 4),
            Formats.pValue(result.pValue()),
            verdict() == Verdict.UNDECIDED ? " (undecided)" : "");
  }

  private List<Warning> failures(TestResult result) {
    ResampleFailures failures = result.failures();
    return failures.count() == 0
        ? List.of()
        : Warning.of(
            Text.fill(
                "%s failed on %s of the %s. Those count as extreme, so its p-value may be too"
                    + " large. The first error: %s",
                result.id(),
                Formats.count(failures.count()),
                resampling.counted(),
                failures.error()));
  }

  private List<Text> idsWhere(DoublePredicate statistic) {
    return results.stream()
        .filter(result -> statistic.test(result.statistic()))
        .map(result -> Text.of(result.id()))
        .toList();
  }
}
