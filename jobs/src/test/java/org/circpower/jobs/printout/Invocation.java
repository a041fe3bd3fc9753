package org.circpower.jobs.printout;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.circpower.jobs.cli.Main;

/** One run of a command on a data file. */
record Invocation(int exitCode, String out, String err) {
  static final Path RESOURCES = Path.of("../engine/src/test/resources");
  static final Path MILWAUKEE = Path.of("../examples/milwaukee_wind.csv");
  static final Path KEW = Path.of("../examples/kew_wind_temperature.csv");

  static Invocation of(String command, Object data, Object... options) {
    String[] args =
        Stream.concat(Stream.of(command, data), Arrays.stream(options))
            .map(String::valueOf)
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    return new Invocation(code, out.toString(), err.toString());
  }

  /** The result of a run that must succeed. The parser refuses NaN and Infinity. */
  static JsonObject json(String command, Object data, Object... options) {
    Invocation run =
        of(
            command,
            data,
            Stream.concat(Stream.of("--format", "json"), Arrays.stream(options)).toArray());
    assertThat(run.exitCode).as(run.err).isZero();
    return parse(run.out);
  }

  /** The output of a run that must succeed, with its lines joined. */
  String prose() {
    assertThat(exitCode).as(err).isZero();
    return out.replaceAll("\\s+", " ");
  }

  void assertRefused(String message) {
    assertThat(err).contains(message).doesNotContain("Exception");
    assertThat(exitCode).isEqualTo(2);
  }

  /** The number at a path such as "tests.r2.statistic". */
  static double at(JsonObject json, String path) {
    int dot = path.indexOf('.');
    return dot < 0
        ? json.get(path).getAsDouble()
        : at(json.getAsJsonObject(path.substring(0, dot)), path.substring(dot + 1));
  }

  /** The entry of reference/values.json for a data file. */
  static JsonObject reference(String file) throws IOException {
    return parse(Files.readString(RESOURCES.resolve("reference/values.json")))
        .getAsJsonObject(file);
  }

  /** Saves pairs of angles as a file in radians. */
  static Path save(Path directory, double[] first, double[] second) {
    StringBuilder text = new StringBuilder("x_rad,y_rad\n");
    for (int i = 0; i < first.length; i++) {
      text.append(first[i]).append(',').append(second[i]).append('\n');
    }
    try {
      return Files.writeString(directory.resolve("pairs.csv"), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonObject parse(String text) {
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(text, JsonObject.class);
  }
}
