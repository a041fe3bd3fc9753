package org.circpower.jobs.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shaded jar and its launcher. */
class PackagingIT {
  private static final String LAUNCHER = "scripts/circpower";
  private static final String MILWAUKEE = "examples/milwaukee_wind.csv";
  private static final String ARCHIVE_FLAG = "-XX:SharedArchiveFile=";

  @TempDir Path directory;

  @Test
  void jarHoldsNothingThatSparkShips() throws IOException {
    try (JarFile jar = new JarFile("target/circpower.jar")) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .contains("org/circpower/internal/numerics/VectorLoops.class")
          .allMatch(name -> name.matches("(org/circpower|org/dhatim|picocli)/.*"));
    }
  }

  @Test
  void relocatedLibrariesReadAWorkbookWithoutSpark() throws Exception {
    Path file = directory.resolve("wind è.xlsx");
    List<String> lines = Files.readAllLines(Shell.ROOT.resolve(MILWAUKEE));
    try (OutputStream out = Files.newOutputStream(file);
        Workbook workbook = new Workbook(out, "test", null)) {
      Worksheet sheet = workbook.newWorksheet("wind");
      for (int row = 0; row < lines.size(); row++) {
        String[] cells = lines.get(row).split(",", -1);
        sheet.value(row, 0, cells[0]);
        sheet.value(row, 1, cells[1]);
      }
    }
    assertThat(Shell.run(LAUNCHER, "fit", file.toString(), "--format", "json").success())
        .contains("11.1276");
  }

  @Test
  void badInputGivesOneLineAndWritesNothing() throws Exception {
    Path out = directory.resolve("out");
    Shell.run(LAUNCHER, "run", "none.yaml", "--out", out.toString()); // may prepare the archive
    assertThat(Shell.run(LAUNCHER, "run", "none.yaml", "--out", out.toString()))
        .isEqualTo(new Shell(2, "", "circpower: none.yaml: there is no such file\n"));
    assertThat(out).doesNotExist();
  }

  @Test
  void unusableClassDataChangesNothing() throws Exception {
    Path archive =
        Shell.run(Map.of("CIRCPOWER_DRY_RUN", "1"), LAUNCHER, "list")
            .success()
            .lines()
            .filter(flag -> flag.startsWith(ARCHIVE_FLAG))
            .map(flag -> Path.of(flag.substring(ARCHIVE_FLAG.length())))
            .findFirst()
            .orElseThrow();
    Shell expected = Shell.run(LAUNCHER, "list");
    assertThat(expected.err()).isEmpty();
    Path truncated = directory.resolve("truncated.jsa");
    Files.write(truncated, Arrays.copyOf(Files.readAllBytes(archive), 1 << 20));
    assertThat(Shell.run(Map.of("CIRCPOWER_JAVA_OPTS", ARCHIVE_FLAG + truncated), LAUNCHER, "list"))
        .isEqualTo(expected);
  }

  @Test
  void launcherSaysWhyItIsSlowWithoutFma() throws Exception {
    Map<String, String> without = Map.of("CIRCPOWER_JAVA_OPTS", "-XX:-UseFMA");
    assertThat(Shell.run(without, LAUNCHER, "fit", MILWAUKEE).err()).contains("(FMA)");
  }

  @Test
  void launcherLoadsTheVectorLoops() throws Exception {
    Map<String, String> traced = Map.of("CIRCPOWER_JAVA_OPTS", "-Xlog:class+load");
    assertThat(Shell.run(traced, LAUNCHER, "fit", MILWAUKEE).success()).contains("DoubleVector ");
  }
}
