package org.circpower.jobs.printout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.jobs.printout.Invocation.at;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.inference.IndependenceTest.Verdict;
import org.circpower.inference.PairedSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A verdict rests on no guess about the rows, and advice is given only where it helps. */
class VerdictsTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final Path RHYTHMS = CASES.resolve("two_rhythms.csv");
  private static final Path ONE_DAY = CASES.resolve("one_day.csv");
  private static final Path ALTERNATING = CASES.resolve("alternating.csv");
  private static final Path HOURLY = CASES.resolve("hourly_independent.csv");

  @TempDir Path directory;

  private static Object[] quickly(Object... options) {
    return Stream.concat(Stream.of("--resamples", 39), Arrays.stream(options)).toArray();
  }

  private static JsonObject test(Path file, Object... options) {
    return Invocation.json("test", file, quickly(options));
  }

  private static String verdict(JsonObject result) {
    return result.get("verdict").getAsString();
  }

  private static String conclusion(JsonObject result) {
    return result.get("conclusion").getAsString();
  }

  private Path file(String header, int rows, IntFunction<String> line) throws IOException {
    List<String> lines =
        Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(line)).toList();
    return Files.write(directory.resolve("rows.csv"), lines);
  }

  private Path withTimestamps(Path original) throws IOException {
    List<String> lines = Files.readAllLines(original);
    LocalDateTime start = LocalDateTime.of(2024, 3, 1, 0, 0, 1);
    return file(
        lines.get(0) + ",recorded",
        lines.size() - 1,
        row -> lines.get(row + 1) + "," + start.plusHours(row));
  }

  @Test
  void twoIndependentRhythmsGetBothAnswersAndTheAdviceDecides() {
    JsonObject result = test(RHYTHMS);
    assertThat(verdict(result)).isEqualTo("undecided");
    assertThat(at(result, "p_values_by_rows.independent")).isEqualTo(1.0 / 40);
    assertThat(at(result, "tests.combined.p_value"))
        .isEqualTo(at(result, "p_values_by_rows.series"))
        .isGreaterThan(0.2);
    assertThat(conclusion(result))
        .containsSubsequence(
            "undecided",
            "If the rows are independent, there is evidence",
            "If they are a time series, there is no clear evidence",
            "depends on the row before it",
            "?",
            "--rows series",
            "--rows independent");
    assertThat(verdict(test(RHYTHMS, "--rows", "series"))).isEqualTo("not_significant");
  }

  @Test
  void oneDayCannotBeTestedAsASeriesAndNeitherFlagIsAdvised() {
    JsonObject unasked = test(ONE_DAY);
    JsonObject told = test(ONE_DAY, "--rows", "series");
    for (JsonObject result : List.of(unasked, told)) {
      assertThat(verdict(result)).isEqualTo("undecided");
      assertThat(conclusion(result))
          .contains("cannot be tested", "goes round less than twice")
          .doesNotContain("--rows");
      JsonObject combined = result.getAsJsonObject("tests").getAsJsonObject("combined");
      assertThat(combined.get("p_value").isJsonNull()).isTrue();
    }
    assertThat(Invocation.of("test", ONE_DAY, "--rows", "series").prose())
        .doesNotContain("p =", "p-value", "For a paper");
  }

  /** One cycle with a strong effect was once called unrelated, with p = 1. */
  @Test
  void aPlannedSweepIsUndecidedUntilItsRowsAreCalledIndependent() throws IOException {
    Random random = new Random(1);
    Path sweep =
        file(
            "stimulus_deg,response_deg",
            72,
            i -> 5 * i + "," + Math.floorMod(Math.round(5 * i + 30 * random.nextGaussian()), 360));
    assertThat(conclusion(test(sweep)))
        .contains("undecided", "--rows independent")
        .doesNotContain("--rows series");
    assertThat(verdict(test(sweep, "--rows", "independent"))).isEqualTo("significant");
    assertThat(verdict(test(sweep, "--rows", "series"))).isEqualTo("undecided");
  }

  @Test
  void twoConditionsInTurnAreUndecidedEvenWithTimestamps() throws IOException {
    for (Path file : List.of(ALTERNATING, withTimestamps(ALTERNATING))) {
      JsonObject result = test(file, "--model", "cylinder", "--columns", "time_h,thaw");
      assertThat(verdict(result)).isEqualTo("undecided");
      assertThat(result.getAsJsonObject("p_values_by_rows").get("series").isJsonNull()).isTrue();
      assertThat(conclusion(result))
          .contains("'thaw' repeats every 2 rows", "--rows independent")
          .doesNotContain("--rows series");
    }
    JsonObject told =
        Invocation.json("test", ALTERNATING, "--model", "cylinder", "--rows", "independent");
    assertThat(at(told, "tests.combined.p_value")).isEqualTo(0.0001);
    assertThat(verdict(told)).isEqualTo("significant");
  }

  @Test
  void timestampsSettleASeriesAndAreNamed() throws IOException {
    JsonObject result = test(withTimestamps(HOURLY), "--columns", "1,2");
    assertThat(verdict(result)).isEqualTo("not_significant");
    assertThat(result.has("p_values_by_rows")).isFalse();
    assertThat(conclusion(result))
        .contains("'recorded' gives their times")
        .doesNotContain("--rows");
  }

  @Test
  void readingsThatAgreeGiveAVerdictWithoutAdviceAlsoBesideASharedTrend() throws IOException {
    Random random = new Random(2);
    double[] weather = {0};
    Path file =
        file(
            "radar_rad,buoy_rad",
            200,
            row -> {
              weather[0] = 0.7 * weather[0] + 0.3 * random.nextGaussian();
              double wind = 2 + row / 80.0 + weather[0];
              return wind + "," + (wind + 0.2 * random.nextGaussian());
            });
    assertThat(Invocation.of("test", file, "--resamples", 99).prose())
        .contains(
            "The verdict is the same whether", "For a paper: An", "the larger of the p-values")
        .doesNotContain("--rows");
  }

  @Test
  void aColumnThatIsTheOtherARowLaterIsNamed() {
    JsonObject result = test(CASES.resolve("lagged.csv"));
    assertThat(conclusion(result)).contains("One column is the other, a row later");
    assertThat(verdict(result)).isEqualTo("significant");
    assertThat(at(result, "correlation.estimate")).isCloseTo(0.57, within(0.005));
  }

  @Test
  void rowsThatAreNoNeighboursInTimeAreNotShifted() {
    Path file = CASES.resolve("independent_with_humidity.csv");
    JsonObject result = test(file, "--within", "RH", "--rows", "series");
    assertThat(verdict(result)).isEqualTo("undecided");
    assertThat(conclusion(result))
        .contains("the groups of 'RH' are mixed")
        .doesNotContain("--rows");
  }

  @Test
  void aColumnThatIsConstantInEachSubjectIsRefusedWithinThem() {
    Path file = CASES.resolve("subject_level.csv");
    Invocation refused = Invocation.of("test", file, "--model", "cylinder", "--within", "subject");
    refused.assertRefused("'age' is the same in all the rows of each group");
    refused.assertRefused("--between subject");
    JsonObject between = test(file, "--model", "cylinder", "--between", "subject");
    assertThat(at(between, "n")).isEqualTo(20);
    assertThat(at(between, "correlation.estimate")).isCloseTo(0.97, within(0.005));
    assertThat(verdict(between)).isEqualTo("significant");
  }

  @Test
  void comparingSubjectsIsNotAdvisedWhereThereAreTooFew() throws IOException {
    Path two = file("subject,a_deg,age", 20, i -> "s" + i / 10 + "," + 17 * i + "," + i / 10);
    Invocation run = Invocation.of("test", two, "--model", "cylinder", "--within", "subject");
    run.assertRefused("cannot be tested within 'subject'");
    assertThat(run.err()).doesNotContain("--between");
  }

  /** NumPy gives this from all pairs of rows of one subject. Over all rows it is 0.23. */
  @Test
  void theCorrelationIsTheOneWithinSubjects() {
    JsonObject result = test(CASES.resolve("own_offsets.csv"), "--within", "subject");
    assertThat(at(result, "correlation.estimate")).isCloseTo(0.874, within(5e-4));
  }

  @Test
  void noUndecidedResultHasASentenceForAPaper() {
    Path subjects = HOURLY.resolveSibling("repeated.csv");
    for (Path file : List.of(HOURLY, subjects)) {
      assertThat(Invocation.of("test", file, quickly()).prose())
          .contains("The verdict is undecided")
          .doesNotContain("For a paper");
    }
    assertThat(verdict(Invocation.json("test", Invocation.MILWAUKEE, "--resamples", 9)))
        .isEqualTo("undecided");
  }

  @Test
  void aSignificantVerdictBesideAnIntervalThatHoldsZeroIsExplained() {
    assertThat(Invocation.of("test", Invocation.MILWAUKEE, "--resamples", 1999).prose())
        .containsSubsequence(
            "There is evidence", "(95% interval -0.11 to 0.46)", "Both can be true", "For a paper");
    assertThat(Invocation.of("test", Invocation.KEW, quickly("--model", "cylinder")).prose())
        .doesNotContain("Both can be true");
  }

  @Test
  void theLibraryGivesTheVerdictOfTheCommand() throws IOException {
    List<String[]> rows =
        Files.readAllLines(RHYTHMS).stream().skip(1).limit(150).map(one -> one.split(",")).toList();
    double[] first = rows.stream().mapToDouble(row -> Double.parseDouble(row[0])).toArray();
    double[] second = rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray();
    Path file = Invocation.save(directory, first, second);
    PairedSample pairs = PairedSample.ofAngles(first, second).withResamples(39);
    assertThat(pairs.test().verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(pairs.fit("bvm").verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(pairs.test().warnings().toString())
        .contains("asTimeSeries(true)", "asTimeSeries(false)");
    assertThat(verdict(Invocation.json("fit", file, quickly()))).isEqualTo("undecided");
    for (boolean series : new boolean[] {true, false}) {
      JsonObject command = test(file, "--rows", series ? "series" : "independent");
      assertThat(pairs.asTimeSeries(series).test().verdict().name().toLowerCase(Locale.ROOT))
          .isEqualTo(verdict(command))
          .isEqualTo(series ? "not_significant" : "significant");
    }
  }
}
