package org.circpower.internal.inference;

import static org.circpower.internal.inference.AngleKind.both;
import static org.circpower.internal.inference.AngleKind.inTwoGroups;
import static org.circpower.internal.inference.AngleKind.independent;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.inference.AngleSample;
import org.circpower.inference.AngleTest.Direction;
import org.circpower.inference.IndependenceTest.Verdict;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Observations;

/**
 * Measures {@code test} on one angle and on groups: the sizes of its p-values, the coverage of its
 * intervals, and its verdicts on each {@link AngleKind}. {@code scripts/bench/angles} runs it, and
 * the tests use a part.
 */
public final class AngleRates {
  static final double[] STEPS = {0, 1, 5, 10, 22.5, 45};

  /** The shares of the samples whose interval is withheld, and whose interval misses the truth. */
  record Coverage(double withheld, double missed) {
    double ofThoseGiven() {
      return 1 - missed / (1 - withheld);
    }

    @Override
    public String toString() {
      return "%s (%.0f withheld)".formatted(percent(ofThoseGiven()), 100 * withheld);
    }
  }

  private AngleRates() {}

  public static void main(String[] args) {
    int samples = Integer.parseInt(args[1]);
    switch (args[0]) {
      case "size" -> printSizes(samples);
      case "coverage" -> printCoverage(samples);
      default -> printVerdicts(samples);
    }
  }

  /**
   * Each test's share of p-values up to 5% under the null hypothesis, with 99 resamples. The step
   * is found from the values, as for a file.
   *
   * @param sizes of the groups, or one number for one angle
   */
  static double[] sizes(int[] sizes, double degrees, int samples) {
    Random random = new Random(Arrays.hashCode(sizes) + Double.hashCode(degrees));
    Design design = Catalog.design(1, sizes.length > 1);
    List<HypothesisTest> tests = Catalog.tests(design);
    double[] labels =
        IntStream.range(0, sizes.length)
            .flatMap(j -> IntStream.range(0, sizes[j]).map(i -> design.hasGroups() ? j + 1 : 0))
            .asDoubleStream()
            .toArray();
    int n = labels.length;
    List<String> groups = Collections.nCopies(design.hasGroups() ? sizes.length : 0, "group");
    double[] rejected = new double[tests.size()];
    for (int seed = 0; seed < samples; seed++) {
      double[] angles = rounded(independent(n, 1, design.hasGroups() ? 2 : 0, random), degrees);
      Observations data =
          new Observations(
              design,
              Collections.nCopies(design.columns().size(), "x"),
              angles,
              labels,
              groups,
              RoundingStep.of(angles),
              false);
      Resampling resampling =
          new Resampling(data, RowStructure.independent(n), OptionalInt.of(99), seed);
      List<TestResult> results = TestAnalysis.of(data, tests, resampling).results();
      for (int t = 0; t < rejected.length; t++) {
        rejected[t] += results.get(t).pValue() <= 0.05 ? 1.0 / samples : 0;
      }
    }
    return rejected;
  }

  static Coverage ofMean(int n, double kappa, double degrees, int samples) {
    Random random = new Random(n + Double.hashCode(kappa + degrees));
    return coverage(
        samples,
        () -> {
          double mean = random.nextDouble(Angles.TAU);
          AngleSample sample =
              AngleSample.of(rounded(independent(n, mean, kappa, random), degrees));
          return minus(quick(sample).test().groups().get(0).meanDirection(), mean);
        });
  }

  /** A third of the angles are in the first group, which is twice as concentrated. */
  static Coverage ofDifference(int n, double kappa, double degrees, int samples) {
    Random random = new Random(n + Double.hashCode(kappa + degrees));
    return coverage(
        samples,
        () -> {
          double mean = random.nextDouble(Angles.TAU);
          double[] angles =
              both(
                  independent(n / 3, mean, 2 * kappa, random),
                  independent(n - n / 3, mean + 1, kappa, random));
          AngleSample sample = inTwoGroups(rounded(angles, degrees), n / 3);
          return minus(quick(sample).test("manova").difference().orElseThrow(), 1);
        });
  }

  private static AngleSample quick(AngleSample sample) {
    return sample.withResamples(1).asTimeSeries(false);
  }

  private static Direction minus(Direction direction, double truth) {
    double error = Angles.difference(direction.estimate(), truth);
    double half = direction.high() - direction.estimate();
    return new Direction(error, error - half, error + half);
  }

  private static Coverage coverage(int samples, Supplier<Direction> error) {
    List<Direction> all = Stream.generate(error).limit(samples).toList();
    return new Coverage(
        (double) all.stream().filter(one -> Double.isNaN(one.low())).count() / samples,
        (double) all.stream().filter(one -> one.low() > 0 || one.high() < 0).count() / samples);
  }

  static double[] rounded(double[] angles, double degrees) {
    return Arrays.stream(angles)
        .map(
            a ->
                degrees == 0
                    ? a
                    : Math.toRadians(Math.rint(Math.toDegrees(a) / degrees) * degrees % 360))
        .toArray();
  }

  private static void printSizes(int samples) {
    System.out.println(
        "| n | Unrounded | 1° | 5° | 10° | 22.5° | 45° |\n|---|--:|--:|--:|--:|--:|--:|");
    for (int[] sizes : new int[][] {{5}, {10}, {30}, {100}, {2, 3}, {5, 5}, {5, 25}, {5, 10, 45}}) {
      StringBuilder row =
          new StringBuilder(
              "| " + Arrays.toString(sizes).replaceAll("[\\[\\]]", "").replace(",", " +"));
      for (double step : STEPS) {
        double[] rates = sizes(sizes, step, samples);
        Arrays.sort(rates);
        row.append(" | %s–%s".formatted(percent(rates[0]), percent(rates[rates.length - 1])));
      }
      System.out.println(row + " |");
    }
  }

  private static void printCoverage(int samples) {
    System.out.println(
        "| κ | n | Mean | Mean, at 45° | Difference | Difference, at 45° |\n|--:|--:|--:|--:|--:|--:|");
    for (double kappa : new double[] {0.25, 0.5, 1, 2, 8, 50}) {
      for (int n : new int[] {15, 100}) {
        System.out.printf(
            "| %s | %d | %s | %s | %s | %s |%n",
            kappa,
            n,
            ofMean(n, kappa, 0, samples),
            ofMean(n, kappa, 45, samples),
            ofDifference(n, kappa, 0, samples),
            ofDifference(n, kappa, 45, samples));
      }
    }
  }

  private static void printVerdicts(int files) {
    System.out.println(
        "| The rows | Significant, if taken as independent | Significant | Undecided |\n|---|--:|--:|--:|");
    for (List<AngleKind> kinds : List.of(AngleKind.WITHOUT_EFFECT, AngleKind.WITH_EFFECT)) {
      System.out.println(
          kinds.equals(AngleKind.WITH_EFFECT) ? "| **With an effect** |" : "| **No effect** |");
      for (AngleKind kind : kinds) {
        List<Verdict> verdicts = kind.verdicts(files, false);
        System.out.printf(
            "| %s | %s | %s | %s |%n",
            kind.name(),
            percent(share(kind.verdicts(files, true), Verdict.SIGNIFICANT)),
            percent(share(verdicts, Verdict.SIGNIFICANT)),
            percent(share(verdicts, Verdict.UNDECIDED)));
      }
    }
  }

  static double share(List<Verdict> verdicts, Verdict verdict) {
    return (double) Collections.frequency(verdicts, verdict) / verdicts.size();
  }

  private static String percent(double share) {
    return Double.isNaN(share) ? "–" : String.format(Locale.ROOT, "%.1f", 100 * share);
  }
}
