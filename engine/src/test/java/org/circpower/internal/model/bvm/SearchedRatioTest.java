package org.circpower.internal.model.bvm;

import static org.assertj.core.api.Assertions.assertThat;

import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Statistic;
import org.circpower.testing.Simulation;
import org.circpower.testing.Studies;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchedRatioTest {
  private static final int REPLICATES = 400;
  private static final double CEILING = 7;

  /** The full search is the reference: a value is its own, or both are above the ceiling. */
  @ParameterizedTest
  @CsvSource({
    "lrt_case2, 8",
    "lrt_case2, 50",
    "lrt_case3, 8",
    "lrt_case3, 15",
    "lrt_case3(q=auto), 25"
  })
  void aCeilingSparesWorkAndChangesNoComparison(String id, int n) {
    Statistic full = Catalog.test(id).orElseThrow().statistic();
    Cell cell = Studies.bvm(1.5, 3, 0.8, n).with("mu1", 1);
    double[] exact = Simulation.inBatches(BvmModel.INSTANCE, full, cell, REPLICATES, 64);
    double[] stopped =
        Simulation.inBatches(BvmModel.INSTANCE, full.upTo(() -> CEILING), cell, REPLICATES, 64);
    for (int i = 0; i < REPLICATES; i++) {
      if (exact[i] > CEILING) {
        assertThat(stopped[i]).isGreaterThan(CEILING);
      } else {
        assertThat(stopped[i]).isEqualTo(exact[i]);
      }
    }
    assertThat(stopped).isNotEqualTo(exact);
  }
}
