package org.circpower.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.internal.numerics.Angles.TAU;

import java.util.SplittableRandom;
import org.circpower.distributions.VonMises;
import org.circpower.models.BivariateVonMises.NormalApproximation;
import org.circpower.testing.Uniformity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BivariateVonMisesTest {
  @ParameterizedTest
  @CsvSource({
    "3.14159, 1.5, 3.14159, 1.5, 0, 0.5, 1",
    "1, 0, 5.5, 1e-8, 2.2, 3, 1",
    "1, 1e-8, 2, 0, 0, 0, -1",
    "0.01, 730, 6.28, 1e6, 4, 2, -1",
    "0, 1e6, 4, 3, 1, 730, 1",
    "2, 0.5, 0.02, 730, 6, 1e6, -1",
    "5, 12, 1, 20, 3, 1e-8, 1"
  })
  void bothMarginsAndPhiFollowTheirLaws(
      double mu1, double kappa1, double mu2, double kappa2, double mu12, double kappa12, int q) {
    BivariateVonMises model =
        BivariateVonMises.of(
            VonMises.of(mu1, kappa1), VonMises.of(mu2, kappa2), VonMises.of(mu12, kappa12), q);
    int n = 50_000;
    double[] x = new double[n];
    double[] y = new double[n];
    model.sample(new SplittableRandom(3), x, y);
    Uniformity.assertUniform(n, i -> model.first().cdf(x[i]));
    Uniformity.assertUniform(n, i -> model.second().cdf(y[i]));
    Uniformity.assertUniform(n, i -> model.binding().cdf(model.phi(x[i], y[i])));
    // φ is independent of each angle.
    Uniformity.assertUniform(
        n, i -> (model.binding().cdf(model.phi(x[i], y[i])) + model.second().cdf(y[i])) % 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void theDensityHasItsMarginsAndTheConditionalHasMassOne(int q) {
    BivariateVonMises model =
        BivariateVonMises.of(VonMises.of(1, 2), VonMises.of(5.5, 0.8), VonMises.of(2.2, 1.5), q);
    int nodes = 400;
    double overSecond = 0;
    double conditional = 0;
    for (int i = 0; i < nodes; i++) {
      overSecond += model.density(0.7, TAU * i / nodes) * TAU / nodes;
      conditional += model.conditionalDensity(TAU * i / nodes, 4) * TAU / nodes;
    }
    assertThat(overSecond).isCloseTo(model.first().density(0.7), within(1e-12));
    assertThat(conditional).isCloseTo(1, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void theNormalApproximationHasTheCurvatureOfTheLogDensity(int q) {
    VonMises first = VonMises.of(2, 3);
    VonMises second = VonMises.of(4, 5);
    VonMises binding = VonMises.of(TAU * (first.cdf(2) - q * second.cdf(4)), 4);
    BivariateVonMises model = BivariateVonMises.of(first, second, binding, q);
    double a = curvature(model, 1, 0);
    double d = curvature(model, 0, 1);
    double b = (curvature(model, 1, 1) - a - d) / 2;

    NormalApproximation normal = model.normalApproximation();
    assertThat(normal.variance1()).isCloseTo(d / (a * d - b * b), within(1e-6));
    assertThat(normal.variance2()).isCloseTo(a / (a * d - b * b), within(1e-6));
    assertThat(normal.correlation()).isCloseTo(-b / Math.sqrt(a * d), within(1e-6));
    assertThat(Math.signum(normal.correlation())).isEqualTo(q);
  }

  @Test
  void badArgumentsAreNamed() {
    VonMises uniform = VonMises.of(0, 0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BivariateVonMises.of(uniform, uniform, uniform, 0))
        .withMessageContaining("q must");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                BivariateVonMises.of(uniform, uniform, uniform, 1)
                    .sample(new SplittableRandom(1), new double[2], new double[3]))
        .withMessageContaining("theta2 has 3");
  }

  private static double curvature(BivariateVonMises model, int along1, int along2) {
    double h = 3e-5;
    double ahead = model.logDensity(2 + h * along1, 4 + h * along2);
    double behind = model.logDensity(2 - h * along1, 4 - h * along2);
    return (2 * model.logDensity(2, 4) - ahead - behind) / (h * h);
  }
}
