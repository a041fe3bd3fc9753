package org.circpower.internal.model.circula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.densities.Deviation;
import org.circpower.internal.families.Family;
import org.circpower.internal.numerics.QuantileTable;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Model;
import org.circpower.testing.ExampleCells;
import org.circpower.testing.Reference;
import org.circpower.testing.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CirculaModelTest {
  private static Model model(String name) {
    return Catalog.model(name).orElseThrow();
  }

  static Stream<Arguments> shapes() {
    return Stream.of(
        Arguments.of(Family.VON_MISES, new double[] {0, 0}),
        Arguments.of(Family.VON_MISES, new double[] {0, 99}),
        Arguments.of(Family.VON_MISES, new double[] {0, 1e4}),
        Arguments.of(Family.WRAPPED_CAUCHY, new double[] {0, 0.99}),
        Arguments.of(Family.SINE_SKEWED, new double[] {0, 0, 1}),
        Arguments.of(Family.SINE_SKEWED, new double[] {0, 3, -1}),
        Arguments.of(Family.TWO_MODES, new double[] {1, 1e4, 4.1, 300, 0.4}));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void theDistributionFunctionIntegratesTheDensity(Family family, double[] values) {
    Deviation deviation = family.deviation(values);
    double sum = 0;
    for (int step = -100; step < 100; step++) {
      double to = Math.PI * (step + 1) / 100;
      sum +=
          new IterativeLegendreGaussIntegrator(16, 1e-13, 1e-14)
              .integrate(100_000, t -> Math.exp(deviation.logDensity(t)), Math.PI * step / 100, to);
      assertThat(deviation.cdf(to)).isCloseTo(sum, within(1e-10));
    }
    assertThat(sum).isCloseTo(1, within(1e-10));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void theTableInvertsTheDistributionFunction(Family family, double[] values) {
    Deviation deviation = family.deviation(values);
    QuantileTable table = deviation.tabulate();
    DoubleStream levels =
        new Random(1)
            .doubles(3000)
            .flatMap(
                u ->
                    DoubleStream.of(
                        u, Math.pow(u, 8), (1 - Math.pow(u, 8)) % 1, 0.3 + Math.pow(u - 0.5, 5)));
    assertThat(levels.map(u -> Math.abs(deviation.cdf(table.at(u)) - u)).max().orElseThrow())
        .isLessThan(1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "circula(binding=von_mises,margins=von_mises); circula",
        "circula(margin2=two_modes, margin1=two_modes); circula(margins=two_modes)",
        "circula(binding=sine_skewed, margin2=wrapped_cauchy); circula(margin2=wrapped_cauchy, binding=sine_skewed)"
      })
  void aNameLeavesDefaultsOut(String typed, String shown) {
    assertThat(model(typed).id()).isEqualTo(shown);
    assertThat(model(shown).id()).isEqualTo(shown);
  }

  @Test
  void anUnknownFamilyIsRefusedWithTheKnownOnes() {
    assertThatThrownBy(() -> model("circula(margins=cardioid)"))
        .hasMessage(
            "margins must be one of von_mises, wrapped_cauchy, sine_skewed, two_modes, but is 'cardioid'");
  }

  @Test
  void isBvmAtMeansOfPi() {
    String settings = "kappa1=1 kappa2=3 kappa12=2 mu12=1 q=-1";
    Model bvm = model("bvm");
    assertThat(
            CirculaModel.INSTANCE
                .density(ExampleCells.parse(CirculaModel.INSTANCE, 3, settings))
                .logDensity(1, 2))
        .isCloseTo(
            bvm.density(ExampleCells.parse(bvm, 3, settings)).logDensity(1, 2), within(1e-12));
  }

  /** The two models have the same distributions, so SciPy's maxima for bvm are this one's too. */
  @ParameterizedTest
  @MethodSource("org.circpower.testing.Reference#torusFiles")
  void reachesTheReferenceMaximumOfBvm(String file) {
    Sample sample = Reference.sample(file);
    FitResult fit =
        CirculaModel.INSTANCE.estimators().get(0).fit(sample, Cell.ofSize(3).with("q", 1));
    assertThat(fit.logLikelihood())
        .isCloseTo(Reference.values(file).get("log_likelihood").getAsDouble(), within(1e-6));
  }

  /** The lighter mode comes first here. Each bound is a false alarm once in 16,000. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "circula(margin1=two_modes, margin2=sine_skewed); mu1=1 kappa1=6 nu1=4 tau1=3 weight1=0.3 kappa2=0.7 skew2=-0.8 kappa12=1.5 mu12=2 q=-1",
        "circula(margins=wrapped_cauchy, binding=two_modes); rho1=0.5 rho2=0.7 kappa12=5 mu12=1 nu12=4 tau12=8 weight12=0.4"
      })
  void aStudysFitFindsTheTrueCell(String name, String settings) {
    Model model = model(name);
    Cell cell = ExampleCells.parse(model, 800, settings);
    FitResult fit = model.estimators().get(0).bind(Simulation.draw(model, cell), cell).get();
    assertThat(fit.estimates())
        .allSatisfy(
            one ->
                assertThat(one.value())
                    .as(one.name())
                    .isCloseTo(cell.get(one.name()), within(4 * one.standardError())))
        .allSatisfy(
            one ->
                assertThat(one.standardError())
                    .as(one.name())
                    .isLessThan(0.2 * (1 + Math.abs(one.value()))));
  }
}
