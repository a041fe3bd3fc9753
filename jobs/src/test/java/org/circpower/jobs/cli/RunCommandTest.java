package org.circpower.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.circpower.internal.power.StudyRunner;
import org.circpower.internal.scheduling.Checkpoints;
import org.circpower.internal.scheduling.Workers;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.statistics.BuiltInTest;
import org.circpower.internal.study.Facade;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.study.SolutionRow;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.jobs.store.LocalStorage;
import org.circpower.jobs.store.ResultDirectory;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.studyfile.StudyFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands run and solve, through a local Spark. */
class RunCommandTest {
  private static final String STUDY =
      """
      seed: 7
      grid: {kappa1: 1.5, kappa2: 0.5, kappa12: [0, 1], n: 20}
      tests: [r2, r6, lrt_case2]
      estimators: [two_stage]
      replicates: 1000
      null_replicates: 3000
      """;
  private static final List<String> TABLES =
      List.of("power", "critical_values", "curves", "estimation");
  private static final Path STORED = Path.of("src/test/resources/results-v1");

  @TempDir Path directory;
  private final StringWriter printed = new StringWriter();
  private StringWriter err = new StringWriter();

  @AfterEach
  void forgetTheJars() {
    new JarsOption().install();
  }

  private int execute(String command, String study, String out, String... more) throws IOException {
    Path file = Files.writeString(directory.resolve("study.yaml"), study);
    List<String> args =
        new ArrayList<>(
            List.of(command, file.toString(), "--out", directory.resolve(out).toString()));
    args.addAll(List.of(more));
    err = new StringWriter();
    return Main.execute(
        new PrintWriter(printed), new PrintWriter(err), args.toArray(String[]::new));
  }

  private Results succeed(String command, String study, String out, String... more)
      throws IOException {
    assertThat(execute(command, study, out, more)).as(() -> err.toString()).isZero();
    return Results.read(LocalStorage.at(directory.resolve(out).toString()));
  }

  @Test
  void aPilotsCheckpointsServeOnlyTheSameRows() throws IOException {
    String study =
        "{model: pilot(data=rows.csv), grid: {n: 20}, tests: r2, replicates: 200, null_replicates: 200}";
    String rows = "a_deg,b_deg\n10,20\n80,70\n150,200\n300,250\n";
    Files.writeString(directory.resolve("rows.csv"), rows);
    succeed("run", study, "out");
    assertThat(directory.resolve("out/report.html")).content().contains("Fisher-Lee correlation.");
    succeed("run", study, "out");
    assertThat(err.toString()).contains("Simulated 0 replicates and reused 400");
    Files.writeString(directory.resolve("rows.csv"), rows.replace("250", "251"));
    succeed("run", study, "out");
    assertThat(err.toString()).contains("Simulated 400 replicates and reused 0");
  }

  private void assertSameTables(String first, String second) {
    for (String table : TABLES) {
      assertThat(directory.resolve(first + "/" + table + ".csv"))
          .hasSameBinaryContentAs(directory.resolve(second + "/" + table + ".csv"));
    }
  }

  /**
   * DuckDB finds the same columns and rows, in the same order, in the Parquet table and its twin.
   */
  private void assertTwins(String table, int rows) throws SQLException {
    String path = directory.resolve(table).toString();
    List<List<String>> parquet = query("select * from read_parquet('" + path + "/*.parquet')");
    assertThat(parquet)
        .hasSize(rows + 1)
        .isEqualTo(query("select * from read_csv('" + path + ".csv', header = true)"));
  }

  private static List<List<String>> query(String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(sql)) {
      List<List<String>> lines = new ArrayList<>();
      int width = result.getMetaData().getColumnCount();
      for (boolean header = true; header || result.next(); header = false) {
        List<String> line = new ArrayList<>();
        for (int column = 1; column <= width; column++) {
          line.add(
              header
                  ? result.getMetaData().getColumnName(column)
                  : String.valueOf(result.getObject(column)));
        }
        lines.add(line);
      }
      return lines;
    }
  }

  @Test
  void anExtensionOnOneCoreEqualsAFreshRunOnThreeWithKryo() throws IOException, SQLException {
    succeed("run", STUDY, "a b%20#c:d", "--master", "local[1]");
    Results extended =
        succeed("run", STUDY, "a b%20#c:d", "--master", "local[1]", "--set", "replicates=10000");
    assertThat(extended.manifest().work().computed())
        .isEqualTo(Map.of("null", 0L, "power", 18_000L));
    assertThat(err.toString()).contains("Simulated 18,000 replicates and reused 5,000");
    System.setProperty("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    try {
      succeed("run", STUDY, "fresh", "--master", "local[3]", "--set", "replicates=10000");
    } finally {
      System.clearProperty("spark.serializer");
    }
    assertSameTables("a b%20#c:d", "fresh");
    assertTwins("fresh/power", 8);
    assertTwins("fresh/critical_values", 4);
    assertTwins("fresh/curves", 8 * 14);
    assertTwins("fresh/estimation", 14);
    assertThat(directory.resolve("fresh/report.html")).isNotEmptyFile();
    assertThat(printed.toString())
        .contains("Findings\n- At alpha = 0.05")
        .endsWith("The report is " + directory.resolve("fresh/report.html") + "\n");
  }

  /** The plug-in ends the first attempt to write the replicates, when some are written. */
  @Test
  void countingTheKeptReplicatesGivesTheRejectionsAfterAnExtensionAndARetry()
      throws IOException, SQLException {
    String study =
        """
        grid: {kappa1: 1.5, kappa2: 0.5, kappa12: [0, 1], n: 8}
        tests: [js, lrt_case1, mine.Own]
        calibrations: [empirical, permutation, asymptotic]
        permutations: 39
        alpha: [0.05, 0.2]
        compare: lrt_case1
        keep: 1000
        replicates: 100
        null_replicates: 300
        """;
    String failingOnce =
        """
        Integer calls = Integer.getInteger("mine.calls");
        if (calls != null && StackWalker.getInstance().walk(
            frames -> frames.limit(30).anyMatch(at -> at.getClassName().endsWith("KeptReplicates")))) {
          System.setProperty("mine.calls", "" + (calls + 1));
          if (calls == 400) {
            System.clearProperty("mine.calls");
            throw new Error("lost");
          }
        }
        return Math.cos(first[0] - second[0]);
        """;
    String jar = PluginJar.ofTest(directory.resolve("own.jar"), failingOnce).toString();
    succeed("run", study, "out", "--jars", jar, "--set", "keep=10");
    System.setProperty("mine.calls", "0");
    Results results =
        succeed(
            "run",
            study,
            "out",
            "--jars",
            jar,
            "--master",
            "local[2,2]",
            "--set",
            "replicates=200");

    assertThat(System.getProperty("mine.calls")).as("the first attempt failed").isNull();
    String count =
        """
        select count(*) = replicates and rejections = count(*) filter (case calibration
            when 'empirical' then statistic > critical_value
            when 'permutation' then permutation_p_value <= alpha
            else coalesce(studentised_statistic, statistic) > critical_value end) as agrees
        from read_parquet('%1$s/replicates/*.parquet') kept
        join read_parquet('%1$s/power/*.parquet') power using (kappa12, test)
        where phase = 'power'
        group by kappa12, test, calibration, alpha, replicates, rejections
        """
            .formatted(directory.resolve("out"));
    assertThat(query(count).subList(1, 33)).containsOnly(List.of("true"));
    assertThat(results.power()).hasSize(32);
    assertTwins("out/comparisons", 20);
    assertTwins("out/null_quantiles", 5 * 42);
  }

  @Test
  void aTruncatedCheckpointIsComputedAgain() throws IOException {
    List<PowerRow> before = succeed("run", STUDY, "out").power();
    try (Stream<Path> files = Files.list(directory.resolve("out/checkpoints"))) {
      Path file = files.findFirst().orElseThrow();
      Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));
    }
    assertThat(succeed("run", STUDY, "out").power()).isEqualTo(before);
    assertThat(err.toString()).contains("truncated").doesNotContain("Simulated 0 ");
  }

  /** CONTRIBUTING.md says how the directory was made. */
  @Test
  void aStoredDirectoryOfFormatOneOpensAndExtends() throws IOException {
    try (Stream<Path> files = Files.walk(STORED)) {
      for (Path file : files.toList()) {
        Files.copy(file, directory.resolve("stored").resolve(STORED.relativize(file).toString()));
      }
    }
    Results stored = Results.read(LocalStorage.at(directory.resolve("stored").toString()));
    assertThat(stored.power()).hasSize(6).allMatch(row -> row.replicates() == 100);
    assertThat(stored.estimation()).hasSize(14);
    String study = Files.readString(STORED.resolveSibling("results-v1.yaml"));
    Results extended = succeed("run", study, "stored", "--set", "replicates=300");
    succeed("run", study, "fresh", "--set", "replicates=300");
    // If these differ, a component's numbers have changed and its version has not.
    assertSameTables("stored", "fresh");
    assertThat(extended.power()).hasSize(6).allMatch(row -> row.replicates() == 300);
  }

  /** Its permutation p-values, comparisons and kept replicates must all be today's too. */
  @Test
  void aDirectoryOfRelease110OpensIsReusedAndExtends() throws IOException {
    Path stored = STORED.resolveSibling("results-1.1.0");
    FileUtils.copyDirectory(stored.toFile(), directory.resolve("stored").toFile());
    Results opened = Results.read(LocalStorage.at(directory.resolve("stored").toString()));
    assertThat(opened.power()).hasSize(28).allMatch(row -> row.replicates() == 100);
    String study = Files.readString(Path.of(stored + ".yaml"));

    assertThat(succeed("run", study, "again").power()).isEqualTo(opened.power());
    for (String table : List.of("comparisons.csv", "null_quantiles.csv", "curves.csv")) {
      assertThat(directory.resolve("again").resolve(table))
          .hasSameBinaryContentAs(stored.resolve(table));
    }
    err.getBuffer().setLength(0);
    succeed("run", study, "stored");
    assertThat(err.toString()).contains("Simulated 0 ");

    succeed("run", study, "stored", "--set", "replicates=300");
    succeed("run", study, "fresh", "--set", "replicates=300");
    for (String table : List.of("power.csv", "comparisons.csv")) {
      assertThat(directory.resolve("stored").resolve(table))
          .hasSameBinaryContentAs(directory.resolve("fresh").resolve(table));
    }
  }

  /** The last digits of r2 have changed since, so a stand-in with its old version asks for them. */
  @Test
  void theStoredCheckpointsStillAnswerTheVersionThatMadeThem() throws IOException {
    FileUtils.copyDirectory(STORED.toFile(), directory.toFile());
    Results stored = Results.read(LocalStorage.at(directory.toString()));
    StudyDefinition file = Facade.inside(StudyFiles.read(STORED + ".yaml")).first();
    HypothesisTest r2 = BuiltInTest.named("r2", "", (sample, known) -> () -> Double.NaN).build();
    StudyDefinition study =
        new StudyDefinition(
            "",
            file.seed(),
            file.model(),
            file.cells(),
            Map.of(),
            List.of(r2),
            List.of(),
            file.alphas(),
            file.replicates(),
            file.nullReplicates(),
            file.precision(),
            file.settings(),
            Optional.empty());
    Workers none =
        new Workers() {
          @Override
          public int parallelism() {
            return 1;
          }

          @Override
          public Job start(String description, List<byte[]> tasks) {
            throw new AssertionError("simulated " + description);
          }
        };
    try (ResultDirectory results =
        ResultDirectory.begin(
            LocalStorage.at(directory.toString()), stored.manifest(), false, note -> {})) {
      Checkpoints checkpoints = results.checkpoints(study, note -> {});
      List<ResultRow> rows =
          new StudyRunner(study, none, checkpoints, share -> {}, () -> false).rows();
      assertThat(new Results(stored.manifest(), rows).power())
          .extracting(PowerRow::mcse)
          .hasSize(2)
          .isEqualTo(
              stored.power().stream()
                  .filter(row -> row.test().equals("r2"))
                  .map(PowerRow::mcse)
                  .toList());
    }
  }

  @Test
  void solveWritesAnswersAndLeavesTheUnreachableEmpty() throws IOException, SQLException {
    String study =
        "{grid: {kappa1: 1.5, kappa2: 1.5, kappa12: [0, 1]}, tests: [r2], replicates: 1000,"
            + " null_replicates: 2000}";
    List<SolutionRow> rows = succeed("solve", study, "out", "--power", "0.8").solutions();
    assertThat(rows)
        .extracting(SolutionRow::status)
        .containsExactly(SolutionRow.Status.UNREACHABLE, SolutionRow.Status.SOLVED);
    assertThat(rows.get(1).cell().n()).isBetween(20, 60);
    assertTwins("out/solutions", 2);
    assertThat(directory.resolve("out/solutions.csv"))
        .content()
        .contains(",1,,r2,empirical,0.05,0.8,unreachable,,,,,,unmeasured\n");
    assertThat(execute("run", study, "out", "--set", "n=10")).isEqualTo(2);
    assertThat(err.toString()).contains("its command is solve, not run");
  }

  @ParameterizedTest
  @CsvSource({
    "solve, --power=80, the power must lie between",
    "solve, --power=0.01, alpha (0.05)",
    "solve, --power=NaN, not NaN",
    "solve, --power=0.8 --for=kappa1, solve can search for n or kappa12",
    "solve, --power=0.8 --set=tests=, needs a study with tests",
    "run, --master=local[0], --master must be",
    "run, --set=n=2, n must be"
  })
  void badInputWritesNothing(String command, String options, String cause) throws IOException {
    assertThat(execute(command, STUDY, "out", options.split(" ", -1))).isEqualTo(2);
    assertThat(err.toString()).contains(cause);
    assertThat(directory.resolve("out")).doesNotExist();
  }
}
