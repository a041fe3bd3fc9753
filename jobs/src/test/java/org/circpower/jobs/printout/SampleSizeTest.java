package org.circpower.jobs.printout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.jobs.printout.Invocation.KEW;
import static org.circpower.jobs.printout.Invocation.MILWAUKEE;
import static org.circpower.jobs.printout.Invocation.at;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.inference.TestChoice;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.power.PlannedTest;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.text.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command sample-size, and the plans of studies with a pilot or a correlation. */
class SampleSizeTest {
  @TempDir Path directory;

  private static Invocation quickly(Object data, Object... options) {
    return Invocation.of(
        "sample-size",
        data,
        Stream.concat(Stream.of("--test", "r2", "--resamples", 999), Stream.of(options)).toArray());
  }

  /** Two autoregressive series, of which the second takes this much of the first. */
  private Path series(int n, double memory, double coupling) {
    Random random = new Random(3);
    double[] first = new double[n];
    double[] second = new double[n];
    double x = 0;
    double y = 0;
    for (int i = 0; i < n; i++) {
      x = memory * x + 0.4 * random.nextGaussian();
      y = memory * y + 0.4 * random.nextGaussian();
      first[i] = Angles.wrap(3 + x);
      second[i] = Angles.wrap(3 + y + coupling * x);
    }
    return Invocation.save(directory, first, second);
  }

  @Test
  void aPilotGivesABestAndALargerCautiousSizeAndEndsWithTheSentence() {
    String prose =
        Invocation.of("sample-size", KEW, "--model", "cylinder", "--test", "lrt_cylinder").prose();
    Matcher sizes =
        Pattern.compile("best estimate is about (\\d+) pairs.* plan for (\\d+) pairs\\.")
            .matcher(prose);
    assertThat(sizes.find()).as(prose).isTrue();
    // The F test at the adjusted R² of 0.27 needs about 30 pairs.
    assertThat(Integer.parseInt(sizes.group(1))).isBetween(24, 38);
    assertThat(Integer.parseInt(sizes.group(2))).isGreaterThan(Integer.parseInt(sizes.group(1)));
    assertThat(prose.strip())
        .doesNotContain("--correlation")
        .contains("ethics application: We will collect " + sizes.group(2) + " independent pairs")
        .contains("permutation test based on a regression on the angle's cosine and sine")
        .contains("(circpower unreleased, test lrt_cylinder)", "circular-linear correlation 0.57")
        .contains(sizes.group(1) + " pairs would be enough. The pilot is only just significant")
        .endsWith("so the true power may be lower.");
  }

  @Test
  void aPilotThatCannotRuleOutIndependenceHasNoCautiousSize() {
    JsonObject json =
        Invocation.json("sample-size", series(30, 0, 0), "--test", "r2", "--resamples", 999);
    assertThat(at(json, "pilot.p_value")).isGreaterThan(0.05);
    assertThat(json.get("n_cautious").isJsonNull()).isTrue();
    assertThat(json.get("test").getAsString()).isEqualTo("r2_abs");
    assertThat(json.get("conclusion").getAsString()).startsWith("The pilot does not clearly show");
    assertThat(json.get("ethics").getAsString()).doesNotContain("We will collect");
  }

  @Test
  void aTimeSeriesIsNamedBeforeTheConclusion() {
    assertThat(quickly(series(300, 0.7, 1)).prose())
        .containsSubsequence("Warning: The rows are a time series", "best estimate", "plan for")
        .contains("spaced in time");
  }

  @Test
  void unrelatedSeriesGiveNoSizeAtAll() {
    JsonObject json = Invocation.json("sample-size", series(100, 0.95, 0), "--test", "r2");
    assertThat(json.get("n").isJsonNull()).isTrue();
    assertThat(json.get("ethics").toString()).doesNotContain("We will collect");
  }

  /** Three pairs have six permutations, so no p-value is below 1/6. */
  @Test
  void anUndecidedPilotGivesNoSizeAndNoSentence() {
    double[] angles = {0.5, 2.5, 4.5};
    Path pilot = Invocation.save(directory, angles, angles);
    JsonObject json = Invocation.json("sample-size", pilot, "--n", 30);
    assertThat(json.getAsJsonObject("pilot").get("verdict").getAsString()).isEqualTo("undecided");
    assertThat(Stream.of("n", "n_cautious", "power_at_n", "ethics").map(json::get))
        .allMatch(JsonElement::isJsonNull);
    assertThat(Invocation.of("sample-size", pilot).prose())
        .contains("gives no sample size")
        .doesNotContain("ethics", "--correlation");
  }

  @Test
  void theSentenceKeepsTheCautionsOfASmallPilot() {
    double[] first = {0.2, 3.3, 1.1, 5.4, 2.0, 4.4};
    double[] second = {0.3, 3.2, 1.0, 5.5, 2.2, 4.3};
    assertThat(quickly(Invocation.save(directory, first, second)).prose().strip())
        .contains("We will collect")
        .containsPattern("The pilot is small.*, so the true power may be lower\\.$");
  }

  @Test
  void everyTestOfDataHasWordsForTheSentence() {
    for (Design design : Catalog.models().stream().map(Model::design).distinct().toList()) {
      assertThat(Catalog.tests(design))
          .map(test -> TestChoice.of(design).onData(test).inWords())
          .noneMatch(words -> words.startsWith("the statistic "));
    }
  }

  /**
   * At so small a kappa the angle is nearly uniform. The F test of R² = 0.25 then has the
   * noncentrality n/3, which by R's pf gives a power of 0.767 at n = 30, and needs 33 pairs for
   * 0.8. The bounds allow three errors of the simulation, and 0.015 for the random design and the
   * permutations.
   */
  @Test
  void givesThePowerAtASizeAndPlansForTheCylindersCorrelation() {
    JsonObject json =
        Invocation.json(
            "sample-size",
            "--correlation=0.5",
            "--model=cylinder",
            "--set=kappa=0.01",
            "--test=lrt_cylinder",
            "--n=30");
    assertThat(at(json, "power_at_n")).isCloseTo(0.767, within(0.035));
    assertThat(at(json, "n")).isCloseTo(33, within(2.0));
    assertThat(json.get("ethics").getAsString())
        .startsWith("We will collect 30 independent pairs")
        .contains(Math.round(100 * at(json, "power_at_n")) + "% power")
        .contains("a circular-linear correlation of 0.5");
  }

  @ParameterizedTest
  @CsvSource({
    "bvm, r2, --correlation R.",
    "cylinder, lrt_cylinder, --correlation R --model cylinder."
  })
  void aPilotThatShowsNothingIsAdvisedToAssumeACorrelation(String model, String test, String advice)
      throws IOException {
    Path pilot = series(30, 0, 0);
    if (model.equals("cylinder")) {
      Files.writeString(pilot, Files.readString(pilot).replace("y_rad", "y"));
    }
    assertThat(Invocation.of("sample-size", pilot, "--model", model, "--test", test).prose())
        .contains("sample-size " + advice);
    Object[] followed =
        advice.replace("R", "0.7").replaceFirst("\\.$", " --test " + test).split(" ", -1);
    JsonObject json = Invocation.json("sample-size", "--seed=1", followed);
    assertThat(at(json, "n")).isBetween(8.0, 25.0);
  }

  /** Subjects whose two angles are related, with so many rows each. */
  private Path subjects(int rowsEach) throws IOException {
    Random random = new Random(5);
    StringBuilder text = new StringBuilder("x_rad,y_rad,bird\n");
    for (int row = 0; row < 24 * rowsEach; row++) {
      double x = Angles.TAU * random.nextDouble();
      double y = Angles.wrap(x + 0.6 * random.nextGaussian());
      text.append(x + "," + y + ",b" + row / rowsEach + "\n");
    }
    return Files.writeString(directory.resolve("birds.csv"), text);
  }

  @Test
  void severalRowsOfASubjectAreRefusedAndOneOfEachIsPlannedFor() throws IOException {
    quickly(subjects(4), "--within", "bird").assertRefused("Use --between instead");
    assertThat(quickly(subjects(1)).prose()).contains("We will collect").doesNotContain("--within");
  }

  /** At the level 0.0001, the usual 9,999 permutations reject only if none is as extreme. */
  @Test
  void morePermutationsAreAdvisedOnlyWhereTheUsualOnesAreTooFew() {
    HypothesisTest test = Catalog.test("r2_abs").orElseThrow();
    assertThat(PlannedTest.of(test, 0.001, 1).warnings()).isEmpty();
    assertThat(Flags.worded(PlannedTest.of(test, 0.0001, 1).warnings()).toString())
        .contains("--resamples 99999");
    JsonObject followed =
        Invocation.json(
            "sample-size", series(14, 0, 3), "--test=r2", "--resamples=99999", "--power=0.5");
    assertThat(at(followed, "pilot.p_value")).isLessThan(0.0001);
  }

  /**
   * Normal variables with a correlation of 0.5 need 29 pairs, by Fisher's z. Two more or fewer are
   * three errors of the search.
   */
  @Test
  void aCorrelationIsPlannedAsForNormalVariablesUnlessTheModelIsKnown() {
    JsonObject json = Invocation.json("sample-size", "--correlation=-0.5", "--test", "r2");
    assertThat(at(json, "n_cautious")).isCloseTo(29, within(2.0));
    assertThat(at(json, "parameters.kappa1")).isEqualTo(2);
    assertThat(at(json, "parameters.q")).isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--power=0.8 | either pilot data or --correlation",
        "DATA --correlation 0.3 | only one of them",
        "DATA --set kappa1=2 | --set goes with --correlation",
        "DATA --power 80 | as 0.8 is for 80%",
        "DATA --alpha 5 | as 0.05 is for 5%",
        "--correlation=0 | not be 0",
        "--correlation=0.3 --units degrees | --units goes with pilot data",
        "--correlation=-0.3 --model cylinder | must lie between 0 and 1",
        "--correlation=0.3 --model cylinder --set kappa=0 | It reaches 0 to 0",
        "--correlation=0.3 --model cylinder --set rho2=0.9 | cannot reach a circular-linear correlation of 0.3",
        "--resultant=0.3 --shift=30deg | only one of them",
        "--resultant=1 | must lie between 0 and 1",
        "--resultant=0.3 --model bvm | --model must be one_angle",
        "--resultant=0.3 --set kappa=1 | resultant takes the place of kappa",
        "--resultant=0.3 --model one_angle(family=equal_modes) | It reaches 0 to 0",
        "--resultant=0.3 --set rounding=5 | write the angle with its unit",
        "--shift=3 | write the angle with its unit",
        "--shift=200deg | between -180deg and 180deg",
        "--shift=30deg --set mu2=1 | mu2 is already given by --shift",
        "--shift=30deg --set share1=0.05 --n 8 | leaves one of the groups empty",
        "--correlation=0.3 --n 2 | --n must be at least 3",
        "DATA --n 20.5 | --n must be a whole number from",
        "--correlation=0.3 --set kappa12=1 | takes the place of kappa12",
        "--correlation=0.9 --model sine | It reaches -0."
      })
  void refusesWithTheCause(String line, String cause) {
    String[] words = line.replace("DATA", MILWAUKEE.toString()).split(" ", -1);
    Invocation.of("sample-size", words[0], Stream.of(words).skip(1).toArray()).assertRefused(cause);
  }

  private Invocation plan(String model, String grid) throws IOException {
    String study = "model: %s\ngrid: {n: 20, %s}\ntests: r2".formatted(model, grid);
    return Invocation.of("plan", Files.writeString(directory.resolve("study.yaml"), study));
  }

  @Test
  void aStudyFindsItsPilotBesideItAndReadsItAsTestDoes() throws IOException {
    Files.copy(MILWAUKEE, directory.resolve("wind.csv"));
    double r2 = at(Invocation.reference("milwaukee_wind.csv"), "statistics.r2");
    assertThat(plan("pilot(data=wind.csv, columns=2;1)", "strength: [0, 1]").prose())
        .contains("strength correlation 0 0.000 1 " + Formats.fixed(r2, 3));
    plan("pilot(data=wind.csv, model=cylinder)", "").assertRefused("does not apply to model");
    plan("pilot(data=wind.csv, unit=degrees)", "").assertRefused("did you mean units?");
    plan("pilot(data=none.csv)", "").assertRefused("none.csv: there is no such file");
    plan("pilot", "").assertRefused("write pilot(data=FILE)");
  }

  @Test
  void aPlanWarnsWhenTheMeansOfBvmReverseTheAssociation() throws IOException {
    String cell = "kappa1: 3, kappa2: 3, kappa12: 1.2, ";
    assertThat(plan("bvm", cell + "mu1: 350deg, mu2: 20deg").prose())
        .containsPattern("correlation 1.2 -0\\.\\d+ Warning: The means reverse .* circula");
    assertThat(plan("bvm", cell + "mu1: 170deg, mu2: 200deg").prose()).doesNotContain("Warning");
  }
}
