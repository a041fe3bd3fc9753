package org.circpower.internal.scheduling;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circpower.internal.simulation.Simulator;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.NullQuantileRow;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.ReplicateRow;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Shift;
import org.circpower.testing.Studies;
import org.circpower.testing.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The table replicates and the null's quantiles, against the same samples drawn one by one. */
class KeptReplicatesTest {
  private static List<ReplicateRow> kept(StudyDefinition study, List<PowerRow> power) {
    List<ReplicateRow> rows = new ArrayList<>();
    for (byte[] task : KeptReplicates.tasks(study, power)) {
      KeptReplicates.rows(Simulator.of(study), task).forEachRemaining(rows::add);
    }
    return rows;
  }

  private static double z(Cell cell, Phase phase, long index) {
    return ReplicateStream.replicate(1, Shift.CHEAP, cell, phase, index).first()[0];
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 1e6})
  void everyKeptReplicateComesOnceAndInOrderHoweverTheTasksAreCut(double cost) {
    Cell cell = Shift.cell(0.5, 9);
    StudyDefinition study =
        new Studies(new Shift(cost), cell)
            .tests(Shift.Z, Shift.test("positive", z -> z > 0 ? z : Double.NaN))
            .counts(9000, 50)
            .keep(4500)
            .build();
    List<ReplicateRow> expected = new ArrayList<>();
    for (Phase phase : Phase.values()) {
      Cell drawn = phase == Phase.NULL ? Shift.cell(0, 9) : cell;
      for (int i = 0; i < (phase == Phase.NULL ? 50 : 4500); i++) {
        double z = z(cell, phase, i);
        expected.add(new ReplicateRow(drawn, phase, i, "positive", z > 0 ? z : NaN, NaN, NaN));
        expected.add(new ReplicateRow(drawn, phase, i, "z", z, NaN, NaN));
      }
    }

    assertThat(kept(study, List.of())).isEqualTo(expected);
    assertThat(KeptReplicates.rowCount(study)).isEqualTo(expected.size());
  }

  @Test
  void withAPrecisionTheReplicatesThatWereUsedAreKept() {
    StudyDefinition study =
        new Studies(Shift.CHEAP, Shift.cell(0.5, 9))
            .tests(Shift.Z)
            .counts(1_000_000, 1_000_000)
            .precision(0.02)
            .keep(1_000_000)
            .build();
    List<PowerRow> power = InMemoryCluster.rows(InMemoryCluster.fresh(study), PowerRow.class);

    assertThat(
            kept(study, power).stream()
                .collect(Collectors.groupingBy(ReplicateRow::phase, Collectors.counting())))
        .isEqualTo(
            Map.of(
                Phase.NULL,
                power.get(0).nullReplicates(),
                Phase.ALTERNATIVE,
                power.get(0).replicates()));
  }

  @Test
  void aFewNullCellsGetTheirOrderStatisticsBesideTheory() {
    List<Cell> cells = IntStream.range(3, 43).mapToObj(n -> Shift.cell(1, n)).toList();
    StudyResult result =
        InMemoryCluster.fresh(
            new Studies(Shift.CHEAP)
                .cells(cells)
                .tests(Shift.withSize(1))
                .calibrations(Calibration.ASYMPTOTIC)
                .counts(10, 1000)
                .keep(1)
                .build());
    List<NullQuantileRow> rows = InMemoryCluster.rows(result, NullQuantileRow.class);
    double[] sorted =
        IntStream.range(0, 1000)
            .mapToDouble(i -> z(cells.get(0), Phase.NULL, i))
            .sorted()
            .toArray();

    assertThat(rows.stream().map(NullQuantileRow::cell).distinct()).hasSize(16);
    assertThat(result.metrics().computed()).containsEntry("null", 40_000L);
    assertThat(rows)
        .filteredOn(row -> row.cell().n() == 3)
        .hasSize(42)
        .allSatisfy(
            row -> {
              assertThat(row.quantile())
                  .isEqualTo(sorted[(int) Math.round(1000 * row.probability()) - 1]);
              assertThat(Shift.NORMAL.cumulativeProbability(row.theoreticalQuantile()))
                  .isCloseTo(row.probability(), within(1e-9));
            });
  }
}
