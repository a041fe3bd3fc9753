package org.circpower.jobs.printout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.jobs.printout.Invocation.at;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circpower.inference.AngleSample;
import org.circpower.inference.AngleTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code test} on one angle, and on an angle in groups. */
class AnglesAndGroupsTest {
  /** Each group is symmetric about its mean: 350° and 70°. */
  private static final String TWO_GROUPS =
      "treatment,heading / none,350 / none,10 / none,330 / none,320 / none,20 / none,350"
          + " / magnet,70 / magnet,100 / magnet,50 / magnet,90 / magnet,40";

  @TempDir Path directory;
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(strings = {"one_angle", "groups"})
  void givesTheReferencesStatistics(String design) throws IOException {
    String text = Files.readString(Invocation.RESOURCES.resolve("reference/designs.json"));
    JsonObject samples = JsonParser.parseString(text).getAsJsonObject().getAsJsonObject("samples");
    for (JsonElement element : samples.getAsJsonArray(design)) {
      JsonObject sample = element.getAsJsonObject();
      IntFunction<String> row =
          i ->
              sample.getAsJsonArray("degrees").get(i)
                  + (sample.has("group") ? "," + sample.getAsJsonArray("group").get(i) : "");
      int n = sample.getAsJsonArray("degrees").size();
      JsonObject json =
          sample.has("group")
              ? json(rows("x_deg,g", n, row), "--groups g")
              : json(rows("x_deg", n, row), "");
      for (var expected : sample.getAsJsonObject("statistics").entrySet()) {
        if (!expected.getKey().startsWith("v_test")) {
          assertThat(at(json, "tests." + expected.getKey() + ".statistic"))
              .isCloseTo(expected.getValue().getAsDouble(), within(1e-6));
        }
      }
      assertThat(json.getAsJsonObject("tests").has("v_test")).isFalse();
    }
  }

  @Test
  void describesEachGroupAndTheirDifference() throws IOException {
    JsonObject json = json(TWO_GROUPS, "--groups treatment");
    JsonObject first = json.getAsJsonArray("groups").get(0).getAsJsonObject();
    assertThat(first.get("name").getAsString()).isEqualTo("none");
    assertThat(at(first, "n")).isEqualTo(6);
    assertThat(Math.toDegrees(at(first, "mean_direction.estimate"))).isCloseTo(350, within(1e-9));
    assertThat(at(first, "resultant_length"))
        .isCloseTo((1 + Math.cos(Math.PI / 9) + Math.cos(Math.PI / 6)) / 3, within(1e-12));
    assertThat(Math.toDegrees(at(json, "difference.estimate"))).isCloseTo(80, within(1e-9));
    assertThat(Math.toDegrees(at(json, "rounding"))).isCloseTo(10, within(1e-9));
    assertThat(run(TWO_GROUPS, "--groups treatment").prose())
        .contains(
            "'heading' differs between the groups of 'treatment'", "For a paper: A difference in")
        .contains("The mean direction of 'magnet' minus that of 'none' is 80 degrees (95% interval")
        .doesNotContain("pairs", "independent", "correlation");
  }

  @Test
  void theLibraryAgrees() throws IOException {
    List<String[]> rows =
        List.of(TWO_GROUPS.split(" / ")).stream().skip(1).map(row -> row.split(",")).toList();
    double[] angles =
        rows.stream().mapToDouble(row -> Math.toRadians(Double.parseDouble(row[1]))).toArray();
    AngleTest groups =
        AngleSample.inGroups(angles, rows.stream().map(row -> row[0]).toList())
            .withResamples(199)
            .test();
    JsonObject json = json(TWO_GROUPS, "--groups treatment");
    assertThat(groups.pValue()).isEqualTo(at(json, "tests." + groups.name() + ".p_value"));
    assertThat(groups.difference().orElseThrow().low())
        .isEqualTo(
            json.getAsJsonObject("difference").getAsJsonArray("interval").get(0).getAsDouble());
    assertThat(
            AngleSample.of(angles).asTimeSeries(false).withResamples(199).test("kuiper").pValue())
        .isEqualTo(
            at(json(TWO_GROUPS, "--columns heading --rows independent"), "tests.kuiper.p_value"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          heading / 350 / 10 / 20 / 355 / 40                                    |
          350 / 10 / 20 / 355 / 40                                              |
          Vanishing bearing, degrees / 350 / 10 / 20 / 355 / 40                 |
          "","x" / "1",350 / "2",10 / "3",20 / "4",355 / "5",40                 |
          heading / 350,5 / 10,5 / 20 / 355,25 / 40                             | --decimal comma
          heading, / 350, / 10, / 20, / 355, / 40,                              |
          heading,count / 350,2 / 10,1 / 30,2 / 180,0                           | --counts count
          site,heading / a,350 / a,10 / b,99 / a,20 / a,355 / a,40              | --where site=a
          bird,heading / a,350 / a,0 / b,10 / c,20 / c,30 / d,355 / e,40 / e,40 | --between bird
          heading / 90 / 90 / 90 / 90 / 90                                      | --rounding 45 --units degrees
          """)
  void readsOneAngle(String file, String options) throws IOException {
    JsonObject json = json(file, options == null ? "" : options);
    assertThat(at(json, "n")).isEqualTo(5);
    assertThat(json.get("default_test").getAsString()).isEqualTo("pycke");
    assertThat(json.get("verdict").getAsString()).isEqualTo("significant");
  }

  @Test
  void axesAreDoubledAndShownAsAxes() throws IOException {
    String file = "orientation / 10 / 190 / 20 / 200 / 180 / 0 / 5 / 195";
    assertThat(run(file, "--period 180").prose())
        .contains("has one or more preferred directions", "The mean axis was 10.0 degrees");
  }

  @ParameterizedTest
  @CsvSource({
    "degrees, 360, 90",
    "degrees, 360, 90deg",
    "degrees, 360, pi/2",
    "degrees, 180, 45",
    "degrees, 180, 45deg",
    "hours, 24, 6"
  })
  void aStatedDirectionIsInTheColumnsUnit(String unit, double period, String direction)
      throws IOException {
    String file = rows("x", 8, i -> "" + period / 4 * (i % 2));
    JsonObject json =
        json(
            file,
            "--units %s --period %s --test v_test(direction=%s)"
                .formatted(unit, period, direction));
    assertThat(at(json, "tests.v_test.statistic")).isCloseTo(Math.sqrt(2.0 / 8) * 4, within(1e-9));
  }

  @Test
  void oneColumnWithDecimalCommasIsNotTakenForTwo() throws IOException {
    run("heading / 350,55 / 10,25 / 20,75 / 355,25 / 40,5", "").assertRefused("--decimal comma");
  }

  @Test
  void uniformAxesAreNoPreferredDirection() throws IOException {
    List<String> verdicts = new ArrayList<>();
    for (int file = 0; file < 30; file++) {
      verdicts.add(verdict(rows("angle_deg", 15, i -> "" + random.nextInt(180)), ""));
    }
    assertThat(verdicts).filteredOn("significant"::equals).hasSizeLessThanOrEqualTo(4);
  }

  @Test
  void aBareNarrowColumnMayBeNoAngle() throws IOException {
    String values = " / 41.2 / 55.3 / 48.1 / 62.7 / 39.9 / 51.5";
    assertThat(verdict("x" + values, "")).isEqualTo("undecided");
    assertThat(verdict("x" + values, "--units degrees")).isEqualTo("significant");
    assertThat(verdict("heading" + values, "")).isEqualTo("significant");
  }

  @Test
  void radiansThatAreCalledDegreesAreNoPreferredDirection() throws IOException {
    String file = rows("phase", 20, i -> "" + random.nextDouble(-Math.PI, Math.PI));
    assertThat(run(file, "--units degrees").prose())
        .contains("undecided", "--units radians", "--period 360");
    assertThat(verdict(file, "--units degrees --period 360")).isEqualTo("significant");
  }

  @Test
  void aFrequencyTableIsNotTakenForUniformAngles() throws IOException {
    String table = rows("direction,birds", 8, i -> 45 * i + "," + (i == 2 ? 30 : 2 + i));
    assertThat(run(table, "--columns direction").prose()).contains("--counts birds", "undecided");
    assertThat(verdict(table, "--counts birds")).isEqualTo("significant");
  }

  @Test
  void subjectsAreNeverSilentlyIndependent() throws IOException {
    int[] own = random.ints(12, 0, 360).toArray();
    String file =
        rows(
            "bird,treatment,heading",
            96,
            i ->
                "%d,%s,%d"
                    .formatted(
                        i % 12, i % 12 < 6 ? "a" : "b", (own[i % 12] + random.nextInt(20)) % 360));
    for (String design : List.of("--columns heading", "--columns heading --groups treatment")) {
      assertThat(run(file, design).prose())
          .contains("--between bird", "undecided")
          .doesNotContain("--within bird", "For a paper");
      assertThat(at(json(file, design + " --between bird"), "n")).isEqualTo(12);
    }
  }

  @Test
  void groupsAreComparedWithinSubjects() throws IOException {
    int[] own = random.ints(15, 0, 90).toArray();
    String file =
        rows(
            "bird,treatment,heading",
            30,
            i -> "b%d,%s,%d".formatted(i / 2, i % 2, 200 + own[i / 2] + 10 * (i % 2)));
    assertThat(verdict(file, "--groups treatment --within bird --test watson_williams"))
        .isEqualTo("significant");
    run(file, "--groups treatment --between bird")
        .assertRefused("the subject 'b0' is in more than one group");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Magnet", "magnet.", "ｍagnet"})
  void aMistypedLabelIsNoGroupOfItsOwn(String label) throws IOException {
    assertThat(run(TWO_GROUPS + " / " + label + ",80", "--groups treatment").prose())
        .contains("undecided", "'magnet' and '" + label + "' were taken for two groups");
  }

  @Test
  void aMistypedFirstValueIsNotSkippedInSilence() throws IOException {
    assertThat(run("heading / about 5 / 350 / 10 / 20 / 355 / 40", "--units degrees").prose())
        .contains("'about 5', at line 2, holds no value");
  }

  @Test
  void warnsOfWatsonWilliamsOnDispersedGroups() throws IOException {
    String file = rows("g,heading", 100, i -> i % 2 + "," + random.nextInt(360));
    assertThat(run(file, "--groups g").prose()).contains("too widely spread");
    assertThat(run(TWO_GROUPS, "--groups treatment").prose()).doesNotContain("too widely spread");
  }

  @Test
  void threeAgainstThreeCanShowNothing() throws IOException {
    assertThat(run("g,heading / a,10 / a,20 / a,15 / b,200 / b,210 / b,190", "--groups g").prose())
        .contains("undecided: there are too few angles");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                                                      | name their column with --groups
          --groups treatment --columns 1,2            | --columns takes one name or number
          --groups treatment --model cylinder         | does not go with a model of an angle and a number
          --model two_groups                          | name the column that holds them with --groups
          --groups treatment --where treatment=magnet | is in the group 'magnet', so there is nothing
          --groups heading --columns heading          | is named for two uses
          --columns heading --within treatment        | give --between treatment instead
          --columns heading --rounding 400            | more than half a turn
          --columns heading --test v_test(direction=2) | could be degrees or radians
          --columns heading --rounding fine           | --rounding must be a number
          --columns heading --test manova             | manova
          """)
  void refuses(String options, String message) throws IOException {
    run(TWO_GROUPS, options == null ? "" : options).assertRefused(message);
  }

  private static String rows(String header, int n, IntFunction<String> row) {
    return header
        + IntStream.range(0, n).mapToObj(row).collect(Collectors.joining(" / ", " / ", ""));
  }

  private String verdict(String file, String options) throws IOException {
    return json(file, options).get("verdict").getAsString();
  }

  private JsonObject json(String file, String options) throws IOException {
    return Invocation.json("test", save(file), arguments(options));
  }

  private Invocation run(String file, String options) throws IOException {
    return Invocation.of("test", save(file), arguments(options));
  }

  private static Object[] arguments(String options) {
    return ("--resamples 199 " + options).strip().split(" ");
  }

  private Path save(String file) throws IOException {
    return Files.writeString(directory.resolve("angles.csv"), file.replace(" / ", "\n"));
  }
}
