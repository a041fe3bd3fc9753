package org.circpower.jobs.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.CriticalValueRow;
import org.circpower.internal.study.ModelStudies;
import org.circpower.internal.study.RunMetrics;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.study.TestSettings;
import org.circpower.internal.text.BadInputException;
import org.circpower.jobs.job.FinishedStudy;
import org.circpower.jobs.job.LocalPlatform;
import org.circpower.jobs.job.StudyJob;
import org.circpower.jobs.job.StudyJson;
import org.circpower.jobs.spark.HadoopStorage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultDirectoryTest {
  @TempDir Path root;
  private Path out;
  private FaultyDisk disk;
  private final List<String> notes = new ArrayList<>();
  private boolean reportFails;

  @BeforeEach
  void prepare() throws IOException {
    out = root.resolve("out");
    disk = new FaultyDisk();
  }

  private static StudyDefinition study(long seed) {
    Model model = Catalog.model("bvm").orElseThrow();
    Cell cell =
        Cell.defaults(model, 10).with("kappa1", 2e-23).with("kappa2", 1).with("kappa12", 0.1);
    return new StudyDefinition(
        "s",
        seed,
        model,
        List.of(cell),
        Map.of(),
        Catalog.tests().subList(0, 1),
        List.of(),
        List.of(0.05),
        1,
        1,
        OptionalDouble.empty(),
        TestSettings.DEFAULT,
        Optional.empty());
  }

  /** Results whose one row, report and Parquet stand-in all tell which seed they came from. */
  private static Results results(long seed, String test) {
    StudyDefinition study = study(seed);
    Cell cell = study.cells().get(0);
    Manifest manifest =
        Manifest.incomplete(StudyMetadata.of(ModelStudies.of(study)), Map.of())
            .completed(new RunMetrics(Map.of(), Map.of(), Map.of()), List.of());
    return new Results(
        manifest,
        List.of(
            new CriticalValueRow(
                cell,
                test,
                Calibration.EMPIRICAL,
                0.05,
                -1.0 / 3,
                Double.NaN,
                Double.POSITIVE_INFINITY,
                seed,
                0)));
  }

  private ResultDirectory begin(long seed, boolean overwrite) {
    Manifest manifest = Manifest.incomplete(results(seed, "r1").study(), Map.of());
    return ResultDirectory.begin(disk.at(out), manifest, overwrite, notes::add);
  }

  private void publish(long seed, boolean overwrite) throws IOException {
    publish(results(seed, "r1"), overwrite);
  }

  private void publish(Results results, boolean overwrite) throws IOException {
    long seed = results.study().seed();
    try (ResultDirectory directory = begin(seed, overwrite)) {
      StagedTables tables = directory.tables(results.study(), () -> false);
      tables.add(results.criticalValues());
      tables.finish(results.manifest());
      directory.stageReport(
          () -> {
            if (reportFails) {
              throw new ArithmeticException("no scale");
            }
            return Map.of("report.html", "" + seed, "figures/" + seed + ".svg", "figure");
          });
      for (TableSchema<?> table : TableSchema.of(results.study())) {
        Path folder = Files.createDirectories(Path.of(directory.scratch(table.name())));
        Files.writeString(folder.resolve("written"), "" + seed);
        directory.stageParquet(table.name(), List.of("written"));
      }
      directory.publish(results.manifest());
    }
  }

  private void assertWhollyOf(long seed) {
    Results read = Results.read(disk.at(out));
    assertThat(read.study().seed()).isEqualTo(seed);
    assertThat(read.criticalValues()).isEqualTo(results(seed, "r1").criticalValues());
    assertThat(out.resolve("report.html")).hasContent("" + seed);
    assertThat(out.resolve("power/part-00000.parquet")).hasContent("" + seed);
    assertThat(out.resolve("figures").toFile().list()).containsExactly(seed + ".svg");
  }

  @Test
  void afterAKillAtAnyStepAReaderSeesOldOrNewOrIncomplete() throws IOException {
    Set<String> seen = new HashSet<>();
    for (int steps = 0; !seen.contains("finished"); steps++) {
      out = root.resolve("out" + steps);
      publish(1, false);
      disk.changesLeft = steps;
      try {
        publish(2, true);
        seen.add("finished");
      } catch (UncheckedIOException | BadInputException e) {
        assertThat(e).hasMessageContaining("killed");
      }
      disk.changesLeft = Long.MAX_VALUE;
      Manifest manifest = disk.at(out).manifest(Manifest.FILE).orElseThrow();
      seen.add(manifest.isComplete() ? "seed " + manifest.study().seed() : "incomplete");
      if (manifest.isComplete()) {
        assertWhollyOf(manifest.study().seed());
      } else {
        assertThatThrownBy(() -> Results.read(disk.at(out))).hasMessageContaining("incomplete");
      }
      publish(2, true);
      assertWhollyOf(2);
      assertThat(out.resolve("edited")).doesNotExist();
    }
    assertThat(seen).contains("seed 1", "incomplete", "seed 2");
  }

  @Test
  void aDiskThatFillsAtAnyFileLeavesTheOldResultsWhole() throws IOException {
    publish(1, false);
    for (int files = 0; ; files++) {
      disk.filesLeft = files;
      try {
        publish(2, true);
        assertThat(files).isGreaterThan(5);
        return;
      } catch (UncheckedIOException | BadInputException e) {
        assertThat(e).hasMessage("cannot write to " + out + ": No space left on device");
        assertWhollyOf(1);
      }
    }
  }

  /** Claiming a new directory reads no file, so only publishing would have met this fault. */
  @Test
  void aFileSystemThatCannotPublishIsRefusedAtTheStart() throws IOException {
    BucketFileSystem bucket = new BucketFileSystem();
    Storage storage = bucket.at(out);
    Manifest manifest = results(1, "r2").manifest();
    bucket.lacking = "open";
    assertThatThrownBy(() -> ResultDirectory.begin(storage, manifest, false, notes::add))
        .isInstanceOf(BadInputException.class)
        .hasMessage("cannot write to the bucket: no open");
  }

  @Test
  void aBucketWithOnlyItsFirstInterfaceTakesNewResults() {
    String bucket = BucketFileSystem.path(out).toString();
    Manifest manifest = results(1, "r2").manifest();
    for (String text : List.of("old", "new")) {
      try (ResultDirectory directory =
          ResultDirectory.begin(
              HadoopStorage.at(bucket, BucketFileSystem.configuration()),
              manifest,
              false,
              notes::add)) {
        directory.stageReport(() -> Map.of("report.html", text));
        directory.publish(manifest);
      }
      assertThat(out.resolve("report.html")).hasContent(text);
    }
  }

  @Test
  void anotherSeedIsRefusedByName() throws IOException {
    publish(1, false);
    assertThatThrownBy(() -> begin(2, false))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("its seed is 1, not 2")
        .hasMessageContaining("--overwrite");
    assertWhollyOf(1);
    publish(1, false);
  }

  @Test
  void overwriteClearsCheckpointsOnceAndKeepsTheUsersFiles() throws IOException {
    try (ResultDirectory directory = begin(1, false)) {
      directory.checkpoints(study(1), note -> {}).save(Map.of("g/old", new byte[1]));
    }
    publish(1, false);
    List<Path> mine =
        Stream.of("notes.txt", "figures/mine.svg", "checkpoints/mine.bin")
            .map(out::resolve)
            .toList();
    for (Path file : mine) {
      Files.writeString(file, "mine");
    }
    try (ResultDirectory interrupted = begin(2, true)) {
      interrupted.checkpoints(study(1), note -> {}).save(Map.of("g/new", new byte[1]));
    }
    try (ResultDirectory repeated = begin(2, true)) {
      assertThat(repeated.checkpoints(study(1), note -> {}).load("g/new")).isPresent();
    }
    publish(2, false);
    assertThat(mine).allSatisfy(file -> assertThat(file).hasContent("mine"));
    assertThat(out.resolve("figures/1.svg")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"thesis.tex", "manifest.json", "power.csv"})
  void aDirectoryOfSomethingElseIsRefusedEvenWithOverwrite(String name) throws IOException {
    Files.writeString(Files.createDirectory(out).resolve(name), "{\"name\": \"mine\"}");
    assertThatThrownBy(() -> begin(1, true))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(name);
    assertThat(out.toFile().list()).containsExactly(name);
  }

  @Test
  void aFileOrAPathBelowOneIsRefused() throws IOException {
    Files.writeString(out, "mine");
    assertThatThrownBy(() -> begin(1, true)).hasMessageContaining("is a file");
    out = out.resolve("below");
    assertThatThrownBy(() -> begin(1, true))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cannot write to");
  }

  @Test
  void aLaterFormatIsRefusedForReadingAndWriting() throws IOException {
    publish(1, false);
    Path manifest = out.resolve(Manifest.FILE);
    Files.writeString(
        manifest,
        Files.readString(manifest).replace("\"format_version\": 1", "\"format_version\": 3"));
    assertThatThrownBy(() -> Results.read(disk.at(out))).hasMessageContaining("format version 3");
    assertThatThrownBy(() -> begin(1, true))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("format version 3");
  }

  @Test
  void aManifestCannotHaveFilesOutsideTheDirectoryDeleted() throws IOException {
    publish(1, false);
    Path outside = Files.writeString(root.resolve("outside.txt"), "mine");
    Path manifest = out.resolve(Manifest.FILE);
    Files.writeString(
        manifest,
        Files.readString(manifest)
            .replace("\"files\": [", "\"files\": [\"../outside.txt\", \"" + outside + "\","));
    publish(1, false);
    assertThat(outside).exists();
  }

  @Test
  void aFaultInTheReportDoesNotWithholdTheTables() throws IOException {
    publish(1, false);
    reportFails = true;
    assertThatThrownBy(() -> publish(2, true)).hasMessageContainingAll("are complete", "no scale");
    assertThat(Results.read(disk.at(out)).criticalValues())
        .isEqualTo(results(2, "r1").criticalValues());
    assertThat(out.resolve("report.html")).doesNotExist();
  }

  private List<String> saved() throws IOException {
    List<String> contents = new ArrayList<>();
    for (String name : disk.at(out).list("edited")) {
      contents.add(Files.readString(out.resolve("edited").resolve(name)));
    }
    return contents;
  }

  @Test
  void everyEditIsSavedBeforeItsFileIsReplacedOrDeleted() throws IOException {
    publish(1, false);
    Files.writeString(out.resolve("report.html"), "first");
    Files.writeString(out.resolve("figures/1.svg"), "dropped");
    Files.writeString(out.resolve("figures/2.svg"), "in the way");
    publish(2, true);
    assertWhollyOf(2);
    Files.writeString(out.resolve("report.html"), "second");
    String table = Files.readString(out.resolve("power.csv")) + "\n";
    Files.writeString(out.resolve("power.csv"), table);
    ResultDirectory.rewriteReport(LocalStorage.at(out.toString()), any -> Map.of(), notes::add);
    publish(2, false);

    assertThat(saved())
        .containsExactlyInAnyOrder("first", "dropped", "in the way", "second", table);
    assertThat(notes).filteredOn(note -> note.contains("is kept as edited/")).hasSize(5);
  }

  @Test
  void withoutDigestsAFileLaterThanTheManifestCountsAsEdited() throws IOException {
    publish(1, false);
    Path manifest = out.resolve(Manifest.FILE);
    Files.writeString(manifest, Files.readString(manifest).replace("digests", "unknown"));
    Path page = Files.writeString(out.resolve("report.html"), "mine");
    Files.setLastModifiedTime(page, FileTime.from(Instant.now().plusSeconds(3600)));
    publish(1, false);

    assertThat(saved()).containsExactly("mine");
  }

  @Test
  void aRunSaysWhichEarlierTestsAndCellsItDrops() throws IOException {
    publish(1, false);
    publish(1, false);
    assertThat(notes).isEmpty();
    Path manifest = out.resolve(Manifest.FILE);
    Files.writeString(
        manifest,
        Files.readString(manifest)
            .replace("\"tests\": [", "\"tests\": [\"r6\",")
            .replace("\"n\": [", "\"n\": [5, 7,"));
    publish(1, false);

    assertThat(notes)
        .singleElement()
        .asString()
        .contains("leaves out: r6; the cells with n = 5 or 7.");
  }

  @Test
  void oneRunAtATime() throws IOException {
    ResultDirectory first = begin(1, false);
    assertThatThrownBy(() -> begin(1, true))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("another circpower");
    first.close();
    publish(1, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+a", "-a", "@a", "\ta", "'a", "=a,\"b\"\nc", " <a&b>%_\\ ", "κ"})
  void namesStayTextInCsv(String name) throws IOException {
    publish(results(1, name), false);
    assertThat(Results.read(disk.at(out)).criticalValues())
        .isEqualTo(results(1, name).criticalValues());
    assertThat(Files.readString(out.resolve("critical_values.csv")))
        .doesNotContainPattern(",10,\"?[-=+@\t]")
        .endsWith(",-0.3333333333333333,,Infinity,1,0\n");
  }

  @Test
  void aDamagedTableIsNamed() throws IOException {
    publish(1, false);
    Path csv = out.resolve("critical_values.csv");
    Files.writeString(csv, Files.readString(csv).replace(",1,0\n", ""));
    assertThatThrownBy(() -> Results.read(disk.at(out)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("critical_values.csv");
  }

  @Test
  void aNewReportReplacesTheOldFiguresAndNoTable() throws IOException {
    publish(1, false);
    ResultDirectory.rewriteReport(
        disk.at(out), results -> Map.of("figures/new.svg", "figure"), note -> {});
    assertThat(out.resolve("figures").toFile().list()).containsExactly("new.svg");
    assertThat(Results.read(disk.at(out)).manifest().files())
        .contains("figures/new.svg", "power.csv")
        .doesNotContain("figures/1.svg");
  }

  @Test
  void theJsonOfTablesTooLongToHoldComesFromTheirFiles() throws IOException {
    publish(1, false);
    Results whole = results(1, "r1");
    StudyJob job = new StudyJob(new LocalPlatform(), false, share -> {}, notes::add, () -> false);
    for (Results held : List.of(whole, new Results(whole.manifest(), List.of(), false))) {
      FinishedStudy study = new FinishedStudy(held, Optional.of(disk.at(out)), Optional.empty());
      assertThat(
              StudyJson.of(study, job)
                  .getAsJsonObject("tables")
                  .get("critical_values")
                  .toString()
                  .replace('"', '`'))
          .contains(
              "`critical_value`,`type`:`double`,`values`:[-0.3333333333333333]",
              "`ci_low`,`type`:`double`,`values`:[null]",
              "`ci_high`,`type`:`double`,`values`:[`Infinity`]",
              "`replicates`,`type`:`integer`,`values`:[1]");
    }
  }
}
