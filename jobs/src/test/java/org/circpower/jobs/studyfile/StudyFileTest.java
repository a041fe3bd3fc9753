package org.circpower.jobs.studyfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Component;
import org.circpower.internal.study.Facade;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.text.BadInputException;
import org.circpower.study.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFileTest {
  static final String STUDY =
      """
      name: pilot at 90°
      seed: 2005
      model: bvm
      grid:
        kappa1: [0.5, 1.5]
        kappa2: kappa1
        kappa12: {from: 0, to: 0.3, step: 0.1}
        n: [50, 100]
        mu1: 90deg
      tests: [r1, lrt_case2]
      alpha: [0.01, 0.05]
      replicates: 1e6
      null_replicates: 2_000_000
      """;

  @TempDir Path directory;

  static StudyDefinition parse(String text, String... overrides) {
    return Facade.inside(
            StudyFile.build(
                "s.yaml",
                StudyFile.keys("s.yaml", text),
                List.of(overrides),
                Scripts.of(),
                note -> {}))
        .first();
  }

  private static List<Double> values(StudyDefinition study, String name) {
    return study.cells().stream().map(cell -> cell.get(name)).distinct().toList();
  }

  @Test
  void readsEveryKey() {
    StudyDefinition study = parse(STUDY + "precision: 0.002");
    assertThat(study.name()).isEqualTo("pilot at 90°");
    assertThat(study.seed()).isEqualTo(2005);
    assertThat(study.tests()).map(Component::id).containsExactly("r1", "lrt_case2");
    assertThat(study.alphas()).containsExactly(0.01, 0.05);
    assertThat(study.replicates()).isEqualTo(1_000_000);
    assertThat(study.nullReplicates()).isEqualTo(2_000_000);
    assertThat(study.precision()).hasValue(0.002);
    assertThat(study.cells()).hasSize(16).allMatch(c -> c.get("kappa1") == c.get("kappa2"));
    assertThat(study.cells().get(0).names())
        .containsExactly("kappa1", "kappa2", "kappa12", "mu1", "mu2", "mu12", "q");
    assertThat(values(study, "mu2")).containsExactly(Math.PI);
  }

  @Test
  void onlyGridAndTestsAreRequired() {
    StudyDefinition study = parse("{grid: {kappa1: 0, kappa2: 1e6, kappa12: 0, n: 3}, tests: r1}");
    assertThat(study.name()).isEqualTo("s");
    assertThat(study.model().id()).isEqualTo("bvm");
    assertThat(study.alphas()).containsExactly(0.05);
    assertThat(study.precision()).isEmpty();
  }

  @Test
  void rangesStepInExactDecimals() {
    assertThat(values(parse(STUDY), "kappa12")).containsExactly(0.0, 0.1, 0.2, 0.3);
    assertThat(values(parse(STUDY, "kappa12=[{from: 0, to: 1, step: 0.35}, 5]"), "kappa12"))
        .containsExactly(0.0, 0.35, 0.7, 5.0);
  }

  @Test
  void rangeOfAnglesEndsWhereItBegan() {
    assertThat(values(parse(STUDY, "mu12={from: 0, to: 2pi, step: 2pi/3}"), "mu12"))
        .containsExactly(0.0, 2 * Math.PI / 3, 4 * Math.PI / 3);
  }

  @ParameterizedTest
  @CsvSource({
    "pi, 1, 1", "π/2, 1, 2", "90deg, 1, 2", "90°, 1, 2", "450 degrees, 1, 2", "60deg, 1, 3",
    "-pi/2, 3, 2", "−90deg, 3, 2", "3*pi/2, 3, 2", "1.5 PI, 3, 2", "360deg, 0, 1", "-0.0, 0, 1",
    "3.141592653589793, 1, 1", "6.283185307179586, 0, 1"
  })
  void anglesAreTheSameHoweverWritten(String text, int times, int over) {
    assertThat(values(parse(STUDY, "mu1=" + text), "mu1")).containsExactly(times * Math.PI / over);
  }

  @Test
  void blocksAreUnitedWithoutRepeats() {
    StudyDefinition study =
        parse(
            """
            grid:
              - {kappa1: 1, kappa2: 1, kappa12: &strengths [0, 1], n: 10}
              - {kappa1: 1.0, kappa2: kappa1, kappa12: *strengths, n: [10, 20]}
            tests: [r1, r1]
            """);
    assertThat(study.cells()).map(Cell::n).containsExactly(10, 10, 20, 20);
    assertThat(study.tests()).hasSize(1);
  }

  @Test
  void tiesFollowChainsAndDefaults() {
    StudyDefinition study = parse(STUDY, "kappa12=kappa2", "mu1=mu12");
    assertThat(study.cells()).hasSize(4).allMatch(c -> c.get("kappa12") == c.get("kappa1"));
    assertThat(values(study, "mu1")).containsExactly(0.0);
  }

  @Test
  void overridesReplaceAndRemove() {
    StudyDefinition study =
        parse(
            STUDY + "precision: 0.01",
            "replicates=5",
            "replicates=7",
            "tests=r2,r3",
            "grid.kappa1=0,1,4",
            "n=[10,20]",
            "name=[a]: #b",
            "precision=");
    assertThat(study.replicates()).isEqualTo(7);
    assertThat(study.tests()).map(Component::id).containsExactly("r2", "r3");
    assertThat(values(study, "kappa2")).containsExactly(0.0, 1.0, 4.0);
    assertThat(study.cells()).map(Cell::n).containsOnly(10, 20);
    assertThat(study.name()).isEqualTo("[a]: #b");
    assertThat(study.precision()).isEmpty();
  }

  @Test
  void acceptsTheLargestGrid() {
    String axis = "={from: 1, to: 100, step: 1}";
    assertThat(parse(STUDY, "kappa1" + axis, "kappa2" + axis, "kappa12" + axis, "n=5").cells())
        .hasSize(1_000_000);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void encodingAndLineEndsChangeNothing(String charset, boolean marked) throws IOException {
    Path file = directory.resolve("saved.yaml");
    String text = (marked ? "\uFEFF" : "") + STUDY.replace("\n", "\r\n");
    Files.writeString(file, text, Charset.forName(charset));
    assertThat(Facade.inside(StudyFiles.read(file.toString())).first()).isEqualTo(parse(STUDY));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void localeChangesNothing(String tag) {
    StudyDefinition expected = parse(STUDY, "mu2=PI/2");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(parse(STUDY, "mu2=PI/2")).isEqualTo(expected);
      assertThatThrownBy(() -> parse(STUDY, "n=2")).hasMessageContaining("3 to 1,000,000");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void legacyCodePageMayHoldCommentsButNotAName() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    Path file = Files.writeString(directory.resolve("s.yaml"), STUDY + "# ветер", cyrillic);
    assertThat(Facade.inside(StudyFiles.read(file.toString())).first()).isEqualTo(parse(STUDY));
    Files.writeString(file, STUDY.replace("pilot", "ветер"), cyrillic);
    assertUnreadable(file.toString(), "save the file as UTF-8");
  }

  @Test
  void readsHadoopPaths() throws IOException {
    Path file = Files.writeString(directory.resolve("a study.yaml"), STUDY);
    assertThat(Facade.inside(StudyFiles.read("file:" + file)).first()).isEqualTo(parse(STUDY));
  }

  @Test
  void refusesFilesThatCannotBeRead() throws IOException {
    assertUnreadable(directory + "/none.yaml", "no such file");
    assertUnreadable("file:" + directory + "/none.yaml", "no such file");
    assertUnreadable(directory.toString(), "cannot read it");
    assertUnreadable("nothing:/study.yaml", "cannot read it");
    Path large = Files.writeString(directory.resolve("large.yaml"), STUDY + "#".repeat(1 << 20));
    assertUnreadable(large.toString(), "the limit is 1 MB");
  }

  private static void assertUnreadable(String path, String cause) {
    assertThatThrownBy(() -> StudyFiles.read(path))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(path)
        .hasMessageContaining(cause);
  }
}
