package org.circpower.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.circpower.distributions.VonMises;
import org.circpower.inference.KernelFit;
import org.circpower.internal.densities.Circula;
import org.circpower.internal.model.bvm.KernelEstimator;
import org.circpower.internal.model.cylinder.CylinderDensity;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.PairDensity;
import org.circpower.models.BivariateVonMises;
import org.circpower.models.CylinderDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A contour must be a line of equal density, above which the model's own sampler puts the stated
 * share. The margin is 4.2 standard errors, so the false-alarm rate of the class is below 0.001.
 */
class DensityContoursTest {
  private static final int DRAWS = 20_000;

  private final double[] x = new double[DRAWS];
  private final double[] y = new double[DRAWS];

  @ParameterizedTest
  @CsvSource({
    "3.14159, 3, 0, 3, 0, 4, 1", // Shieh and Johnson's Figure 1, with several modes
    "4.769, 0.645, 4.952, 0.246, 5.137, 1.239, 1",
    "0, 5000, 6.28, 1e6, 1, 3, -1",
    "1, 0.5, 2, 0, 3, 5000, -1",
    "0, 0, 0, 0, 1, 2, 1",
    "0.01, 2000, 0, 0, 0, 0, 1"
  })
  void bvmContoursHoldTheirProbability(
      double mu1, double kappa1, double mu2, double kappa2, double mu12, double kappa12, int q) {
    BivariateVonMises model = bvm(mu1, kappa1, mu2, kappa2, mu12, kappa12, q);
    model.sample(new Random(1), x, y);
    checkAgainstDraws(density(model), model::logDensity);
  }

  @Test
  void cylinderContoursHoldTheirProbability() {
    CylinderDistribution model = CylinderDistribution.of(VonMises.of(0.1, 2), 40, 5, 0.5, -0.7);
    model.sample(new Random(2), x, y);
    checkAgainstDraws(CylinderDensity.of(VonMises.of(0.1, 2), 40, 5, 0.5, -0.7), model::logDensity);
  }

  @Test
  void kernelContoursHoldTheirProbabilityRoundSeparateClusters() {
    Random random = new Random(3);
    double[] first =
        IntStream.range(0, 300).mapToDouble(i -> i % 2 * 3 + random.nextGaussian() / 5).toArray();
    double[] second = random.doubles(300).map(u -> u - 0.5).toArray();
    KernelFit fit = KernelFit.of(first, second, 1);
    for (int i = 0; i < DRAWS; i++) {
      double u = random.nextDouble();
      y[i] = fit.second().quantile(u);
      x[i] =
          fit.first().quantile((u + fit.binding().quantile(random.nextDouble()) / Angles.TAU) % 1);
    }
    checkAgainstDraws(
        new KernelEstimator()
            .fit(
                Sample.of(
                    Arrays.stream(first).map(Angles::wrap).toArray(),
                    Arrays.stream(second).map(Angles::wrap).toArray()),
                Cell.ofSize(300).with("q", 1))
            .distribution()
            .density()
            .orElseThrow(),
        (a, b) -> Math.log(fit.density(a, b)));
  }

  /** Concentrated independent angles are normal, and the region is a disc of known radius. */
  @Test
  void aNarrowPeakAtZeroGivesAWholeCircle() {
    double radius = Math.sqrt(-2 * Math.log(0.1) / 1e4);
    double length = 0;
    for (List<PairDensity.Site> line :
        new DensityContours(density(bvm(0, 1e4, 0, 1e4, 0, 0, 1))).around(0.9)) {
      for (int i = 1; i < line.size(); i++) {
        assertThat(distance(line.get(i), new PairDensity.Site(0, 0, 0)))
            .isCloseTo(radius, within(radius / 300));
        length += distance(line.get(i), line.get(i - 1));
      }
    }
    assertThat(length).isCloseTo(Angles.TAU * radius, within(radius / 50));
  }

  @Test
  void aUniformDensityHasNone() {
    assertThat(new DensityContours(density(bvm(1, 0, 2, 0, 3, 0, 1))).around(0.5)).isEmpty();
  }

  private void checkAgainstDraws(PairDensity density, DoubleBinaryOperator logDensity) {
    double[] heights =
        IntStream.range(0, DRAWS).mapToDouble(i -> logDensity.applyAsDouble(x[i], y[i])).toArray();
    DensityContours contours = new DensityContours(density);
    for (double probability : new double[] {0.5, 0.7, 0.9}) {
      double[] levels =
          contours.around(probability).stream()
              .flatMap(List::stream)
              .mapToDouble(point -> logDensity.applyAsDouble(point.first(), point.second()))
              .sorted()
              .toArray();
      assertThat(levels[levels.length - 1] - levels[0]).isLessThan(0.01);
      double level = levels[levels.length / 2];
      double share =
          (double) Arrays.stream(heights).filter(height -> height > level).count() / DRAWS;
      assertThat(share)
          .isCloseTo(probability, within(4.2 * Math.sqrt(probability * (1 - probability) / DRAWS)));
    }
  }

  private static double distance(PairDensity.Site a, PairDensity.Site b) {
    return Math.hypot(
        Angles.difference(a.first(), b.first()), Angles.difference(a.second(), b.second()));
  }

  private static BivariateVonMises bvm(
      double mu1, double kappa1, double mu2, double kappa2, double mu12, double kappa12, int q) {
    return BivariateVonMises.of(
        VonMises.of(mu1, kappa1), VonMises.of(mu2, kappa2), VonMises.of(mu12, kappa12), q);
  }

  private static PairDensity density(BivariateVonMises model) {
    return new Circula(model.first(), model.second(), model.binding(), model.q(), false);
  }
}
