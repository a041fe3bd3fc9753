package org.circpower.internal.power;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.StopReason;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Shift;
import org.circpower.testing.Studies;
import org.circpower.testing.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrecisionTest {
  private final Studies study =
      new Studies(Shift.CHEAP, Shift.cell(0, 9), Shift.cell(0.5, 9), Shift.cell(3, 9))
          .tests(Shift.Z)
          .counts(1_000_000, 1_000_000)
          .precision(0.003);

  private List<PowerRow> power() {
    return InMemoryCluster.rows(InMemoryCluster.fresh(study.build()), PowerRow.class);
  }

  @Test
  void aMiddlingPowerGetsMostReplicatesAndNotManyTooMany() {
    List<PowerRow> rows = power().stream().sorted(Comparator.comparing(PowerRow::power)).toList();
    assertThat(rows).allMatch(row -> row.mcse() <= 0.003 && row.stopped() == StopReason.PRECISION);
    assertThat(rows.get(1).mcse()).isGreaterThan(0.0027);
    assertThat(rows.get(1).replicates()).isGreaterThan(3 * rows.get(0).replicates());
    assertThat(rows.get(0).replicates()).isGreaterThan(3 * rows.get(2).replicates());
  }

  @Test
  void aRowIsWhatFixedCountsGiveAndIgnoresOtherCells() {
    for (PowerRow row : power()) {
      Studies alone = new Studies(Shift.CHEAP, row.cell()).tests(Shift.Z);
      StudyResult fixed =
          InMemoryCluster.fresh(alone.counts(row.replicates(), row.nullReplicates()).build());
      assertThat(InMemoryCluster.rows(fixed, PowerRow.class).get(0))
          .usingRecursiveComparison()
          .ignoringFields("stopped")
          .isEqualTo(row);
      assertThat(
              InMemoryCluster.fresh(alone.counts(1_000_000, 1_000_000).precision(0.003).build())
                  .rows())
          .contains(row);
    }
  }

  @ParameterizedTest
  @CsvSource({"5000, 1000000", "1000000000, 5000", "10, 10"})
  void aCapEndsTheCellAndTheRowSaysSo(long cap, long nullCap) {
    study.cells(List.of(Shift.cell(0.5, 9))).counts(cap, nullCap);
    PowerRow row = power().get(0);
    assertThat(row.stopped()).isEqualTo(StopReason.CAP);
    assertThat(row.mcse()).isGreaterThan(0.003);
    assertThat(row.replicates() == cap || row.nullReplicates() == nullCap).isTrue();
    assertThat(row.replicates()).isLessThanOrEqualTo(Math.min(cap, 100_000));
    assertThat(row.nullReplicates()).isLessThanOrEqualTo(nullCap);
  }

  @Test
  void theNullMakesUpForATightCap() {
    study.cells(List.of(Shift.cell(0.5, 9))).counts(33_000, 10_000_000);
    assertThat(power().get(0).stopped()).isEqualTo(StopReason.PRECISION);
  }
}
