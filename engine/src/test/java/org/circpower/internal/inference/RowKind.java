package org.circpower.internal.inference;

import static org.circpower.internal.inference.RowStructure.Choice.INDEPENDENT;
import static org.circpower.internal.inference.RowStructure.Choice.SERIES;
import static org.circpower.internal.numerics.Angles.TAU;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.circpower.internal.design.Paired;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.spec.Observations;

/**
 * A way in which the rows of a simulated file depend on each other. A row that has NaN is dropped.
 *
 * @param truth what a user who knows the data would say of the rows
 */
record RowKind(
    String name, RowStructure.Choice truth, Function<RandomGenerator, double[][]> columns) {

  static final List<RowKind> UNRELATED =
      List.of(
          twice("Independent rows, n = 30", INDEPENDENT, r -> series(r, 30, 0)),
          new RowKind(
              "Independent rows, sorted by one column, n = 30",
              INDEPENDENT,
              r -> sorted(uniform(r, 30), series(r, 30, 0))),
          twice("AR(1) 0.8, n = 30", SERIES, r -> series(r, 30, 0.8)),
          twice("AR(1) 0.9, n = 500", SERIES, r -> series(r, 500, 0.9)),
          twice("AR(1) 0.9 at five stations in turn, n = 400", SERIES, r -> inTurn(r, 5, 80)),
          twice(
              "Phases of noise filtered to 0.032-0.048 cycles a row, n = 1,000",
              SERIES,
              r -> phases(band(r, 1000, 0.04))),
          twice(
              "Phases of noise filtered to a quarter of a cycle a row, n = 600",
              SERIES,
              r -> phases(band(r, 600, 0.25))),
          twice(
              "Phases that advance by 2π/12 + N(0, 0.08²), n = 600",
              SERIES,
              r -> walk(r, 600, TAU / 12, 0.08)),
          twice(
              "AR(1) 0.95 with random half turns, n = 400",
              SERIES,
              r -> plus(series(r, 400, 0.95), t -> r.nextBoolean() ? Math.PI : 0)),
          new RowKind(
              "One day's clock against AR(1) 0.8, n = 288",
              SERIES,
              r -> new double[][] {column(288, t -> TAU * t / 288), series(r, 288, 0.8)}),
          twice(
              "Random walks with steps of 0.08, plus noise of 0.7, n = 300",
              SERIES,
              r -> noisy(r, walk(r, 300, 0, 0.08), 0.7)),
          twice(
              "Steady rhythms of one period, plus noise of 0.3, n = 400",
              SERIES,
              r -> noisy(r, walk(r, 400, TAU / 12.42, 0), 0.3)),
          twice(
              "Straight drifts of 1.5 radians, plus noise of 0.7, n = 200",
              SERIES,
              r -> noisy(r, walk(r, 200, 1.5 / 200, 0), 0.7)),
          twice("AR(1) 0.9 at 24 stations in turn, n = 480", SERIES, r -> inTurn(r, 24, 20)),
          new RowKind(
              "Ten days' clock against a rhythm that runs free, n = 240",
              SERIES,
              r -> new double[][] {column(240, t -> TAU * t / 24), walk(r, 240, TAU / 24, 0.08)}),
          new RowKind(
              "Ten days' clock against AR(1) 0.9, n = 240",
              SERIES,
              r -> new double[][] {column(240, t -> TAU * t / 24), series(r, 240, 0.9)}),
          new RowKind(
              "Irregular times of one day against AR(1) 0.8, n = 150",
              SERIES,
              r ->
                  new double[][] {
                    Arrays.stream(uniform(r, 150)).sorted().toArray(), series(r, 150, 0.8)
                  }),
          twice(
              "Spreads that change slowly about fixed means, n = 400",
              SERIES,
              r ->
                  Arrays.stream(series(r, 400, 0.95))
                      .map(level -> 0.2 * StrictMath.exp(level) * r.nextGaussian())
                      .toArray()),
          twice(
              "Filtered phases with a fifth of the rows missing, n = 600",
              SERIES,
              r -> plus(phases(band(r, 600, 0.25)), t -> r.nextDouble() < 0.1 ? Double.NaN : 0)),
          twice(
              "Twenty subjects of ten rows each, without labels",
              SERIES,
              r -> {
                double[] means = series(r, 20, 0);
                return noisy(r, column(200, t -> means[t / 10]), 0.5);
              }));

  static final List<RowKind> RELATED =
      List.of(
          new RowKind("Independent rows, n = 30", INDEPENDENT, r -> correlated(r, 30, 0, 0.6)),
          new RowKind(
              "Independent rows, closely related, n = 100",
              INDEPENDENT,
              r -> correlated(r, 100, 0, 0.98)),
          new RowKind(
              "Independent rows, sorted by one column, n = 60",
              INDEPENDENT,
              r -> {
                double[] x = uniform(r, 60);
                return sorted(x, noisy(r, x, 0.5));
              }),
          new RowKind(
              "Two conditions in turn, n = 80",
              INDEPENDENT,
              r -> stimulated(r, column(80, t -> 2.0 * (t % 2)))),
          new RowKind(
              "Eight stimuli in one fixed sequence, n = 64",
              INDEPENDENT,
              r -> {
                int[] sequence = {0, 5, 2, 3, 7, 1, 6, 4};
                return stimulated(r, column(64, t -> TAU * sequence[t % 8] / 8));
              }),
          new RowKind(
              "AR(1) 0.9 that correlate by 0.4, n = 1,000",
              SERIES,
              r -> correlated(r, 1000, 0.9, 0.4)),
          new RowKind(
              "Phase-locked rhythms that advance by 2π/12 + N(0, 0.08²), n = 1,000",
              SERIES,
              r -> {
                double[] x = walk(r, 1000, TAU / 12, 0.08);
                double[] slip = series(r, 1000, 0.9);
                return new double[][] {x, plus(x, t -> 0.7 * slip[t])};
              }),
          new RowKind(
              "Phases of filtered noises that share half their power, n = 1,000",
              SERIES,
              r -> {
                double[][] one = band(r, 1000, 0.04);
                double[][] own = band(r, 1000, 0.04);
                double[][] other = {plus(one[0], t -> own[0][t]), plus(one[1], t -> own[1][t])};
                return new double[][] {phases(one), phases(other)};
              }),
          new RowKind(
              "Thirty days' clock against AR(1) 0.9 with a daily cycle, n = 720",
              SERIES,
              r -> {
                double[] hour = column(720, t -> TAU * t / 24);
                return new double[][] {
                  hour, plus(series(r, 720, 0.9), t -> 0.7 * StrictMath.sin(hour[t]))
                };
              }));

  /** The default test of one simulated file, by 99 resamples. */
  TestAnalysis test(int file, RowStructure.Choice choice) {
    return test(file, choice, false);
  }

  /** With no flag, and a column that puts the rows a minute apart. */
  List<Verdict> verdictsWithTimestamps(int files) {
    return IntStream.range(0, files)
        .mapToObj(file -> test(file, RowStructure.Choice.AUTO, true).verdict())
        .toList();
  }

  private TestAnalysis test(int file, RowStructure.Choice choice, boolean isTimed) {
    double[][] drawn = columns.apply(new ReplicateRandom(name + " " + file));
    int[] kept =
        IntStream.range(0, drawn[0].length)
            .filter(t -> !Double.isNaN(drawn[0][t] + drawn[1][t]))
            .toArray();
    Observations data =
        angles(
            column(kept.length, i -> drawn[0][kept[i]]),
            column(kept.length, i -> drawn[1][kept[i]]));
    Timeline inFile = Timeline.of(kept, "", new int[kept.length]);
    Timeline timed = inFile.withTimestamps("time", column(kept.length, i -> 60.0 * kept[i]));
    RowStructure rows =
        RowStructure.of(data, choice, isTimed ? List.of(timed, inFile) : List.of(inFile));
    return TestAnalysis.of(
        data,
        List.of(TestChoice.of(data.design()).defaultTest()),
        new Resampling(data, rows, OptionalInt.of(99), file));
  }

  /** Of the first files. */
  List<Verdict> verdicts(int files, RowStructure.Choice choice) {
    return IntStream.range(0, files).mapToObj(file -> test(file, choice).verdict()).toList();
  }

  @Override
  public String toString() {
    return name;
  }

  static Observations angles(double[] first, double[] second) {
    return new Observations(
        Paired.TWO_ANGLES,
        List.of("x", "y"),
        Arrays.stream(first).map(Angles::wrap).toArray(),
        Arrays.stream(second).map(Angles::wrap).toArray());
  }

  static double[] column(int n, IntToDoubleFunction value) {
    return IntStream.range(0, n).mapToDouble(value).toArray();
  }

  /** AR(1) with unit variance. */
  static double[] series(RandomGenerator random, int n, double lag) {
    double[] values = new double[n];
    values[0] = random.nextGaussian();
    for (int t = 1; t < n; t++) {
      values[t] = lag * values[t - 1] + Math.sqrt(1 - lag * lag) * random.nextGaussian();
    }
    return values;
  }

  static double[] noisy(RandomGenerator random, double[] values, double deviation) {
    return plus(values, t -> deviation * random.nextGaussian());
  }

  static double[] walk(RandomGenerator random, int n, double step, double deviation) {
    double[] values = column(n, t -> t == 0 ? TAU * random.nextDouble() : step);
    for (int t = 1; t < n; t++) {
      values[t] += values[t - 1] + deviation * random.nextGaussian();
    }
    return values;
  }

  private static RowKind twice(
      String name, RowStructure.Choice truth, Function<RandomGenerator, double[]> column) {
    return new RowKind(name, truth, r -> new double[][] {column.apply(r), column.apply(r)});
  }

  private static double[] plus(double[] values, IntToDoubleFunction more) {
    return column(values.length, t -> values[t] + more.applyAsDouble(t));
  }

  private static double[] uniform(RandomGenerator random, int n) {
    return column(n, t -> TAU * random.nextDouble());
  }

  private static double[][] correlated(RandomGenerator random, int n, double lag, double rho) {
    double[] x = series(random, n, lag);
    double[] own = series(random, n, lag);
    return new double[][] {x, column(n, t -> rho * x[t] + Math.sqrt(1 - rho * rho) * own[t])};
  }

  private static double[][] stimulated(RandomGenerator random, double[] stimuli) {
    return new double[][] {stimuli, noisy(random, stimuli, 0.5)};
  }

  private static double[][] sorted(double[] x, double[] y) {
    List<Integer> order =
        IntStream.range(0, x.length).boxed().sorted(Comparator.comparingDouble(i -> x[i])).toList();
    return new double[][] {
      column(x.length, i -> x[order.get(i)]), column(x.length, i -> y[order.get(i)])
    };
  }

  private static double[] inTurn(RandomGenerator random, int stations, int times) {
    List<double[]> each =
        IntStream.range(0, stations).mapToObj(station -> series(random, times, 0.9)).toList();
    return column(stations * times, row -> each.get(row % stations)[row / stations]);
  }

  /**
   * Complex noise within 0.008 cycles a row of a frequency. Its frequencies are not those of the
   * Fourier transform, which would make its end join up with its start.
   */
  private static double[][] band(RandomGenerator random, int n, double centre) {
    double[][] signal = new double[2][n];
    for (int wave = 0; wave < 60; wave++) {
      double step = TAU * (centre + 0.016 * ((wave + random.nextDouble()) / 60 - 0.5));
      double cos = StrictMath.cos(step);
      double sin = StrictMath.sin(step);
      double real = random.nextGaussian();
      double imaginary = random.nextGaussian();
      for (int t = 0; t < n; t++) {
        signal[0][t] += real;
        signal[1][t] += imaginary;
        double turned = real * cos - imaginary * sin;
        imaginary = real * sin + imaginary * cos;
        real = turned;
      }
    }
    return signal;
  }

  private static double[] phases(double[][] signal) {
    return column(signal[0].length, t -> StrictMath.atan2(signal[1][t], signal[0][t]));
  }
}
