package org.circpower.jobs.printout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.circpower.jobs.printout.Invocation.KEW;
import static org.circpower.jobs.printout.Invocation.MILWAUKEE;
import static org.circpower.jobs.printout.Invocation.at;
import static org.circpower.jobs.printout.Invocation.json;
import static org.circpower.jobs.printout.Invocation.reference;
import static org.circpower.jobs.printout.Invocation.save;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.circpower.distributions.VonMises;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.Facade;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.jobs.studyfile.StudyFiles;
import org.circpower.models.BivariateVonMises;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The {@code fit} command. */
class FitPrintoutTest {
  @TempDir Path directory;

  private static JsonObject fit(Path data, Object... options) {
    return json(
        "fit", data, Stream.concat(Stream.of("--resamples", 99), Arrays.stream(options)).toArray());
  }

  private static void assertMatches(JsonObject result, String part, JsonObject expected) {
    assertThat(expected.keySet())
        .isNotEmpty()
        .allSatisfy(
            name ->
                assertThat(at(result, part + "." + name))
                    .as(name)
                    .isCloseTo(at(expected, name), within(1e-4)));
  }

  @Test
  void givesMilwaukeesReferenceFitInRadians() throws IOException {
    JsonObject expected = reference("milwaukee_wind.csv");
    JsonObject result = fit(MILWAUKEE);
    assertMatches(result, "estimates", expected.getAsJsonObject("mle"));
    assertMatches(result, "standard_errors", expected.getAsJsonObject("standard_errors"));
    assertThat(at(result, "estimates.q")).isEqualTo(1);
    assertThat(at(result, "aic")).isCloseTo(12 - 2 * at(expected, "log_likelihood"), within(1e-6));
    assertThat(at(result, "lrt.statistic"))
        .isCloseTo(at(expected, "statistics.lrt_case3"), within(1e-6));
    assertThat(at(result, "lrt.p_value"))
        .isEqualTo(at(json("test", MILWAUKEE, "--resamples", 99), "tests.lrt_case3.p_value"));
    assertThat(result.getAsJsonObject("goodness_of_fit").keySet())
        .containsExactly("margin1", "margin2", "binding");
  }

  @Test
  void fitsInTwoStagesAndWithTheOtherSign() throws IOException {
    JsonObject expected = reference("milwaukee_wind.csv");
    assertMatches(
        fit(MILWAUKEE, "--method", "two_stage"),
        "estimates",
        expected.getAsJsonObject("two_stage"));
    assertMatches(
        fit(MILWAUKEE, "--q", -1),
        "estimates",
        expected.getAsJsonObject("q_minus_1").getAsJsonObject("mle"));
    JsonObject margins = fit(MILWAUKEE, "--binding", "uniform");
    assertThat(at(margins, "log_likelihood"))
        .isCloseTo(
            at(expected, "log_likelihood") - at(expected, "statistics.lrt_case3") / 2,
            within(1e-6));
  }

  /** μ₁ = 4.7692 radians with error 0.4257, and κ₁ = 0.6446 ± 1.96 × 0.3539 stops at 0. */
  @Test
  void printsAnglesInTheFilesUnit() {
    assertThat(Invocation.of("fit", MILWAUKEE, "--resamples", 99).prose())
        .contains(
            "mu1 (degrees) 273.3 24.4 any direction",
            "kappa1 0.645 0.354 0.000 to 1.338",
            "AIC 152.229",
            "Watson");
  }

  /** The reference's maximum is −69.33345 with six parameters, and its sine model's −72.03347. */
  @Test
  void autoRanksTheModelsAndWritesAStudyOfTheBest() {
    Path study = directory.resolve("best.yaml");
    Path report = directory.resolve("best.html");
    JsonObject result = fit(MILWAUKEE, "--model", "auto", "--study", study, "--report", report);
    Map<String, Double> aics = new LinkedHashMap<>();
    for (JsonElement model : result.getAsJsonArray("models")) {
      aics.put(
          model.getAsJsonObject().get("model").getAsString(), at(model.getAsJsonObject(), "aic"));
    }
    assertThat(aics).containsKeys("bvm", "cosine", "wrapped_normal");
    assertThat(aics.get("sine")).isCloseTo(154.06694, within(1e-4));
    assertThat(aics.get("circula(margins=wrapped_cauchy, binding=wrapped_cauchy)"))
        .isCloseTo(150.6669, within(1e-4));
    assertThat(List.copyOf(aics.values()))
        .isSortedAccordingTo(Comparator.comparingLong(aic -> Math.round(100 * aic)));
    String best = aics.keySet().iterator().next();
    assertThat(result.get("model").getAsString()).isEqualTo(best);
    assertThat(result.getAsJsonObject("goodness_of_fit").size()).isEqualTo(4);
    assertThat(result.get("unfitted").toString()).contains("two_modes", "at least 24 pairs");
    assertThat(Facade.inside(StudyFiles.read(study.toString())).first().model().id())
        .isEqualTo(best);
    assertThat(report)
        .content()
        .contains("Models by AIC", ">sine</td><td>5</td><td>154.1</td>", "No fit of");
  }

  @Test
  void choosesTheNegativeSignForTightDataThatStraddleZero() {
    double[] x = new double[400];
    double[] y = new double[400];
    VonMises margin = VonMises.of(0, 4000);
    BivariateVonMises.of(margin, margin, VonMises.of(0, 3), -1).sample(new Random(2), x, y);
    JsonObject result = fit(save(directory, x, y));
    assertThat(at(result, "estimates.q")).isEqualTo(-1);
    for (String side : List.of("1", "2")) {
      assertThat(Math.cos(at(result, "estimates.mu" + side))).isGreaterThan(Math.cos(0.003));
      assertThat(at(result, "estimates.kappa" + side)).isCloseTo(4000, withinPercentage(25));
    }
  }

  @Test
  void reportsAnUnboundedLikelihoodAndWritesNoStudy() {
    double[] x = new Random(1).doubles(12, 0, 3).toArray();
    Path file = save(directory, x, x);
    JsonObject result = fit(file);
    assertThat(result.get("unbounded").getAsBoolean()).isTrue();
    assertThat(result.getAsJsonObject("estimates").get("kappa12").isJsonNull()).isTrue();
    assertThat(at(result, "lrt.p_value")).isEqualTo(0.01);
    assertThat(result.get("warnings").toString()).contains("unbounded");
    Path study = directory.resolve("study.yaml");
    Invocation.of("fit", file, "--resamples", 9, "--study", study).assertRefused("unbounded");
    assertThat(study).doesNotExist();
  }

  @Test
  void givesKewsReferenceFit() throws IOException {
    JsonObject expected = reference("kew_wind_temperature.csv");
    JsonObject result = fit(KEW, "--model", "cylinder");
    assertThat(at(result, "lrt.statistic"))
        .isCloseTo(expected.remove("lrt").getAsDouble(), within(1e-10));
    assertMatches(result, "estimates", expected);
  }

  /** The errors have κ = 100 and λκ = 400. Each bound is about four standard errors. */
  @Test
  void recoversAFunctionalRelationship() {
    Path file = twoInstruments();
    JsonObject result = fit(file, "--model", "functional", "--lambda", 4);
    assertThat(at(result, "estimates.alpha")).isCloseTo(0.5, within(0.07));
    assertThat(at(result, "estimates.beta")).isCloseTo(0.95, within(0.02));
    assertThat(at(result, "estimates.kappa_corrected")).isCloseTo(100, withinPercentage(30));
    assertThat(
            at(
                fit(file, "--model", "functional", "--lambda", 4, "--kappa-solver", "cubic"),
                "estimates.kappa"))
        .isNotEqualTo(at(result, "estimates.kappa"))
        .isCloseTo(at(result, "estimates.kappa"), withinPercentage(0.1));
  }

  private Path twoInstruments() {
    Random random = new Random(6);
    double[] truth = random.doubles(400, 1, 5).toArray();
    return save(
        directory,
        Arrays.stream(truth).map(angle -> angle + 0.1 * random.nextGaussian()).toArray(),
        Arrays.stream(truth)
            .map(angle -> 0.5 + 0.95 * angle + 0.05 * random.nextGaussian())
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "bvm, kappa12, kappa12",
    "cylinder, rho1, rho1",
    "functional, kappa, kappa_corrected"
  })
  void writesAValidStudyAndAReportForEachModel(String model, String parameter, String estimate)
      throws IOException {
    Path data = model.equals("bvm") ? MILWAUKEE : model.equals("cylinder") ? KEW : twoInstruments();
    Path file = directory.resolve("new/pilot.yaml");
    Path report = directory.resolve("fit.html");
    String lambda = model.equals("functional") ? "--lambda=4" : "--q=auto";
    JsonObject result = fit(data, "--model", model, lambda, "--study", file, "--report", report);
    StudyDefinition study = Facade.inside(StudyFiles.read(file.toString())).first();
    assertThat(study.model().id()).isEqualTo(model);
    assertThat(study.cells()).hasSize(1);
    Cell cell = study.cells().get(0);
    assertThat(cell.n()).isEqualTo(result.get("n").getAsInt());
    assertThat(cell.get(parameter))
        .isCloseTo(at(result, "estimates." + estimate), withinPercentage(1e-6));
    assertThat(Files.readString(report)).contains("<svg", "Log-likelihood");
  }

  @Test
  void theRegressionCurveHasABandOnlyForIndependentRows() {
    Path report = directory.resolve("fit.html");
    String band = "<path opacity=\".2\"";
    fit(KEW, "--model", "cylinder", "--report", report);
    assertThat(report).content().contains(band, "The band is the 95% interval");
    fit(KEW, "--model", "cylinder", "--report", report, "--rows", "series");
    assertThat(report).content().contains("Regression curve").doesNotContain(band, "The band");
  }

  @Test
  void replacesOnlyItsOwnFiles() throws IOException {
    Path study = directory.resolve("study.yaml");
    fit(MILWAUKEE, "--study", study);
    fit(MILWAUKEE, "--study", study, "--q", -1);
    assertThat(study).content().contains("q: -1");
    Path data = Files.copy(MILWAUKEE, directory.resolve("data.csv"));
    Invocation.of("fit", data, "--study", data).assertRefused("would overwrite");
    Invocation.of("fit", data, "--report", study).assertRefused("would overwrite");
    Invocation.of("fit", data, "--report", data.resolve("fit.html")).assertRefused("cannot write");
    assertThat(data).hasSameBinaryContentAs(MILWAUKEE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --model functional                                  | likelihood is unbounded
          --model functional --lambda free                    | likelihood is unbounded
          --model functional --lambda 0                       | lambda must be
          --model functional --lambda 2 --kappa-solver dobson | lambda = 1 only
          --model auto --method kernel                        | does not go with --model auto
          --lambda 1                                          | applies to --model functional only
          --model cylinder --method kernel                    | applies to --model bvm only
          --method kernel --study pilot.yaml                  | needs a model with parameters
          --method moments                                    | --method must be mle, two_stage
          """)
  void refusesABadOption(String options, String message) {
    Invocation.of("fit", MILWAUKEE, (Object[]) options.split(" ")).assertRefused(message);
  }

  /** A column that is called kappa12 keeps its name, while the parameter becomes a symbol. */
  @Test
  void aReportSetsParametersAsSymbolsAndShowsThePrintedTable() throws IOException {
    Path data =
        Files.writeString(
            directory.resolve("named.csv"),
            Files.readString(Invocation.MILWAUKEE).replaceFirst(".*", "kappa12,noon"));
    Path page = directory.resolve("fit.html");
    assertThat(Invocation.of("fit", data, "--resamples", 9, "--report", page).prose())
        .contains("kappa12 1.239");
    assertThat(page)
        .content()
        .contains("<i>κ</i><sub>12</sub>: strength", "samples): 'kappa12' ", "<td>1.239</td>");
  }
}
