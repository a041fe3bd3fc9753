package org.circpower.internal.inference;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circpower.distributions.VonMises;
import org.circpower.inference.Statistics;
import org.circpower.internal.design.Paired;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.text.Formats;
import org.circpower.models.BivariateVonMises;

/**
 * Measures, for docs/reference/validation.md, the verdicts on each {@link RowKind}, and how often
 * the correlation's interval covers. {@code scripts/bench/series} runs it, and the tests use a
 * part.
 */
public final class SeriesRates {
  private SeriesRates() {}

  public static void main(String[] args) {
    int samples = Integer.parseInt(args[1]);
    if (args[0].equals("coverage")) {
      printCoverage(samples);
    } else {
      printVerdicts(samples, args.length > 2 ? args[2] : "");
    }
  }

  /** Of the kinds whose names contain a match of the pattern. */
  private static void printVerdicts(int files, String pattern) {
    System.out.println(
        "| The two columns | Permuted | Significant | Not significant | Undecided | Told: significant"
            + " | Told: undecided | Timed: significant |\n|---|--:|--:|--:|--:|--:|--:|--:|");
    Predicate<String> isWanted = Pattern.compile(pattern).asPredicate();
    for (List<RowKind> kinds : List.of(RowKind.UNRELATED, RowKind.RELATED)) {
      System.out.println(kinds.equals(RowKind.RELATED) ? "| **Related** |" : "| **Unrelated** |");
      kinds.stream()
          .filter(kind -> isWanted.test(kind.name()))
          .forEach(kind -> System.out.println(verdicts(kind, files)));
    }
  }

  private static String verdicts(RowKind kind, int files) {
    List<Verdict> permuted = kind.verdicts(files, RowStructure.Choice.INDEPENDENT);
    List<Verdict> auto = kind.verdicts(files, RowStructure.Choice.AUTO);
    List<Verdict> told =
        kind.truth() == RowStructure.Choice.SERIES ? kind.verdicts(files, kind.truth()) : permuted;
    return IntStream.of(
            Collections.frequency(permuted, Verdict.SIGNIFICANT),
            Collections.frequency(auto, Verdict.SIGNIFICANT),
            Collections.frequency(auto, Verdict.NOT_SIGNIFICANT),
            Collections.frequency(auto, Verdict.UNDECIDED),
            Collections.frequency(told, Verdict.SIGNIFICANT),
            Collections.frequency(told, Verdict.UNDECIDED))
        .mapToObj(count -> percent((double) count / files))
        .collect(Collectors.joining("", "| " + kind.name() + " |", timed(kind, files)));
  }

  static String timed(RowKind kind, int files) {
    return kind.truth() == RowStructure.Choice.SERIES
        ? percent(
            (double) Collections.frequency(kind.verdictsWithTimestamps(files), Verdict.SIGNIFICANT)
                / files)
        : " |";
  }

  private static void printCoverage(int samples) {
    System.out.println(
        "| margins | dependence | two angles, n = 25 | 100 | cylinder, n = 25 | 100 |\n|---|---|--:|--:|--:|--:|");
    for (double kappa : new double[] {0, 3, 100}) {
      for (double strength : new double[] {0, 0.5, 1, 3, 10, 100}) {
        StringBuilder line =
            new StringBuilder(
                "| κ = " + Formats.typed(kappa) + " | " + Formats.typed(strength) + " |");
        for (Design design : Paired.values()) {
          line.append(percent(coverage(design, kappa, strength, 25, samples)))
              .append(percent(coverage(design, kappa, strength, 100, samples)));
        }
        System.out.println(line);
      }
    }
  }

  private static String percent(double share) {
    return " " + Formats.fixed(100 * share, 1) + " |";
  }

  /**
   * Two angles follow bvm with kappa12 = strength. A number is strength times the sine of the
   * angle, over that sine's deviation, plus noise of deviation 1. The truth is that of 400,000
   * pairs.
   */
  static double coverage(Design design, double kappa, double strength, int n, int samples) {
    RandomGenerator random = new ReplicateRandom("coverage " + design + kappa + strength + n);
    Observations population = draw(design, kappa, strength, 400_000, random);
    double truth =
        strength == 0
            ? 0
            : design == Paired.ANGLE_AND_NUMBER
                ? strength / Math.hypot(strength, 1)
                : Statistics.of(population.first(), population.second(), 1).value("r2");
    return IntStream.range(0, samples)
            .mapToObj(
                i ->
                    Correlation.of(
                        draw(design, kappa, strength, n, random), RowStructure.independent(n)))
            .filter(found -> found.low() <= truth && truth <= found.high())
            .count()
        / (double) samples;
  }

  private static Observations draw(
      Design design, double kappa, double strength, int n, RandomGenerator random) {
    double[] x = new double[n];
    double[] y = new double[n];
    VonMises margin = VonMises.of(Math.PI, kappa);
    BivariateVonMises.of(margin, margin, VonMises.of(0, strength), 1).sample(random, x, y);
    if (design == Paired.ANGLE_AND_NUMBER) {
      double deviation = Math.sqrt(kappa == 0 ? 0.5 : Bessel.ratio(kappa) / kappa);
      Arrays.setAll(y, i -> strength * Math.sin(x[i]) / deviation + random.nextGaussian());
    }
    return new Observations(design, List.of("x", "y"), x, y);
  }
}
