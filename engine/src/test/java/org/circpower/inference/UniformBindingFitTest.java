package org.circpower.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import org.circpower.internal.sample.Sample;
import org.circpower.testing.Reference;
import org.circpower.testing.Simulation;
import org.junit.jupiter.api.Test;

class UniformBindingFitTest {
  @Test
  void isTheNullFitOfMilwaukeesLikelihoodRatio() {
    Sample sample = Reference.sample(Reference.MILWAUKEE);
    UniformBindingFit fit =
        UniformBindingFit.of(Simulation.first(sample), Simulation.second(sample));
    JsonObject expected = Reference.values(Reference.MILWAUKEE);
    JsonObject margins = expected.getAsJsonObject("two_stage");
    double lrt = expected.getAsJsonObject("statistics").get("lrt_case3").getAsDouble();

    assertThat(fit.estimates()).containsOnlyKeys("mu1", "kappa1", "mu2", "kappa2");
    fit.estimates()
        .forEach(
            (name, value) ->
                assertThat(value).isCloseTo(margins.get(name).getAsDouble(), within(1e-10)));
    assertThat(fit.logLikelihood())
        .isCloseTo(expected.get("log_likelihood").getAsDouble() - lrt / 2, within(1e-6));
  }
}
