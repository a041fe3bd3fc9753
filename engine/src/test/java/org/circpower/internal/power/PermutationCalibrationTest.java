package org.circpower.internal.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.resampling.Permutations;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.study.SizeVerdict;
import org.circpower.internal.study.SolutionRow;
import org.circpower.internal.study.StopReason;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Shift;
import org.circpower.testing.Simulation;
import org.circpower.testing.Studies;
import org.circpower.testing.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The permutation calibration against the test that is run on data, and against its size. */
class PermutationCalibrationTest {
  /** Of values cut to three levels, so that many orders tie, and differ by rounding alone. */
  private static final HypothesisTest TIED =
      new Shift.OfZ(
          "tied",
          "1",
          (sample, known) ->
              () -> {
                double sum = 0;
                for (int i = 0; i < sample.size(); i++) {
                  sum += level(sample.first()[i]) * level(sample.second()[i]);
                }
                return sum;
              });

  private static final HypothesisTest R2 = Catalog.test("r2_abs").orElseThrow();

  private static double level(double angle) {
    return 0.1 + 0.3 * Math.floor(angle / 2.1);
  }

  private static Studies study(double kappa12, int n) {
    return new Studies(BvmModel.INSTANCE, Studies.bvm(0.5, 0.5, kappa12, n))
        .tests(R2, TIED)
        .calibrations(Calibration.PERMUTATION)
        .permutations(199);
  }

  private static List<PowerRow> power(Studies study) {
    return InMemoryCluster.rows(InMemoryCluster.fresh(study.build()), PowerRow.class);
  }

  @Test
  void withAllPermutationsItRejectsWhereTheTestOfDataDoes() {
    Studies study = study(3, 5).alphas(0.05, 0.1, 0.5).counts(300, 1);
    Cell cell = study.build().cells().get(0);
    List<double[]> pValues = new ArrayList<>();
    for (int index = 0; index < 300; index++) {
      Sample sample =
          ReplicateStream.replicate(1, BvmModel.INSTANCE, cell, Phase.ALTERNATIVE, index);
      pValues.add(
          Simulation.pValues(
              Arrays.copyOf(sample.first(), 5),
              Arrays.copyOf(sample.second(), 5),
              List.of(R2.statistic(), TIED.statistic()),
              Permutations.of(5, 199, 0)));
    }

    assertThat(power(study))
        .hasSize(6)
        .allSatisfy(
            row ->
                assertThat(row.rejections())
                    .isPositive()
                    .isEqualTo(
                        pValues.stream()
                            .filter(p -> p[row.test().equals("tied") ? 1 : 0] <= row.alpha())
                            .count()));
  }

  /** Four deviations: one false alarm in 1,000 over all the cases. */
  @ParameterizedTest
  @CsvSource({
    "3, 0, CONSERVATIVE",
    "4, 0.041666666666666664, CONSERVATIVE",
    "6, 0.05, HOLDS",
    "15, 0.05, HOLDS"
  })
  void itHoldsItsSizeWithoutNullReplicates(int n, double size, SizeVerdict verdict) {
    StudyResult result = InMemoryCluster.fresh(study(0, n).counts(4000, 1000).build());
    List<PowerRow> rows = InMemoryCluster.rows(result, PowerRow.class);

    double margin = 4 * Math.sqrt(size * (1 - size) / 4000);
    assertThat(rows.get(0).power()).isCloseTo(size, within(margin));
    assertThat(rows.get(1).power()).as("with ties").isLessThanOrEqualTo(size + margin);
    assertThat(rows.get(0).size()).isEqualTo(new ActualSize(size, 0, verdict));
    assertThat(rows.get(0).criticalValue()).isNaN();
    assertThat(result.rows()).isEqualTo(rows);
    assertThat(result.metrics().computed()).containsEntry("null", 0L);
  }

  /** Under the null, deciding at 5% takes 50 (1 + ln 20), or about 200, of 999 permutations. */
  @Test
  void permutationsStopEarlyAndNoDecisionChanges() {
    AtomicLong evaluations = new AtomicLong();
    Statistic counted =
        (sample, known) -> {
          DoubleSupplier value = R2.statistic().bind(sample, known);
          return () -> value.getAsDouble() + 0 * evaluations.incrementAndGet();
        };
    Studies study =
        study(0, 10).tests(new Shift.OfZ("counted", "1", counted)).permutations(999).counts(300, 1);

    List<PowerRow> alone = power(study);

    assertThat(evaluations.get() / 300).isBetween(150L, 280L);
    assertThat(power(study.alphas(0.001, 0.05, 0.3, 0.999))).containsAll(alone);
  }

  @Test
  void itResumesAndExtendsToTheDigitsOfAFreshRun() {
    Studies study = study(1, 12).permutations(39).compareWithFirst().counts(300, 1);
    InMemoryCluster cluster = new InMemoryCluster(5);
    cluster.run(study.build());

    StudyResult longer = cluster.run(study.counts(500, 1).build());
    assertThat(longer.metrics().computed()).containsEntry("power", 200L);
    assertThat(longer.rows()).hasSize(3).isEqualTo(InMemoryCluster.fresh(study.build()).rows());

    StudyResult finer = cluster.run(study.permutations(59).build());
    assertThat(finer.metrics().computed()).containsEntry("power", 500L);
  }

  @Test
  void aStatisticsOwnWayThroughThePermutationsIsTaken() {
    Statistic quicker =
        new Statistic() {
          @Override
          public DoubleSupplier bind(Sample sample, Cell known) {
            throw new UnsupportedOperationException();
          }

          @Override
          public ResampledStatistic bindPermutations(Orders orders, Cell known) {
            return TIED.statistic().bindPermutations(orders, known);
          }
        };
    Studies study = study(1, 12).counts(200, 1);

    assertThat(power(study.tests(new Shift.OfZ("tied", "1", quicker))))
        .isEqualTo(power(study.tests(TIED)));
  }

  @Test
  void aFailureOnTheSampleIsCountedAndOneOnAPermutationIsExtreme() {
    Statistic fragile =
        (sample, known) ->
            () -> {
              if (sample.second()[0] > 3) {
                throw new ArithmeticException("too large");
              }
              return TIED.statistic().bind(sample, known).getAsDouble();
            };
    Studies study = study(5, 30).tests(new Shift.OfZ("fragile", "1", fragile)).counts(100, 100);

    PowerRow permuted = power(study).get(0);

    assertThat(permuted.rejections()).isZero();
    assertThat(permuted.failures())
        .isPositive()
        .isEqualTo(power(study.calibrations(Calibration.EMPIRICAL)).get(0).failures());
  }

  /** The two powers may differ by four of their errors: a false alarm once in 10,000. */
  @Test
  void aSearchAtAPrecisionFindsASizeThatARunConfirms() {
    Studies study = study(1.5, 3).tests(R2).permutations(19).precision(0.015).counts(100_000, 1);
    StudyResult result = new InMemoryCluster(2).solve(study.build(), new PowerTarget("n", 0.8));
    SolutionRow answer = InMemoryCluster.rows(result, SolutionRow.class).get(0);

    PowerRow check = power(study.seed(2).cells(List.of(answer.cell()))).get(0);

    assertThat(result.metrics().computed()).containsEntry("null", 0L);
    assertThat(answer.size()).isEqualTo(new ActualSize(0.05, 0, SizeVerdict.HOLDS));
    assertThat(check.stopped()).isEqualTo(StopReason.PRECISION);
    assertThat(check.power()).isCloseTo(answer.power(), within(4 * Math.sqrt(2) * 0.015));
  }
}
