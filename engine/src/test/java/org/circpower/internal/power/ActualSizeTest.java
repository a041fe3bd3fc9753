package org.circpower.internal.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.List;
import org.circpower.internal.simulation.TallyRequest;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.statistics.BuiltInTest;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.SizeVerdict;
import org.circpower.internal.study.SolutionRow;
import org.circpower.internal.tally.Bytes;
import org.circpower.internal.tally.Exceedances;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Shift;
import org.circpower.testing.Studies;
import org.circpower.testing.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each power and solution says whether its rejection rule holds its size. */
class ActualSizeTest {
  private final Studies study = new Studies(Shift.CHEAP, Shift.cell(0.5, 9)).tests(Shift.Z);

  private static List<PowerRow> power(Studies study) {
    return InMemoryCluster.rows(InMemoryCluster.fresh(study.build()), PowerRow.class);
  }

  /** Each rate may be four deviations off, and no verdict is nearer: 1 false alarm in 3,000. */
  @ParameterizedTest
  @CsvSource({
    "1, 20000, HOLDS",
    "1.5, 20000, LIBERAL",
    "0.5, 20000, CONSERVATIVE",
    "1, 20, UNDECIDED"
  })
  void aGridWithoutIndependenceMeasuresAnAsymptoticSizeOnItsNullReplicates(
      double multiple, long nulls, SizeVerdict verdict) {
    StudyResult result =
        InMemoryCluster.fresh(study.tests(Shift.withSize(multiple)).counts(100, nulls).build());
    ActualSize size = InMemoryCluster.rows(result, PowerRow.class).get(1).size();

    double truth = 0.05 * multiple;
    assertThat(size.rate()).isCloseTo(truth, within(4 * Math.sqrt(truth * (1 - truth) / nulls)));
    assertThat(size.verdict()).isEqualTo(verdict);
    assertThat(result.metrics().computed()).as("drawn once").containsEntry("null", nulls);
  }

  @ParameterizedTest
  @CsvSource({
    "1e-6, 1000, 1, LIBERAL",
    "0.05, 10, 1, LIBERAL",
    "0.001, 2000, 3, UNDECIDED",
    "0.05, 2000, 101, HOLDS",
    "0.9, 2000, 1801, HOLDS"
  })
  void anEmpiricalSizeFollowsFromTheRank(
      double alpha, long nulls, double atOrAbove, SizeVerdict verdict) {
    ActualSize size = power(study.alphas(alpha).counts(10, nulls)).get(0).size();

    assertThat(size.rate()).isEqualTo(atOrAbove / (nulls + 1));
    assertThat(size.verdict()).isEqualTo(verdict);
  }

  @Test
  void anInfiniteCriticalValueRejectsNothing() {
    PowerRow row =
        power(study.tests(Shift.test("unbounded", z -> z > 1 ? Double.POSITIVE_INFINITY : z)))
            .get(0);

    assertThat(row.criticalValue()).isInfinite();
    assertThat(row.rejections()).isZero();
    assertThat(row.size()).isEqualTo(new ActualSize(0, 0, SizeVerdict.CONSERVATIVE));
  }

  @Test
  void whatAnOldCheckpointCountedAboveInfinityIsDropped() {
    ByteBuffer stored = ByteBuffer.allocate(32).putInt(1).putLong(100).putInt(2);
    stored.putLong(16).putLong(40);
    TallyRequest.CountsAbove request =
        TallyRequest.above(Shift.Z, Calibration.EMPIRICAL, List.of(Double.POSITIVE_INFINITY, 1.0));

    Exceedances read = Bytes.decode(stored.array(), request::readTally).get(0);

    assertThat(List.of(read.size(), read.above(0), read.above(1))).containsExactly(100L, 0L, 40L);
  }

  /** 10,000 null replicates put a size of 5% five deviations from any other verdict. */
  @Test
  void aSolutionHasTheSizeAtTheAnswer() {
    Studies small =
        study
            .tests(
                BuiltInTest.named(
                        "inflated",
                        "too large below ten pairs",
                        (sample, known) -> () -> sample.first()[0] + (known.n() < 10 ? 3 : 0))
                    .with(
                        Calibration.ASYMPTOTIC,
                        cell -> Shift.withSize(1).calibrations(cell).get(0).distribution())
                    .build())
            .cells(List.of(Shift.cell(0.5, 3), Shift.cell(1, 3)))
            .counts(2000, 10_000);
    StudyResult result = new InMemoryCluster(2).solve(small.build(), new PowerTarget("n", 0.8));

    assertThat(InMemoryCluster.rows(result, SolutionRow.class))
        .extracting(
            row -> row.cell().n() == 3, SolutionRow::calibration, row -> row.size().verdict())
        .containsExactlyInAnyOrder(
            tuple(false, Calibration.EMPIRICAL, SizeVerdict.HOLDS),
            tuple(false, Calibration.EMPIRICAL, SizeVerdict.HOLDS),
            tuple(false, Calibration.ASYMPTOTIC, SizeVerdict.HOLDS),
            tuple(true, Calibration.ASYMPTOTIC, SizeVerdict.LIBERAL));
  }
}
