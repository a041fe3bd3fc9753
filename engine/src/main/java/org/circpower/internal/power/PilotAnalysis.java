package org.circpower.internal.power;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.inference.Resampling;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestResult;
import org.circpower.internal.inference.Verdict;
import org.circpower.internal.power.SampleSizeSearch.Scenario;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Setting;
import org.circpower.internal.text.Text;

/**
 * The sample sizes that a pilot suggests. docs/reference/sample-size.md gives the method, and how
 * often it is right.
 *
 * @param tests the pilot's own test
 * @param best absent if the pilot's verdict is undecided, or it shows no effect to plan for
 * @param cautious absent also if the pilot puts no lower bound on the effect
 */
public record PilotAnalysis(
    TestAnalysis tests, Optional<Scenario> best, Optional<Scenario> cautious) {
  /** The share of pilots for which the cautious n is meant to be enough. */
  public static final double CONFIDENCE = StrengthMatching.CAUTIOUS_QUANTILE;

  /** Of the pilot on which {@code tests} ran the planned test. */
  public static PilotAnalysis of(
      TestAnalysis tests, SampleSizeSearch search, DoubleConsumer progress) {
    Observations data = Resampling.asTested(tests.data());
    RowStructure rows = tests.resampling().rows();
    check(tests);
    boolean significant = tests.verdict() == Verdict.SIGNIFICANT;
    // A slowly changing series has patterns by chance, so it counts only if it is significant.
    if (tests.verdict() == Verdict.UNDECIDED || (rows.isSeries() && !significant)) {
      return new PilotAnalysis(tests, Optional.empty(), Optional.empty());
    }
    Model pilot = Catalog.pilot(Catalog.PILOT, data, List.of());
    StrengthMatching whole = new StrengthMatching(pilot, 1, search.planned());
    double strength = whole.best();
    Optional<Scenario> best = solve(pilot, strength, search, share -> progress.accept(share / 2));
    if (best.isEmpty() || !significant || rows.kind() == RowStructure.Kind.CYCLES) {
      return new PilotAnalysis(tests, best, Optional.empty());
    }
    int spacing = (int) Math.round(data.size() / rows.effectiveSize());
    StrengthMatching spaced =
        spacing > 1 ? new StrengthMatching(pilot, spacing, search.planned()) : whole;
    double weaker = Math.min(strength, spaced.cautious());
    // The strengths of a large pilot are so close that the simulation's error may swap their n.
    Optional<Scenario> cautious =
        solve(pilot, weaker, search, share -> progress.accept((1 + share) / 2))
            .map(found -> best.get().needsMoreThan(found) ? best.get() : found);
    return new PilotAnalysis(tests, best, cautious);
  }

  /** The strength of the model {@code pilot} in one of the two scenarios. */
  public static double strength(Scenario scenario) {
    return StrengthMatching.strength(scenario.model(), scenario.cell());
  }

  /** At the verdict's own level, whatever that of the planned study. */
  public boolean showsAnEffect() {
    return tests.verdict() == Verdict.SIGNIFICANT;
  }

  private static void check(TestAnalysis tests) {
    TestResult result = tests.results().get(0);
    if (Double.isNaN(result.statistic())) {
      throw new BadInputException(
          "the test %s is undefined for these values of %s, so they give no sample size"
              .formatted(
                  result.id(),
                  Text.list(
                      tests.data().names().stream()
                          .map(name -> Text.of("'", name, "'"))
                          .toList())));
    }
    if (!tests.resampling().rows().within().isEmpty()) {
      throw new BadInputException(
          "sample-size plans for independent rows, and the rows of one subject are not.",
          Setting.BETWEEN.advised(
              "Use %s instead, which gives each subject one row; n then counts subjects"));
    }
  }

  private static Optional<Scenario> solve(
      Model pilot, double strength, SampleSizeSearch search, DoubleConsumer progress) {
    Cell cell = StrengthMatching.cell(pilot, strength, PowerTarget.FIRST_SIZE);
    return strength == 0 ? Optional.empty() : Optional.of(search.solve(pilot, cell, progress));
  }
}
