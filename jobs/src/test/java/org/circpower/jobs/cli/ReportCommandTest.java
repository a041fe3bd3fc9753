package org.circpower.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.circpower.jobs.store.LocalStorage;
import org.circpower.jobs.store.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  private static final Path STORED = Path.of("src/test/resources/results-v1");

  @TempDir Path directory;
  private final StringWriter err = new StringWriter();

  private int report() {
    return Main.execute(
        new PrintWriter(new StringWriter()), new PrintWriter(err), "report", directory.toString());
  }

  @Test
  void rebuildsTheSameReportAndLeavesTheTablesAlone() throws Exception {
    FileUtils.copyDirectory(STORED.toFile(), directory.toFile());
    assertThat(report()).as(err::toString).isZero();
    String page = Files.readString(directory.resolve("report.html"));
    Files.delete(directory.resolve("report.html"));
    Files.delete(directory.resolve("tables.tex"));
    FileUtils.deleteDirectory(directory.resolve("figures").toFile());

    assertThat(report()).as(err::toString).isZero();
    assertThat(directory.resolve("report.html")).hasContent(page);
    assertThat(directory.resolve("tables.tex")).content().contains("\\toprule", "Coverage");
    assertThat(directory.resolve("figures/power-by-kappa12-1.svg")).isNotEmptyFile();
    assertThat(directory.resolve("power.csv")).hasSameBinaryContentAs(STORED.resolve("power.csv"));
  }

  @Test
  void refusesADirectoryWithoutResults() {
    assertThat(report()).isEqualTo(2);
    assertThat(err.toString()).contains("holds no results");
    assertThat(directory).isEmptyDirectory();
  }

  /**
   * The stored table has no column "intervals"; a table without one of its first columns is
   * damaged.
   */
  @Test
  void aColumnThatWasAddedSinceIsWorkedOutButALostOneIsNot() throws Exception {
    FileUtils.copyDirectory(STORED.toFile(), directory.toFile());
    assertThat(directory.resolve("estimation.csv")).content().doesNotContain("intervals");
    assertThat(Results.read(LocalStorage.at(directory.toString())).estimation())
        .isNotEmpty()
        .allMatch(
            row ->
                row.intervals()
                    == (Double.isNaN(row.coverage()) ? 0 : row.replicates() - row.failures()));
    Path power = directory.resolve("power.csv");
    Files.writeString(power, Files.readString(power).replaceFirst("mcse", "other"));
    assertThat(report()).isEqualTo(2);
    assertThat(err.toString()).contains("no column mcse");
  }
}
