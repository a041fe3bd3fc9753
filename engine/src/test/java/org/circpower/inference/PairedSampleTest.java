package org.circpower.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.circpower.internal.sample.Sample;
import org.circpower.testing.Reference;
import org.circpower.testing.Simulation;
import org.junit.jupiter.api.Test;

class PairedSampleTest {
  private static final Sample WIND = Reference.sample(Reference.MILWAUKEE);
  private final PairedSample wind =
      PairedSample.ofAngles(Simulation.first(WIND), Simulation.second(WIND)).withResamples(199);

  /**
   * Of the 24 orders of four pairs, the 4 turns and the 4 reflections agree or disagree perfectly.
   */
  @Test
  void aSmallSampleGetsItsExactPValueAndKeepsItsSign() {
    IndependenceTest test =
        PairedSample.ofAngles(new double[] {0, 1, 2, 4}, new double[] {5, 3, 2, 1}).test("r6_abs");
    assertThat(test.statistic()).isEqualTo(-1);
    assertThat(test.pValue()).isEqualTo(8.0 / 24);
    assertThat(test.warnings()).anyMatch(warning -> warning.contains("so few pairs"));
  }

  /** An independent optimiser finds a likelihood ratio of 11.128 at kappa12 = 1.239, with q = 1. */
  @Test
  void aFitChoosesItsSignAndGivesIntervalsAndChecks() {
    ModelFit fit = wind.fit("bvm");
    assertThat(fit.estimates()).containsEntry("q", 1.0);
    assertThat(fit.estimates().get("kappa12")).isCloseTo(1.239, within(5e-4));
    assertThat(fit.likelihoodRatio()).isCloseTo(11.128, within(5e-4));
    assertThat(fit.intervals().get("kappa12").high())
        .isCloseTo(1.239 + 1.96 * fit.standardErrors().get("kappa12"), within(1e-3));
    assertThat(fit.aic()).isEqualTo(12 - 2 * fit.logLikelihood());
    assertThat(fit.goodnessOfFit()).containsOnlyKeys("margin1", "margin2", "binding");
    assertThat(fit.pValue()).isEqualTo(wind.test("lrt_case3(q=auto)").pValue()).isLessThan(0.1);
    assertThat(wind.test("lrt_case3(q=1)").asymptoticPValue())
        .isCloseTo(Math.exp(-11.128 / 2), within(1e-5));
  }

  @Test
  void refusesWhatDoesNotSuitThePairs() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> wind.test("lrt_case2"))
        .withMessageContaining("omnibus");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> wind.fit("cylinder"))
        .withMessageContaining("bvm");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> wind.fit("functional"))
        .withMessageContaining("lambda");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> wind.fit("bvm", "mle", Map.of("q", 2)))
        .withMessageContaining("1 or -1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> wind.fit("bvm", "mle", Map.of("mu1", 2)))
        .withMessageContaining("takes no mu1");
  }
}
