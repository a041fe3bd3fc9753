package org.circpower.jobs.printout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.jobs.printout.Invocation.MILWAUKEE;
import static org.circpower.jobs.printout.Invocation.at;
import static org.circpower.jobs.printout.Invocation.json;
import static org.circpower.jobs.printout.Invocation.save;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.circpower.distributions.VonMises;
import org.circpower.internal.numerics.Angles;
import org.circpower.models.BivariateVonMises;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each flag that {@code fit} advises helps where it is advised, and is not advised elsewhere. */
class FitAdviceTest {
  @TempDir Path directory;

  private static JsonObject fit(Path data, Object... options) {
    return json(
        "fit", data, Stream.concat(Stream.of("--resamples", 99), Arrays.stream(options)).toArray());
  }

  private static String warnings(Path data, Object... options) {
    return fit(data, options).get("warnings").toString();
  }

  /** Independent angles, of which the first has evenly spaced narrow modes. */
  private Path modes(int count, int n) {
    Random random = new Random(4);
    double[] x = new double[n];
    Arrays.setAll(
        x,
        i -> Angles.wrap(Angles.TAU * random.nextInt(count) / count + 0.1 * random.nextGaussian()));
    return save(directory, x, random.doubles(n, 0, Angles.TAU).toArray());
  }

  private Path bvm(VonMises binding, int seed, DoubleUnaryOperator recorded) {
    double[] x = new double[300];
    double[] y = new double[300];
    VonMises margin = VonMises.of(Math.PI, 3);
    BivariateVonMises.of(margin, margin, binding, 1).sample(new Random(seed), x, y);
    return save(
        directory,
        Arrays.stream(x).map(recorded).toArray(),
        Arrays.stream(y).map(recorded).toArray());
  }

  @Test
  void theKernelMethodIsAdvisedWhereAMarginHasAnotherShape() {
    Path file = modes(2, 150);
    JsonObject parametric = fit(file);
    assertThat(parametric.get("warnings").toString())
        .contains("fits poorly for 'x_rad'", "--method kernel");
    assertThat(at(fit(file, "--method", "kernel"), "log_likelihood"))
        .isGreaterThan(at(parametric, "log_likelihood") + 100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--binding=uniform", "--model=sine"})
  void theKernelMethodIsNotAdvisedWhereItWouldBeRefused(String option) {
    Path file = modes(2, 60);
    assertThat(warnings(file, option)).contains("fits poorly").doesNotContain("--method");
    assertThat(Invocation.of("fit", file, option, "--method", "kernel").exitCode()).isEqualTo(2);
  }

  /** The model is right, and only the rounding to 16 points of the compass fails the checks. */
  @Test
  void theKernelMethodIsNotAdvisedForRounding() {
    VonMises binding = VonMises.of(0, 1);
    assertThat(warnings(bvm(binding, 2, x -> x))).doesNotContain("fits poorly", "--method");
    double step = Angles.TAU / 16;
    assertThat(warnings(bvm(binding, 2, x -> Angles.wrap(step * Math.rint(x / step)))))
        .contains("fails its check", "rounding")
        .doesNotContain("fits poorly", "--method");
  }

  /** No model has a margin with three modes. */
  @Test
  void aBestModelThatFitsPoorlyComesFirstAndWithoutAFlagThatAutoRefuses() throws IOException {
    Path report = directory.resolve("fit.html");
    String text =
        Invocation.of("fit", modes(3, 70), "--model", "auto", "--resamples", 99, "--report", report)
            .prose();
    for (String output : List.of(text, Files.readString(report))) {
      assertThat(output)
          .containsSubsequence(
              "Even the best of the models", "fits poorly for 'x_rad'", "Fisher-Lee", "AIC")
          .containsOnlyOnce("fits poorly for")
          .doesNotContain("--method");
    }
  }

  /** With concentrated margins, a binding mean of π reverses the association that q = 1 names. */
  @Test
  void theCirculaIsAdvisedWhereAClearAssociationHasNotTheSignOfQ() {
    Path file = bvm(VonMises.of(Math.PI, 3), 2, x -> x);
    JsonObject advised = fit(file);
    assertThat(advised.get("warnings").toString())
        .contains("correlation of these data is -0.", "--model circula");
    assertThat(advised.get("relation").getAsString()).doesNotContain("turn together");
    JsonObject followed = fit(file, "--model", "circula");
    assertThat(at(followed, "log_likelihood"))
        .isCloseTo(at(advised, "log_likelihood"), within(1e-4));
    assertThat(followed.get("warnings").toString()).doesNotContain("reverse");

    // The circula would refuse these methods.
    assertThat(warnings(file, "--method", "two_stage"))
        .contains("reverse")
        .doesNotContain("--model");
    assertThat(warnings(file, "--method", "kernel")).doesNotContain("--model");
  }

  /** One of the two signs is always against the correlation, which here is noise. */
  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void theCirculaIsNotAdvisedForIndependentAngles(int q) {
    assertThat(warnings(bvm(VonMises.of(0, 0), 2, x -> x), "--q", q))
        .doesNotContain("circula", "reverse");
  }

  /** Free margins can put four pairs on one line. An exact relation is there at any margins. */
  @Test
  void twoStagesAreAdvisedOnlyWhereTheyGiveEstimates() {
    double[] x = {4.4, 0.5, 2.9, 2.8};
    Path few = save(directory, x, new double[] {2.7, 4.2, 1.7, 4.6});
    assertThat(warnings(few)).contains("unbounded", "--method two_stage");
    assertThat(at(fit(few, "--method", "two_stage"), "estimates.kappa12")).isFinite().isPositive();

    Path exact = save(directory, x, x);
    assertThat(warnings(exact)).contains("unbounded").doesNotContain("--method");
    assertThat(fit(exact, "--method", "two_stage").get("unbounded").getAsBoolean()).isTrue();
  }

  @Test
  void lambdaIsAdvisedOnlyWhereItIsMissing() {
    Invocation.of("fit", MILWAUKEE, "--model", "functional").assertRefused("Give --lambda 1 if");
    assertThat(at(fit(MILWAUKEE, "--model", "functional", "--lambda", 1), "estimates.beta"))
        .isPositive();
    Invocation wrong = Invocation.of("fit", MILWAUKEE, "--model", "functional", "--lambda", -2);
    wrong.assertRefused("lambda must be");
    assertThat(wrong.err()).doesNotContain("--lambda 1");
  }

  @ParameterizedTest
  @CsvSource({
    "--lambda=1, bvm, functional",
    "--method=kernel, sine, bvm",
    "--binding=uniform, circula, bvm"
  })
  void aRefusedOptionNamesTheOneModelThatTakesIt(String option, String given, String advised) {
    Invocation.of("fit", MILWAUKEE, option, "--model", given)
        .assertRefused("applies to --model " + advised + " only");
    assertThat(fit(MILWAUKEE, option, "--model", advised).get("model").getAsString())
        .isEqualTo(advised);
  }
}
