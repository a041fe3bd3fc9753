package org.circpower.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.circpower.internal.model.cylinder.CylinderModel;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.testing.Reference;
import org.circpower.testing.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CylinderFitTest {
  private static final String KEW = "kew_wind_temperature.csv";

  private final Sample kew = Reference.sample(KEW);
  private final double[] theta = Simulation.first(kew);
  private final double[] x = Simulation.second(kew);
  private final CylinderFit fit = CylinderFit.of(theta, x);

  @Test
  void meetsTheKewReferenceValues() {
    JsonObject expected = Reference.values(KEW);
    assertThat(expected.keySet()).hasSize(13);
    for (String name : expected.keySet()) {
      double value = name.equals("lrt") ? fit.likelihoodRatio() : fit.estimates().get(name);
      assertThat(value).as(name).isCloseTo(expected.get(name).getAsDouble(), within(1e-10));
    }
  }

  @Test
  void logLikelihoodIsTheSumOfTheLogDensities() {
    double sum =
        IntStream.range(0, x.length)
            .mapToDouble(i -> fit.distribution().logDensity(theta[i], x[i]))
            .sum();
    assertThat(fit.logLikelihood()).isCloseTo(sum, within(1e-10));
  }

  @Test
  void pValueIsTheTailOfF() {
    double f = 25 * fit.rSquared() / (2 * (1 - fit.rSquared()));
    assertThat(fit.pValue())
        .isCloseTo(1 - new FDistribution(2, 25).cumulativeProbability(f), within(1e-12));
  }

  @Test
  void rotationAndAChangeOfUnitsLeaveTheTestAlone() {
    CylinderFit moved =
        CylinderFit.of(
            Arrays.stream(theta).map(angle -> angle + 2.5).toArray(),
            Arrays.stream(x).map(value -> 1e9 - 4 * value).toArray());
    assertThat(moved.likelihoodRatio()).isCloseTo(fit.likelihoodRatio(), within(1e-9));
  }

  /** The spread of 2,000 estimates has a relative error of 1.6%, so 7% is over four of those. */
  @ParameterizedTest
  @ValueSource(doubles = {1.14, 10})
  void standardErrorsMatchTheSpreadOfSimulatedEstimates(double kappa) {
    Cell cell =
        Cell.defaults(CylinderModel.INSTANCE, 2000)
            .with("mu0", 4)
            .with("kappa", kappa)
            .with("sigma", 7)
            .with("rho1", -0.65)
            .with("rho2", 0.24);
    List<CylinderFit> fits = new ArrayList<>();
    Simulation.repeat(CylinderModel.INSTANCE, cell, 2000, (a, b) -> fits.add(CylinderFit.of(a, b)));
    for (String name : fit.estimates().keySet()) {
      if (!name.equals("r_squared")) {
        double[] values = fits.stream().mapToDouble(f -> f.estimates().get(name)).toArray();
        double[] errors = fits.stream().mapToDouble(f -> f.standardErrors().get(name)).toArray();
        assertThat(StatUtils.mean(errors))
            .as(name)
            .isCloseTo(Math.sqrt(StatUtils.variance(values)), withinPercentage(7));
      }
    }
  }

  @Test
  void evenlySpreadAnglesKeepTheCurveThoughSigmaIsInfinite() {
    double[] hours = IntStream.range(0, 24).mapToDouble(hour -> hour * Math.PI / 12).toArray();
    // The second harmonic is orthogonal to the curve, so it is exactly the residual.
    double[] level = Arrays.stream(hours).map(t -> 5 + 2 * Math.cos(t) + Math.sin(2 * t)).toArray();
    CylinderFit balanced = CylinderFit.of(hours, level);
    assertThat(balanced.estimates().get("kappa")).isZero();
    assertThat(balanced.estimates().get("sigma")).isInfinite();
    assertThat(balanced.distribution().regression(1)).isCloseTo(5 + 2 * Math.cos(1), within(1e-12));
    assertThat(balanced.rSquared()).isCloseTo(0.8, within(1e-12));
    assertThat(balanced.distribution().squaredMultipleCorrelation()).isCloseTo(0.8, within(1e-12));
    assertThat(balanced.standardErrors().get("b1")).isCloseTo(Math.sqrt(0.5 / 12), within(1e-12));
  }

  @Test
  void refusesSamplesThatHaveNoEstimate() {
    double[] angles = {0, 1, 2, 3, 4};
    assertRefused(new double[] {0, 1, 2}, new double[] {1, 5, 2}, "at least 4");
    assertRefused(new double[] {1, 2, 1, 2, 1}, angles, "3 different angles");
    assertRefused(angles, new double[] {0.1, 0.1, 0.1, 0.1, 0.1}, "2 different values");
    assertRefused(angles, Arrays.stream(angles).map(Math::sin).toArray(), "unbounded");
    assertRefused(angles, new double[] {1, 2, Double.NaN, 4, 5}, "x[2] is NaN");
    assertRefused(angles, new double[4], "x has 4");
  }

  private static void assertRefused(double[] theta, double[] x, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CylinderFit.of(theta, x))
        .withMessageContaining(reason);
  }
}
