package org.circpower.jobs.printout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.jobs.printout.Invocation.KEW;
import static org.circpower.jobs.printout.Invocation.MILWAUKEE;
import static org.circpower.jobs.printout.Invocation.RESOURCES;
import static org.circpower.jobs.printout.Invocation.at;
import static org.circpower.jobs.printout.Invocation.json;
import static org.circpower.jobs.printout.Invocation.save;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.FDistribution;
import org.circpower.internal.design.Paired;
import org.circpower.internal.inference.Resampling;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.spec.Observations;
import org.circpower.jobs.printout.RejectionRates.Population;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code test} command. */
class TestPrintoutTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "milwaukee_wind.csv",
        "samples/null.csv",
        "samples/shifted.csv",
        "samples/small.csv",
        "samples/strong.csv",
        "samples/tight.csv",
        "samples/weak.csv"
      })
  void printsTheReferenceStatistics(String file) throws IOException {
    JsonObject expected = Invocation.reference(file);
    JsonObject result = json("test", RESOURCES.resolve("data/" + file), "--q", 1, "--resamples", 9);
    assertThat(result.getAsJsonObject("tests").keySet())
        .hasSize(15)
        .filteredOn(id -> !List.of("combined", "dcor", "hsic").contains(id))
        .hasSize(12)
        .allSatisfy(
            id ->
                assertThat(at(result, "tests." + id + ".statistic"))
                    .as(id)
                    .isCloseTo(
                        at(expected, "statistics." + id),
                        within(id.startsWith("lrt") ? 1e-6 : 1e-10)));
  }

  @Test
  void allowsForChoosingTheSign() {
    JsonObject fixed = json("test", MILWAUKEE, "--q", 1, "--resamples", 1999);
    JsonObject chosen = json("test", MILWAUKEE, "--resamples", 1999);
    double tail = Math.exp(-11.127628670487667 / 2);
    assertThat(at(fixed, "tests.lrt_case3.p_value_asymptotic")).isCloseTo(tail, within(1e-8));
    assertThat(at(chosen, "tests.lrt_case3.p_value_asymptotic"))
        .isCloseTo(1 - (1 - tail) * (1 - tail), within(1e-8));
    assertThat(at(chosen, "tests.lrt_case3.p_value"))
        .isGreaterThan(1.3 * at(fixed, "tests.lrt_case3.p_value"));
    assertThat(at(chosen, "tests.r2.p_value")).isEqualTo(at(fixed, "tests.r2.p_value"));
  }

  @Test
  void findsNegativeAssociationAndKeepsItsSign() {
    Random random = new Random(1);
    double[] x = random.doubles(30, 0, 3).toArray();
    double[] y = Arrays.stream(x).map(angle -> 0.2 * random.nextGaussian() - angle).toArray();
    JsonObject result = json("test", save(directory, x, y), "--resamples", 199);
    for (String id : List.of("r2", "r5", "r6", "js")) {
      assertThat(at(result, "tests." + id + ".statistic")).as(id).isLessThan(-0.4);
      assertThat(at(result, "tests." + id + ".p_value")).as(id).isEqualTo(1.0 / 200);
    }
    assertThat(at(result, "tests.lrt_case3.p_value")).isEqualTo(1.0 / 200);
  }

  /** Of the 120 orders of five ranks, 5 rotations and 5 reflections agree perfectly. */
  @Test
  void enumeratesASmallSample() {
    JsonObject result =
        json(
            "test",
            save(directory, new double[] {0.1, 1, 2, 4, 5}, new double[] {0.5, 0.9, 3, 3.5, 6}));
    assertThat(result.get("exact").getAsBoolean()).isTrue();
    assertThat(at(result, "resamples")).isEqualTo(120);
    assertThat(at(result, "tests.uniform_scores.p_value")).isEqualTo(10.0 / 120);
    assertThat(at(result, "tests.r6.p_value")).isEqualTo(10.0 / 120);
  }

  static Stream<Population> independentPopulations() {
    return Stream.of(
        RejectionRates.independent(0),
        RejectionRates.independent(1000),
        RejectionRates.compassPoints(),
        RejectionRates.cylinder(3, true));
  }

  /** Four standard errors, so that one of the 37 rates is outside about once in 300 seeds. */
  @ParameterizedTest
  @MethodSource("independentPopulations")
  void permutationPValuesHoldTheirSize(Population population) {
    int samples = 600;
    assertThat(RejectionRates.measure(population, 20, samples, 19).entrySet())
        .filteredOn(rate -> rate.getKey().endsWith("p_value"))
        .isNotEmpty()
        .allSatisfy(
            rate ->
                assertThat(rate.getValue())
                    .as(rate.getKey())
                    .isCloseTo(0.05, within(4 * Math.sqrt(0.05 * 0.95 / samples))));
  }

  @Test
  void warnsThatJsIsArbitraryOnUniformMargins() {
    double[] x = IntStream.range(0, 8).mapToDouble(i -> i * Math.PI / 4).toArray();
    double[] y = x.clone();
    x[0] += 0.01;
    y[4] += 0.01;
    JsonObject result = json("test", save(directory, x, y), "--resamples", 99);
    assertThat(at(result, "tests.r2.statistic")).isCloseTo(0.99998, within(5e-6));
    assertThat(at(result, "tests.js.statistic")).isCloseTo(-1, within(1e-3));
    assertThat(result.get("warnings").toString()).contains("js is unstable", "near uniform");
  }

  @Test
  void namesAColumnOfTenEqualAngles() {
    double[] equal = new double[10];
    Arrays.fill(equal, 0.7);
    Path file = save(directory, new Random(1).doubles(10, 0, 6).toArray(), equal);
    Invocation.of("test", file).assertRefused("column 'y_rad' is constant");
    Invocation.of("fit", file).assertRefused("column 'y_rad' is constant");
  }

  @Test
  void givesNullWhereAStatisticIsUndefined() {
    double[] axial = IntStream.range(0, 12).mapToDouble(i -> i % 3 == 0 ? Math.PI : 0).toArray();
    JsonObject result =
        json(
            "test",
            save(directory, axial, new Random(1).doubles(12, 0, 6).toArray()),
            "--resamples",
            99);
    assertThat(result.getAsJsonObject("tests").getAsJsonObject("r2").get("p_value").isJsonNull())
        .isTrue();
    assertThat(at(result, "tests.omnibus.p_value")).isBetween(0.01, 1.0);
    assertThat(result.get("warnings").toString()).contains("Undefined", "'x_rad' has heavy ties");
  }

  /** No statistic depends on the origin, also where κ is in the thousands and 0 is straddled. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.015})
  void isUnchangedByRotatingEitherAngle(double spread) {
    Random random = new Random(3);
    double[] x = random.doubles(25).map(u -> spread * random.nextGaussian()).toArray();
    double[] y =
        Arrays.stream(x).map(angle -> 0.4 * angle + spread * random.nextGaussian()).toArray();
    JsonObject before = json("test", save(directory, x, y), "--resamples", 99);
    for (int trial = 0; trial < 4; trial++) {
      JsonObject after =
          json(
              "test",
              save(
                  directory,
                  rotated(x, 6 * random.nextDouble()),
                  rotated(y, 6 * random.nextDouble())),
              "--resamples",
              99);
      for (String id : before.getAsJsonObject("tests").keySet()) {
        for (String path : List.of("tests." + id + ".statistic", "tests." + id + ".p_value")) {
          assertThat(at(after, path)).as(path).isCloseTo(at(before, path), within(1e-6));
        }
      }
    }
  }

  private static double[] rotated(double[] angles, double turn) {
    return Arrays.stream(angles).map(angle -> angle + turn).toArray();
  }

  @Test
  void saysWhatWasReadAndWhatItMeans() {
    assertThat(Invocation.of("test", MILWAUKEE, "--resamples", 9).prose())
        .contains("too few resamples to tell");
    assertThat(Invocation.of("test", MILWAUKEE, "--resamples", 999).prose())
        .contains(
            "21 pairs",
            "six_am_deg: degrees, from the header",
            "There is evidence that",
            "combined *",
            "999 random permutations (seed 1)");
    assertThat(Invocation.of("test", MILWAUKEE, "--resamples", 999, "--test", "omnibus").prose())
        .contains("no clear evidence", "omnibus *");
    assertThat(
            Invocation.of("test", RESOURCES.resolve("data/samples/strong.csv"), "--resamples", 199)
                .prose())
        .contains(
            "There is strong evidence that 'theta1_rad' and 'theta2_rad' are associated",
            "at most about one sample in 200");
  }

  @Test
  void testsAnAngleAgainstANumber() throws IOException {
    JsonObject expected = Invocation.reference("kew_wind_temperature.csv");
    JsonObject result = json("test", KEW, "--model", "cylinder");
    double rSquared = at(expected, "r_squared");
    double exact =
        1 - new FDistribution(2, 25).cumulativeProbability(12.5 * rSquared / (1 - rSquared));
    assertThat(at(result, "resamples")).isEqualTo(9999);
    assertThat(at(result, "tests.lrt_cylinder.statistic"))
        .isCloseTo(at(expected, "lrt"), within(1e-10));
    assertThat(at(result, "tests.lrt_cylinder.p_value_exact")).isCloseTo(exact, within(1e-10));
    assertThat(at(result, "tests.lrt_cylinder.p_value")).isCloseTo(exact, within(0.005));
  }

  /** 0.06 is 3.8 standard errors of a p-value from 999 permutations: one false alarm in 7,000. */
  @Test
  void theDefaultFindsTwoPeaksThatTheRegressionMisses() {
    Path file = Path.of("src/test/resources/cases/two_peaks_cylinder.csv");
    JsonObject result = json("test", file, "--model", "cylinder", "--resamples", 999);
    assertThat(result.get("default_test").getAsString()).isEqualTo("combined");
    assertThat(at(result, "tests.combined.p_value")).isLessThan(0.01);
    assertThat(at(result, "tests.lrt_cylinder.p_value")).isCloseTo(0.48, within(0.06));
  }

  @Test
  void saysWhichTestsALargeFileGoesWithoutAndRunsThemIfAsked() {
    Random random = new Random(1);
    Path file =
        save(directory, random.doubles(1001, 0, 6).toArray(), random.doubles(1001, 0, 6).toArray());
    JsonObject usual = json("test", file, "--resamples", 1);
    assertThat(usual.getAsJsonObject("tests").keySet()).hasSize(13).doesNotContain("dcor", "hsic");
    assertThat(usual.get("warnings").toString()).contains("so many pairs: dcor and hsic.");
    JsonObject asked = json("test", file, "--resamples", 1, "--test", "dcor");
    assertThat(asked.getAsJsonObject("tests").keySet()).contains("dcor", "combined");
    assertThat(asked.get("warnings").toString()).contains("so many pairs: hsic.");
  }

  @Test
  void readsStandardInputAndFollowsTheSeed() throws IOException {
    InputStream terminal = System.in;
    System.setIn(new ByteArrayInputStream(Files.readAllBytes(MILWAUKEE)));
    try {
      assertThat(json("test", "-", "--resamples", 99, "--seed", 7))
          .isEqualTo(json("test", MILWAUKEE, "--resamples", 99, "--seed", 7))
          .extracting(result -> result.get("tests"))
          .isNotEqualTo(json("test", MILWAUKEE, "--resamples", 99).get("tests"));
    } finally {
      System.setIn(terminal);
    }
  }

  @ParameterizedTest
  @CsvSource({"7, 5040", "8, 9999", "5000, 9999", "50000, 999", "1000000, 99", "10000000, 99"})
  void boundsTheWorkOnALargeFileUnlessAsked(int n, int resamples) {
    double[] column = new double[n];
    Observations data = new Observations(Paired.TWO_ANGLES, List.of("a", "b"), column, column);
    Resampling unasked = new Resampling(data, RowStructure.independent(n), OptionalInt.empty(), 1);
    assertThat(unasked.resamples().count()).isEqualTo(resamples);
    assertThat(unasked.warnings().isEmpty()).isEqualTo(n <= 5000);
    assertThat(
            new Resampling(data, RowStructure.independent(n), OptionalInt.of(5000), 1)
                .resamples()
                .count())
        .isEqualTo(5000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --q 2                  | --q must be 1, -1 or auto, but is '2'
          --resamples 0          | --resamples must be a whole number from 1
          --resamples 9.5        | --resamples must be a whole number from 1
          --units gradians       | --units must be degrees, radians, hours,
          --units radians        | line 2: 356 in column 'six_am_deg' is too large
          --columns 1,2,3        | --columns takes two
          --model functional     | --model must be bvm, cylinder
          --model cylinder --q 1 | --q applies only to a model that has a q
          --format xml           | --format must be text or json
          --encoding klingon     | --encoding must be a name
          --sheet 2              | --sheet applies to xlsx
          """)
  void refusesABadOption(String options, String message) {
    Invocation.of("test", MILWAUKEE, (Object[]) options.split(" ")).assertRefused(message);
  }

  @Test
  void namesAFileThatIsNotThere() {
    Invocation.of("test", directory.resolve("absent.csv"))
        .assertRefused("absent.csv: there is no such file");
    Invocation.of("test", directory).assertRefused("is a directory");
  }
}
