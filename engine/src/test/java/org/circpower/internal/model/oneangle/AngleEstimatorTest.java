package org.circpower.internal.model.oneangle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.distributions.CircularDistribution;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.OneAngle;
import org.circpower.internal.inference.ModelRanking;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.NormalTail;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.NoEstimateException;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.study.EstimationRow;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.testing.ExampleCells;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Reference;
import org.circpower.testing.Simulation;
import org.circpower.testing.Studies;
import org.circpower.testing.StudyResult;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AngleEstimatorTest {
  private static Model model(String family) {
    return Catalog.model("one_angle(family=" + family + ")").orElseThrow();
  }

  private static Estimator estimator(String family) {
    return model(family).estimators().get(0);
  }

  private static Observations data(double stepInDegrees, double... degrees) {
    double[] angles = Arrays.stream(degrees).map(x -> Angles.wrap(Math.toRadians(x))).toArray();
    return new Observations(
        OneAngle.DESIGN,
        List.of("heading"),
        angles,
        new double[angles.length],
        List.of(),
        Math.toRadians(stepInDegrees),
        false);
  }

  private static FitResult fit(String family, Observations data) {
    return estimator(family)
        .fit(data.toSample(), Cell.ofSize(data.size()).with("rounding", data.step()));
  }

  /** The values are 7 degrees past the multiples of the step. */
  private static Observations draw(String family, int n, String settings, double step, int index) {
    Model model = model(family);
    Cell cell = ExampleCells.parse(model, n, settings);
    Sample sample = ReplicateStream.replicate(1, model, cell, Phase.ALTERNATIVE, index);
    return data(
        step,
        Arrays.stream(Simulation.first(sample))
            .map(Math::toDegrees)
            .map(x -> step == 0 ? x : 7 + step * Math.rint((x - 7) / step))
            .toArray());
  }

  static Stream<Arguments> references() {
    List<Arguments> cases = new ArrayList<>();
    for (String line : Reference.text("reference/angle-fits.txt").lines().toList()) {
      String[] fields = line.split("; ", -1);
      Observations data =
          data(
              Double.parseDouble(fields[1]),
              Stream.of(fields[2].split(" ", -1)).mapToDouble(Double::parseDouble).toArray());
      for (String maximum : fields[3].split(" ", -1)) {
        String[] parts = maximum.split("=", -1);
        if (ExampleCells.suits(estimator(parts[0]), Cell.ofSize(data.size()))) {
          cases.add(Arguments.of(Named.of(fields[0], data), parts[0], Double.valueOf(parts[1])));
        }
      }
    }
    return cases.stream();
  }

  /** SciPy's random starts may miss the highest maximum of a family that has several. */
  @ParameterizedTest
  @MethodSource("references")
  void theLikelihoodIsNoLowerThanSciPys(Observations data, String family, double expected) {
    FitResult fit = fit(family, data);
    assertThat(fit.logLikelihood()).isGreaterThan(expected - 1e-3);
    if (fit.estimates().size() == 2) {
      assertThat(fit.logLikelihood()).isCloseTo(expected, within(1e-3));
    }
    assertThat(fit.estimates()).allMatch(one -> !one.hasInterval() || one.covers(one.value()));
  }

  /** From R: mle.wrappedcauchy, and uniroot on the von Mises score and profile likelihood. */
  @Test
  void estimatesAndIntervalsAreThoseOfR() {
    Observations data = data(0, 12, 350, 31, 45, 8, 100, 322, 17, 26, 290, 3, 55, 341, 20, 171);
    FitResult vonMises = fit("von_mises", data);
    assertThat(fields(vonMises.estimate("mu")))
        .containsExactly(new double[] {0.259379, 0.229461, 6.034637, 0.767306}, within(1e-3));
    assertThat(fields(vonMises.estimate("kappa")))
        .containsExactly(new double[] {1.873434, 0.604459, 0.801344, 3.375795}, within(1e-3));
    FitResult cauchy = fit("wrapped_cauchy", data);
    assertThat(cauchy.estimate("mu").value()).isCloseTo(0.260543, within(1e-5));
    assertThat(cauchy.estimate("rho").value()).isCloseTo(0.680506, within(1e-5));
  }

  private static double[] fields(Estimate one) {
    return new double[] {one.value(), one.standardError(), one.low(), one.high()};
  }

  /** From SciPy's log_ndtr and owens_t. */
  @Test
  void theNormalTailsAreThoseOfSciPy() {
    assertThat(DoubleStream.of(-3, 2.5, 12, 40).map(NormalTail::logAbove).toArray())
        .containsExactly(
            new double[] {
              -0.00135080996475, -5.08164827727869, -75.4106730015688, -804.608442013754
            },
            within(1e-11));
    assertThat(NormalTail.owen(-2, 1)).isCloseTo(0.0111162817222598, within(1e-13));
    assertThat(NormalTail.owen(1.2, -7)).isCloseTo(-0.0575348351108541, within(1e-13));
  }

  @Test
  void evenlySpreadAnglesHaveNoDirectionAndNoShape() {
    Observations data = data(10, IntStream.range(0, 36).mapToDouble(i -> 10 * i).toArray());
    FitResult fit = fit("von_mises", data);
    assertThat(fit.estimate("mu").isAnyDirection()).isTrue();
    assertThat(fit.estimate("kappa").low()).isZero();
    assertThat(fit("sine_skewed", data).estimates()).noneMatch(Estimate::hasInterval);
    ModelRanking.Ranked best = ModelRanking.of(data, Map.of()).best();
    assertThat(best.model().id()).isEqualTo("uniform");
    assertThat(best.fit().aic()).isCloseTo(72 * Math.log(2 * Math.PI), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "von_mises",
        "wrapped_cauchy",
        "sine_skewed",
        "equal_modes",
        "wrapped_skew_normal"
      })
  void anglesThatShowNoSpreadHaveNoFit(String family) {
    for (Observations data :
        List.of(data(0, 5, 5, 5, 5, 5, 5, 5), data(45, 0, 0, 0, 0, 315, 315, 315))) {
      assertThatThrownBy(() -> fit(family, data)).isInstanceOf(NoEstimateException.class);
    }
  }

  /** The concentration of the rounded values themselves is about 5.6, which is 25 errors away. */
  @Test
  void coarseRoundingBiasesNoEstimateFailsNoCheckAndMakesNoSpike() {
    Observations data = draw("von_mises", 20_000, "kappa=8 mu=1", 45, 0);
    FitResult fit = fit("von_mises", data);
    Estimate kappa = fit.estimate("kappa");
    assertThat(kappa.value()).isCloseTo(8, within(4 * kappa.standardError()));
    assertThat(estimator("von_mises").goodnessOfFit(fit, data, 99, 1).get(0).pValue())
        .isGreaterThan(0.01);
    ModelRanking ranking = ModelRanking.of(data, Map.of());
    assertThat(ranking.best().fit().logLikelihood()).isLessThan(fit.logLikelihood() + 8);
  }

  @Test
  void theCheckFindsAWrongFamilyInRoundedAngles() {
    Observations data = draw("wrapped_cauchy", 400, "rho=0.7", 22.5, 0);
    assertThat(estimator("von_mises").goodnessOfFit(fit("von_mises", data), data, 99, 1))
        .allMatch(check -> check.pValue() == 0.01);
  }

  /** Four standard errors are a false alarm once in 16,000 estimates. */
  @ParameterizedTest
  @CsvSource({"equal_modes, kappa=12 modes=3 mu=1", "wrapped_cauchy, rho=0.999 mu=6.28"})
  void aLargeSampleIsFittedThroughItsSummary(String family, String settings) {
    Observations data = draw(family, 10_000, settings, 0, 0);
    Cell truth = ExampleCells.parse(model(family), data.size(), settings);
    FitResult fit = fit(family, data);
    assertThat(fit.estimates())
        .allMatch(one -> Math.abs(one.value() - truth.get(one.name())) < 4 * one.standardError());
    fit.constants()
        .forEach((name, value) -> assertThat(truth.get(name)).isEqualTo(value.doubleValue()));
    CircularDistribution fitted = Objects.requireNonNull(fit.distribution().parts().get(0).angle());
    assertThat(Arrays.stream(data.first()).map(fitted::logDensity).sum())
        .isCloseTo(fit.logLikelihood(), within(1e-6));
  }

  /** At a true 95%, fewer than 178 of 200 is a false alarm once in 5,000. */
  @Test
  void intervalsHoldInAStudyOfRoundedAngles() {
    Model model = model("von_mises");
    Cell cell = ExampleCells.parse(model, 100, "kappa=4 rounding=" + Math.PI / 4);
    StudyResult result =
        InMemoryCluster.fresh(
            new Studies(model, cell).estimators(estimator("von_mises")).counts(200, 1).build());
    assertThat(InMemoryCluster.rows(result, EstimationRow.class))
        .hasSize(2)
        .allMatch(row -> row.coverage() >= 0.89);
  }
}
