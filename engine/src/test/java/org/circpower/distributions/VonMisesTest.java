package org.circpower.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.circpower.internal.numerics.Angles;
import org.circpower.testing.Uniformity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class VonMisesTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/von_mises.csv", numLinesToSkip = 1)
  void meetsTheReferenceValues(double mu, double kappa, double theta, double log, double cdf) {
    VonMises distribution = VonMises.of(mu, kappa);
    assertThat(distribution.logDensity(theta))
        .isCloseTo(log, within(kappa > 1000 ? 1e-9 : 1e-12 * Math.abs(log)));
    assertThat(distribution.cdf(theta)).isCloseTo(cdf, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-8, 0.5, 3, 12, 19.9, 20.1, 730, 1e4, 1e6})
  void theQuantileInvertsTheDistributionFunction(double kappa) {
    for (double mu : new double[] {0, 1e-4, 1, Math.PI, 5.5, Angles.TAU - 1e-3}) {
      VonMises distribution = VonMises.of(mu, kappa);
      DoubleStream.concat(
              DoubleStream.of(0, 1e-15, 1e-11, 1e-6, 0.5, 1 - 1e-9, 1 - 1e-15, 1),
              new SplittableRandom(1).doubles(200))
          .forEach(
              p -> {
                double angle = distribution.quantile(p);
                assertThat(angle).isGreaterThanOrEqualTo(0).isLessThan(Angles.TAU);
                assertThat(distribution.cdf(angle)).as("mu %s", mu).isCloseTo(p, within(1e-12));
              });
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-8, 1.5, 730, 1e6})
  void samplesFollowTheDistribution(double kappa) {
    VonMises distribution = VonMises.of(0.001, kappa);
    SplittableRandom random = new SplittableRandom(2);
    Uniformity.assertUniform(20_000, i -> distribution.cdf(distribution.sample(random)));
  }

  @Test
  void theLogDensitySurvivesWhereTheDensityUnderflows() {
    assertThat(VonMises.of(0, 800).logDensity(Math.PI)).isCloseTo(-1597.57678902, within(1e-8));
  }

  @Test
  void theWholeCircleHasProbabilityOne() {
    assertThat(VonMises.of(2, 3).cdf(0)).isZero();
    assertThat(VonMises.of(2, 3).cdf(Angles.TAU)).isCloseTo(1, within(1e-15));
    assertThat(VonMises.of(0, 0).cdf(-Math.PI / 2)).isCloseTo(0.75, within(1e-15));
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> VonMises.of(0, -1))
        .withMessageContaining("kappa");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> VonMises.of(0, Double.NaN))
        .withMessageContaining("kappa");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> VonMises.of(Double.NaN, 1))
        .withMessageContaining("mu");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> VonMises.of(0, 1).quantile(1.5))
        .withMessageContaining("p must");
  }
}
