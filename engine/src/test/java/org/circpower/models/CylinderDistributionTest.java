package org.circpower.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.testing.Uniformity.assertUniform;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.circpower.distributions.VonMises;
import org.circpower.internal.numerics.ReplicateRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CylinderDistributionTest {
  private static final double MU0 = 4;
  private static final double MU = 46;
  private static final double SIGMA = 7;
  private static final double RHO1 = -0.6;
  private static final double RHO2 = 0.3;
  private static final double RESIDUAL_SIGMA = SIGMA * Math.sqrt(1 - RHO1 * RHO1 - RHO2 * RHO2);

  private static CylinderDistribution withKappa(double kappa) {
    return CylinderDistribution.of(VonMises.of(MU0, kappa), MU, SIGMA, RHO1, RHO2);
  }

  /** Equations 1.2 and 1.3, as printed. */
  private static NormalDistribution conditional(double kappa, double theta) {
    double shift =
        RHO1 * (Math.cos(theta) - Math.cos(MU0)) + RHO2 * (Math.sin(theta) - Math.sin(MU0));
    return new NormalDistribution(null, MU + SIGMA * Math.sqrt(kappa) * shift, RESIDUAL_SIGMA);
  }

  @Test
  void densityIsTheVonMisesTimesTheConditionalNormal() {
    double expected = VonMises.of(MU0, 1.5).density(2) * conditional(1.5, 2).density(40);
    assertThat(withKappa(1.5).density(2, 40)).isCloseTo(expected, within(1e-13 * expected));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.14, 730, 1e6})
  void samplerFollowsTheDensity(double kappa) {
    int n = 20_000;
    double[] theta = new double[n];
    double[] x = new double[n];
    CylinderDistribution distribution = withKappa(kappa);
    distribution.sample(new ReplicateRandom("cylinder"), theta, x);
    assertUniform(n, i -> distribution.direction().cdf(theta[i]));
    assertUniform(n, i -> conditional(kappa, theta[i]).cumulativeProbability(x[i]));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-8, 0.5, 3, 730, 1e6})
  void multipleCorrelationAgreesWithQuadrature(double kappa) {
    int nodes = 40_000;
    double[] curve = new double[nodes];
    double[] weights = new double[nodes];
    VonMises direction = VonMises.of(MU0, kappa);
    for (int i = 0; i < nodes; i++) {
      curve[i] = conditional(kappa, 2 * Math.PI * i / nodes).getMean();
      weights[i] = direction.density(2 * Math.PI * i / nodes);
    }
    double mean = new Mean().evaluate(curve, weights);
    double explained = new Variance(false).evaluate(curve, weights, mean);
    assertThat(withKappa(kappa).squaredMultipleCorrelation())
        .isCloseTo(explained / (explained + RESIDUAL_SIGMA * RESIDUAL_SIGMA), within(1e-10));
  }

  @Test
  void perfectCorrelationPutsEveryPairOnTheCurve() {
    CylinderDistribution perfect = CylinderDistribution.of(VonMises.of(0, 2), 0, 1, 0.6, 0.8);
    double[] theta = new double[1];
    double[] x = new double[1];
    perfect.sample(new ReplicateRandom("perfect"), theta, x);
    assertThat(x[0]).isEqualTo(perfect.regression(theta[0]));
    assertThat(perfect.squaredMultipleCorrelation()).isEqualTo(1);
    assertThat(perfect.density(theta[0], x[0] + 1)).isZero();
  }

  @Test
  void refusesParametersOutsideTheModel() {
    VonMises direction = VonMises.of(0, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CylinderDistribution.of(direction, 0, 1, 0.8, 0.8))
        .withMessageContaining("rho1^2 + rho2^2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CylinderDistribution.of(direction, 0, 0, 0, 0))
        .withMessageContaining("sigma");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CylinderDistribution.of(direction, Double.NaN, 1, 0, 0))
        .withMessageContaining("mu");
  }
}
