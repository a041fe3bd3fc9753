package org.circpower.internal.inquiry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.circpower.internal.blocks.Block;
import org.circpower.internal.blocks.Query;
import org.circpower.internal.blocks.Rehearsal;
import org.circpower.internal.blocks.Simulator;
import org.circpower.internal.blocks.Source;
import org.circpower.internal.models.BvmModel;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.IndependenceTest;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.study.CriticalValueRow;
import org.circpower.internal.study.CurveRow;
import org.circpower.internal.study.Findings;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.Streams;
import org.circpower.internal.study.Study;
import org.circpower.internal.study.Trouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Critical values, rates and failures against a direct computation from the same samples. */
class PowerTest {
  private static double[] statistics(Study study, Statistic statistic, Phase phase, long count) {
    Cell cell = study.cells().get(0);
    Cell known = phase == Phase.NULL ? study.model().nullCell(cell) : cell;
    return LongStream.range(0, count)
        .mapToObj(index -> Streams.replicate(study.seed(), study.model(), cell, phase, index))
        .mapToDouble(sample -> statistic.bind(sample, known).getAsDouble())
        .filter(value -> !Double.isNaN(value))
        .sorted()
        .toArray();
  }

  private static long rejections(double[] values, double critical) {
    return DoubleStream.of(values)
        .filter(value -> value > critical || value == Double.POSITIVE_INFINITY)
        .count();
  }

  private static void checkAgainstDirect(Study study) {
    IndependenceTest test = study.tests().get(0);
    double[] nulls = statistics(study, test.statistic(), Phase.NULL, study.nullReplicates());
    double[] values = statistics(study, test.statistic(), Phase.POWER, study.replicates());
    Findings findings = Rig.fresh(study);
    double critical = nulls[(95 * nulls.length + 99) / 100 - 1] + 0.0;
    PowerRow row = Rig.rows(findings, PowerRow.class).get(0);
    assertThat(row.criticalValue()).isEqualTo(critical);
    assertThat(row.rejections()).isEqualTo(rejections(values, critical));
    assertThat(row.failures()).isEqualTo(study.replicates() - values.length);
    assertThat(row.power())
        .isEqualTo((double) row.rejections() / values.length)
        .isBetween(row.ciLow(), row.ciHigh());
    assertThat(row.ciHigh()).isGreaterThan(row.ciLow());
    assertThat(Rig.rows(findings, CriticalValueRow.class).get(0).failures())
        .isEqualTo(study.nullReplicates() - nulls.length);
    CurveRow curve = Rig.rows(findings, CurveRow.class).get(Curves.LEVELS.indexOf(0.2));
    assertThat(curve.power())
        .isEqualTo(
            (double) rejections(values, nulls[(4 * nulls.length + 4) / 5 - 1]) / values.length);
  }

  @ParameterizedTest
  @CsvSource({"r1, 20", "r6, 3", "lrt_case2, 10", "lrt_case3, 4", "js, 12"})
  void builtInTests(String id, int n) {
    checkAgainstDirect(
        new Studies(BvmModel.INSTANCE, Studies.bvm(0.5, 2, 1, n))
            .testsNamed(id)
            .counts(300, 1500)
            .build());
  }

  @ParameterizedTest
  @CsvSource({
    "0.05, 100000, 95000",
    "0.07, 100, 93",
    "0.45, 100, 55",
    "0.05, 19, 19",
    "0.05, 21, 20",
    "0.999, 1, 1",
    "0.05, 1000000000000, 950000000000"
  })
  void theRankIsTheCeilingInDecimal(double alpha, long size, long rank) {
    assertThat(CriticalValue.rank(alpha, size)).isEqualTo(rank);
  }

  static List<IndependenceTest> awkwardTests() {
    return List.of(
        Shift.test("rounded", Math::rint),
        Shift.test("constant", z -> 1),
        Shift.test("unbounded", z -> z > 1 ? Double.POSITIVE_INFINITY : z),
        Shift.test("undefined", z -> z < -1 ? Double.NaN : z));
  }

  @ParameterizedTest
  @MethodSource("awkwardTests")
  void tiesInfinitiesAndFailures(IndependenceTest test) {
    checkAgainstDirect(new Studies(Shift.DEAR, Shift.cell(0.2, 25)).tests(test).build());
  }

  @Test
  void aStudentisedCalibrationCountsItsOwnStatistic() {
    Study study =
        new Studies(BvmModel.INSTANCE, Studies.bvm(2, 2, 1, 20))
            .testsNamed("js")
            .counts(300, 10)
            .build();
    Calibration theory = study.tests().get(0).calibrations(study.cells().get(0)).get(0);
    assertThat(Rig.rows(Rig.fresh(study), PowerRow.class).get(1).rejections())
        .isEqualTo(
            rejections(statistics(study, theory.statistic(), Phase.POWER, 300), 1.959963984540054));
  }

  @Test
  void aTestThatThrowsIsCountedAndItsFirstSampleCanBeReplayed() {
    Study study =
        new Studies(Shift.DEAR, Shift.cell(0, 9))
            .tests(Shift.test("fragile", PowerTest::fragile), Shift.Z)
            .build();
    Findings findings = Rig.fresh(study);
    List<PowerRow> rows = Rig.rows(findings, PowerRow.class);
    assertThat(rows.get(0).failures())
        .isEqualTo(
            DoubleStream.of(statistics(study, Shift.Z.statistic(), Phase.POWER, 1000))
                .filter(z -> z < -2)
                .count());
    assertThat(rows.get(1).failures()).isZero();
    Trouble trouble = findings.troubles().get(0);
    double z =
        Streams.replicate(1, study.model(), trouble.cell(), trouble.phase(), trouble.index())
            .first()[0];
    assertThat(trouble.culprit()).isEqualTo("fragile");
    assertThat(trouble.error()).isEqualTo("java.lang.IllegalStateException: too low: " + z);
    assertThat(trouble.count())
        .isEqualTo(
            rows.get(0).failures() + Rig.rows(findings, CriticalValueRow.class).get(0).failures());
    assertThat(new Rig(7).run(study).troubles()).containsExactly(trouble);
    assertThat(Rehearsal.hopeless(study)).isEmpty();
  }

  private static double fragile(double z) {
    if (z < -2) {
      throw new IllegalStateException("too low:\n" + z);
    }
    return z;
  }

  @Test
  void aModelThatThrowsIsTheCulprit() {
    Findings findings =
        Rig.fresh(new Studies(Shift.DEAR, Shift.cell(10, 9)).tests(Shift.Z).build());
    PowerRow row = Rig.rows(findings, PowerRow.class).get(0);
    assertThat(row.failures()).isBetween(60L, 140L);
    assertThat(row.power()).isEqualTo(1);
    assertThat(findings.troubles()).extracting(Trouble::culprit).containsExactly("shift");
  }

  @Test
  void withNoCriticalValueNothingIsAnAcceptance() {
    IndependenceTest farOnly = Shift.test("far", z -> z > 8 ? z : Double.NaN);
    Studies study = new Studies(Shift.CHEAP, Shift.cell(0, 9), Shift.cell(5, 9)).tests(farOnly);
    assertThat(Rehearsal.hopeless(study.build())).isEmpty();
    assertThat(Rig.rows(Rig.fresh(study.precision(0.01).build()), PowerRow.class))
        .hasSize(2)
        .allMatch(row -> Double.isNaN(row.power()) && row.failures() == row.replicates());
  }

  @Test
  void whatAlwaysFailsIsFoundBeforeTheStudy() {
    Statistic unbindable =
        (sample, known) -> {
          throw new IllegalArgumentException("no work space");
        };
    for (IndependenceTest test :
        List.of(Shift.test("bad", z -> Double.NaN), new Shift.OfZ("bad", "1", unbindable))) {
      assertThat(
              Rehearsal.hopeless(
                  new Studies(Shift.CHEAP, Shift.cell(0, 9)).tests(Shift.Z, test).build()))
          .map(Trouble::culprit)
          .contains("bad");
    }
  }

  @Test
  void aReplicateAllocatesNothing() {
    Study study = new Studies(Shift.CHEAP, Shift.cell(0, 9)).tests(Shift.Z).build();
    List<Query> queries =
        List.of(
            Query.levels(Shift.Z, 0.05, 0.05),
            Query.exceedances(Shift.Z, Calibration.EMPIRICAL, List.of(1.0)));
    Block block = new Block(new Source(Phase.NULL, Shift.cell(0, 9)), 0, 5_000_000, queries);
    com.sun.management.ThreadMXBean memory =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    long before = memory.getCurrentThreadAllocatedBytes();
    Simulator.of(study).run(block);
    // The smallest object takes 16 bytes; what remains is the window's few merges.
    assertThat(memory.getCurrentThreadAllocatedBytes() - before).isLessThan(4 * block.length());
  }
}
