package org.circpower.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.circpower.jobs.protocol.Server;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The protocol, against what the command line gives for the same input. */
class ServeCommandTest {
  private static final String STUDY =
      """
      {"seed": "9007199254740993", "tests": ["r2_abs"], "alpha": null, "replicates": 100,
       "null_replicates": 200, "keep": 3, "grid": [
        {"model": ["bvm"], "kappa1": 1, "kappa2": 2, "kappa12": [0, 0.6], "n": 10},
        {"model": "sine", "kappa1": 1, "kappa2": 1, "correlation": 0.1, "n": 10}]}""";

  @TempDir Path directory;
  private final StringWriter written = new StringWriter();
  private final Server server = ServeCommand.server(new PrintWriter(written));
  private final double[] x = new Random(1).doubles(30, 0, 360).toArray();
  private final double[] y = new Random(2).doubles(30, 0, 360).toArray();
  private List<JsonObject> events = List.of();

  @BeforeEach
  void greet() {
    ask(
        """
        {"command": "hello", "spelling": {"arguments": {"units": "units", "period": "period", "groups": "groups"}}}""");
  }

  /** The last event. Each {@code %s} in the request takes a value, as JSON. */
  private JsonObject ask(String request, Object... values) {
    written.getBuffer().setLength(0);
    server.answer(request.formatted(Arrays.stream(values).map(new Gson()::toJson).toArray()));
    events = written.toString().lines().map(ServeCommandTest::object).toList();
    return events.get(events.size() - 1);
  }

  private JsonObject result(String request, Object... values) {
    JsonObject last = ask(request, values);
    assertThat(last.get("event").getAsString()).as(last.toString()).isEqualTo("result");
    return last;
  }

  private static JsonObject object(String json) {
    return JsonParser.parseString(json).getAsJsonObject();
  }

  private static String command(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    assertThat(Main.execute(new PrintWriter(out), new PrintWriter(err), words))
        .as(err::toString)
        .isZero();
    return out.toString();
  }

  private static List<String> each(JsonElement objects, String key) {
    return objects.getAsJsonArray().asList().stream()
        .map(item -> item.getAsJsonObject().get(key).getAsString())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"test, For a paper", "fit, std. error"})
  void columnsGiveTheDigitsOfAFile(String name, String inText) throws IOException {
    List<String> lines = new ArrayList<>(List.of("a,b"));
    IntStream.range(0, x.length).forEach(i -> lines.add(x[i] + "," + y[i]));
    Path file = Files.write(directory.resolve("data.csv"), lines);
    JsonObject result =
        result(
            """
            {"command": %s, "options": {"units": ["degrees", "degrees"], "resamples": 39, "q": null},
             "data": [{"name": "a", "values": %s}, {"name": "b", "values": %s}]}""",
            name, x, y);
    assertThat(result.get("json"))
        .isEqualTo(
            object(command(name, file, "--units=degrees", "--resamples=39", "--format=json")));
    assertThat(result.get("text").getAsString()).contains("a: degrees, from `units`", inText);
  }

  @Test
  void labelsAndNamesOfAnyKindSurvive() {
    List<String> labels = List.of("NA", "#1", "a,b", "", "Total", "x --units\ny");
    List<String> column = new ArrayList<>();
    IntStream.range(0, x.length).forEach(i -> column.add(i == 29 ? null : labels.get(i % 6)));
    JsonObject json =
        result(
                """
                {"command": "test", "options": {"only": true, "resamples": 39}, "data": [
                  {"name": "2", "values": %s, "role": "groups"}, {"name": "1", "values": %s}]}""",
                column, x)
            .getAsJsonObject("json");
    assertThat(each(json.get("groups"), "name"))
        .containsExactly("NA", "#1", "a,b", "", "Total", "x --units y");
    assertThat(each(json.get("groups"), "n")).containsExactly("5", "5", "5", "5", "5", "4");
    assertThat(each(json.get("columns"), "name")).containsExactly("1");
    assertThat(json.getAsJsonObject("tests").keySet()).hasSize(1);
    assertThat(events.get(0).get("doubt").getAsBoolean()).isFalse();
  }

  @Test
  void aDoubtIsToldFromAHarmlessWarning() {
    JsonObject result =
        result(
            """
            {"command": "test", "options": {"only": true, "resamples": 39}, "data": [
              {"name": "strike", "values": %s, "unit": "degrees"}, {"name": "b", "values": %s, "unit": "degrees"}]}""",
            Arrays.stream(x).map(angle -> angle / 2).toArray(), y);
    assertThat(result.getAsJsonObject("json").get("verdict").getAsString()).isEqualTo("undecided");
    assertThat(events.get(0).get("doubt").getAsBoolean()).isTrue();
    assertThat(events.get(0).get("message").getAsString()).contains("period=[180, 360]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {"name": "angle_rad", "values": [0.1, 2.2, 3.3, 4.4, 5.5]} | Give units="degrees" or "radians"
          {"values": [10, 200, "Infinity", 40, 50]}                  | row 3: 'Infinity' in column 1 is not a number
          {"values": [10, 200, "NA", 40, 50]}                        | row 3: 'NA'
          {"values": [10, 200, 30, 40, 50]}, {"values": [1]}         | must have the same length
          {"values": [10, 200, 30, 90]}, {"values": ["a", "b", "a", "b"]} | give it as `groups`
          {"values": []}                                             | there are no values
          {"values": [[1]]}                                          | must be a number or a word
          {"values": [1], "role": "group"}                           | did you mean
          {"values": [1, 2, 3, 5, 4], "unit": "radians"}, {"values": [10, 200, 30, 90, 50]} | no unit of their own
          {"values": [1                                              | one line of JSON
          """)
  void badColumnsAreRefused(String columns, String cause) {
    JsonObject error = ask("{\"command\": \"test\", \"data\": [" + columns + "]}");
    assertThat(error.get("message").getAsString()).contains(cause).doesNotContain("--");
    assertThat(error.get("refusal").getAsBoolean()).isTrue();
  }

  @Test
  void anItemIsNotSplitAtItsCommas() {
    assertThat(
            ask("{\"command\": \"plan\", \"study\": {}, \"options\": {\"jars\": [\"a,b.jar\"]}}")
                .toString())
        .contains("a,b.jar: there is no such file");
  }

  @Test
  void aFitBringsItsReportAndTheScalesOfItsAngles() {
    JsonObject result =
        result(
            """
            {"command": "fit", "report": true, "options": {"resamples": 19, "model": "sine"},
             "data": [{"values": %s, "unit": "degrees"}, {"values": %s, "unit": "hours"}]}""",
            x, Arrays.stream(y).map(angle -> angle / 15).toArray());
    JsonObject scales = result.getAsJsonObject("json").getAsJsonObject("scales");
    assertThat(scales.keySet()).containsExactly("mu1", "mu2");
    assertThat((float) scales.get("mu2").getAsDouble()).isEqualTo((float) (12 / Math.PI));
    JsonObject report = result.getAsJsonObject("report");
    assertThat(report.get("page").getAsString()).startsWith("<!DOCTYPE html>");
    assertThat(report.getAsJsonObject("figures").get("fit-1").getAsString()).startsWith("<svg");
  }

  @Test
  void aDirectoryGoesBackAndForthBetweenThePlatforms() throws IOException {
    Path out = directory.resolve("out");
    String stored = "{\"command\": \"run\", \"study\": " + STUDY + ", \"options\": %s}";
    Map<String, String> options = Map.of("out", out.toString());
    JsonObject local = result(stored, options).getAsJsonObject("json");
    assertThat(local.get("seed").getAsString()).isEqualTo("9007199254740993");
    assertThat(local.getAsJsonObject("tables").keySet()).contains("power", "replicates");
    assertThat(out.resolve("power")).doesNotExist();
    byte[] power = Files.readAllBytes(out.resolve("power.csv"));
    command("report", out);

    Path file =
        Files.writeString(
            directory.resolve("study.yaml"),
            STUDY.replace("\"alpha\": null,", "").replace("[\"bvm\"]", "bvm"));
    JsonObject onSpark = object(command("run", file, "--out", out, "--format=json"));
    assertThat(
            onSpark.getAsJsonObject("manifest").getAsJsonObject("work").get("computed").toString())
        .doesNotContainPattern("[1-9]");
    assertThat(onSpark.get("tables")).isEqualTo(local.get("tables"));
    assertThat(out.resolve("replicates/part-00000.parquet")).exists();
    assertThat(out.resolve("replicates.csv")).doesNotExist();
    JsonObject afresh = object(command("run", file, "--format=json"));
    assertThat(afresh.get("tables")).isEqualTo(local.get("tables"));

    result(stored, options);
    assertThat(written.toString()).contains("Parquet tables in", "Simulated 0 replicates");
    assertThat(out.resolve("power")).doesNotExist();
    assertThat(out.resolve("replicates")).doesNotExist();
    assertThat(out.resolve("power.csv")).hasBinaryContent(power);
    assertThat(result(stored, Map.of()).getAsJsonObject("json").get("tables"))
        .isEqualTo(local.get("tables"));
  }

  @Test
  void aSolutionHasTypedColumnsAndItsReport() {
    JsonObject result =
        result(
            """
            {"command": "solve", "options": {"power": 0.5, "set": {"kappa12": [3]}}, "study":
             {"grid": {"kappa1": 1, "kappa2": 1}, "tests": "r2_abs", "replicates": 200, "null_replicates": 400}}""");
    JsonElement columns = result.getAsJsonObject("json").getAsJsonObject("tables").get("solutions");
    List<String> names = each(columns, "name");
    List<String> types = each(columns, "type");
    assertThat(List.of("test", "n", "power").stream().map(name -> types.get(names.indexOf(name))))
        .containsExactly("text", "integer", "double");
    assertThat(result.getAsJsonObject("report").get("latex").getAsString()).contains("tabular");
  }
}
