package org.circpower.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.circpower.testing.Uniformity.assertUniform;

import org.circpower.distributions.VonMises;
import org.circpower.internal.model.functional.FunctionalModel;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.testing.Simulation;
import org.junit.jupiter.api.Test;

class FunctionalRelationshipTest {
  private final FunctionalRelationship relationship = FunctionalRelationship.of(0.3, 0.9, 5, 2);

  @Test
  void bothErrorsAreVonMises() {
    int n = 20_000;
    ReplicateRandom random = new ReplicateRandom("functional");
    double[] truth = random.doubles(n, 0, Angles.TAU).toArray();
    double[] x = new double[n];
    double[] y = new double[n];
    relationship.sample(random, truth, x, y);
    VonMises first = VonMises.of(0, 5);
    VonMises second = VonMises.of(0, 10);
    assertUniform(n, i -> first.cdf(x[i] - truth[i]));
    assertUniform(n, i -> second.cdf(y[i] - 0.3 - 0.9 * truth[i]));
  }

  @Test
  void densityIsTheProductOfTheErrorsDensities() {
    double expected = VonMises.of(6, 5).logDensity(0.1) + VonMises.of(5.7, 10).logDensity(5);
    assertThat(relationship.logDensity(6, 0.1, 5)).isCloseTo(expected, within(1e-12));
  }

  @Test
  void aStudysTrueAnglesAreUniformOnAnArcThatMayCrossZero() {
    Cell cell =
        Cell.defaults(FunctionalModel.INSTANCE, 5000)
            .with("kappa", 1e6)
            .with("arc_start", 5)
            .with("arc_length", 3);
    Sample sample = Simulation.draw(FunctionalModel.INSTANCE, cell);
    assertUniform(sample.size(), i -> 0.5 + Angles.difference(sample.first()[i], 6.5) / 3);
  }

  @Test
  void refusesParametersOutsideTheModel() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FunctionalRelationship.of(0, 1, 5, 0))
        .withMessageContaining("lambda");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FunctionalRelationship.of(0, 1, -5, 1))
        .withMessageContaining("kappa");
  }
}
