package org.circpower.internal.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.Parameter;
import org.circpower.testing.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeanVectorsTest {
  private static final Parameter MU = Parameter.meanDirection("mu", "", 0, "kappa");
  private static final Parameter KAPPA = Parameter.concentration("kappa", "").measuringDependence();

  private static List<Estimate> corrected(double x, double y, boolean signChosen) {
    double length = Math.hypot(x, y);
    return MeanVectors.correct(
        List.of(Estimate.of(MU, Angles.direction(x, y), 1 / length), Estimate.of(KAPPA, length, 1)),
        1,
        signChosen);
  }

  /** Under a true 0 the squared length is χ²₂, whose upper point p is −2 ln p. */
  @ParameterizedTest
  @CsvSource({"false, 0.025", "true, 0.012579"})
  void zeroIsExcludedBeyondTheChiSquaredPoint(boolean signChosen, double tail) {
    double point = Math.sqrt(-2 * Math.log(tail));
    assertThat(corrected(point - 1e-3, 0, signChosen))
        .extracting(Estimate::low)
        .containsExactly(0.0, 0.0);
    assertThat(corrected(point + 1e-3, 0, signChosen)).allMatch(one -> one.low() > 0);
  }

  /** The lower limit is exact. Each bound is 4 standard errors, a false alarm at 6e-5. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 2, 5, 300})
  void intervalsHoldTheMeanOfANormalVector(double length) {
    int draws = 40_000;
    Random random = new Random(1);
    double above = 0;
    double lengths = 0;
    double directions = 0;
    for (int i = 0; i < draws; i++) {
      List<Estimate> fit = corrected(random.nextGaussian(), length + random.nextGaussian(), false);
      directions += fit.get(0).covers(Math.PI / 2) ? 1.0 / draws : 0;
      lengths += fit.get(1).covers(length) ? 1.0 / draws : 0;
      above += fit.get(1).low() > length ? 1.0 / draws : 0;
    }
    assertThat(above).isCloseTo(0.025, within(Simulation.rateTolerance(0.025, draws)));
    assertThat(Math.min(lengths, directions))
        .isGreaterThan(0.95 - Simulation.rateTolerance(0.95, draws));
  }
}
