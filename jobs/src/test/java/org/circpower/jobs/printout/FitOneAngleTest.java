package org.circpower.jobs.printout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.jobs.printout.Invocation.MILWAUKEE;
import static org.circpower.jobs.printout.Invocation.at;
import static org.circpower.jobs.printout.Invocation.json;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circpower.inference.AngleSample;
import org.circpower.inference.ModelFit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code fit} on one angle. */
class FitOneAngleTest {
  private static final String FEW = "--resamples=99";

  @TempDir Path directory;

  private Path file(double[] degrees) throws IOException {
    return Files.writeString(
        directory.resolve("birds.csv"),
        Arrays.stream(degrees)
            .mapToObj(Double::toString)
            .collect(Collectors.joining("\n", "heading_deg\n", "\n")));
  }

  /** Normal about each centre in turn, with a deviation of 15 degrees, and rounded to 10. */
  private static double[] around(int n, int... centres) {
    Random random = new Random(1);
    return IntStream.range(0, n)
        .mapToDouble(i -> centres[random.nextInt(centres.length)] + 15 * random.nextGaussian())
        .map(degrees -> (10 * Math.rint(degrees / 10) + 360) % 360)
        .toArray();
  }

  @Test
  void oneColumnGetsVonMisesWithTheKeysOfOtherFitsAndTheLibrarysDigits() throws IOException {
    double[] degrees = around(40, 100);
    JsonObject fit = json("fit", file(degrees), FEW);
    assertThat(fit.keySet())
        .containsAll(
            json("fit", MILWAUKEE, "--model=sine", "--resamples=19").keySet().stream()
                .filter(key -> !key.equals("correlation"))
                .toList());
    assertThat(fit.get("model").getAsString()).isEqualTo("one_angle");
    assertThat(fit.get("verdict").getAsString()).isEqualTo("significant");
    ModelFit library =
        AngleSample.of(Arrays.stream(degrees).map(Math::toRadians).toArray())
            .withResamples(99)
            .fit("von_mises");
    assertThat(at(fit, "estimates.kappa"))
        .isCloseTo(library.estimates().get("kappa"), within(1e-6));
    assertThat(at(fit, "goodness_of_fit.margin1.p_value"))
        .isEqualTo(library.goodnessOfFit().get("margin1"));
  }

  @Test
  void theBestFamilyGetsAReportAndAStudy() throws IOException {
    Path report = directory.resolve("fit.html");
    Path study = directory.resolve("study.yaml");
    String prose =
        Invocation.of(
                "fit",
                file(around(90, 40, 160, 280)),
                FEW,
                "--model=auto",
                "--report=" + report,
                "--study=" + study)
            .prose();
    assertThat(prose)
        .contains("The lowest is that of equal_modes", "It has 3 von Mises modes", "uniform")
        .containsPattern("gather around (39|4\\d), (159|16\\d) and (279|28\\d) degrees");
    assertThat(Files.readString(report))
        .contains("Rose diagram", "90 angles of")
        .doesNotContain("NaN");
    assertThat(Files.readString(study)).contains("modes: 3", "rounding: 10deg");
    assertThat(Invocation.of("plan", study).exitCode()).isZero();
  }

  @Test
  void aFamilyThatMissesTheModesSaysSo() throws IOException {
    assertThat(Invocation.of("fit", file(around(80, 40, 220)), FEW).prose())
        .contains("little or none of the preferred direction", "any direction", "fits poorly");
  }

  @Test
  void axesAreShownAsAxes() throws IOException {
    assertThat(Invocation.of("fit", file(around(200, 30, 210)), FEW, "--period=180").prose())
        .containsPattern("most likely value of 'heading_deg' is (28|29|30|31|32) degrees")
        .contains("fit of axes");
  }

  @Test
  void aSeriesGetsNoErrorsAndNoCheck() throws IOException {
    JsonObject fit =
        json("fit", file(around(60, 100)), FEW, "--rows=series", "--model=wrapped_cauchy");
    assertThat(fit.getAsJsonObject("standard_errors").get("rho").isJsonNull()).isTrue();
    assertThat(fit.getAsJsonObject("goodness_of_fit").keySet()).isEmpty();
  }

  @Test
  void whatDoesNotApplyIsRefused() throws IOException {
    Path data = file(around(20, 100));
    Invocation.of("fit", data, "--groups=site").assertRefused("--where COLUMN=VALUE");
    Invocation.of("fit", data, FEW, "--method=kernel").assertRefused("--model bvm only");
    Invocation.of("fit", file(new double[] {0, 45, 45, 0, 0, 45}), FEW)
        .assertRefused("cannot fit 'heading_deg': too many angles are equal");
  }
}
