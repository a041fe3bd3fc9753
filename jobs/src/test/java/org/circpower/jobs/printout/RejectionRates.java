package org.circpower.jobs.printout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.distributions.VonMises;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Paired;
import org.circpower.internal.inference.Resampling;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestChoice;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.jobs.data.DataReader;
import org.circpower.jobs.data.DataSet;
import org.circpower.jobs.data.ReadOptions;
import org.circpower.models.BivariateVonMises;

/**
 * Measures how often each p-value that {@code test} prints is at most 0.05, from the text of a file
 * to the JSON. scripts/bench/p-values runs it on the packaged jar, for the tables in
 * docs/reference/validation.md.
 */
final class RejectionRates {
  private RejectionRates() {}

  /** A named way to draw one pair. */
  record Population(String name, Design design, Function<Random, double[]> pair) {
    static Population torus(String name, Function<Random, double[]> pair) {
      return new Population(name, Paired.TWO_ANGLES, pair);
    }
  }

  public static void main(String[] args) {
    int samples = Integer.parseInt(args[1]);
    switch (args[0]) {
      case "size" -> {
        print(
            List.of(independent(0), independent(3), independent(1000), compassPoints()),
            List.of(10, 30, 200),
            samples,
            19);
        print(
            List.of(cylinder(0, false), cylinder(3, false), cylinder(3, true)),
            List.of(10, 30, 200),
            samples,
            19);
      }
      case "power" -> print(alternatives(), List.of(30), samples, 99);
      case "default" -> {
        List<Population> torus = new ArrayList<>(alternatives());
        torus.addAll(harderAlternatives());
        torus.addAll(List.of(independent(0), independent(3), independent(1000), compassPoints()));
        printDefault(torus, List.of("omnibus", "uniform_scores", "dcor", "hsic"), samples);
        List<Population> cylinder = new ArrayList<>(cylinderAlternatives());
        cylinder.addAll(List.of(cylinder(0, false), cylinder(3, false), cylinder(3, true)));
        printDefault(cylinder, List.of("lrt_cylinder", "hsic", "dcor"), samples);
      }
      default -> throw new IllegalArgumentException("size, power or default, not " + args[0]);
    }
  }

  static Population independent(double kappa) {
    VonMises first = VonMises.of(0, kappa);
    VonMises second = VonMises.of(2, kappa);
    return Population.torus(
        "κ = " + Math.round(kappa),
        random -> new double[] {first.sample(random), second.sample(random)});
  }

  static Population compassPoints() {
    VonMises margin = VonMises.of(4, 1);
    Function<Random, Double> point =
        random -> Math.rint(margin.sample(random) * 8 / Math.PI) * Math.PI / 8;
    return Population.torus(
        "κ = 1, 16 points", random -> new double[] {point.apply(random), point.apply(random)});
  }

  static Population cylinder(double kappa, boolean skewed) {
    VonMises angle = VonMises.of(1, kappa);
    return new Population(
        "κ = " + Math.round(kappa) + (skewed ? ", log-normal" : ", normal"),
        Paired.ANGLE_AND_NUMBER,
        random ->
            new double[] {
              angle.sample(random),
              skewed ? StrictMath.exp(random.nextGaussian()) : random.nextGaussian()
            });
  }

  private static List<Population> alternatives() {
    return List.of(
        bvm("bvm, uniform", 0, 0, 1),
        bvm("bvm, κ = 1.5", 1.5, 0, 1),
        bvm("bvm, q = −1, μ₁₂ = 2", 3, 2, -1),
        wrappedNormal("narrow normal", 0.2),
        wrappedNormal("wide normal", 1),
        regression("wave", 0, (x, noise) -> 0.7 * StrictMath.cos(x) + 0.7 * noise),
        regression("arch", 2, (x, noise) -> StrictMath.cos(x) + 0.6 * noise),
        regression("double turn", 0, (x, noise) -> 2 * x + noise),
        regression("changing spread", 0, (x, noise) -> (1 + 0.8 * StrictMath.cos(x)) * noise));
  }

  private static List<Population> harderAlternatives() {
    return List.of(
        bvm("bvm, κ = 20", 20, VonMises.of(1.5, 1.3), 1),
        Population.torus(
            "two clusters",
            random -> {
              double centre = random.nextBoolean() ? 0 : 2;
              return new double[] {centre + random.nextGaussian(), centre + random.nextGaussian()};
            }));
  }

  private static List<Population> cylinderAlternatives() {
    return List.of(
        response("one peak", 0, (x, noise) -> 0.8 * StrictMath.cos(x) + noise),
        response("one peak, κ = 3", 3, (x, noise) -> 1.1 * StrictMath.sin(x) + noise),
        response("log-normal", 0, (x, noise) -> StrictMath.exp(0.8 * StrictMath.cos(x) + noise)),
        response("two peaks", 0, (x, noise) -> 2 * StrictMath.cos(2 * x) + noise),
        response("changing spread", 0, (x, noise) -> (1 + 0.9 * StrictMath.cos(x)) * noise));
  }

  private static Population response(String name, double kappa, DoubleBinaryOperator response) {
    return new Population(name, Paired.ANGLE_AND_NUMBER, regression(name, kappa, response).pair());
  }

  private static Population bvm(String name, double kappa, double mu12, int q) {
    return bvm(name, kappa, VonMises.of(mu12, 1), q);
  }

  private static Population bvm(String name, double kappa, VonMises binding, int q) {
    BivariateVonMises model =
        BivariateVonMises.of(VonMises.of(3, kappa), VonMises.of(3, kappa), binding, q);
    return Population.torus(
        name,
        random -> {
          double[] first = new double[1];
          double[] second = new double[1];
          model.sample(random, first, second);
          return new double[] {first[0], second[0]};
        });
  }

  /** With correlation 0.6. */
  private static Population wrappedNormal(String name, double deviation) {
    return Population.torus(
        name,
        random -> {
          double z = random.nextGaussian();
          return new double[] {deviation * z, deviation * (0.6 * z + 0.8 * random.nextGaussian())};
        });
  }

  private static Population regression(String name, double kappa, DoubleBinaryOperator response) {
    VonMises margin = VonMises.of(0, kappa);
    return Population.torus(
        name,
        random -> {
          double x = margin.sample(random);
          return new double[] {x, response.applyAsDouble(x, random.nextGaussian())};
        });
  }

  /** The share of samples rejected, under keys such as "r4 p_value_asymptotic". */
  static Map<String, Double> measure(Population population, int n, int samples, int resamples) {
    Random random = new Random((population.name() + n).hashCode());
    Map<String, Double> rates = new LinkedHashMap<>();
    for (int seed = 0; seed < samples; seed++) {
      DataSet file = draw(population, n, random);
      Observations data = file.observations();
      TestChoice choice = TestChoice.of(population.design());
      Resampling resampling =
          new Resampling(data, RowStructure.independent(n), OptionalInt.of(resamples), seed);
      // The JSON types go unnamed, because the packaged jar relocates them.
      var json =
          new TestPrintout(
                  file,
                  TestAnalysis.of(data, choice.usualTests(choice.defaultTest(), n), resampling),
                  "auto")
              .toJson();
      for (var test : json.getAsJsonObject("tests").entrySet()) {
        for (var field : test.getValue().getAsJsonObject().entrySet()) {
          if (field.getKey().startsWith("p_value") && !field.getValue().isJsonNull()) {
            double share = field.getValue().getAsDouble() <= 0.05 ? 1.0 / samples : 0;
            rates.merge(test.getKey() + " " + field.getKey(), share, Double::sum);
          }
        }
      }
    }
    return rates;
  }

  private static DataSet draw(Population population, int n, Random random) {
    StringBuilder text =
        new StringBuilder(population.design() == Paired.TWO_ANGLES ? "a_rad,b_rad\n" : "a_rad,x\n");
    for (int i = 0; i < n; i++) {
      double[] pair = population.pair().apply(random);
      text.append(pair[0]).append(',').append(pair[1]).append('\n');
    }
    ReadOptions options =
        new ReadOptions(
            population.design(),
            false,
            List.of(),
            null,
            List.of(),
            List.of(),
            null,
            List.of(),
            List.of(),
            null,
            null,
            null,
            0,
            null,
            null,
            null);
    return DataReader.read(
        new ByteArrayInputStream(text.toString().getBytes(UTF_8)), "sample", options);
  }

  /** A Markdown table of percentages, with a column for each population and size. */
  private static void print(
      List<Population> populations, List<Integer> sizes, int samples, int resamples) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (Population population : populations) {
      rows.merge("p-value", population.name(), (left, right) -> left + " | " + right);
      rows.merge("---", "--:", (left, right) -> left + " | " + right);
      Map<String, String> cells = new LinkedHashMap<>();
      for (int n : sizes) {
        measure(population, n, samples, resamples)
            .forEach(
                (key, rate) ->
                    cells.merge(
                        label(key),
                        String.format(Locale.ROOT, "%.1f", 100 * rate),
                        (left, right) -> left + " / " + right));
      }
      cells.forEach((key, cell) -> rows.merge(key, cell, (left, right) -> left + " | " + right));
    }
    System.out.println("Rejections in %, at n = " + sizes + "\n");
    rows.forEach((key, cells) -> System.out.println("| " + key + " | " + cells + " |"));
    System.out.println();
  }

  /** A row for each population. The first two of the other tests are the default's parts. */
  private static void printDefault(List<Population> populations, List<String> others, int samples) {
    List<String> ids = Stream.concat(Stream.of("combined"), others.stream()).toList();
    System.out.println("| n = 30 | `" + String.join("` | `", ids) + "` | Tippett |");
    System.out.println("| --- |" + " --: |".repeat(ids.size() + 1));
    for (Population population : populations) {
      StringBuilder row = new StringBuilder("| " + population.name() + " |");
      for (int count : countRejections(population, ids, samples)) {
        row.append(String.format(Locale.ROOT, " %.1f |", 100.0 * count / samples));
      }
      System.out.println(row);
    }
    System.out.println();
  }

  /** By each test, and last by Tippett's rule on the permutation p-values of tests 1 and 2. */
  private static int[] countRejections(Population population, List<String> ids, int samples) {
    int n = 30;
    Random random = new Random((population.name() + n).hashCode());
    Sample sample = new Sample(n);
    Orders orders = new Orders(sample, 200);
    List<ResampledStatistic> statistics =
        ids.stream()
            .map(id -> Catalog.test(id, population.design()).orElseThrow().statistic())
            .map(statistic -> statistic.bindPermutations(orders, Cell.ofSize(n)))
            .toList();
    double[][] values = new double[ids.size() + 1][orders.capacity()];
    int[] rejections = new int[values.length];
    for (int replicate = 0; replicate < samples; replicate++) {
      fill(sample, population, random);
      List<Integer> rows = new ArrayList<>(IntStream.range(0, n).boxed().toList());
      orders.select(0, orders.capacity());
      for (int k = 0; k < orders.capacity(); k++) {
        Arrays.setAll(orders.get(k), rows::get);
        Collections.shuffle(rows, random);
      }
      for (int test = 0; test < ids.size(); test++) {
        statistics.get(test).load();
        statistics.get(test).evaluate(values[test]);
      }
      Arrays.setAll(values[ids.size()], k -> -Math.min(rank(values[1], k), rank(values[2], k)));
      for (int test = 0; test < values.length; test++) {
        rejections[test] += rank(values[test], 0) <= orders.capacity() / 20 ? 1 : 0;
      }
    }
    return rejections;
  }

  private static void fill(Sample sample, Population population, Random random) {
    for (int i = 0; i < sample.size(); i++) {
      double[] pair = population.pair().apply(random);
      sample.first()[i] = Angles.wrap(pair[0]);
      sample.second()[i] =
          population.design() == Paired.TWO_ANGLES ? Angles.wrap(pair[1]) : pair[1];
    }
    sample.changed();
  }

  /** How many of the values are at least the k-th. */
  private static int rank(double[] values, int k) {
    int count = 0;
    for (double value : values) {
      count += value < values[k] ? 0 : 1;
    }
    return count;
  }

  private static String label(String key) {
    return "`" + key.replace(" p_value", "`").replace("`_", "`, ");
  }
}
