package org.circpower.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.likelihood.LikelihoodModel;
import org.circpower.internal.likelihood.PartChecks;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.statistics.TorusTests;
import org.circpower.testing.ExampleCells;
import org.circpower.testing.Simulation;
import org.circpower.testing.Uniformity;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The samplers of the models that share {@link TorusSampler}, at the ends of their ranges. */
class TorusSamplersTest {
  static Stream<Arguments> extremes() {
    return """
        sine; kappa1=0 kappa2=0 lambda=0
        sine; kappa1=1e4 kappa2=1e4 lambda=-9900 mu1=0
        sine; kappa1=0.5 kappa2=0 lambda=40
        sine; kappa1=0 kappa2=0 lambda=1e4
        cosine; kappa1=0 kappa2=0 kappa3=1e4 mu2=1
        cosine; kappa1=1 kappa2=1e4 kappa3=-50 mu1=2 mu2=0
        cosine; kappa1=20 kappa2=20 kappa3=-19
        wrapped_normal; sigma1=0.01 sigma2=1e-4 rho=0.999999 mu1=0
        wrapped_normal; sigma1=2 sigma2=3 rho=-0.999
        wrapped_normal; sigma1=10 sigma2=1 rho=0.3
        circula; kappa1=0 kappa2=1e4 kappa12=1e4 mu2=0 mu12=2 q=-1
        circula(margins=wrapped_cauchy, binding=wrapped_cauchy); rho1=0.999999 rho2=0 rho12=0.999
        circula(margins=sine_skewed, binding=sine_skewed); kappa1=0 skew1=1 kappa2=1e4 skew2=-1 kappa12=2 skew12=1
        circula(margin1=two_modes, binding=two_modes); kappa1=1e4 nu1=0 tau1=1e4 weight1=0.3 kappa2=1 kappa12=0 nu12=2 tau12=50
        """
        .lines()
        .map(line -> line.split("; ", -1))
        .map(
            fields -> {
              Model model = Catalog.model(fields[0]).orElseThrow();
              return Arguments.of(
                  Named.of(fields[0], model), ExampleCells.parse(model, 5000, fields[1]));
            });
  }

  /** The variance of a narrow wrapped Cauchy margin comes from angles too rare to be drawn here. */
  static Stream<Arguments> withLightTails() {
    return extremes().filter(arguments -> !((Cell) arguments.get()[1]).has("rho1"));
  }

  /**
   * Rosenblatt's transform makes right pairs uniform on the square, and then any whole combination
   * of the two is uniform modulo 1. The 70 tests together are a false alarm once in 1,400.
   */
  @ParameterizedTest
  @MethodSource("extremes")
  void pairsHaveTheDistributionOfTheDensity(LikelihoodModel model, Cell cell) {
    Sample sample = Simulation.draw(model, cell);
    double[][] parts =
        model.distribution(cell).parts().stream()
            .map(part -> PartChecks.probabilities(part, sample))
            .toArray(double[][]::new);
    for (double[] part : parts) {
      Uniformity.assertUniform(cell.n(), i -> part[i]);
    }
    Uniformity.assertUniform(cell.n(), i -> (parts[0][i] + parts[2][i]) % 1);
    Uniformity.assertUniform(cell.n(), i -> (1 + parts[0][i] - parts[2][i]) % 1);
  }

  /** So no statistic that ignores rotations can tell, and no such power changes. */
  @ParameterizedTest
  @MethodSource("extremes")
  void aMeanOnlyTurnsItsAngle(Model model, Cell cell) {
    Cell turned = cell.with("mu1", cell.get("mu1") + 2).with("mu2", cell.get("mu2") + 0.5);
    turned = cell.has("nu1") ? turned.with("nu1", cell.get("nu1") + 2) : turned;
    Sample before = new Sample(200);
    Sample after = new Sample(200);
    model.sampler(cell).draw(new ReplicateRandom("same"), before);
    model.sampler(turned).draw(new ReplicateRandom("same"), after);
    for (int i = 0; i < before.size(); i++) {
      assertThat(Angles.difference(after.first()[i], before.first()[i])).isCloseTo(2, within(1e-7));
      assertThat(Angles.difference(after.second()[i], before.second()[i]))
          .isCloseTo(0.5, within(1e-7));
    }
  }

  /** 4.5 standard errors of the sample's correlation, taken from 20 samples: false at 2.5e-4. */
  @ParameterizedTest
  @MethodSource("withLightTails")
  void theCorrelationIsTheLimitOfR2(Model model, Cell cell) {
    double[] values = Simulation.inBatches(model, TorusTests.R2, cell, 20, 1);
    double error = Math.sqrt(StatUtils.variance(values) / values.length);
    assertThat(model.effectSize(cell).orElseThrow())
        .isCloseTo(StatUtils.mean(values), within(1e-5 + 4.5 * error));
  }
}
