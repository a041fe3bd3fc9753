package org.circpower.internal.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.study.ComparisonRow;
import org.circpower.internal.study.PowerRow;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Shift;
import org.circpower.testing.Studies;
import org.circpower.testing.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Paired differences of power, and their errors against the real spread over seeds. */
class ComparisonTest {
  /** The z test with noise of this size, which its statistic's far digits supply. */
  private static HypothesisTest noisy(double size) {
    return Shift.test("noisy " + size, z -> z + size * StrictMath.sin(1e6 * z));
  }

  private static List<ComparisonRow> comparisons(Studies study) {
    return InMemoryCluster.rows(InMemoryCluster.fresh(study.build()), ComparisonRow.class);
  }

  private static void checkSpread(Studies study, int pairs) {
    Map<String, List<ComparisonRow>> byPair =
        IntStream.range(0, 200)
            .mapToObj(seed -> comparisons(study.seed(seed)))
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(row -> row.test() + " " + row.calibration()));

    assertThat(byPair).hasSize(pairs);
    byPair.forEach(
        (pair, rows) -> {
          double[] differences = rows.stream().mapToDouble(ComparisonRow::difference).toArray();
          double stated = rows.stream().mapToDouble(ComparisonRow::mcse).average().orElseThrow();
          assertThat(stated)
              .as(pair)
              .isCloseTo(new StandardDeviation().evaluate(differences), withinPercentage(20));
        });
  }

  /** 200 seeds give the spread to 5%, so 20% is four deviations: a false alarm once in 1,000. */
  @Test
  void theMeanMcseIsTheRealSpread() {
    checkSpread(
        new Studies(BvmModel.INSTANCE, Studies.bvm(1, 1, 0.8, 16))
            .testsNamed("r4", "r3", "r2", "lrt_case1")
            .compareWithFirst()
            .counts(1000, 1000),
        4);
  }

  /**
   * Here the critical values give most of the error, and nearly all of it cancels in a near pair.
   */
  @Test
  void soItIsFromTestsThatAreAlikeToOnesThatAreNotAndWithFailures() {
    HypothesisTest failing =
        Shift.test("failing", z -> StrictMath.sin(1e6 * z) > 0.5 ? Double.NaN : z);
    checkSpread(
        new Studies(Shift.CHEAP, Shift.cell(0.5, 9))
            .tests(Shift.Z, noisy(0.1), noisy(0.5), noisy(3), failing)
            .compareWithFirst()
            .counts(4000, 2000),
        4);
  }

  @Test
  void equivalentTestsDifferByNothing() {
    Studies study =
        new Studies(Shift.CHEAP, Shift.cell(0.5, 9))
            .tests(Shift.Z, Shift.test("doubled", z -> 2 * z))
            .compareWithFirst();

    ComparisonRow row = comparisons(study).get(0);

    assertThat(row.difference()).isZero();
    assertThat(row.mcse()).isLessThan(1e-8);
    assertThat(row.ciHigh()).as("about the rule of three").isBetween(0.002, 0.003);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void comparingChangesNoOtherRowAndDrawsNoCellTwice(boolean withPrecision) {
    Studies study = new Studies(Shift.DEAR, Shift.cell(0.5, 9)).tests(Shift.Z, noisy(1));
    if (withPrecision) {
      study.counts(50_000, 50_000).precision(0.01);
    }
    InMemoryCluster cluster = new InMemoryCluster(3);
    StudyResult plain = cluster.run(study.build());

    StudyResult fresh = InMemoryCluster.fresh(study.compareWithFirst().build());

    List<PowerRow> power = InMemoryCluster.rows(fresh, PowerRow.class);
    assertThat(InMemoryCluster.rows(fresh, ComparisonRow.class))
        .extracting(ComparisonRow::reference, ComparisonRow::difference)
        .containsExactly(tuple("z", power.get(1).power() - power.get(0).power()));
    assertThat(fresh.rows()).containsAll(plain.rows());
    assertThat(fresh.metrics().computed().get("power"))
        .isEqualTo(plain.metrics().computed().get("power"));
    assertThat(cluster.run(study.build()).rows()).isEqualTo(fresh.rows());
    assertThat(InMemoryCluster.total(cluster.run(study.build()).metrics().computed())).isZero();
  }
}
