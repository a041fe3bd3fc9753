package org.circpower.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.model.bvm.BvmEstimator;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.model.cylinder.CylinderEstimator;
import org.circpower.internal.model.cylinder.CylinderModel;
import org.circpower.internal.model.functional.FunctionalEstimator;
import org.circpower.internal.model.functional.FunctionalModel;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.EstimationRow;
import org.circpower.internal.study.FailureSummary;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Simulation;
import org.circpower.testing.Studies;
import org.circpower.testing.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded estimation studies. Each tolerance is four standard errors: 6e-5 false alarms apiece. */
class EstimatorsTest {
  private static final int REPLICATES = 1000;

  private static void assertCovers(EstimationRow row) {
    assertThat(row.coverage())
        .as(row.quantity())
        .isCloseTo(0.95, within(Simulation.rateTolerance(0.95, REPLICATES)));
  }

  private static Map<String, EstimationRow> study(Model model, Estimator estimator, Cell cell) {
    StudyResult result =
        InMemoryCluster.fresh(
            new Studies(model, cell).estimators(estimator).counts(REPLICATES, 1).build());
    return InMemoryCluster.rows(result, EstimationRow.class).stream()
        .collect(Collectors.toMap(EstimationRow::quantity, row -> row));
  }

  private static Map<String, EstimationRow> densityStudy(
      Estimator estimator, double kappa12, double mu12, int n) {
    Cell cell =
        Cell.defaults(BvmModel.INSTANCE, n)
            .with("mu1", Math.PI / 2)
            .with("kappa1", 3)
            .with("mu2", Math.PI / 4)
            .with("kappa2", 5)
            .with("mu12", mu12)
            .with("kappa12", kappa12)
            .with("q", -1);
    return study(BvmModel.INSTANCE, estimator, cell);
  }

  /** The expected values come from an independent simulation, whose own error is 2%. */
  @ParameterizedTest
  @CsvSource({
    "TWO_STAGE, 2, 100, 0.0150",
    "TWO_STAGE, 2, 500, 0.00289",
    "MLE, 2, 100, 0.0112",
    "TWO_STAGE, 0, 100, 0.00360",
    "TWO_STAGE, 0, 250, 0.00138",
    "MLE, 0, 100, 0.00366"
  })
  void densityErrorMeetsTheReference(BvmEstimator estimator, double kappa12, int n, double mse) {
    EstimationRow row = densityStudy(estimator, kappa12, Math.PI, n).get("density");
    double error = Math.hypot(row.mseMcse(), 0.02 * mse);
    assertThat(row.mse()).isCloseTo(mse, within(4 * error));
  }

  /** The mean of the binding density is 0 here, so its errors must be measured across the cut. */
  @ParameterizedTest
  @CsvSource({"two_stage, 2", "mle, 2", "mle_mu12_zero, 2", "uniform_binding, 0"})
  void bvmIntervalsCover(String id, double kappa12) {
    Estimator estimator = Catalog.estimator(BvmModel.INSTANCE, id).orElseThrow();
    Map<String, EstimationRow> rows = densityStudy(estimator, kappa12, 0, 200);
    assertThat(rows.remove("density").coverage()).isNaN();
    rows.values().forEach(EstimatorsTest::assertCovers);
  }

  /** Wald's interval would hold it in 85% of samples. */
  @ParameterizedTest
  @ValueSource(ints = {25, 100})
  void theIntervalOfKappa12HoldsATrueZero(int n) {
    assertThat(densityStudy(BvmEstimator.MLE, 0, 0, n).get("kappa12").coverage())
        .isGreaterThan(0.95 - Simulation.rateTolerance(0.95, REPLICATES));
  }

  @Test
  void theMeanOfAUniformBindingDensityHasNoInterval() {
    EstimationRow mu12 = densityStudy(BvmEstimator.TWO_STAGE, 0, 0, 20).get("mu12");
    assertThat(mu12.coverage()).isNaN();
    assertThat(mu12.mse()).isCloseTo(Math.PI * Math.PI / 3, withinPercentage(12));
  }

  @Test
  void cylinderIntervalsCoverAndRSquaredEstimatesTheMultipleCorrelation() {
    Cell cell =
        Cell.defaults(CylinderModel.INSTANCE, 1000)
            .with("kappa", 2)
            .with("rho1", 0.5)
            .with("rho2", -0.4);
    Map<String, EstimationRow> rows = study(CylinderModel.INSTANCE, new CylinderEstimator(), cell);
    // R² is biased upwards by about 2(1 − R²)/n.
    assertThat(rows.remove("r_squared").bias()).isCloseTo(0.001, within(0.003));
    rows.values().forEach(EstimatorsTest::assertCovers);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 4})
  void functionalKappaIsTwiceTheTruthForEveryLambda(double lambda) {
    Cell cell =
        Cell.defaults(FunctionalModel.INSTANCE, 300)
            .with("kappa", 50)
            .with("lambda", lambda)
            .with("arc_start", 1)
            .with("arc_length", 4);
    Map<String, EstimationRow> rows =
        study(FunctionalModel.INSTANCE, FunctionalEstimator.EXACT, cell);
    assertThat(50 + rows.get("kappa").bias()).isCloseTo(100, withinPercentage(3));
    assertThat(50 + rows.get("kappa_corrected").bias()).isCloseTo(50, withinPercentage(3));
    assertThat(rows.get("kappa").coverage()).isZero();
    List.of("alpha", "beta", "kappa_corrected").forEach(name -> assertCovers(rows.get(name)));
  }

  @Test
  void aSampleWithoutAnEstimateIsAFailureThatKeepsItsCause() {
    Cell perfect = Cell.defaults(CylinderModel.INSTANCE, 10).with("kappa", 2).with("rho1", 1);
    StudyResult result =
        InMemoryCluster.fresh(
            new Studies(CylinderModel.INSTANCE, perfect)
                .estimators(new CylinderEstimator())
                .build());
    assertThat(InMemoryCluster.rows(result, EstimationRow.class))
        .isNotEmpty()
        .allMatch(row -> row.failures() == row.replicates());
    assertThat(result.failures())
        .extracting(FailureSummary::error)
        .containsExactly(
            "x lies exactly on a curve b0 + b1 cos + b2 sin, so the likelihood is unbounded");
  }

  @Test
  void dobsonsEstimatorRefusesUnequalErrors() {
    Cell cell = Cell.defaults(FunctionalModel.INSTANCE, 10).with("kappa", 5).with("lambda", 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FunctionalEstimator.DOBSON.validate(cell))
        .withMessageContaining("lambda = 1 only");
  }
}
