package org.circpower.jobs.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The jar as the packages carry it: with no Spark beside it, in a path with a space. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JarAloneIT {
  private static final String STUDY =
      """
      {"grid": {"kappa1": 1, "kappa2": 2, "kappa12": [0, 0.6], "n": 10}, "tests": "r2_abs",
       "replicates": 100, "null_replicates": 200, "keep": 3}""";
  private static final String RUN = "{\"command\": \"run\", \"study\": " + STUDY + ", %s}";

  @TempDir Path directory;
  private Path jar;
  private final List<Process> started = new ArrayList<>();

  @BeforeEach
  void copyTheJar() throws IOException {
    jar = Files.createDirectory(directory.resolve("a b")).resolve("circpower.jar");
    Files.copy(Path.of("target/circpower.jar"), jar);
  }

  @AfterEach
  void endWhatIsLeft() {
    started.forEach(Process::destroyForcibly);
  }

  /** Java has only the standard modules, if asked: neither the compiler nor the vector module. */
  private Process start(boolean isBare, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("@" + Shell.ROOT.resolve("scripts/java.options"));
    command.addAll(isBare ? List.of("--limit-modules", "java.se") : List.of());
    command.addAll(List.of("-jar", jar.toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().remove("SPARK_HOME");
    builder.environment().put("PATH", isBare ? "" : System.getenv("PATH"));
    started.add(builder.redirectError(ProcessBuilder.Redirect.DISCARD).start());
    return started.get(started.size() - 1);
  }

  /** Sends a request, and gives the first event of this kind or the last of all. */
  private static JsonObject ask(Process server, String request, String kind) throws IOException {
    Writer in = server.outputWriter(UTF_8);
    in.write(request.replace('\n', ' ') + "\n");
    in.flush();
    while (true) {
      JsonObject event =
          JsonParser.parseString(server.inputReader(UTF_8).readLine()).getAsJsonObject();
      if (event.get("event").getAsString().matches(kind + "|result|error")) {
        return event;
      }
    }
  }

  private static JsonElement tables(Process server, String more) throws IOException {
    JsonObject result = ask(server, RUN.formatted(more), "result");
    assertThat(result.has("json")).as(result.toString()).isTrue();
    return result.getAsJsonObject("json").get("tables");
  }

  @Test
  void aBareRuntimeRunsAStudyFromStandardInputOrARequest() throws Exception {
    assertThat(Files.size(jar)).isLessThan(15 << 20);
    Process command = start(true, "run", "-", "--format=json", "--out=out");
    try (Writer in = command.outputWriter(UTF_8)) {
      in.write(STUDY);
    }
    JsonObject answer = JsonParser.parseReader(command.inputReader(UTF_8)).getAsJsonObject();
    assertThat(command.waitFor()).isZero();
    assertThat(start(true, "report", "out").waitFor()).isZero();

    Process server = start(true, "serve");
    assertThat(ask(server, RUN.formatted("\"parquet\": true"), "error").toString())
        .contains("needs Spark", "SPARK_HOME", "\"refusal\":true");
    assertThat(tables(server, "\"options\": {}")).isEqualTo(answer.get("tables"));
    server.getOutputStream().close();
    assertThat(server.waitFor()).isZero();
  }

  @Test
  void closingTheInputSavesTheWorkAndFreesTheDirectory() throws Exception {
    Process server = start(false, "serve");
    String endless = "\"options\": {\"out\": \"out\", \"set\": {\"replicates\": 1e11}}";
    assertThat(ask(server, RUN.formatted(endless), "progress").has("share")).isTrue();
    server.getOutputStream().close();
    assertThat(server.waitFor()).isZero();
    assertThat(directory.resolve("out/checkpoints")).isNotEmptyDirectory();
    assertThat(directory.resolve("out/_circpower/staging")).doesNotExist();
  }

  @Test
  @Tag("slow")
  void eitherKindOfSparkGivesTheSameTablesAndParquet() throws Exception {
    Path submit = Files.createDirectories(directory.resolve("spark/bin")).resolve("spark-submit");
    Files.writeString(submit, "#!/bin/sh\nexec '" + Shell.ROOT + "/scripts/spark-submit' \"$@\"\n");
    assertThat(submit.toFile().setExecutable(true)).isTrue();
    Process server = start(false, "serve");
    JsonElement local = tables(server, "\"options\": {}");
    for (Path home : List.of(directory.resolve("spark"), Shell.ROOT)) {
      String out = "on " + home.getFileName();
      String more = "\"spark_home\": \"%s\", \"options\": {\"out\": \"%s\", \"master\": \"%s\"}";
      String master = home.equals(Shell.ROOT) ? "local-cluster[1,1,1024]" : "local[2]";
      assertThat(tables(server, more.formatted(home, out, master))).isEqualTo(local);
      assertThat(directory.resolve(out + "/power/part-00000.parquet")).exists();
      assertThat(server.children()).isEmpty();
    }
  }
}
