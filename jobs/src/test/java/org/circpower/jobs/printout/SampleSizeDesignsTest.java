package org.circpower.jobs.printout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.jobs.printout.Invocation.at;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.jobs.studyfile.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command sample-size for one angle and for groups. */
class SampleSizeDesignsTest {
  @TempDir Path directory;

  /**
   * By 300,000 samples in NumPy, the power first exceeds 0.8 at n = 52. The search has an error of
   * 0.3, so a false alarm is rarer than one in 10,000.
   */
  @Test
  void findsTheSizeForAMeanResultantLength() {
    JsonObject json = Invocation.json("sample-size", "--resultant=0.3", "--test=rayleigh");
    assertThat(at(json, "n")).isCloseTo(52, within(1.0));
    assertThat(at(json, "parameters.kappa")).isCloseTo(0.6292, within(1e-4));
    assertThat(json.get("n_per_group").isJsonNull()).isTrue();
    assertThat(json.get("ethics").getAsString())
        .contains("independent angles, and test for a preferred direction", "Monte Carlo test")
        .contains("a mean resultant length of 0.3, assuming a von Mises distribution");
  }

  /** A mean of 200,000 angles has an error of at most 0.0023: a false alarm once in 10,000. */
  @ParameterizedTest
  @CsvSource({
    "von_mises, mu=1",
    "wrapped_cauchy, mu=1",
    "sine_skewed, skew=0.7",
    "two_modes, nu=2 tau=1 weight=0.7",
    "equal_modes, modes=1",
    "wrapped_skew_normal, shape=4"
  })
  void everyFamilyDrawsAnglesOfTheStatedResultant(String family, String settings) {
    Model model = Settings.model("one_angle(family=" + family + ")");
    int n = 200_000;
    Cell cell = Settings.cellWithEffect(model, 0.45, List.of(settings.split(" ")), note -> {});
    Sample sample = ReplicateStream.replicate(1, model, cell.withSize(n), Phase.ALTERNATIVE, 0);
    double cos = IntStream.range(0, n).mapToDouble(i -> Math.cos(sample.first()[i])).sum();
    double sin = IntStream.range(0, n).mapToDouble(i -> Math.sin(sample.first()[i])).sum();
    assertThat(Math.hypot(cos, sin) / n).isCloseTo(0.45, within(0.01));
  }

  @Test
  void aShiftTurnsTheWholeSecondGroup() {
    Model model = Settings.model("two_groups(family=two_modes)");
    List<String> settings = List.of("mu=1", "nu=3", "kappa=5", "kappa2=7", "tau1=4");
    Cell cell = Settings.cellWithEffect(model, 0.5, settings, note -> {});
    assertThat(List.of("mu1", "nu1", "kappa1", "tau1", "mu2", "nu2", "kappa2", "tau2"))
        .map(cell::get)
        .containsExactly(1.0, 3.0, 5.0, 4.0, 1.5, 3.5, 7.0, 4.0);
  }

  /**
   * By 20,000 permutation tests in NumPy, 9 + 22 angles have the power 0.809. The bound is 3.5
   * errors of the difference: a false alarm once in 2,000.
   */
  @Test
  void givesThePowerAndEachGroupsSizeForAShift() {
    JsonObject json =
        Invocation.json(
            "sample-size",
            "--shift=40deg",
            "--set=kappa=4",
            "--set=share1=0.3",
            "--set=rounding=10deg",
            "--test=manova",
            "--n=31");
    assertThat(at(json, "power_at_n")).isCloseTo(0.809, within(0.025));
    assertThat(json.get("n_given_per_group")).hasToString("[9,22]");
    assertThat(json.get("n_cautious").isJsonNull()).isTrue();
    assertThat(json.get("ethics").getAsString())
        .contains("31 independent angles in all (9 in group 1 and 22 in group 2)")
        .contains("a shift of 40 degrees", "rounded to 10 degrees");
  }

  @Test
  void equalGroupsStayEqualAndAnUnknownSpreadGetsACautiousAnswer() {
    JsonObject json = Invocation.json("sample-size", "--shift=pi/2", "--test=manova");
    for (String key : List.of("n", "n_cautious")) {
      assertThat(json.getAsJsonArray(key + "_per_group"))
          .map(size -> 2 * size.getAsDouble())
          .containsExactly(at(json, key), at(json, key));
    }
    assertThat(at(json, "n_cautious")).isGreaterThan(at(json, "n"));
    assertThat(json.get("ethics").getAsString()).contains("in each group)", "kappa1 = 1,");
  }

  /** Three groups of 6, 12 and 6 angles, of which the last points elsewhere. */
  private Path groups() throws IOException {
    Random random = new Random(2);
    StringBuilder text = new StringBuilder("heading_deg,site\n");
    for (int row = 0; row < 24; row++) {
      int site = List.of(0, 1, 1, 2).get(row % 4);
      double mean = site == 2 ? 190 : 100;
      text.append(mean + 25 * random.nextGaussian()).append(",").append("abc".charAt(site) + "\n");
    }
    return Files.writeString(directory.resolve("sites.csv"), text);
  }

  @Test
  void aPilotOfGroupsKeepsTheirProportionsAndNames() throws IOException {
    JsonObject json =
        Invocation.json(
            "sample-size",
            groups(),
            "--groups=site",
            "--test=manova",
            "--rows=independent",
            "--n=20");
    assertThat(json.get("n_given_per_group")).hasToString("[5,10,5]");
    assertThat(at(json, "n_cautious")).isGreaterThan(at(json, "n"));
    assertThat(json.get("ethics").getAsString())
        .contains(
            "20 independent angles of 'heading_deg' in all (5 in 'a', 10 in 'b' and 5 in 'c')");
  }

  @Test
  void aStudyTakesAPilotOfGroupsInTheirProportions() throws IOException {
    Model pilot = Settings.model("pilot(data=" + groups() + ", groups=site)");
    assertThat(pilot.groupSizes(Settings.cell(pilot, 20, List.of(), note -> {})))
        .containsExactly(5, 10, 5);
    assertThatThrownBy(() -> Settings.cell(pilot, 3, List.of(), note -> {}))
        .hasMessageContaining("all groups together");
  }

  @Test
  void evenlySpreadAnglesGetNoSizeButAdvice() throws IOException {
    Path pilot =
        Files.writeString(
            directory.resolve("a.csv"), "a_deg\n3\n181\n94\n322\n47\n229\n140\n275\n");
    JsonObject json = Invocation.json("sample-size", pilot, "--rows=independent");
    assertThat(List.of("n", "n_cautious")).map(json::get).allMatch(JsonElement::isJsonNull);
    assertThat(json.get("conclusion").getAsString())
        .contains("does not clearly show a preferred direction", "sample-size --resultant R.");
  }
}
