package org.circpower.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.circpower.testing.BvmCells.cell;
import static org.circpower.testing.BvmCells.first;
import static org.circpower.testing.BvmCells.second;
import static org.circpower.testing.BvmCells.withMeans;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.distributions.VonMises;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.models.BivariateVonMises;
import org.circpower.testing.BvmCells;
import org.circpower.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BivariateVonMisesFitTest {
  @Test
  void milwaukeeBeatsThePublishedEstimates() {
    Sample data = Reference.sample(Reference.MILWAUKEE);
    BivariateVonMisesFit fit = BivariateVonMisesFit.maximumLikelihood(first(data), second(data), 1);
    BivariateVonMises published =
        BivariateVonMises.of(
            VonMises.of(4.8, 0.6), VonMises.of(4.6, 0.2), VonMises.of(5.1, 1.2), 1);

    assertThat(fit.likelihoodRatio()).isCloseTo(11.128, within(5e-4));
    assertThat(logLikelihood(fit.distribution(), data))
        .isCloseTo(fit.logLikelihood(), within(1e-8));
    assertThat(fit.likelihoodRatio() + 2 * (logLikelihood(published, data) - fit.logLikelihood()))
        .isCloseTo(10.99, within(5e-3));
  }

  @Test
  void tightDataThatStraddleZeroGiveTheirParameters() {
    Cell truth = withMeans(cell(2000, 3000, 8000, 1.5), 0.002, 6.282, 1).with("q", -1);
    Sample data = BvmCells.draw(truth);
    BivariateVonMisesFit fit =
        BivariateVonMisesFit.maximumLikelihood(first(data), second(data), -1);
    // Four standard errors: a false alarm in 2,500 seeds.
    fit.estimates()
        .forEach(
            (name, value) ->
                assertThat(Math.abs(error(name, value, truth)))
                    .as(name)
                    .isLessThan(4 * fit.standardErrors().get(name)));
    assertThat(fit.standardErrors().get("kappa1")).isLessThan(150);
  }

  /** 1,500 fits measure a spread to 1.8%, so 8% is a false alarm in 10,000 seeds. */
  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void twoStageErrorsMatchTheSpreadOfTheEstimates(int q) {
    Cell truth = withMeans(cell(400, 2, 1, 2), 1, 5.5, 2).with("q", q);
    Sample sample = new Sample(truth.n());
    Runnable next = BvmCells.replicates(truth, sample);
    List<BivariateVonMisesFit> fits =
        Stream.generate(
                () -> {
                  next.run();
                  return BivariateVonMisesFit.twoStage(first(sample), second(sample), q);
                })
            .limit(1500)
            .toList();
    for (String name : fits.get(0).estimates().keySet()) {
      double actual =
          fits.stream()
              .mapToDouble(fit -> Math.pow(error(name, fit.estimates().get(name), truth), 2))
              .sum();
      double claimed =
          fits.stream().mapToDouble(fit -> Math.pow(fit.standardErrors().get(name), 2)).sum();
      assertThat(Math.sqrt(claimed)).as(name).isCloseTo(Math.sqrt(actual), withinPercentage(8));
    }
  }

  @Test
  void anExactRelationIsUnbounded() {
    double[] x = first(BvmCells.draw(cell(30, 1, 1, 0)));
    BivariateVonMisesFit fit =
        BivariateVonMisesFit.maximumLikelihood(x, Arrays.stream(x).map(t -> t + 1).toArray(), 1);
    assertThat(fit.isUnbounded()).isTrue();
    assertThat(fit.likelihoodRatio()).isEqualTo(Double.POSITIVE_INFINITY);
    assertThatIllegalStateException()
        .isThrownBy(fit::distribution)
        .withMessageContaining("unbounded");
  }

  @Test
  void tenEqualAnglesHaveResultantOneAndNoNaN() {
    for (int degrees = 0; degrees < 360; degrees++) {
      double[] angles = new double[10];
      Arrays.fill(angles, Math.toRadians(degrees));
      VonMisesFit fit = VonMisesFit.of(angles);
      assertThat(fit.resultantLength()).isEqualTo(1);
      assertThat(fit.kappa()).isEqualTo(Double.POSITIVE_INFINITY);
      assertThat(Angles.difference(fit.mu(), angles[0])).isCloseTo(0, within(1e-14));
    }
  }

  private static double error(String name, double estimate, Cell truth) {
    return name.startsWith("mu")
        ? Angles.difference(estimate, truth.get(name))
        : estimate - truth.get(name);
  }

  private static double logLikelihood(BivariateVonMises model, Sample data) {
    return IntStream.range(0, data.size())
        .mapToDouble(i -> model.logDensity(data.first()[i], data.second()[i]))
        .sum();
  }
}
