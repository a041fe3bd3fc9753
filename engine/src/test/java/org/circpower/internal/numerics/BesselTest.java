package org.circpower.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class BesselTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/bessel.csv", numLinesToSkip = 1)
  void meetsTheReferenceValues(double kappa, double logI0, double ratio) {
    assertThat(Bessel.logI0(kappa)).isCloseTo(logI0, within(1e-12 * logI0));
    assertThat(Bessel.ratio(kappa)).isCloseTo(ratio, within(1e-12 * ratio));
    // Rounding the ratio to a double moves its inverse by 2e-16 κ² at large κ.
    assertThat(Bessel.ratioInverse(ratio))
        .isCloseTo(kappa, within(kappa * (1e-12 + 3e-16 * kappa)));
  }

  @Test
  void agreesWithQuadratureBetweenTheReferenceValues() {
    int nodes = 2000;
    for (double kappa = 0.01; kappa < 5000; kappa *= 1.03) {
      double mass = 0;
      double first = 0;
      double second = 0;
      for (int i = 0; i < nodes; i++) {
        double versine = 2 * Math.pow(Math.sin(Math.PI * (i + 0.5) / nodes / 2), 2);
        double weight = Math.exp(-kappa * versine);
        mass += weight;
        first += weight * versine;
        second += weight * versine * versine;
      }
      double gap = first / mass;
      double variance = second / mass - gap * gap;
      assertThat(Bessel.logScaledI0(kappa)).isCloseTo(Math.log(mass / nodes), within(1e-13));
      assertThat(Bessel.ratioComplement(kappa)).isCloseTo(gap, within(1e-13 * gap));
      assertThat(Bessel.ratioDerivative(kappa)).isCloseTo(variance, within(1e-9 * variance));
    }
  }

  @Test
  void theInverseSolvesTheRatioEverywhere() {
    for (double kappa = 1e-9; kappa < 1e9; kappa *= 1.01) {
      double ratio = Bessel.ratio(kappa);
      assertThat(Bessel.ratio(Bessel.ratioInverse(ratio))).isCloseTo(ratio, within(1e-14 * ratio));
    }
  }

  @Test
  void theInverseAtTheEnds() {
    assertThat(Bessel.ratioInverse(-0.3)).isZero();
    assertThat(Bessel.ratioInverse(1)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(Bessel.ratioInverse(Double.NaN)).isNaN();
  }
}
