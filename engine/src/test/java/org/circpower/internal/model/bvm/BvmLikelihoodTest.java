package org.circpower.internal.model.bvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import org.circpower.internal.sample.Sample;
import org.circpower.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BvmLikelihoodTest {
  @ParameterizedTest
  @MethodSource("org.circpower.testing.Reference#torusFiles")
  void fitsMeetTheReferenceValues(String file) {
    assertFits(Reference.sample(file), Reference.values(file));
  }

  @Test
  void milwaukeeWithTheOtherSign() {
    assertFits(
        Reference.sample(Reference.MILWAUKEE),
        Reference.values(Reference.MILWAUKEE).getAsJsonObject("q_minus_1"));
  }

  @Test
  void milwaukeeStandardErrors() {
    Sample sample = Reference.sample(Reference.MILWAUKEE);
    assertValues(
        StandardErrors.joint(sample, new BvmLikelihood(sample, 1).multiStart()),
        Reference.values(Reference.MILWAUKEE).getAsJsonObject("standard_errors"));
  }

  private static void assertFits(Sample sample, JsonObject expected) {
    BvmLikelihood likelihood = new BvmLikelihood(sample, expected.get("q").getAsInt());
    assertValues(likelihood.twoStage().values(), expected.getAsJsonObject("two_stage"));
    for (BvmMaximum estimate : new BvmMaximum[] {likelihood.joint(), likelihood.multiStart()}) {
      assertValues(estimate.values(), expected.getAsJsonObject("mle"));
      assertThat(estimate.logLikelihood())
          .isCloseTo(expected.get("log_likelihood").getAsDouble(), within(1e-6));
    }
  }

  private static void assertValues(double[] actual, JsonObject expected) {
    for (int i = 0; i < actual.length; i++) {
      String name = BvmMaximum.PARAMETERS.get(i).name();
      assertThat(actual[i]).as(name).isCloseTo(expected.get(name).getAsDouble(), within(1e-4));
    }
  }
}
