package org.circpower.jobs.printout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.jobs.printout.Invocation.KEW;
import static org.circpower.jobs.printout.Invocation.MILWAUKEE;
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
import java.util.regex.Pattern;
import org.circpower.internal.numerics.Angles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code fit} says of the relation and of its parameters. */
class FitWordsTest {
  @TempDir Path directory;

  /** The first angle is evenly spread from 1 to 3, and the second is a noisy function of it. */
  private Path pairs(DoubleUnaryOperator function) {
    return pairs(1, 3, function);
  }

  private Path pairs(double from, double to, DoubleUnaryOperator function) {
    Random random = new Random(3);
    double[] x = random.doubles(80, from, to).toArray();
    return save(
        directory,
        x,
        Arrays.stream(x)
            .map(t -> Angles.wrap(function.applyAsDouble(t) + 0.2 * random.nextGaussian()))
            .toArray());
  }

  private static JsonObject fit(Path data, String options) {
    return json("fit", data, (Object[]) ("--resamples 39 " + options).split(" "));
  }

  private static String relation(Path data, String options) {
    return fit(data, options).get("relation").getAsString();
  }

  @ParameterizedTest
  @CsvSource({
    "--model=bvm, 1, together",
    "--model=bvm, -1, against each other",
    "--method=kernel, -1, against each other",
    "--model=sine, -1, against each other",
    "--model=cosine, 1, together",
    "--model=wrapped_normal, -1, against each other",
    "--model=circula, 1, together",
    "--model=functional --lambda=0.01, 1, together"
  })
  void saysWhichWayTheAnglesTurnAndWhichValuesGoTogether(String options, int slope, String way) {
    String relation = relation(pairs(x -> 4 + slope * (x - 2)), options);
    assertThat(relation).contains("turn " + way, "most likely value of 'y_rad'");
    double[] numbers =
        Pattern.compile("\\d\\.\\d+")
            .matcher(relation)
            .results()
            .mapToDouble(one -> Double.parseDouble(one.group()))
            .toArray();
    assertThat(numbers).hasSize(6);
    for (int i = 0; i < 3; i++) {
      assertThat(numbers[i]).isCloseTo(1.5 + 0.5 * i, within(0.25));
      assertThat(numbers[3 + i]).isCloseTo(4 + slope * (numbers[i] - 2), within(0.2));
    }
  }

  /** The values are the extremes of R's fitted(lm(x ~ cos(t) + sin(t))). */
  @Test
  void saysWhereANumberIsHighestAndLowest() {
    assertThat(
            json("fit", KEW, "--model", "cylinder", "--resamples", 199)
                .get("relation")
                .getAsString())
        .contains("from 47.1 where 'direction_deg' is 200 degrees to 37.1 where it is 30 degrees");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--model=bvm", "--model=sine", "--binding=uniform"})
  void doesNotDescribeAnAssociationThatTheModelLacks(String options) {
    JsonObject fit = fit(pairs(0, Angles.TAU, x -> 3 * x), options);
    assertThat(fit.get("verdict").getAsString()).isEqualTo("significant");
    assertThat(fit.get("relation").getAsString()).contains("little or none").doesNotContain("turn");
  }

  @Test
  void doesNotDescribeARelationOfIndependentAngles() {
    JsonObject fit = fit(pairs(x -> 2), "--model=bvm");
    assertThat(fit.get("verdict").getAsString()).isEqualTo("not_significant");
    assertThat(fit.get("relation").getAsString()).contains("may be chance").doesNotContain("turn");
  }

  /** The temperatures are read as angles. */
  @Test
  void anUndecidedFitOffersNothingToReport() throws IOException {
    assertThat(fit(KEW, "--model=bvm").get("verdict").getAsString()).isEqualTo("undecided");
    Path report = directory.resolve("fit.html");
    String text = Invocation.of("fit", KEW, "--resamples", 39, "--report", report).prose();
    for (String output : List.of(text, Files.readString(report))) {
      assertThat(output)
          .contains("Do not report it", "does not settle it")
          .doesNotContain(
              "Report the verdict", "paper", "was found", "most likely", "turn together");
    }
  }

  @Test
  void saysWhatEachParameterMeans() {
    assertThat(Invocation.of("fit", MILWAUKEE, "--resamples", 9).prose())
        .contains(
            "mu2: mean direction of the second angle.",
            "the second is 'noon_deg'",
            "A concentration is 0",
            "The binding density joins");
    JsonObject cylinder = fit(KEW, "--model=cylinder");
    JsonObject meanings = cylinder.getAsJsonObject("meanings");
    assertThat(meanings.keySet()).isEqualTo(cylinder.getAsJsonObject("estimates").keySet());
    assertThat(meanings.asMap().values()).doesNotHaveDuplicates();
  }
}
