package org.circpower.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.circpower.internal.design.Paired;
import org.circpower.internal.resampling.GroupPermutations;
import org.circpower.internal.resampling.Shifts;
import org.circpower.testing.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowStructureTest {
  @Test
  void aShiftKeepsTheGapsAndFillsThemFromBothSides() {
    int[] times = {0, 1, 2, 7, 8};
    Shifts shifts = new Shifts(List.of(new int[] {0, 1, 2, 3, 4}), times, 99, 1);
    assertThat(shifts.count()).isEqualTo(9);
    assertThat(shifts.permutes()).isFalse();
    assertThat(Simulation.arranged(shifts, 1, 10, 11, 12, 17, 18))
        .containsExactly(11, 12, 12, 18, 10);
    assertThat(Simulation.arranged(shifts, 4, 10, 11, 12, 17, 18))
        .containsExactly(11, 18, 17, 12, 12);
  }

  @Test
  void aPermutationWithinGroupsTakesEveryOrderThatKeepsThem() {
    GroupPermutations permutations =
        new GroupPermutations(List.of(new int[] {0, 2, 4}, new int[] {1, 3}), 1200, 1);
    Map<String, Integer> counts = new HashMap<>();
    for (int index = 0; index < permutations.count(); index++) {
      double[] result = Simulation.arranged(permutations, index, 1, -1, 2, -2, 3);
      assertThat(result[1] * result[3]).isEqualTo(2);
      counts.merge(Arrays.toString(result), 1, Integer::sum);
    }
    // Each count is 100 with a deviation of 9.6, so this is a false alarm once in 30,000.
    assertThat(counts.values()).hasSize(12).allMatch(count -> Math.abs(count - 100) < 45);
  }

  /** A coverage of 94% gives under 90% of 600 once in 20,000. */
  @ParameterizedTest
  @CsvSource({
    "TWO_ANGLES, 0, 1",
    "TWO_ANGLES, 100, 3",
    "ANGLE_AND_NUMBER, 0, 0",
    "ANGLE_AND_NUMBER, 100, 1"
  })
  void theCorrelationsIntervalCovers(Paired design, double kappa, double strength) {
    assertThat(SeriesRates.coverage(design, kappa, strength, 25, 600)).isGreaterThan(0.9);
  }
}
