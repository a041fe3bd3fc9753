package org.circpower.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.circpower.distributions.VonMises;
import org.circpower.inference.GoodnessOfFit.Watson;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.models.BivariateVonMises;
import org.circpower.testing.Reference;
import org.circpower.testing.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoodnessOfFitTest {
  private static Cell cell(double kappa12, int n) {
    return Cell.defaults(BvmModel.INSTANCE, n)
        .with("kappa1", 3)
        .with("kappa2", 0.5)
        .with("kappa12", kappa12)
        .with("q", -1);
  }

  @Test
  void statisticsEqualThePairwiseFormOfUSquared() {
    JsonObject stage = Reference.values(Reference.MILWAUKEE).getAsJsonObject("two_stage");
    Function<String, VonMises> part =
        name ->
            VonMises.of(
                stage.get("mu" + name).getAsDouble(), stage.get("kappa" + name).getAsDouble());
    BivariateVonMises model =
        BivariateVonMises.of(part.apply("1"), part.apply("2"), part.apply("12"), 1);
    Sample sample = Reference.sample(Reference.MILWAUKEE);
    double[] first = Simulation.first(sample);
    double[] second = Simulation.second(sample);
    double[] phi =
        IntStream.range(0, 21).mapToDouble(i -> model.phi(first[i], second[i])).toArray();

    GoodnessOfFit tests = GoodnessOfFit.of(first, second, 1, 9, 1);
    assertThat(tests.first().statistic()).isCloseTo(pairwise(first, model.first()), within(1e-8));
    assertThat(tests.second().statistic())
        .isCloseTo(pairwise(second, model.second()), within(1e-8));
    assertThat(tests.binding().statistic()).isCloseTo(pairwise(phi, model.binding()), within(1e-8));
  }

  /** U² = (1/n) ΣΣ B₂(|uᵢ − uⱼ|)/2, with B₂ the Bernoulli polynomial. */
  private static double pairwise(double[] angles, VonMises fitted) {
    double sum = 0;
    for (double a : angles) {
      for (double b : angles) {
        double d = Math.abs(fitted.cdf(a) - fitted.cdf(b));
        sum += (d * d - d + 1.0 / 6) / 2;
      }
    }
    return sum / angles.length;
  }

  /** At level 0.2, four resamples make a test, and its size is quick to measure. */
  @ParameterizedTest
  @CsvSource({"2, 30, false", "0, 30, true", "1000, 21, false", "2, 1000, false"})
  void holdsItsSize(double kappa12, int n, boolean uniformBinding) {
    int replicates = 600;
    List<GoodnessOfFit> all = new ArrayList<>();
    Simulation.repeat(
        BvmModel.INSTANCE,
        cell(kappa12, n),
        replicates,
        (a, b) ->
            all.add(
                uniformBinding
                    ? GoodnessOfFit.ofUniformBinding(a, b, -1, 4, all.size())
                    : GoodnessOfFit.of(a, b, -1, 4, all.size())));
    for (Function<GoodnessOfFit, Watson> part :
        List.<Function<GoodnessOfFit, Watson>>of(
            GoodnessOfFit::first, GoodnessOfFit::second, GoodnessOfFit::binding)) {
      double rejected = (double) all.stream().map(part).filter(t -> t.pValue() <= 0.2).count();
      assertThat(rejected / replicates)
          .isCloseTo(0.2, within(Simulation.rateTolerance(0.2, replicates)));
    }
  }

  @Test
  void rejectsTheMarginThatIsWrong() {
    Sample sample = Simulation.draw(BvmModel.INSTANCE, cell(0, 200));
    double[] bimodal = Simulation.first(sample);
    Arrays.setAll(bimodal, i -> bimodal[i] + i % 2 * Math.PI);
    GoodnessOfFit tests = GoodnessOfFit.of(bimodal, Simulation.second(sample), -1, 199, 1);
    assertThat(tests.first().pValue()).isEqualTo(1.0 / 200);
    assertThat(tests.second().pValue()).isGreaterThan(1.0 / 200);
  }

  @Test
  void rejectsAUniformBindingUnderDependence() {
    Sample sample = Simulation.draw(BvmModel.INSTANCE, cell(2, 100));
    GoodnessOfFit tests =
        GoodnessOfFit.ofUniformBinding(
            Simulation.first(sample), Simulation.second(sample), -1, 199, 1);
    assertThat(tests.binding().pValue()).isEqualTo(1.0 / 200);
  }
}
