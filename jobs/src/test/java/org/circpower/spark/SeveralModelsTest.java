package org.circpower.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.circpower.internal.study.Facade;
import org.circpower.jobs.report.StudyReport;
import org.circpower.jobs.store.LocalStorage;
import org.circpower.jobs.store.ModelMetadata;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.studyfile.StudyFiles;
import org.circpower.study.Study;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A study of several models, against the study of each by itself. */
class SeveralModelsTest {
  private static final String CIRCULA = "circula(margin1=sine_skewed, binding=wrapped_cauchy)";
  private static final Map<String, String> BLOCKS =
      Map.of(
          "sine",
          "{model: sine, kappa1: 1, kappa2: 2, lambda: [0, 1.5], n: [10, 20]}",
          "bvm",
          "{kappa1: 1, kappa2: 1, kappa12: [0, 1], n: [10, 20]}",
          CIRCULA,
          "{model: '" + CIRCULA + "', kappa1: 1, skew1: 0.5, kappa2: 1, rho12: 0.4, n: 20}");

  private static SparkSession spark;
  @TempDir Path directory;
  private final List<String> notes = new ArrayList<>();

  @BeforeAll
  static void start() {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private Study study(List<String> models, String... overrides) throws IOException {
    String grid = models.stream().map(BLOCKS::get).collect(Collectors.joining(", "));
    Path file =
        Files.writeString(
            directory.resolve("study.yaml"),
            "{grid: ["
                + grid
                + "], tests: [r2_abs, r4], compare: r4, keep: 3, replicates: 200, null_replicates: 1000}");
    return StudyFiles.read(file.toString(), overrides);
  }

  private SparkResults run(String out, String... models) throws IOException {
    return SparkStudies.on(spark)
        .reporting(share -> {}, notes::add)
        .run(study(List.of(models)), directory.resolve(out).toString());
  }

  /** Each row's fields that are not empty, by their names. */
  private static List<Map<String, Object>> filled(Dataset<Row> table) {
    String[] names = table.columns();
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Row row : table.collectAsList()) {
      rows.add(
          IntStream.range(0, names.length)
              .filter(i -> !row.isNullAt(i))
              .boxed()
              .collect(Collectors.toMap(i -> names[i], row::get)));
    }
    return rows;
  }

  private static long computed(SparkResults results) {
    return Facade.inside(results).manifest().work().computed().values().stream()
        .mapToLong(x -> x)
        .sum();
  }

  @Test
  void rowsHaveTheDigitsOfEachModelsOwnStudyAndAFurtherModelCostsOnlyItself() throws IOException {
    SparkResults sine = run("all", "sine");
    SparkResults bvm = run("bvm", "bvm");
    SparkResults circula = run("circula", CIRCULA);
    List<Map<String, Object>> kept =
        Stream.of(bvm, circula, sine).flatMap(one -> filled(one.replicates()).stream()).toList();
    assertThat(Facade.inside(sine).manifest().formatVersion()).isEqualTo(1);

    SparkResults all = run("all", "sine", "bvm", CIRCULA);

    assertThat(computed(all)).isEqualTo(computed(bvm) + computed(circula));
    assertThat(notes).containsOnly("Writing the tables");
    assertThat(filled(all.replicates())).containsExactlyInAnyOrderElementsOf(kept);
    List<Function<SparkResults, Dataset<Row>>> tables =
        List.of(
            SparkResults::power,
            SparkResults::criticalValues,
            SparkResults::curves,
            SparkResults::comparisons,
            SparkResults::nullQuantiles);
    for (Function<SparkResults, Dataset<Row>> table : tables) {
      assertThat(filled(table.apply(all)))
          .isNotEmpty()
          .isEqualTo(
              Stream.of(bvm, circula, sine)
                  .flatMap(one -> filled(table.apply(one)).stream())
                  .toList());
    }
    assertThat(filled(spark.read().parquet(directory + "/all/power")))
        .isEqualTo(filled(all.power()));
    Results stored = Results.read(LocalStorage.at(directory + "/all"));
    assertThat(stored.power()).isEqualTo(Facade.inside(all).power());
    assertThat(stored.manifest().formatVersion()).isEqualTo(2);
    assertThat(directory.resolve("all/report.html"))
        .hasContent(StudyReport.render(stored).get(StudyReport.PAGE));

    assertThat(computed(run("all", "bvm"))).isZero();
    assertThat(notes)
        .anyMatch(note -> note.contains("leaves out: the model sine; the model circula"));
    assertThat(computed(run("all", "sine", "bvm"))).isZero();
    assertThatThrownBy(() -> run("bvm", "sine")).hasMessageContaining("its model is bvm, not sine");
  }

  @Test
  void aSearchGivesEachModelsOwnAnswers() throws IOException {
    List<List<Map<String, Object>>> answers = new ArrayList<>();
    for (List<String> models : List.of(List.of("bvm"), List.of("sine"), List.of("sine", "bvm"))) {
      Study study = study(models, "tests=r4", "compare=", "null_replicates=400");
      SparkResults solved = SparkStudies.on(spark).solve(study, "n", 0.5);
      answers.add(filled(solved.solutions()));
      assertThat(StudyReport.render(Facade.inside(solved)).get(StudyReport.TABLES))
          .contains("Smallest $n$");
    }
    assertThat(answers.get(2))
        .hasSize(8)
        .isEqualTo(Stream.concat(answers.get(0).stream(), answers.get(1).stream()).toList());
    assertThatThrownBy(
            () -> SparkStudies.on(spark).solve(study(List.of("sine", "bvm")), "lambda", 0.5))
        .hasMessageContaining("under the model bvm, solve can search for n or kappa12");
  }

  @Test
  void theBuilderAndOverridesReachEachBlock() throws IOException {
    Study built =
        Study.builder()
            .name("study")
            .grid("model", "sine")
            .grid("kappa1", 3)
            .grid("kappa2", 2)
            .grid("lambda", 0.5)
            .grid("n", 10, 20)
            .nextBlock()
            .grid("kappa1", 3)
            .grid("kappa2", 1)
            .grid("kappa12", 0, 1)
            .grid("n", 10, 20)
            .tests("r2_abs", "r4")
            .compare("r4")
            .keep(3)
            .replicates(200)
            .nullReplicates(1000)
            .build();
    assertThat(Facade.inside(built))
        .isEqualTo(Facade.inside(study(List.of("sine", "bvm"), "kappa1=3", "lambda=0.5")));
    assertThat(built).hasToString("Study study of the models sine, bvm, with 6 cells");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tests=r4,lrt_case1 | does not apply to model sine, and every test of a study must apply to all",
        "rho=0.5 | unknown key 'rho'",
        "grid=[{model: one_angle, kappa: 1, n: 5}, {model: cylinder, kappa: 1, n: 5}] | must draw the same kind of rows",
        "grid=[{model: circula(margin1=two_modes, margin2=two_modes), n: 5}] | in quotes",
        "grid=[{model: [sine, cosine], n: 5}] | model needs one value"
      })
  void aFaultIsNamed(String override, String message) {
    assertThatThrownBy(() -> study(List.of("bvm", "sine"), override)).hasMessageContaining(message);
  }

  @Test
  void theManifestNamesWhatACorrelationSets() throws IOException {
    assertThat(
            StudyMetadata.of(Facade.inside(study(List.of("sine", "bvm"), "correlation=0.1")))
                .models())
        .map(ModelMetadata::setByCorrelation)
        .containsExactly("lambda", "kappa12");
  }

  @Test
  void aModelThatNoBlockUsesIsRefused() {
    assertThatThrownBy(() -> study(List.of("sine"), "model=cosine"))
        .hasMessageContaining("model has no effect");
  }
}
