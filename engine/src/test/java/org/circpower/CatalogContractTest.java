package org.circpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.inference.FitAnalysis;
import org.circpower.internal.inference.Resampling;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.CalibratedStatistic;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.PairDensity;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.study.EstimationRow;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.testing.ExampleCells;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Simulation;
import org.circpower.testing.Studies;
import org.circpower.testing.StudyResult;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What every model, test and estimator in the catalog must do, on its model's example cells. */
class CatalogContractTest {
  private static final int REPLICATES = 19;

  static Stream<Named<Model>> models() {
    return Catalog.models().stream().map(model -> Named.of(model.id(), model));
  }

  static Stream<Arguments> tests() {
    return pairs(Catalog::tests);
  }

  static Stream<Arguments> estimators() {
    return pairs(Model::estimators);
  }

  private static Stream<Arguments> pairs(Function<Model, List<? extends Component>> entries) {
    return models()
        .flatMap(
            model ->
                entries.apply(model.getPayload()).stream()
                    .map(entry -> Arguments.of(model, Named.of(entry.id(), entry))));
  }

  @Test
  void namesAreDistinctAndEveryTestHasAModel() {
    assertThat(Catalog.models()).extracting(Model::id).doesNotHaveDuplicates();
    assertThat(Catalog.models())
        .allSatisfy(
            model ->
                assertThat(Catalog.tests(model))
                    .extracting(HypothesisTest::id)
                    .doesNotHaveDuplicates());
    assertThat(Catalog.tests())
        .allMatch(test -> Catalog.models().stream().anyMatch(test::appliesTo));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aModelDrawsValidPairsThatDependOnTheStreamAlone(Model model) {
    checkNamed(model, Catalog.model(model.id()), ExampleCells.of(model).get(0));
    assertThat(model.parameters()).extracting(Parameter::name).doesNotHaveDuplicates();
    assertThat(model.parameters())
        .allMatch(one -> one.defaultValue().stream().allMatch(one::allows));
    for (Cell cell : ExampleCells.of(model)) {
      model.validate(cell);
      Statistic last = (sample, known) -> () -> sample.first()[cell.n() - 1] + sample.second()[0];
      double[] inTurn = Simulation.inBatches(model, last, cell, REPLICATES, 8);
      for (int index = 0; index < REPLICATES; index++) {
        Sample sample = ReplicateStream.replicate(1, model, cell, Phase.ALTERNATIVE, index);
        assertThat(last.bind(sample, cell).getAsDouble()).isEqualTo(inTurn[index]);
        assertThat(Arrays.stream(sample.first()).allMatch(CatalogContractTest::isAngle)).isTrue();
        DoublePredicate valid =
            model.design().isAngle(1) ? CatalogContractTest::isAngle : Double::isFinite;
        assertThat(Arrays.stream(sample.second()).allMatch(valid)).isTrue();
        assertThat(sample.first()[cell.n()]).as("padding").isZero();
      }
    }
  }

  /**
   * Under the null each angle's margin is the cell's own, and the two halves of a pair are
   * unrelated. 4.5 standard errors are a false alarm once in 150,000.
   */
  @ParameterizedTest
  @MethodSource("models")
  void theNullKeepsTheMarginsOfAnglesAndLosesTheDependence(Model model) {
    if (!model.hasNull()) {
      assertThat(Catalog.tests(model)).isEmpty();
      return;
    }
    Cell cell = ExampleCells.of(model).get(0).withSize(40_000);
    Sample under = ReplicateStream.replicate(1, model, cell, Phase.NULL, 0);
    Sample own = ReplicateStream.replicate(1, model, cell, Phase.ALTERNATIVE, 0);
    double error = 4.5 / Math.sqrt(cell.n());
    for (DoubleUnaryOperator f : List.<DoubleUnaryOperator>of(Math::cos, Math::sin)) {
      double[] x = Arrays.stream(Simulation.first(under)).map(f).toArray();
      double[] y = Arrays.stream(Simulation.second(under)).map(f).toArray();
      double pooled = Arrays.stream(Simulation.first(own)).map(f).average().orElseThrow();
      assertThat(StatUtils.mean(x))
          .isCloseTo(model.design().isPermutable() ? pooled : 0, within(Math.sqrt(2) * error));
      if (model.design().isAngle(1)) {
        assertThat(StatUtils.mean(y))
            .isCloseTo(
                Arrays.stream(Simulation.second(own)).map(f).average().orElseThrow(),
                within(Math.sqrt(2) * error));
      }
      if (model.design().columns().size() > 1) {
        assertThat(new PearsonsCorrelation().correlation(x, y)).isCloseTo(0, within(error));
      }
    }
  }

  /**
   * The sampler's draws and the map of the unit square must give the density the same mean height.
   */
  @ParameterizedTest
  @MethodSource("models")
  void aDensityAgreesWithTheSampler(Model model) {
    Cell cell = ExampleCells.of(model).get(0).withSize(20_000);
    if (!model.hasDensity()) {
      assertThatThrownBy(() -> model.density(cell)).hasMessageContaining("no density");
      return;
    }
    PairDensity density = model.density(cell);
    PairDensity.SquareMap quantiles = density.quantiles();
    Sample sample = Simulation.draw(model, cell);
    Random random = new Random(1);
    SummaryStatistics gaps = new SummaryStatistics();
    for (int i = 0; i < cell.n(); i++) {
      PairDensity.Site site = quantiles.at(random.nextDouble(), random.nextDouble());
      gaps.addValue(
          density.logDensity(sample.first()[i], sample.second()[i])
              - density.logDensity(site.first(), site.second()));
    }
    assertThat(gaps.getMean())
        .isCloseTo(0, within(4.5 * gaps.getStandardDeviation() / Math.sqrt(cell.n())));
  }

  @ParameterizedTest
  @MethodSource("tests")
  void aTestDependsOnTheSampleAloneInAnyBatch(Model model, HypothesisTest test) {
    Cell usual = ExampleCells.of(model).get(0);
    checkNamed(test, Catalog.test(test.id(), model.design()), usual);
    assertThat(test.statistic()).isSameAs(test.statistic());
    assertThat(DoubleStream.of(Simulation.inBatches(model, test.statistic(), usual, REPLICATES, 8)))
        .allMatch(Double::isFinite);
    for (Cell cell : ExampleCells.of(model)) {
      if (ExampleCells.suits(test, cell) && cell.n() < 1000) {
        assertThat(Simulation.inBatches(model, test.statistic(), cell, REPLICATES, 64))
            .containsExactly(Simulation.inBatches(model, test.statistic(), cell, REPLICATES, 1))
            .containsExactly(Simulation.inBatches(model, test.statistic(), cell, REPLICATES, 7));
        assertThat(test.calibrations(cell))
            .extracting(CalibratedStatistic::calibration)
            .isEqualTo(
                test.calibrations(usual).stream().map(CalibratedStatistic::calibration).toList());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("estimators")
  void anEstimatorGivesWhatItNamesToAStudyAndOnData(Model model, Estimator estimator) {
    Cell cell = ExampleCells.of(model).get(0);
    checkNamed(estimator, Catalog.estimator(model, estimator.id()), cell);
    StudyResult result =
        InMemoryCluster.fresh(new Studies(model, cell).estimators(estimator).counts(5, 1).build());
    assertThat(InMemoryCluster.rows(result, EstimationRow.class))
        .allMatch(row -> row.failures() == 0)
        .extracting(EstimationRow::quantity)
        .isEqualTo(estimator.quantities());

    Sample sample = Simulation.draw(model, cell);
    Observations data =
        new Observations(
            model.design(),
            List.of("a", "b").subList(0, model.design().columns().size()),
            Simulation.first(sample),
            Simulation.second(sample));
    Map<String, Double> told =
        estimator.takesAsKnown().stream().collect(Collectors.toMap(name -> name, cell::get));
    Cell known = FitAnalysis.known(model, estimator, told);
    FitResult fit =
        FitAnalysis.of(
                model,
                estimator,
                data,
                known,
                new Resampling(data, RowStructure.independent(cell.n()), OptionalInt.of(3), 1))
            .fit();
    assertThat(fit.logLikelihood()).isFinite();
    assertThat(fit.estimates()).allMatch(one -> !one.hasInterval() || one.covers(one.value()));
    assertThat(fit.distribution().parts()).isNotEmpty();
    assertThat(estimator.describe(fit, data, known).toString()).endsWith(".");
    fit.distribution()
        .density()
        .ifPresent(
            density ->
                assertThat(
                        IntStream.range(0, cell.n())
                            .mapToDouble(i -> density.logDensity(data.first()[i], data.second()[i]))
                            .sum())
                    .isCloseTo(fit.logLikelihood(), within(1e-6)));
  }

  private static void checkNamed(Component entry, Optional<? extends Component> found, Cell cell) {
    assertThat(found.map(Component::id)).contains(entry.id());
    assertThat(entry.description()).isNotBlank().doesNotContain("\n");
    assertThat(entry.cost(cell)).isPositive().isFinite();
  }

  private static boolean isAngle(double value) {
    return value >= 0 && value < 2 * Math.PI;
  }
}
