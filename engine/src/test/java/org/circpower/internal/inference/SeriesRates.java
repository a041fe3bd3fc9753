package org.circpower.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.circpower.distributions.VonMises;
import org.circpower.inference.Statistics;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Paired;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.text.Formats;
import org.circpower.models.BivariateVonMises;

/**
 * Measures, for docs/validation.md, how often the default test rejects on time series, and how
 * often the correlation's interval covers. {@code scripts/bench/series} runs it, and the tests use
 * a part.
 */
public final class SeriesRates {
  private SeriesRates() {}

  /** Which rows are dropped. */
  enum Gaps {
    NONE,
    SCATTERED,
    STRETCHES
  }

  public static void main(String[] args) {
    int samples = Integer.parseInt(args[1]);
    if (args[0].equals("coverage")) {
      printCoverage(samples);
    } else {
      printRejections(samples);
    }
  }

  private static void printRejections(int samples) {
    System.out.println(
        "| lag-1 | n | no gaps | scattered gaps | long gaps | related |\n|--:|--:|--:|--:|--:|--:|");
    for (int n : new int[] {200, 1000, 10_000}) {
      for (double lag : new double[] {0, 0.5, 0.9, 0.95}) {
        int count = n > 1000 ? samples / 5 : samples;
        StringBuilder line = new StringBuilder("| " + lag + " | " + Formats.count(n) + " |");
        for (Gaps gaps : Gaps.values()) {
          line.append(percent(rejections(n, lag, 0, gaps, RowStructure.Choice.AUTO, count)));
        }
        System.out.println(
            line
                + percent(rejections(n, lag, 0.4, Gaps.NONE, RowStructure.Choice.AUTO, count / 4)));
      }
    }
    for (int n : new int[] {30, 200}) {
      for (RowStructure.Choice choice :
          List.of(RowStructure.Choice.AUTO, RowStructure.Choice.INDEPENDENT)) {
        System.out.println(
            "Power on "
                + n
                + " independent rows, --rows "
                + choice
                + ":"
                + percent(rejections(n, 0, 3 / Math.sqrt(n), Gaps.NONE, choice, samples)));
      }
    }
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

  /** Of two wrapped AR(1) series with unit variance and this correlation, by 99 resamples. */
  static double rejections(
      int n, double lag, double correlation, Gaps gaps, RowStructure.Choice choice, int samples) {
    return IntStream.range(0, samples)
            .filter(
                seed -> {
                  RandomGenerator random =
                      new ReplicateRandom(seed + " " + n + " " + lag + " " + gaps);
                  double[] x = series(random, n, lag);
                  double[] noise = series(random, n, lag);
                  int[] kept =
                      IntStream.range(0, n).filter(t -> isKept(gaps, t, n, random)).toArray();
                  Observations data =
                      new Observations(
                          Paired.TWO_ANGLES,
                          List.of("x", "y"),
                          Arrays.stream(kept).mapToDouble(t -> Angles.wrap(x[t])).toArray(),
                          Arrays.stream(kept)
                              .mapToDouble(
                                  t ->
                                      Angles.wrap(
                                          correlation * x[t]
                                              + Math.sqrt(1 - correlation * correlation)
                                                  * noise[t]))
                              .toArray());
                  Resampling resampling =
                      new Resampling(
                          data,
                          RowStructure.of(data, choice, kept, "", new int[kept.length]),
                          OptionalInt.of(99),
                          seed);
                  return resampling
                          .test(data, List.of(Catalog.defaultTest(data.design())))
                          .get(0)
                          .pValue()
                      <= 0.05;
                })
            .count()
        / (double) samples;
  }

  private static boolean isKept(Gaps gaps, int time, int n, RandomGenerator random) {
    return switch (gaps) {
      case NONE -> true;
      case SCATTERED -> random.nextDouble() > 0.2;
      case STRETCHES -> 10 * time / n % 4 != 2;
    };
  }

  static double[] series(RandomGenerator random, int n, double lag) {
    double[] values = new double[n];
    for (int t = 0; t < n; t++) {
      values[t] =
          t == 0
              ? random.nextGaussian()
              : lag * values[t - 1] + Math.sqrt(1 - lag * lag) * random.nextGaussian();
    }
    return values;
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
