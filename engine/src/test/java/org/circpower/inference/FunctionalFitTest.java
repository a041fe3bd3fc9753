package org.circpower.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.circpower.distributions.VonMises;
import org.circpower.inference.FunctionalFit.KappaSolver;
import org.circpower.internal.model.functional.FunctionalModel;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.testing.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionalFitTest {
  private static Cell cell(double beta, double kappa, double lambda, int n) {
    return Cell.defaults(FunctionalModel.INSTANCE, n)
        .with("alpha", 0.5)
        .with("beta", beta)
        .with("kappa", kappa)
        .with("lambda", lambda)
        .with("arc_start", 1)
        .with("arc_length", 4);
  }

  private static FunctionalFit fit(Sample sample, double lambda, KappaSolver solver) {
    return FunctionalFit.of(Simulation.first(sample), Simulation.second(sample), lambda, solver);
  }

  @ParameterizedTest
  @CsvSource({"1, 20, 1", "0.9, 20, 0.5", "1.1, 10, 2", "1.3, 100, 1"})
  void agreesWithThePapersOwnIteration(double beta, double kappa, double lambda) {
    Sample sample = Simulation.draw(FunctionalModel.INSTANCE, cell(beta, kappa, lambda, 40));
    PaperIteration paper = new PaperIteration(sample, lambda);
    FunctionalFit fit = fit(sample, lambda, KappaSolver.EXACT);
    double estimate = fit.estimates().get("kappa");
    assertThat(Angles.difference(fit.estimates().get("alpha"), paper.alpha))
        .isCloseTo(0, within(1e-8));
    assertThat(fit.estimates().get("beta")).isCloseTo(paper.beta, within(1e-8));
    assertThat(Bessel.ratio(estimate) + lambda * Bessel.ratio(lambda * estimate))
        .isCloseTo(paper.c(), within(1e-12));
    assertThat(fit.logLikelihood()).isCloseTo(paper.logLikelihood(estimate), within(1e-8));
  }

  @Test
  void theApproximateSolversSatisfyThePapersEquations() {
    Sample sample = Simulation.draw(FunctionalModel.INSTANCE, cell(1, 10, 1, 40));
    double w = new PaperIteration(sample, 1).c() / 2;
    assertThat(fit(sample, 1, KappaSolver.DOBSON).estimates().get("kappa"))
        .isCloseTo((9 - 8 * w + 3 * w * w) / (8 * (1 - w)), within(1e-9));

    double c = new PaperIteration(sample, 2).c();
    double k = fit(sample, 2, KappaSolver.CUBIC).estimates().get("kappa");
    assertThat(8 * (3 - c) * k * k * k - 8 * k * k - 1.5 * k - 1.25).isCloseTo(0, within(1e-8));
    assertThat(k)
        .isCloseTo(fit(sample, 2, KappaSolver.EXACT).estimates().get("kappa"), within(0.01));
  }

  /** The spread of 1,000 estimates has a relative error of 2.3%, so 10% is over four of those. */
  @ParameterizedTest
  @CsvSource({"20, 0.5", "1e6, 1"})
  void standardErrorsMatchTheSpreadOfSimulatedEstimates(double kappa, double lambda) {
    List<FunctionalFit> fits = new ArrayList<>();
    Simulation.repeat(
        FunctionalModel.INSTANCE,
        cell(1, kappa, lambda, 200),
        1000,
        (x, y) -> fits.add(FunctionalFit.of(x, y, lambda)));
    for (String name : List.of("alpha", "beta", "kappa", "kappa_corrected")) {
      double[] values = fits.stream().mapToDouble(f -> f.estimates().get(name)).toArray();
      double[] errors = fits.stream().mapToDouble(f -> f.standardErrors().get(name)).toArray();
      assertThat(StatUtils.mean(errors))
          .as(name)
          .isCloseTo(Math.sqrt(StatUtils.variance(values)), withinPercentage(10));
    }
  }

  @Test
  void refusesWhatHasNoEstimate() {
    double[] x = {1, 2, 3, 4};
    double[] y = {1.1, 1.9, 3.2, 4};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FunctionalFit.of(x, new double[] {1.5, 2.4, 3.3, 4.2}, 1))
        .withMessageContaining("exactly on a line");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FunctionalFit.of(x, y, 2, KappaSolver.DOBSON))
        .withMessageContaining("lambda = 1 only");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FunctionalFit.of(x, y, Double.NaN))
        .withMessageContaining("lambda must be");
  }

  /** Hussin's equations 2 and 3, and his formula for α, taken in turn until nothing moves. */
  private static final class PaperIteration {
    private final double[] x;
    private final double[] y;
    private final double[] truth;
    private final double lambda;
    private double alpha;
    private double beta = 1;

    PaperIteration(Sample sample, double lambda) {
      this.x = Simulation.first(sample);
      this.y = Simulation.second(sample);
      this.truth = x.clone();
      this.lambda = lambda;
      for (int round = 0; round < 3000; round++) {
        updateAlpha();
        updateTrueAngles();
        updateBeta();
      }
    }

    private double residual(int i) {
      return y[i] - alpha - beta * truth[i];
    }

    private void updateAlpha() {
      double cos = 0;
      double sin = 0;
      for (int i = 0; i < x.length; i++) {
        cos += Math.cos(y[i] - beta * truth[i]);
        sin += Math.sin(y[i] - beta * truth[i]);
      }
      alpha = Math.atan2(sin, cos);
    }

    private void updateTrueAngles() {
      for (int i = 0; i < x.length; i++) {
        truth[i] +=
            (Math.sin(x[i] - truth[i]) + lambda * beta * Math.sin(residual(i)))
                / (Math.cos(x[i] - truth[i]) + lambda * beta * beta * Math.cos(residual(i)));
      }
    }

    private void updateBeta() {
      double above = 0;
      double below = 0;
      for (int i = 0; i < x.length; i++) {
        above += truth[i] * Math.sin(residual(i));
        below += truth[i] * truth[i] * Math.cos(residual(i));
      }
      beta += above / below;
    }

    double c() {
      double sum = 0;
      for (int i = 0; i < x.length; i++) {
        sum += Math.cos(x[i] - truth[i]) + lambda * Math.cos(residual(i));
      }
      return sum / x.length;
    }

    double logLikelihood(double kappa) {
      VonMises first = VonMises.of(0, kappa);
      VonMises second = VonMises.of(0, lambda * kappa);
      double sum = 0;
      for (int i = 0; i < x.length; i++) {
        sum += first.logDensity(x[i] - truth[i]) + second.logDensity(residual(i));
      }
      return sum;
    }
  }
}
