package org.circpower.inference;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.inference.RoundingStep;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Observations;

/**
 * Your own angles, in one group or several, to be tested and fitted as the commands {@code test}
 * and {@code fit} do. Angles are radians, and instances are immutable.
 *
 * <pre>{@code
 * double p = AngleSample.of(headings).test("rayleigh").pValue();
 * ModelFit fit = AngleSample.of(headings).fit("von_mises");
 * AngleTest difference = AngleSample.inGroups(headings, treatments).test();
 * }</pre>
 *
 * <p>A bad argument, or angles that have no fit, gives an {@link IllegalArgumentException}.
 */
public final class AngleSample {
  private final Analysis analysis;

  private AngleSample(Analysis analysis) {
    this.analysis = analysis;
  }

  /** Angles that may have a preferred direction. */
  public static AngleSample of(double[] theta) {
    return of(
        Catalog.design(1, false), List.of("theta"), theta, new double[theta.length], List.of());
  }

  /** Angles that may differ between groups, with the name of each angle's group. */
  public static AngleSample inGroups(double[] theta, List<String> groups) {
    if (theta.length != groups.size()) {
      throw new IllegalArgumentException(
          "theta has " + theta.length + " angles, but groups has " + groups.size() + " names");
    }
    Map<String, Integer> numbers = new LinkedHashMap<>();
    double[] labels =
        groups.stream()
            .mapToDouble(name -> numbers.computeIfAbsent(name, unseen -> numbers.size() + 1))
            .toArray();
    if (numbers.size() < 2 || numbers.size() == theta.length) {
      throw new IllegalArgumentException(
          "groups must name two groups or more, and fewer than there are angles, but names "
              + numbers.size());
    }
    return of(
        Catalog.design(1, true),
        List.of("theta", "groups"),
        theta,
        labels,
        List.copyOf(numbers.keySet()));
  }

  private static AngleSample of(
      Design design, List<String> names, double[] theta, double[] labels, List<String> groups) {
    if (theta.length < design.fewestRows()) {
      throw new IllegalArgumentException(
          "at least " + design.fewestRows() + " angles are needed, but there are " + theta.length);
    }
    double[] angles = Pairs.angles("theta", theta);
    return new AngleSample(
        new Analysis(
            new Observations(
                design, names, angles, labels, groups, RoundingStep.of(angles), false)));
  }

  /** Says to what step the angles were recorded, where their values do not show it; 0 for none. */
  public AngleSample withRounding(double step) {
    if (!(step >= 0 && step <= Math.PI)) {
      throw new IllegalArgumentException("step must be from 0 to π, but is " + step);
    }
    Observations data = analysis.data();
    Observations rounded =
        new Observations(
            data.design(),
            data.names(),
            data.first(),
            data.second(),
            data.groups(),
            RoundingStep.dividingTheTurn(step),
            true);
    return new AngleSample(
        new Analysis(rounded, analysis.resamples(), analysis.seed(), analysis.rows()));
  }

  /** With this many simulated samples or permutations behind each p-value. */
  public AngleSample withResamples(int count) {
    return new AngleSample(analysis.withResamples(count));
  }

  /** With this seed for the resamples, in place of 1. */
  public AngleSample withSeed(long value) {
    return new AngleSample(analysis.withSeed(value));
  }

  /**
   * Says whether the angles are a time series. Otherwise angles whose order may matter are tested
   * both ways, and the verdict is undecided if the answers differ.
   */
  public AngleSample asTimeSeries(boolean series) {
    return new AngleSample(analysis.asTimeSeries(series));
  }

  /** The default test: of uniformity, or of a difference between the groups if there are any. */
  public AngleTest test() {
    return new AngleTest(analysis.test());
  }

  /** A test that {@code circpower list} names, with any options, or a plug-in by its class name. */
  public AngleTest test(String name) {
    return new AngleTest(analysis.test(name));
  }

  /**
   * A family's fit by maximum likelihood, such as {@code von_mises}. Angles in groups have none, so
   * fit each group by itself.
   */
  public ModelFit fit(String family) {
    if (analysis.data().design().hasGroups()) {
      throw new IllegalArgumentException("angles in groups have no fit: fit each group by itself");
    }
    return analysis.fit(family);
  }
}
