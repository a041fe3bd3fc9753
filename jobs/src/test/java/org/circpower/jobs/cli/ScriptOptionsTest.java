package org.circpower.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.circpower.jobs.store.LocalStorage;
import org.circpower.jobs.store.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts as their author meets them, on the command line and in docs/reference/extending.md. */
class ScriptOptionsTest {
  private static final String MODEL = "../examples/scripts/my_model.R";

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path directory;

  private int execute(Object... args) {
    out.getBuffer().setLength(0);
    err.getBuffer().setLength(0);
    String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
    return Main.execute(new PrintWriter(out), new PrintWriter(err), words);
  }

  private void assumeR() {
    execute("sample", "--scripts", MODEL, "--model=my_model", "--set=rho=0", "--n=3", "--seed=1");
    assumeTrue(
        "true".equals(System.getenv("CI")) || !err.toString().contains("cannot start Rscript"));
  }

  @Test
  void aStudyReportsItsFunctionsAndReplaysTheirFailures() throws IOException {
    assumeR();
    Path script =
        Files.writeString(
            directory.resolve("own.R"),
            """
            own <- function(x, y) if (x[1] > 6) stop("at ", floor(1e6 * x[1])) else sum(cos(x - y))
            clock <- function(x, y) as.double(Sys.time())
            attr(own, "label") <- "Mine & yours"
            """);
    Path study =
        Files.writeString(
            directory.resolve("study.yaml"),
            """
            model: my_model
            grid: {rho: 0.5, n: 10}
            tests: [own, r2, clock]
            compare: own
            replicates: 200
            null_replicates: 200
            """);
    Path results = directory.resolve("out");
    assertThat(execute("run", study, "--out", results)).isEqualTo(2);
    assertThat(err.toString()).contains("unknown model 'my_model'", "--scripts");

    assertThat(execute("run", study, "--scripts", MODEL + "," + script, "--out", results))
        .as(err::toString)
        .isZero();
    assertThat(Results.read(LocalStorage.at(results.toString())).manifest().versions().get("r"))
        .matches("\\d+\\.\\d+\\.\\d+");
    String irreproducible = "The digits of this study will differ from run to run, because clock";
    assertThat(err.toString())
        .startsWith("Warning: " + irreproducible)
        .containsOnlyOnce(irreproducible);
    assertThat(Results.read(LocalStorage.at(results.toString())).manifest().warnings().get(0))
        .startsWith(irreproducible);
    assertThat(results.resolve("tables.tex")).content().contains("Mine \\& yours");

    Matcher warning =
        Pattern.compile("own failed on .* at (\\d+)\\. To see that sample: circpower (.*)")
            .matcher(err.toString());
    assertThat(warning.find()).as(err::toString).isTrue();
    assertThat(execute((Object[]) warning.group(2).split(" ", -1))).as(err::toString).isZero();
    double angle = Double.parseDouble(out.toString().split("[,\n]", -1)[2]);
    assertThat((long) (1e6 * angle)).isEqualTo(Long.parseLong(warning.group(1)));
  }

  @Test
  void onDataAScriptGetsThePValueOfItsBuiltInTwin() throws IOException {
    assumeR();
    Path script =
        Files.writeString(directory.resolve("twin.R"), "twin <- function(x, y) abs(r2_r(x, y))");
    String data = "../examples/milwaukee_wind.csv";
    String scripts = "--scripts=../examples/scripts/r2.R," + script;
    assertThat(execute("test", data, scripts, "--test=twin", "--resamples=499", "--format=json"))
        .as(err::toString)
        .isZero();
    JsonObject tests =
        JsonParser.parseString(out.toString()).getAsJsonObject().getAsJsonObject("tests");
    assertThat(tests.getAsJsonObject("twin").get("p_value"))
        .isNotNull()
        .isEqualTo(tests.getAsJsonObject("r2").get("p_value"));
  }

  @Test
  void aNameWithSeveralOptionsNeedsNoQuotesInAList() throws IOException {
    assumeR();
    Path script = Files.writeString(directory.resolve("a.R"), "mine <- function(x, y, a, b) a");
    Path study = directory.resolve("study.yaml");
    String grid = "grid: {kappa1: 1, kappa2: 1, kappa12: 0, n: 10}\ntests: ";
    String tests = "mine(a=1, b=2), r2,mine(b=t,a=1)";
    for (String list : List.of("[" + tests + "]", tests)) {
      Files.writeString(study, grid + list);
      assertThat(execute("plan", study, "--scripts", script)).as(err::toString).isZero();
      assertThat(out.toString()).contains("mine(a=1, b=2), r2, mine(a=1, b=t)");
    }
    Files.writeString(study, grid + "[mine(a=1, r2]");
    assertThat(execute("plan", study, "--scripts", script)).isEqualTo(2);
    assertThat(err.toString()).contains("'mine(a=1, r2' lacks its closing bracket");
  }

  @Test
  void everySnippetOfThePagesIsFromAnExampleAndEachInJavaIsAWholeFile() throws IOException {
    List<String> examples = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("../examples"))) {
      for (Path file :
          files.filter(one -> one.toString().matches(".*\\.(R|py|yaml|java)")).toList()) {
        examples.add(Files.readString(file));
      }
    }
    String pages =
        Files.readString(Path.of("../docs/reference/extending.md"))
            + Files.readString(Path.of("../docs/reference/plugins.md"));
    assertThat(Pattern.compile("(?s)```(r|python|yaml|java)\n(.*?)```").matcher(pages).results())
        .isNotEmpty()
        .allMatch(
            block ->
                block.group(1).equals("java")
                    ? examples.contains(block.group(2))
                    : examples.stream().anyMatch(example -> example.contains(block.group(2))));
  }
}
