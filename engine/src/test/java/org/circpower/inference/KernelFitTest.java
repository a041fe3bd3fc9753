package org.circpower.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.circpower.distributions.VonMises;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.models.BivariateVonMises;
import org.circpower.testing.BvmCells;
import org.circpower.testing.Reference;
import org.circpower.testing.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelFitTest {
  private final Sample strong = Reference.sample("samples/strong.csv");
  private final double[] angles = Simulation.first(strong);
  private final KernelFit fit = KernelFit.of(angles, Simulation.second(strong));

  @Test
  void aMarginIsTheMeanOfVonMisesKernels() {
    KernelDensity margin = fit.first();
    VonMises[] kernels =
        Arrays.stream(angles)
            .mapToObj(angle -> VonMises.of(angle, margin.concentration()))
            .toArray(VonMises[]::new);
    for (double theta : new double[] {0, 1, 2.5, 3, 4, 6.28}) {
      double density = Arrays.stream(kernels).mapToDouble(k -> k.density(theta)).sum();
      double mass = Arrays.stream(kernels).mapToDouble(k -> k.cdf(theta)).sum();
      assertThat(margin.density(theta)).isCloseTo(density / angles.length, within(1e-7));
      assertThat(margin.cdf(theta)).isCloseTo(mass / angles.length, within(1e-7));
    }
    assertThat(margin.cdf(margin.quantile(0.3))).isCloseTo(0.3, within(1e-12));
  }

  @Test
  void theBandwidthMinimisesThePlainCrossValidationScore() {
    double chosen = fit.first().concentration();
    for (double factor : new double[] {0.01, 0.1, 0.5, 0.99, 1.01, 2, 10}) {
      assertThat(plainScore(chosen)).isLessThan(plainScore(factor * chosen));
    }
  }

  /** In O(n²). Two kernels that are d apart overlap by I₀(2ν cos(d/2)) / (2π I₀(ν)²). */
  private double plainScore(double nu) {
    int n = angles.length;
    VonMises kernel = VonMises.of(0, nu);
    double score = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double d = angles[i] - angles[j];
        double logOverlap = Bessel.logI0(Math.abs(2 * nu * Math.cos(d / 2))) - 2 * Bessel.logI0(nu);
        score += Math.exp(logOverlap) / (Angles.TAU * n * n);
        score -= i == j ? 0 : 2 * kernel.density(d) / (n * (n - 1.0));
      }
    }
    return score;
  }

  @Test
  void theJointDensityIntegratesToOne() {
    int nodes = 300;
    double step = Angles.TAU / nodes;
    double sum = 0;
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < nodes; j++) {
        sum += fit.density(i * step, j * step) * step * step;
      }
    }
    assertThat(sum).isCloseTo(1, within(1e-6));
  }

  /** Rounding makes nearly every angle a tie, which breaks plain cross-validation. */
  @ParameterizedTest
  @CsvSource({"1, 3, 0", "-1, 3, 0", "1, 3, 1", "-1, 3, 10", "1, 3000, 0"})
  void recoversTheSignAndTheDensity(int q, double kappa, double stepInDegrees) {
    Cell cell =
        Cell.defaults(BvmModel.INSTANCE, 50_000)
            .with("mu1", 0)
            .with("kappa1", kappa)
            .with("kappa2", 1)
            .with("kappa12", 2)
            .with("q", q);
    Sample sample = Simulation.draw(BvmModel.INSTANCE, cell);
    double step = Math.toRadians(stepInDegrees);
    DoubleUnaryOperator record = angle -> step == 0 ? angle : step * Math.rint(angle / step);
    KernelFit large =
        KernelFit.of(
            Arrays.stream(Simulation.first(sample)).map(record).toArray(),
            Arrays.stream(Simulation.second(sample)).map(record).toArray());
    BivariateVonMises truth = BvmCells.distribution(cell);
    double[] first = sample.first();
    double[] second = sample.second();
    double meanRelativeError =
        IntStream.range(0, 1000)
            .mapToDouble(
                i -> large.density(first[i], second[i]) / truth.density(first[i], second[i]))
            .map(ratio -> Math.abs(ratio - 1))
            .average()
            .orElseThrow();
    assertThat(large.q()).isEqualTo(q);
    assertThat(meanRelativeError).isLessThan(0.1);
  }

  @Test
  void findsTwoModesWhereVonMisesHasNone() {
    Cell cell =
        Cell.defaults(BvmModel.INSTANCE, 20_000)
            .with("kappa1", 10)
            .with("kappa2", 1)
            .with("kappa12", 0);
    Sample sample = Simulation.draw(BvmModel.INSTANCE, cell);
    double[] axial = Simulation.first(sample);
    Arrays.setAll(axial, i -> axial[i] + i % 2 * Math.PI);
    KernelDensity margin = KernelFit.of(axial, Simulation.second(sample)).first();
    double peak = VonMises.of(0, 10).density(0) / 2;
    assertThat(margin.density(0)).isCloseTo(peak, withinPercentage(8));
    assertThat(margin.density(Math.PI)).isCloseTo(peak, withinPercentage(8));
    assertThat(margin.density(Math.PI / 2)).isLessThan(0.01);
  }
}
