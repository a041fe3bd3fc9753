package org.circpower.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.circpower.internal.study.PowerRow;
import org.circpower.jobs.store.LocalStorage;
import org.circpower.jobs.store.Results;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plug-in test as its author meets it: failing, mended, and broken again. */
class FailingPluginTest {
  private static final String STUDY =
      """
      seed: 3
      grid: {kappa1: 0, kappa2: 0, kappa12: 1, n: 10}
      tests: [mine.Own, r2]
      replicates: 2000
      null_replicates: 2000
      """;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path directory;

  @AfterEach
  void forgetTheJars() {
    new JarsOption().install();
  }

  private int execute(String... args) {
    out.getBuffer().setLength(0);
    err.getBuffer().setLength(0);
    return Main.execute(new PrintWriter(out), new PrintWriter(err), args);
  }

  private int runWith(String body) throws IOException {
    Path jar = PluginJar.ofTest(directory.resolve("own.jar"), body);
    Path study = Files.writeString(directory.resolve("study.yaml"), STUDY);
    return execute("run", study.toString(), "--jars", jar.toString(), "--out", results());
  }

  private String results() {
    return directory.resolve("out").toString();
  }

  /**
   * 24 of the 120 orders put the largest value first, and only the data's own is as close as it.
   */
  @Test
  void aTestThatFailsOnSomePermutationsOfDataCountsThemAsExtremeAndSaysSo() throws IOException {
    String body =
        "if (second[0] == 5) throw new ArithmeticException(\"singular\");"
            + " double sum = 0; for (int i = 0; i < 5; i++) sum += first[i] * second[i]; return sum;";
    Path jar = PluginJar.ofTest(directory.resolve("own.jar"), body);
    Path data =
        Files.writeString(directory.resolve("a.csv"), "a_rad,b_rad\n1,1\n2,2\n3,3\n4,4\n5,5\n");

    int code =
        execute(
            "test",
            data.toString(),
            "--jars",
            jar.toString(),
            "--test",
            "mine.Own",
            "--rows",
            "independent");

    assertThat(code).as(err::toString).isZero();
    assertThat(out.toString().replaceAll("\\s+", " "))
        .contains("p = 0.208", "failed on 24 of the 120 permutations", "singular");
  }

  private PowerRow row(String test) {
    List<PowerRow> rows = Results.read(LocalStorage.at(results())).power();
    return rows.stream().filter(row -> row.test().equals(test)).findFirst().orElseThrow();
  }

  @Test
  void failuresAreCountedAndReplayedAndAChangedJarIsSimulatedAgain() throws IOException {
    String fragile =
        """
        if (first[0] < Math.PI / 2) throw new ArithmeticException("at " + first[0]);
        return Math.cos(first[0] - second[0]);
        """;
    assertThat(runWith(fragile)).as(err::toString).isZero();
    // The first angle is uniform, so a quarter fail. The margin is four standard errors.
    assertThat(row("mine.Own").failures()).isCloseTo(500, within(78L));
    PowerRow builtIn = row("r2");
    assertThat(builtIn.failures()).isZero();
    assertReplays();

    assertThat(runWith("return Math.cos(first[0] - second[0]);")).as(err::toString).isZero();
    assertThat(row("mine.Own").failures()).isZero();
    assertThat(row("r2")).isEqualTo(builtIn);

    assertThat(runWith("return Double.NaN;")).isEqualTo(2);
    assertThat(err.toString()).contains("mine.Own failed on all", "NaN", "circpower sample");
    assertThat(row("r2")).isEqualTo(builtIn);
  }

  private void assertReplays() {
    Matcher warning =
        Pattern.compile(
                "(?s)ArithmeticException: at (\\S+) .*circpower (sample .*--replicate \\d+)")
            .matcher(err.toString());
    assertThat(warning.find()).as(err::toString).isTrue();
    assertThat(execute(warning.group(2).split(" ", -1))).as(err::toString).isZero();
    assertThat(out.toString().lines().toList().get(1)).startsWith(warning.group(1) + ",");
  }
}
