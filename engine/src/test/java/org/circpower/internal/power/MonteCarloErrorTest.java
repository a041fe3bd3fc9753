package org.circpower.internal.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.StopReason;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Shift;
import org.circpower.testing.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stated errors and intervals against the real spread over seeds. */
class MonteCarloErrorTest {
  private static List<PowerRow> overSeeds(int seeds, Studies study) {
    return IntStream.range(0, seeds)
        .mapToObj(
            seed ->
                InMemoryCluster.rows(
                    InMemoryCluster.fresh(study.seed(seed).build()), PowerRow.class))
        .flatMap(List::stream)
        .toList();
  }

  private static double coverage(List<PowerRow> rows) {
    return rows.stream()
        .mapToDouble(
            row -> {
              double truth = Shift.power(row.cell(), row.alpha());
              return row.ciLow() <= truth && truth <= row.ciHigh() ? 1 : 0;
            })
        .average()
        .orElseThrow();
  }

  /** 200 seeds give the spread to 5%, so 20% is four deviations: a false alarm once in 1,000. */
  @Test
  void theMeanMcseIsTheRealSpread() {
    Studies study =
        new Studies(BvmModel.INSTANCE, Studies.bvm(1.5, 1.5, 0.5, 50))
            .testsNamed("r1", "r2", "r6", "lrt_case2")
            .counts(5000, 2000);
    Map<String, List<PowerRow>> byKind =
        overSeeds(200, study).stream()
            .collect(Collectors.groupingBy(row -> row.test() + " " + row.calibration()));
    assertThat(byKind).hasSize(5);
    byKind.forEach(
        (kind, rows) -> {
          double spread =
              new StandardDeviation()
                  .evaluate(rows.stream().mapToDouble(PowerRow::power).toArray());
          double stated = rows.stream().mapToDouble(PowerRow::mcse).average().orElseThrow();
          assertThat(stated).as(kind).isCloseTo(spread, withinPercentage(20));
        });
  }

  /**
   * 1,000 seeds give a coverage to 0.007, so each bound is a false alarm once in 5,000. The last
   * case expects one acceptance, and so discrete a count has no interval that covers as little as
   * 95%.
   */
  @ParameterizedTest
  @CsvSource({
    "0, 5000, 2000, 0.975",
    "0.5, 5000, 500, 0.975",
    "0.5, 200, 5000, 0.975",
    "1.6, 1000, 1000, 0.99"
  })
  void intervalsCoverAtFixedCounts(
      double effect, long replicates, long nullReplicates, double most) {
    Studies study =
        new Studies(Shift.CHEAP, Shift.cell(effect, 9))
            .tests(Shift.Z)
            .counts(replicates, nullReplicates);
    assertThat(coverage(overSeeds(1000, study))).isBetween(0.925, most);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1, 1.4})
  void intervalsCoverAfterStoppingAtAPrecision(double effect) {
    Studies study =
        new Studies(Shift.CHEAP, Shift.cell(effect, 9))
            .tests(Shift.Z)
            .counts(1_000_000, 1_000_000)
            .precision(0.006);
    List<PowerRow> rows = overSeeds(1000, study);
    assertThat(rows).allMatch(row -> row.mcse() <= 0.006 && row.stopped() == StopReason.PRECISION);
    assertThat(coverage(rows)).isBetween(0.925, 0.975);
  }
}
