package org.circpower.internal.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.simulation.Preflight;
import org.circpower.internal.spec.CalibratedStatistic;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.study.CriticalValueRow;
import org.circpower.internal.study.CurveRow;
import org.circpower.internal.study.FailureSummary;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.study.StopReason;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Shift;
import org.circpower.testing.Simulation;
import org.circpower.testing.Studies;
import org.circpower.testing.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Critical values, rates and failures against a direct computation from the same samples. */
class PowerTest {
  private static double[] statistics(
      StudyDefinition study, Statistic statistic, Phase phase, long count) {
    Cell cell = study.cells().get(0);
    Cell known = phase == Phase.NULL ? study.model().nullCell(cell) : cell;
    return LongStream.range(0, count)
        .mapToObj(
            index -> ReplicateStream.replicate(study.seed(), study.model(), cell, phase, index))
        .mapToDouble(sample -> inBatchOfOne(statistic, sample, known))
        .filter(value -> !Double.isNaN(value))
        .sorted()
        .toArray();
  }

  /** A lone sample adds in another order than a study's, which changes the last bits. */
  private static double inBatchOfOne(Statistic statistic, Sample sample, Cell known) {
    Batch batch = new Batch(sample.size(), 1, ReplicateRandom::new);
    double[] value = new double[1];
    Runnable evaluate = statistic.bindBatch(batch, known, value, new RuntimeException[1]);
    batch.select(0, 1);
    batch.sample().set(Simulation.first(sample), Simulation.second(sample));
    batch.store(0);
    evaluate.run();
    return value[0];
  }

  private static long rejections(double[] values, double critical) {
    return DoubleStream.of(values).filter(value -> value > critical).count();
  }

  private static void checkAgainstDirect(StudyDefinition study) {
    HypothesisTest test = study.tests().get(0);
    double[] nulls = statistics(study, test.statistic(), Phase.NULL, study.nullReplicates());
    double[] values = statistics(study, test.statistic(), Phase.ALTERNATIVE, study.replicates());
    StudyResult result = InMemoryCluster.fresh(study);
    double critical = nulls[(95 * nulls.length + 99) / 100 - 1] + 0.0;
    PowerRow row = InMemoryCluster.rows(result, PowerRow.class).get(0);
    assertThat(row.criticalValue()).isEqualTo(critical);
    assertThat(row.rejections()).isEqualTo(rejections(values, critical));
    assertThat(row.failures()).isEqualTo(study.replicates() - values.length);
    assertThat(row.size().rate())
        .isEqualTo(
            critical == Double.POSITIVE_INFINITY
                ? 0
                : (rejections(nulls, critical) + 1.0) / (nulls.length + 1));
    assertThat(row.power())
        .isEqualTo((double) row.rejections() / values.length)
        .isBetween(row.ciLow(), row.ciHigh());
    assertThat(row.ciHigh()).isGreaterThan(row.ciLow());
    assertThat(InMemoryCluster.rows(result, CriticalValueRow.class).get(0).failures())
        .isEqualTo(study.nullReplicates() - nulls.length);
    CurveRow curve = InMemoryCluster.rows(result, CurveRow.class).get(Curves.LEVELS.indexOf(0.2));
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

  static List<HypothesisTest> awkwardTests() {
    return List.of(
        Shift.test("rounded", Math::rint),
        Shift.test("constant", z -> 1),
        Shift.test("unbounded", z -> z > 1 ? Double.POSITIVE_INFINITY : z),
        Shift.test("undefined", z -> z < -1 ? Double.NaN : z));
  }

  @ParameterizedTest
  @MethodSource("awkwardTests")
  void tiesInfinitiesAndFailures(HypothesisTest test) {
    checkAgainstDirect(new Studies(Shift.DEAR, Shift.cell(0.2, 25)).tests(test).build());
  }

  @Test
  void aStudentisedCalibrationCountsItsOwnStatistic() {
    StudyDefinition study =
        new Studies(BvmModel.INSTANCE, Studies.bvm(2, 2, 1, 20))
            .testsNamed("js")
            .counts(300, 10)
            .build();
    CalibratedStatistic theory = study.tests().get(0).calibrations(study.cells().get(0)).get(0);
    assertThat(
            InMemoryCluster.rows(InMemoryCluster.fresh(study), PowerRow.class).get(1).rejections())
        .isEqualTo(
            rejections(
                statistics(study, theory.statistic(), Phase.ALTERNATIVE, 300), 1.959963984540054));
  }

  @Test
  void aTestThatThrowsIsCountedAndItsFirstSampleCanBeReplayed() {
    StudyDefinition study =
        new Studies(Shift.DEAR, Shift.cell(0, 9))
            .tests(Shift.test("fragile", PowerTest::fragile), Shift.Z)
            .build();
    StudyResult result = InMemoryCluster.fresh(study);
    List<PowerRow> rows = InMemoryCluster.rows(result, PowerRow.class);
    assertThat(rows.get(0).failures())
        .isEqualTo(
            DoubleStream.of(statistics(study, Shift.Z.statistic(), Phase.ALTERNATIVE, 1000))
                .filter(z -> z < -2)
                .count());
    assertThat(rows.get(1).failures()).isZero();
    FailureSummary failure = result.failures().get(0);
    double z =
        ReplicateStream.replicate(
                1, study.model(), failure.cell(), failure.phase(), failure.index())
            .first()[0];
    assertThat(failure.component()).isEqualTo("fragile");
    assertThat(failure.error()).isEqualTo("java.lang.IllegalStateException: too low: " + z);
    assertThat(failure.count())
        .isEqualTo(
            rows.get(0).failures()
                + InMemoryCluster.rows(result, CriticalValueRow.class).get(0).failures());
    assertThat(new InMemoryCluster(7).run(study).failures()).containsExactly(failure);
    assertThat(Preflight.alwaysFailing(study)).isEmpty();
  }

  private static double fragile(double z) {
    if (z < -2) {
      throw new IllegalStateException("too low:\n" + z);
    }
    return z;
  }

  @Test
  void aModelThatThrowsIsBlamed() {
    StudyResult result =
        InMemoryCluster.fresh(new Studies(Shift.DEAR, Shift.cell(10, 9)).tests(Shift.Z).build());
    PowerRow row = InMemoryCluster.rows(result, PowerRow.class).get(0);
    assertThat(row.failures()).isBetween(60L, 140L);
    assertThat(row.power()).isEqualTo(1);
    assertThat(result.failures()).extracting(FailureSummary::component).containsExactly("shift");
  }

  @Test
  void withNoCriticalValueNothingIsAnAcceptance() {
    HypothesisTest farOnly = Shift.test("far", z -> z > 8 ? z : Double.NaN);
    Studies study = new Studies(Shift.CHEAP, Shift.cell(0, 9), Shift.cell(5, 9)).tests(farOnly);
    assertThat(Preflight.alwaysFailing(study.build())).isEmpty();
    assertThat(
            InMemoryCluster.rows(
                InMemoryCluster.fresh(study.precision(0.01).build()), PowerRow.class))
        .hasSize(2)
        .allMatch(row -> Double.isNaN(row.power()) && row.failures() == row.replicates())
        .allMatch(row -> row.stopped() == StopReason.UNDEFINED);
  }

  @Test
  void whatAlwaysFailsIsFoundBeforeTheStudy() {
    Statistic unbindable =
        (sample, known) -> {
          throw new IllegalArgumentException("no work space");
        };
    for (HypothesisTest test :
        List.of(Shift.test("bad", z -> Double.NaN), new Shift.OfZ("bad", "1", unbindable))) {
      assertThat(
              Preflight.alwaysFailing(
                  new Studies(Shift.CHEAP, Shift.cell(0, 9)).tests(Shift.Z, test).build()))
          .map(FailureSummary::component)
          .contains("bad");
    }
  }

  @Test
  void aModelAndATestThatBothFailAreEachBlamedForTheirOwn() {
    Cell cell = Shift.cell(10, 9);
    HypothesisTest low = Shift.test("low", z -> z < 29.5 && z > 20 ? Double.NaN : z);
    Studies study = new Studies(Shift.DEAR, cell).tests(low);
    long undrawn = 0;
    long undefined = 0;
    for (int index = 0; index < 1000; index++) {
      try {
        undefined +=
            ReplicateStream.replicate(1, Shift.DEAR, cell, Phase.ALTERNATIVE, index).first()[0]
                    < 29.5
                ? 1
                : 0;
      } catch (ArithmeticException e) {
        undrawn++;
      }
    }
    InMemoryCluster cluster = new InMemoryCluster(3);
    for (String pass : List.of("fresh", "from checkpoints")) {
      assertThat(cluster.run(study.build()).failures())
          .as(pass)
          .extracting(FailureSummary::component, FailureSummary::count)
          .containsExactly(tuple("low", undefined), tuple("shift", undrawn));
    }
  }

  @Test
  void aFailureToSaveDoesNotHideTheFailureBeforeIt() {
    StudyDefinition study = new Studies(Shift.DEAR, Shift.cell(0, 9)).tests(Shift.Z).build();
    InMemoryCluster cluster = new InMemoryCluster(2);
    cluster.crashAfter(1);
    cluster.diskIsFull = true;
    assertThatThrownBy(() -> cluster.run(study))
        .hasMessage("crash")
        .hasSuppressedException(new IllegalStateException("full"));
  }
}
