package org.circpower.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.circpower.inference.IndependenceTest.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each bound would fail a right answer for under one seed in 1,000. */
class AngleRatesTest {
  @ParameterizedTest
  @CsvSource({"5, 0", "5, 45", "30, 10", "100, 22.5", "5 25, 45", "4 6 15, 10"})
  void pValuesHoldTheirSize(String groups, double degrees) {
    int[] sizes = Arrays.stream(groups.split(" ")).mapToInt(Integer::parseInt).toArray();
    double[] rates = AngleRates.sizes(sizes, degrees, 400);
    assertThat(Arrays.stream(rates).max().orElseThrow()).isBetween(0.015, 0.095);
  }

  @ParameterizedTest
  @CsvSource({"15, 1, 0", "15, 8, 10", "15, 50, 45", "100, 20, 45"})
  void intervalsCover(int n, double kappa, double degrees) {
    assertThat(AngleRates.ofMean(n, kappa, degrees, 1000).ofThoseGiven()).isGreaterThan(0.92);
    assertThat(AngleRates.ofDifference(2 * n, kappa, degrees, 1000).ofThoseGiven())
        .isGreaterThan(0.92);
  }

  @Test
  void dependentRowsSeldomPassForAnEffect() {
    for (AngleKind kind : AngleKind.WITHOUT_EFFECT) {
      if (kind.name().matches(".*(subjects|n = 30|n = 200)(,.*| in.*)?")) {
        assertThat(AngleRates.share(kind.verdicts(40, false), Verdict.SIGNIFICANT))
            .as(kind.name())
            .isLessThanOrEqualTo(0.2);
      }
    }
  }

  @Test
  void sortingHidesNoEffect() {
    for (AngleKind kind : AngleKind.WITH_EFFECT) {
      if (!kind.name().contains("series")) {
        List<Verdict> verdicts = kind.verdicts(40, false);
        assertThat(AngleRates.share(verdicts, Verdict.SIGNIFICANT))
            .as(kind.name())
            .isGreaterThan(0.8);
      }
    }
  }
}
