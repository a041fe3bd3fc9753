package org.circpower.internal.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.circpower.internal.models.BvmModel;
import org.circpower.internal.models.CylinderModel;
import org.circpower.internal.models.FunctionalModel;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Sample;
import org.circpower.testing.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded estimation studies. Each tolerance is four standard errors: 6e-5 false alarms apiece. */
class EstimatorsTest {
  private static final int REPLICATES = 1000;

  private record Row(SummaryStatistics error, SummaryStatistics square, SummaryStatistics covered) {
    Row() {
      this(new SummaryStatistics(), new SummaryStatistics(), new SummaryStatistics());
    }

    void assertCovers() {
      assertThat(covered.getMean())
          .isCloseTo(0.95, within(Simulation.rateTolerance(0.95, REPLICATES)));
    }
  }

  private static Map<String, Row> study(Model model, Estimator estimator, Cell cell) {
    List<String> names = estimator.quantities();
    Map<String, Row> rows = new LinkedHashMap<>();
    names.forEach(name -> rows.put(name, new Row()));
    Sample sample = new Sample(cell.n());
    Estimator.Scorer scorer = estimator.bind(sample, cell);
    ReplicateRandom fresh = new ReplicateRandom("fresh draws");
    double[][] scores = new double[3][names.size()];
    Simulation.repeat(
        model,
        cell,
        sample,
        REPLICATES,
        () -> {
          scorer.score(fresh, scores[0], scores[1], scores[2]);
          for (int i = 0; i < names.size(); i++) {
            Row row = rows.get(names.get(i));
            row.error.addValue(scores[0][i]);
            row.square.addValue(scores[1][i]);
            row.covered.addValue(scores[2][i]);
          }
        });
    return rows;
  }

  private static Map<String, Row> densityStudy(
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
    SummaryStatistics square = densityStudy(estimator, kappa12, Math.PI, n).get("density").square;
    double error = Math.hypot(square.getStandardDeviation() / Math.sqrt(REPLICATES), 0.02 * mse);
    assertThat(square.getMean()).isCloseTo(mse, within(4 * error));
  }

  /** The mean of the binding density is 0 here, so its errors must be measured across the cut. */
  @ParameterizedTest
  @CsvSource({"TWO_STAGE, 2", "MLE, 2", "MLE_MU12_ZERO, 2", "UNIFORM_BINDING, 0"})
  void bvmIntervalsCover(BvmEstimator estimator, double kappa12) {
    Map<String, Row> rows = densityStudy(estimator, kappa12, 0, 200);
    assertThat(rows.remove("density").covered.getMean()).isNaN();
    rows.values().forEach(Row::assertCovers);
  }

  @Test
  void theMeanOfAUniformBindingDensityHasNoInterval() {
    Row mu12 = densityStudy(BvmEstimator.TWO_STAGE, 0, 0, 20).get("mu12");
    assertThat(mu12.covered.getMean()).isNaN();
    assertThat(mu12.square.getMean()).isCloseTo(Math.PI * Math.PI / 3, withinPercentage(12));
  }

  @Test
  void cylinderIntervalsCoverAndRSquaredEstimatesTheMultipleCorrelation() {
    Cell cell =
        Cell.defaults(CylinderModel.INSTANCE, 1000)
            .with("kappa", 2)
            .with("rho1", 0.5)
            .with("rho2", -0.4);
    Map<String, Row> rows = study(CylinderModel.INSTANCE, CylinderEstimator.MLE, cell);
    // R² is biased upwards by about 2(1 − R²)/n.
    assertThat(rows.remove("r_squared").error.getMean()).isCloseTo(0.001, within(0.003));
    rows.values().forEach(Row::assertCovers);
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
    Map<String, Row> rows = study(FunctionalModel.INSTANCE, FunctionalEstimator.MLE, cell);
    assertThat(50 + rows.get("kappa").error.getMean()).isCloseTo(100, withinPercentage(3));
    assertThat(50 + rows.get("kappa_corrected").error.getMean()).isCloseTo(50, withinPercentage(3));
    assertThat(rows.get("kappa").covered.getMean()).isZero();
    List.of("alpha", "beta", "kappa_corrected").forEach(name -> rows.get(name).assertCovers());
  }

  @Test
  void aSampleWithoutAnEstimateIsAFailure() {
    Cell perfect = Cell.defaults(CylinderModel.INSTANCE, 10).with("kappa", 2).with("rho1", 1);
    Row kappa = study(CylinderModel.INSTANCE, CylinderEstimator.MLE, perfect).get("kappa");
    assertThat(kappa.error.getMax()).isNaN();
  }

  @Test
  void dobsonsEstimatorRefusesUnequalErrors() {
    Cell cell = Cell.defaults(FunctionalModel.INSTANCE, 10).with("kappa", 5).with("lambda", 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FunctionalEstimator.DOBSON.validate(cell))
        .withMessageContaining("lambda = 1 only");
  }
}
