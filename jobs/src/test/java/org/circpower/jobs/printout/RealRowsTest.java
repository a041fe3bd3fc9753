package org.circpower.jobs.printout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.jobs.printout.Invocation.at;
import static org.circpower.jobs.printout.Invocation.json;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.numerics.Angles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rows that are not independent, and what comes before a conclusion. */
class RealRowsTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final Path HOURLY = CASES.resolve("hourly_independent.csv");

  @TempDir Path directory;

  @Test
  void twoIndependentRandomWalksGiveNoEvidenceInTestOrFit() {
    JsonObject test = json("test", HOURLY, "--resamples", 199, "--rows", "series");
    JsonObject fit = json("fit", HOURLY, "--resamples", 199, "--rows", "series");
    assertThat(test.get("conclusion").getAsString())
        .contains("no clear evidence", "shifts in time")
        .isEqualTo(fit.get("conclusion").getAsString());
    assertThat(fit.getAsJsonObject("standard_errors").get("kappa12").isJsonNull()).isTrue();
    assertThat(
            test.getAsJsonObject("tests")
                .getAsJsonObject("r4")
                .get("p_value_asymptotic")
                .isJsonNull())
        .isTrue();
    assertThat(
            json("test", HOURLY, "--resamples", 199, "--rows", "independent")
                .get("conclusion")
                .getAsString())
        .contains("strong evidence");
  }

  /** An independent program gives 0.63, and 999 permutations have a standard error of 0.015. */
  @Test
  void eightBirdsAreNoEvidenceWithinEachBird() {
    Path birds = CASES.resolve("repeated.csv");
    JsonObject result =
        json("test", birds, "--within", "bird", "--test", "omnibus", "--resamples", 999);
    assertThat(at(result, "tests.omnibus.p_value")).isCloseTo(0.63, within(0.06));
    assertThat(result.get("conclusion").getAsString())
        .contains("omnibus test", "permutations within 'bird'");
    assertThat(json("test", birds, "--resamples", 99).get("conclusion").getAsString())
        .startsWith("Warning: ")
        .contains("--within");
    assertThat(Invocation.of("test", birds, "--resamples", 99).prose())
        .containsSubsequence("Warning: ", "--within", "The verdict is undecided");
  }

  @Test
  void aFrequencyTableIsNoSeries() {
    Path table = CASES.resolve("grouped.csv");
    assertThat(json("test", table, "--counts", 3, "--resamples", 99).get("rows").getAsString())
        .isEqualTo("independent");
    Invocation.of("test", table, "--counts", 3, "--rows", "series")
        .assertRefused("frequency table");
  }

  @Test
  void testOpensWithTheVerdictAndTheCorrelationAndFitsEightyColumns() throws IOException {
    Invocation run =
        Invocation.of("test", Invocation.MILWAUKEE, "--test", "r2", "--resamples", 999);
    assertThat(run.prose())
        .containsSubsequence(
            "(r2 test, p = ",
            "Fisher-Lee correlation is 0.19 (95% interval",
            "r2 *",
            "For a paper: ");
    assertThat(run.out().lines()).allMatch(line -> line.length() <= 80);
    Invocation.of("test", Invocation.MILWAUKEE, "--test", "omnibs")
        .assertRefused("did you mean omnibus");
    Invocation.of("test", Invocation.MILWAUKEE, "--test", "lrt_case2")
        .assertRefused("cannot be run on these data");
  }

  /** Mardia and Sutton's data give R² = 0.3209. */
  @Test
  void theCylinderHasACorrelationAndAPeak() {
    JsonObject fit = json("fit", Invocation.KEW, "--model", "cylinder", "--resamples", 9);
    assertThat(at(fit, "correlation.estimate")).isCloseTo(Math.sqrt(0.3209), within(1e-4));
    assertThat(at(fit, "estimates.peak"))
        .isCloseTo(
            Angles.wrap(Math.atan2(at(fit, "estimates.b2"), at(fit, "estimates.b1"))),
            within(1e-12));
  }

  @Test
  void aFitOfAxesIsReportedAsAxesWithRoseDiagrams() {
    Path page = directory.resolve("fit.html");
    assertThat(
            Invocation.of(
                    "fit",
                    CASES.resolve("axial.csv"),
                    "--period",
                    180,
                    "--resamples",
                    9,
                    "--report",
                    page)
                .prose())
        .contains("a fit of axes", "mu1 (axes in degrees)");
    assertThat(page)
        .content()
        .contains("Rose diagrams", ">135</text>")
        .doesNotContain(">270</text>");
  }

  @Test
  void slipsInASettingAreSpeltOut() {
    Invocation.of("plan", "../configs/quick.yaml", "--set", "n=20,100")
        .assertRefused("For one number write 20100, and for two [20, 100]");
    assertThat(Invocation.of("plan", "../configs/quick.yaml", "--set", "mu1=10").err())
        .contains("mu1 = 10 was taken as radians; for degrees write 10deg");
    assertThat(
            Invocation.of("plan", "../configs/quick.yaml", "--set", "mu1=10rad", "--set", "mu2=6")
                .err())
        .isEmpty();
  }

  @Test
  void aRowWithBothValuesMissingKeepsItsPlaceInTime() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(HOURLY));
    for (int line = 50; line < 80; line++) {
      lines.set(line, line % 2 == 0 ? "," : "NA,NA");
    }
    Path file = Files.write(directory.resolve("gaps.csv"), lines);
    JsonObject result = json("test", file, "--rows", "series");
    Path closed =
        Files.write(
            directory.resolve("closed.csv"),
            lines.stream().filter(line -> !line.matches(",|NA,NA")).toList());
    assertThat(at(result, "n")).isEqualTo(170);
    assertThat(result.get("tests"))
        .isNotEqualTo(json("test", closed, "--rows", "series").get("tests"));
  }
}
