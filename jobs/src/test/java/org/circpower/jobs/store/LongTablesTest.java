package org.circpower.jobs.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.study.PowerRow;
import org.circpower.jobs.report.MadeUpStudy;
import org.circpower.jobs.report.StudyReport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables that the driver cannot hold: their sorting, and the part that a report gets. */
class LongTablesTest {
  @TempDir Path directory;

  private final MadeUpStudy study = new MadeUpStudy();
  private Results whole;

  @BeforeEach
  void prepare() {
    study.margins = IntStream.rangeClosed(1, 12).mapToDouble(i -> i / 3.0).toArray();
    study.dependences = IntStream.rangeClosed(-3, 36).mapToDouble(i -> i / 7.0).toArray();
    study.sizes = new int[] {20, 50};
    study.with("r2", Calibration.EMPIRICAL, cell -> 0.05 + Math.abs(cell.get("kappa12")) / 9);
    study.with("=a,\"b\"\r\nc", Calibration.EMPIRICAL, cell -> 1 / 3.0);
    whole = study.results();
  }

  @SuppressWarnings("unchecked")
  private SortedRows<PowerRow> sorter(BooleanSupplier stop) {
    TableSchema<PowerRow> power = (TableSchema<PowerRow>) TableSchema.of(whole.study()).get(1);
    return new SortedRows<>(power, LocalStorage.at(directory.toString()), "sorted", 20, stop);
  }

  @Test
  void rowsComeBackExactlyAndInOrderFromMoreFilesThanAreOpenedAtOnce() throws IOException {
    SortedRows<PowerRow> sorter = sorter(() -> false);
    List<PowerRow> shuffled = new ArrayList<>(whole.power());
    Collections.shuffle(shuffled, new Random(1));
    for (PowerRow row : shuffled) {
      sorter.add(List.of(row));
    }
    assertThat(directory.resolve("sorted").toFile().list()).hasSize(12 * 40 * 2 * 2 / 21);
    List<PowerRow> sorted = new ArrayList<>();
    sorter.drain(line -> sorted.add(line.row().get()));
    shuffled.sort(
        Comparator.<PowerRow>comparingDouble(row -> row.cell().get("kappa1"))
            .thenComparingDouble(row -> row.cell().get("kappa12"))
            .thenComparingInt(row -> row.cell().n())
            .thenComparing(PowerRow::test));
    assertThat(sorted).isEqualTo(shuffled);
    assertThat(directory.resolve("sorted")).isEmptyDirectory();
  }

  @Test
  void aPartOfATwinGivesTheFieldsThatWereWritten() {
    TableSchema<?> table = TableSchema.of(whole.study()).get(1);
    ByteArrayOutputStream part = new ByteArrayOutputStream();
    table.fields(whole).forEach(fields -> part.writeBytes(Csv.line(fields)));
    assertThat(
            Csv.fields(table.columns(), new ByteArrayInputStream(part.toByteArray()))
                .map(Arrays::asList)
                .toList())
        .isEqualTo(table.fields(whole).map(Arrays::asList).toList());
  }

  @Test
  void sortingCanBeCancelled() {
    assertThatThrownBy(() -> sorter(() -> true).add(whole.power()))
        .isInstanceOf(CancellationException.class);
  }

  private Results reported(int mostRows) {
    ReportedRows rows = new ReportedRows(whole.study(), mostRows);
    whole.power().forEach(row -> rows.add(PowerRow.class, row.cell(), () -> row));
    return rows.results(whole.manifest());
  }

  @Test
  void aLongTableIsReportedOnACompleteCoarserGridWithItsEndsAndItsNull() {
    Results coarser = reported(300);
    List<Double> margins =
        coarser.power().stream().map(row -> row.cell().get("kappa1")).distinct().toList();
    List<Double> dependences =
        coarser.power().stream().map(row -> row.cell().get("kappa12")).distinct().toList();
    assertThat(margins).contains(1 / 3.0, 4.0);
    assertThat(dependences).contains(-3 / 7.0, 0.0, 36 / 7.0);
    int cells = margins.size() * dependences.size() * 2;
    assertThat(coarser.power())
        .hasSize(2 * cells)
        .hasSizeBetween(100, 300)
        .isSubsetOf(whole.power());
    assertThat(StudyReport.findings(coarser).get(0).toString())
        .contains("coarser grid alone", cells + " of the study's 960 cells");
  }

  @Test
  void aGridOfCorrelationsKeepsThemAllInEveryPopulation() {
    study.setByCorrelation = "kappa12";
    whole = study.results();
    Map<Double, Long> byMargin =
        reported(700).power().stream()
            .collect(Collectors.groupingBy(row -> row.cell().get("kappa1"), Collectors.counting()));
    assertThat(byMargin).hasSizeBetween(2, 4);
    assertThat(byMargin.values()).containsOnly(40L * 2 * 2);
  }

  @Test
  void aTableThatFitsIsReportedWhole() {
    Results all = reported(whole.power().size());
    assertThat(all.power()).isEqualTo(whole.power());
    assertThat(StudyReport.findings(all).toString()).doesNotContain("coarser");
  }
}
