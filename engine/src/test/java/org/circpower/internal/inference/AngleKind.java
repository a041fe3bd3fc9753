package org.circpower.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.circpower.distributions.VonMises;
import org.circpower.inference.AngleSample;
import org.circpower.inference.IndependenceTest.Verdict;

/** A kind of file of one angle or of groups, made to mislead the reading of its rows. */
record AngleKind(String name, Function<Random, AngleSample> file) {
  static final List<AngleKind> WITHOUT_EFFECT =
      List.of(
          alone("Independent angles, n = 30", r -> independent(30, 0, 0, r)),
          alone("A series with a short memory (0.4), n = 50", r -> series(50, 0.4, r)),
          alone("A series (0.8), n = 30", r -> series(30, 0.8, r)),
          alone("A series (0.8), n = 200", r -> series(200, 0.8, r)),
          alone("A series (0.9), n = 500", r -> series(500, 0.9, r)),
          alone("A series (0.95), n = 2,000", r -> series(2000, 0.95, r)),
          alone("A random walk with noise, n = 300", r -> walk(300, 0.08, 0.7, r)),
          alone("A series of axes, with random half turns, n = 400", AngleKind::halfTurns),
          alone("Ten unlabelled subjects, one after another", r -> subjects(10, i -> i / 10, r)),
          alone("Ten unlabelled subjects, listed in turn", r -> subjects(10, i -> i % 10, r)),
          halves("Two groups of independent angles, n = 30", r -> independent(30, 1, 2, r)),
          halves("Two halves of a series (0.8), n = 200", r -> series(200, 0.8, r)),
          halves("Two halves of a random walk, n = 300", r -> walk(300, 0.08, 0.7, r)),
          halves(
              "A series (0.8) for each group, n = 400",
              r -> both(series(200, 0.8, r), series(200, 0.8, r))),
          halves("Five unlabelled subjects in each group", r -> subjects(10, i -> i / 10, r)));

  static final List<AngleKind> WITH_EFFECT =
      List.of(
          alone("Independent angles, n = 30", r -> independent(30, 0, 1.5, r)),
          alone("The same, sorted", r -> sorted(independent(30, 0, 1.5, r))),
          alone("A series (0.8) about a direction, n = 500", r -> about(0, 500, 0.8, r)),
          halves(
              "Two groups, one after the other, n = 40",
              r -> both(independent(20, 0, 2, r), independent(20, 1.3, 2, r))),
          halves(
              "The same, each sorted",
              r -> both(sorted(independent(20, 0, 2, r)), sorted(independent(20, 1.3, 2, r)))),
          halves(
              "A series (0.8) for each group, n = 500",
              r -> both(about(0, 250, 0.8, r), about(1.3, 250, 0.8, r))));

  List<Verdict> verdicts(int files, boolean asIndependent) {
    Random random = new Random(name.hashCode());
    return IntStream.range(0, files)
        .mapToObj(seed -> file.apply(random).withResamples(199).withSeed(seed))
        .map(sample -> (asIndependent ? sample.asTimeSeries(false) : sample).test().verdict())
        .toList();
  }

  static double[] independent(int n, double mean, double kappa, Random random) {
    VonMises distribution = VonMises.of(mean, kappa);
    return IntStream.range(0, n).mapToDouble(i -> distribution.sample(random)).toArray();
  }

  /** The first so many angles are one group, and the others another. */
  static AngleSample inTwoGroups(double[] angles, int first) {
    return AngleSample.inGroups(
        angles, IntStream.range(0, angles.length).mapToObj(i -> i < first ? "a" : "b").toList());
  }

  static double[] both(double[] first, double[] second) {
    return Arrays.stream(new double[][] {first, second}).flatMapToDouble(Arrays::stream).toArray();
  }

  private static AngleKind alone(String name, Function<Random, double[]> angles) {
    return new AngleKind(name, angles.andThen(AngleSample::of));
  }

  private static AngleKind halves(String name, Function<Random, double[]> angles) {
    return new AngleKind(name, angles.andThen(all -> inTwoGroups(all, all.length / 2)));
  }

  private static double[] sorted(double[] angles) {
    return Arrays.stream(angles).sorted().toArray();
  }

  /** The direction of a vector whose components are AR(1), which is uniform. */
  private static double[] series(int n, double memory, Random random) {
    double[] x = autoregression(n, memory, random);
    double[] y = autoregression(n, memory, random);
    return IntStream.range(0, n).mapToDouble(i -> Math.atan2(y[i], x[i])).toArray();
  }

  private static double[] about(double mean, int n, double memory, Random random) {
    return Arrays.stream(autoregression(n, memory, random)).map(x -> mean + x).toArray();
  }

  private static double[] autoregression(int n, double memory, Random random) {
    double[] values = new double[n];
    values[0] = random.nextGaussian();
    for (int i = 1; i < n; i++) {
      values[i] = memory * values[i - 1] + Math.sqrt(1 - memory * memory) * random.nextGaussian();
    }
    return values;
  }

  private static double[] walk(int n, double step, double noise, Random random) {
    double[] angles = new double[n];
    double place = random.nextDouble(2 * Math.PI);
    for (int i = 0; i < n; i++) {
      place += step * random.nextGaussian();
      angles[i] = place + noise * random.nextGaussian();
    }
    return angles;
  }

  private static double[] halfTurns(Random random) {
    return Arrays.stream(series(400, 0.95, random))
        .map(a -> a + Math.PI * random.nextInt(2))
        .toArray();
  }

  /** Each has ten rows about a direction of its own. */
  private static double[] subjects(int count, IntUnaryOperator subjectOfRow, Random random) {
    double[] own = independent(count, 0, 0, random);
    return IntStream.range(0, 10 * count)
        .mapToDouble(i -> own[subjectOfRow.applyAsInt(i)] + 0.5 * random.nextGaussian())
        .toArray();
  }
}
