package org.circpower.internal.model.bvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.Random;
import java.util.stream.IntStream;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.sample.Sample;
import org.circpower.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  /**
   * Repeating every pair multiplies the log-likelihood. These six have their highest maximum far
   * from the margins' own fit, and every third row would show only two of them.
   */
  @ParameterizedTest
  @ValueSource(ints = {876, 1150})
  void manyRowsInACycleHaveTheMaximumOfOneCycle(int seed) {
    Random random = new Random(seed);
    double[] x = random.doubles(6, 0, Angles.TAU).toArray();
    double[] y = random.doubles(6, 0, Angles.TAU).toArray();
    double once = new BvmLikelihood(Sample.of(x, y), 1).multiStart().logLikelihood();
    BvmLikelihood repeated = new BvmLikelihood(Sample.of(repeated(x, 1000), repeated(y, 1000)), 1);
    assertThat(repeated.joint().logLikelihood()).isLessThan(1000 * once - 100);
    assertThat(repeated.multiStart().logLikelihood()).isCloseTo(1000 * once, within(1e-2));
  }

  private static double[] repeated(double[] cycle, int times) {
    return IntStream.range(0, times * cycle.length)
        .mapToDouble(i -> cycle[i % cycle.length])
        .toArray();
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
