package org.circpower.internal.model.bvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.testing.BvmCells.cell;
import static org.circpower.testing.BvmCells.withMeans;

import org.circpower.internal.sample.Sample;
import org.circpower.internal.statistics.Moments;
import org.circpower.testing.BvmCells;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A wrong derivative would only slow the search down, so no other test would show it. */
class ProfileDerivativesTest {
  private static final double STEP = 2e-4;

  private PlainLikelihood plain;
  private double[] point;
  private double bindingMean;

  @ParameterizedTest
  @CsvSource({
    "1.5, 0.7, 1, NaN",
    "1.5, 0.7, -1, NaN",
    "1.5, 0.7, 1, 2",
    "25, 3, -1, 2",
    "2, 40, 1, NaN"
  })
  void agreeWithDifferencesOfThePlainLikelihood(double kappa1, double kappa2, int q, double mu12) {
    Sample sample = BvmCells.draw(withMeans(cell(21, kappa1, kappa2, 2), 0.2, 6, 2).with("q", q));
    plain = new PlainLikelihood(BvmCells.first(sample), BvmCells.second(sample), q);
    point = new double[] {kappa1, kappa2, 0.2, 6};
    bindingMean = mu12;

    Moments.of(sample).refresh();
    Binding binding = new Binding(q, mu12);
    ProfileEvaluator evaluator = ProfileEvaluator.of(Moments.of(sample));
    ProfileLikelihood profile =
        evaluator.evaluateAlone(MarginPoint.of(0.2, kappa1), MarginPoint.of(6, kappa2), binding);
    assertThat(profile.value()).isCloseTo(shifted(0, 0, 0, 0), within(1e-9));
    evaluator.sumForDerivatives();
    ProfileDerivatives derivatives = new ProfileDerivatives(evaluator, 0, binding);
    derivatives.compute(4);

    for (int a = 0; a < 4; a++) {
      double slope = (shifted(a, 1, a, 0) - shifted(a, -1, a, 0)) / (2 * STEP);
      assertThat(derivatives.gradient[a]).isCloseTo(slope, within(1e-4 * (0.01 + Math.abs(slope))));
      for (int b = 0; b <= a; b++) {
        double bend =
            (shifted(a, 1, b, 1)
                    - shifted(a, 1, b, -1)
                    - shifted(a, -1, b, 1)
                    + shifted(a, -1, b, -1))
                / (4 * STEP * STEP);
        double rankOneTerm =
            derivatives.bend * derivatives.meanCosSlope[a] * derivatives.meanCosSlope[b];
        assertThat(rankOneTerm - derivatives.curvature[ProfileDerivatives.at(a, b)])
            .isCloseTo(bend, within(1e-4 * (0.01 + Math.abs(bend))));
      }
    }
  }

  private double shifted(int a, int stepsA, int b, int stepsB) {
    double[] p = point.clone();
    p[a] += stepsA * STEP;
    p[b] += stepsB * STEP;
    return plain.joint(p[2], p[0], p[3], p[1], bindingMean) / 21;
  }
}
