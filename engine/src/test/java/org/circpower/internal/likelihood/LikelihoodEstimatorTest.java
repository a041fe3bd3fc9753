package org.circpower.internal.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Paired;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.NoEstimateException;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.PairDensity;
import org.circpower.testing.ExampleCells;
import org.circpower.testing.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LikelihoodEstimatorTest {
  private static Estimator estimator(String model) {
    return Catalog.model(model).orElseThrow().estimators().get(0);
  }

  private static Sample draw(String name, int n, String settings) {
    Model model = Catalog.model(name).orElseThrow();
    return Simulation.draw(model, ExampleCells.parse(model, n, settings));
  }

  /** Angles this narrow are never wrapped, so the textbook formulas for normal pairs hold. */
  @ParameterizedTest
  @ValueSource(doubles = {0.6, -0.99999})
  void aNarrowWrappedNormalHasTheNormalEstimatesAndErrors(double trueRho) {
    int n = 200;
    Sample sample = draw("wrapped_normal", n, "sigma1=0.002 sigma2=0.1 rho=" + trueRho);
    double[] x = Simulation.first(sample);
    double sigma = Math.sqrt(StatUtils.populationVariance(x));
    double rho = new PearsonsCorrelation().correlation(x, Simulation.second(sample));
    FitResult fit = estimator("wrapped_normal").fit(sample, Cell.ofSize(n));
    check(fit.estimate("mu1"), StatUtils.mean(x), sigma / Math.sqrt(n));
    check(fit.estimate("sigma1"), sigma, sigma / Math.sqrt(2 * n));
    check(fit.estimate("rho"), rho, (1 - rho * rho) / Math.sqrt(n));
  }

  private static void check(Estimate estimate, double value, double error) {
    assertThat(estimate.value()).isCloseTo(value, within(1e-3 * error));
    assertThat(estimate.standardError()).isCloseTo(error, withinPercentage(0.5));
  }

  /** Twice the gain over the truth is χ²₅, which exceeds 26 once in 11,000. */
  @ParameterizedTest
  @CsvSource({
    "sine, kappa1=1e4 kappa2=2e4 lambda=-1e4 mu1=0",
    "sine, kappa1=0 kappa2=0.2 lambda=8",
    "cosine, kappa1=0.3 kappa2=0 kappa3=1e4 mu2=1",
    "cosine, kappa1=20 kappa2=20 kappa3=-19",
    "wrapped_normal, sigma1=2.5 sigma2=2 rho=0.95"
  })
  void theMaximumIsALittleAboveTheTruth(String name, String settings) {
    Model model = Catalog.model(name).orElseThrow();
    Cell cell = ExampleCells.parse(model, 100, settings);
    Sample sample = Simulation.draw(model, cell);
    PairDensity truth = model.density(cell);
    double atTruth =
        IntStream.range(0, cell.n())
            .mapToDouble(i -> truth.logDensity(sample.first()[i], sample.second()[i]))
            .sum();
    assertThat(2 * (estimator(name).bind(sample, cell).get().logLikelihood() - atTruth))
        .isBetween(0.0, 26.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sine", "cosine", "wrapped_normal", "circula(margins=wrapped_cauchy)"})
  void aConstantAngleOrTooFewPairsHaveNoEstimate(String model) {
    double[] spread = new Random(1).doubles(20, 0, 3).toArray();
    assertThatThrownBy(
            () -> estimator(model).bind(Sample.of(new double[20], spread), Cell.ofSize(20)).get())
        .isInstanceOf(NoEstimateException.class)
        .hasMessageContaining("no maximum");
    assertThatThrownBy(() -> estimator(model).fit(new Sample(9), Cell.ofSize(9)))
        .hasMessageContaining("pairs, not 9");
  }

  /** The bvm model has the same maximum, and finds it by other code. 500 of the pairs would not. */
  @Test
  void aWeakDependenceGetsTheSignThatFitsAllThePairs() {
    Model model = Catalog.model("circula").orElseThrow();
    Cell size = Cell.ofSize(4000);
    Sample sample = new Sample(size.n());
    Simulation.repeat(
        model,
        ExampleCells.parse(model, size.n(), "kappa1=2 kappa2=2 kappa12=0.08"),
        sample,
        5,
        () -> {
          FitResult fit = estimator("circula").fit(sample, size);
          FitResult expected = estimator("bvm").bind(sample, size).get();
          assertThat(fit.constant("q")).isEqualTo(expected.constant("q"));
          assertThat(fit.logLikelihood()).isCloseTo(expected.logLikelihood(), within(1e-4));
        });
  }

  /** The narrow mode holds 60 pairs. Among 500 it would hold 10, which is too few to count. */
  @Test
  void aSmallModeDecidesTheFamilyOfItsMargin() {
    Sample sample =
        draw(
            "circula(margin1=two_modes)",
            3000,
            "kappa1=3 nu1=0 tau1=400 weight1=0.98 kappa2=0 kappa12=0");
    Model twoModes = Catalog.model("circula(margin1=two_modes)").orElseThrow();
    assertThat(twoModes.variants(sample)).anyMatch(one -> one.id().contains("margin1=two_modes"));
    FitResult fit = twoModes.estimators().get(0).bind(sample, Cell.ofSize(3000).with("q", 1)).get();
    assertThat(fit.estimate("weight1").value()).isCloseTo(0.98, within(0.01));
    assertThat(fit.estimate("tau1").value()).isBetween(200.0, 800.0);
  }

  private static List<Estimator.FitCheck> checks(
      String model, Sample sample, int resamples, long seed) {
    Observations data =
        new Observations(
            Paired.TWO_ANGLES,
            List.of("a", "b"),
            Simulation.first(sample),
            Simulation.second(sample));
    Estimator estimator = estimator(model);
    FitResult fit = estimator.bind(sample, Cell.ofSize(sample.size())).get();
    return estimator.goodnessOfFit(fit, data, resamples, seed);
  }

  /** With one resample, a right p-value is ½ in half the samples. False alarms: 8 times 6e-5. */
  @ParameterizedTest
  @CsvSource({"sine, kappa1=1 kappa2=2 lambda=2", "wrapped_normal, sigma1=1.2 sigma2=1 rho=0.7"})
  void theChecksHoldTheirLevel(String name, String settings) {
    int samples = 150;
    Model model = Catalog.model(name).orElseThrow();
    Sample sample = new Sample(40);
    List<List<Estimator.FitCheck>> all = new ArrayList<>();
    Simulation.repeat(
        model,
        ExampleCells.parse(model, 40, settings),
        sample,
        samples,
        () -> all.add(checks(name, sample, 1, all.size())));
    Map<String, Double> rates =
        all.stream()
            .flatMap(List::stream)
            .collect(
                Collectors.groupingBy(
                    Estimator.FitCheck::key,
                    Collectors.averagingInt(check -> check.pValue() < 1 ? 1 : 0)));
    assertThat(rates.values())
        .hasSize(4)
        .allSatisfy(
            rate ->
                assertThat(rate).isCloseTo(0.5, within(Simulation.rateTolerance(0.5, samples))));
  }

  @ParameterizedTest
  @CsvSource({
    "circula, circula(margin2=two_modes), kappa1=1 kappa2=9 nu2=1 tau2=9 kappa12=0, margin2",
    "wrapped_normal, circula, kappa1=4 kappa2=4 kappa12=5 mu12=1.5, dependence"
  })
  void theChecksNameWhatFitsPoorly(String fitted, String truth, String settings, String misfit) {
    assertThat(checks(fitted, draw(truth, 150, settings), 99, 1))
        .filteredOn(check -> check.pValue() <= 0.01)
        .extracting(Estimator.FitCheck::key)
        .contains(misfit);
  }
}
