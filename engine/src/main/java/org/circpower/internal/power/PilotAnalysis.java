package org.circpower.internal.power;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.ToIntFunction;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestResult;
import org.circpower.internal.power.SampleSizeSearch.Answer;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Setting;

/**
 * The sample sizes that a pilot suggests. docs/sample-size.md gives the method and its record.
 *
 * @param verdict the pilot's own test of independence
 * @param best absent if the pilot shows no dependence to plan for
 * @param cautious absent also if the pilot puts no lower bound on the dependence
 */
public record PilotAnalysis(
    TestAnalysis verdict,
    SampleSizeSearch search,
    Optional<Scenario> best,
    Optional<Scenario> cautious) {
  /** The level at which a pilot rules out independence, whatever that of the planned study. */
  public static final double LEVEL = 0.05;

  /** The confidence that is meant to lie in the cautious n. */
  public static final double CONFIDENCE = StrengthMatching.CAUTIOUS_QUANTILE;

  /** A strength of the model {@code pilot}, with its n unless that is beyond the search. */
  public record Scenario(double strength, Optional<Answer> answer) {}

  /** Of the pilot that {@code verdict} tested, with the test of the search. */
  public static PilotAnalysis of(
      TestAnalysis verdict, SampleSizeSearch search, DoubleConsumer progress) {
    Observations data = verdict.data();
    RowStructure rows = verdict.resampling().rows();
    check(verdict);
    boolean associated = rulesOutIndependence(verdict);
    if (rows.isSeries() && !associated) {
      // Any two slow series look related row by row, so their rows say nothing about n.
      return new PilotAnalysis(verdict, search, Optional.empty(), Optional.empty());
    }
    Model pilot = Catalog.pilot(Catalog.PILOT, data, List.of());
    StrengthMatching whole = new StrengthMatching(pilot, 1, search);
    double strength = whole.best();
    Optional<Scenario> best = solve(pilot, strength, search, share -> progress.accept(share / 2));
    if (best.isEmpty() || !associated || rows.kind() == RowStructure.Kind.CYCLES) {
      return new PilotAnalysis(verdict, search, best, Optional.empty());
    }
    int spacing = (int) Math.round(data.size() / rows.effectiveSize());
    StrengthMatching spaced = spacing > 1 ? new StrengthMatching(pilot, spacing, search) : whole;
    double weaker = Math.min(strength, spaced.cautious());
    Optional<Scenario> cautious =
        solve(pilot, weaker, search, share -> progress.accept((1 + share) / 2))
            .map(found -> atLeast(found, best.get()));
    return new PilotAnalysis(verdict, search, best, cautious);
  }

  public boolean rulesOutIndependence() {
    return rulesOutIndependence(verdict);
  }

  private static boolean rulesOutIndependence(TestAnalysis verdict) {
    return verdict.results().get(0).pValue() <= LEVEL && !verdict.resampling().rows().isTooShort();
  }

  private static void check(TestAnalysis verdict) {
    TestResult result = verdict.results().get(0);
    if (Double.isNaN(result.pValue())) {
      throw new BadInputException(
          "the test %s is undefined for these values of %s and %s, so they give no sample size"
              .formatted(result.id(), verdict.data().quoted(0), verdict.data().quoted(1)));
    }
    if (!verdict.resampling().rows().within().isEmpty()) {
      throw new BadInputException(
          "sample-size plans for independent pairs, and the rows of one subject are not.",
          Setting.WITHIN.advised(
              "Keep one row for each subject and leave out %s; n then counts subjects"));
    }
  }

  private static Optional<Scenario> solve(
      Model pilot, double strength, SampleSizeSearch search, DoubleConsumer progress) {
    Cell cell = StrengthMatching.cell(pilot, strength, PowerTarget.FIRST_SIZE);
    return strength == 0
        ? Optional.empty()
        : Optional.of(new Scenario(strength, search.solve(pilot, cell, progress)));
  }

  /** The strengths of a large pilot are so close that the simulation's error may swap their n. */
  private static Scenario atLeast(Scenario cautious, Scenario best) {
    ToIntFunction<Scenario> size = one -> one.answer().map(Answer::n).orElse(Integer.MAX_VALUE);
    return size.applyAsInt(cautious) < size.applyAsInt(best) ? best : cautious;
  }
}
