package org.circpower.jobs.printout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.jobs.printout.Invocation.KEW;
import static org.circpower.jobs.printout.Invocation.MILWAUKEE;
import static org.circpower.jobs.printout.Invocation.at;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.circpower.internal.numerics.Angles;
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
        Pattern.compile("best estimate is about (\\d+) pairs.* plan for (\\d+)\\.").matcher(prose);
    assertThat(sizes.find()).as(prose).isTrue();
    // The F test at the adjusted R² of 0.27 needs about 30 pairs.
    assertThat(Integer.parseInt(sizes.group(1))).isBetween(24, 38);
    assertThat(Integer.parseInt(sizes.group(2))).isGreaterThan(Integer.parseInt(sizes.group(1)));
    assertThat(prose.strip())
        .contains("ethics application: We will collect " + sizes.group(2) + " independent pairs")
        .endsWith(sizes.group(1) + " pairs would do.");
  }

  @Test
  void aPilotThatCannotRuleOutIndependenceHasNoCautiousSize() {
    JsonObject json =
        Invocation.json("sample-size", series(30, 0, 0), "--test", "r2", "--resamples", 999);
    assertThat(at(json, "pilot.p_value")).isGreaterThan(0.05);
    assertThat(json.get("n_cautious").isJsonNull()).isTrue();
    assertThat(json.get("test").getAsString()).isEqualTo("r2_abs");
    assertThat(json.get("conclusion").getAsString()).startsWith("The pilot cannot rule out");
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
    assertThat(json.get("conclusion").getAsString()).startsWith("Warning: ");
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
        "--power=0.8 | either a file of pilot data or --correlation",
        "DATA --correlation 0.3 | not both",
        "DATA --set kappa1=2 | --set goes with --correlation",
        "DATA --power 80 | as 0.8 is for 80%",
        "DATA --alpha 5 | as 0.05 is for 5%",
        "--correlation=0 | not be 0",
        "--correlation=0.3 --units degrees | --units goes with pilot data",
        "--correlation=0.3 --model cylinder | is that of two angles",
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
