package org.circpower.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.EstimationRow;
import org.circpower.internal.study.StopReason;
import org.junit.jupiter.api.Test;

class EstimationFindingsTest {
  private final MadeUpStudy study = new MadeUpStudy();

  private void add(
      Cell cell, String estimator, String quantity, double bias, double mse, double coverage) {
    study.rows.add(
        new EstimationRow(
            cell,
            estimator,
            quantity,
            4000,
            0,
            bias,
            0.01 * Math.sqrt(mse),
            mse,
            0.02 * mse,
            coverage,
            0.004,
            StopReason.FIXED,
            4000));
  }

  @Test
  void findsBiasPoorCoverageAndTheBetterEstimator() {
    study.estimators = List.of("raw", "corrected");
    add(study.cell(20, 0, 300), "raw", "kappa1", 20.3, 422, 0.1);
    add(study.cell(20, 0, 300), "corrected", "kappa1", 0.15, 2.8, 0.943);

    assertThat(study.findings())
        .contains(
            "corrected has a smaller mean squared error",
            "κ1: The bias is over half the root mean squared error for raw.",
            "cover the true value too rarely for raw. The lowest coverage is 0.100, for raw.");
  }

  @Test
  void theLargestBiasIsTheLargestAndNotTheLargestShareOfItsError() {
    study.estimators = List.of("mle");
    add(study.cell(3, 0, 1000), "mle", "kappa12", 0.08, 0.007, 0.95);
    add(study.cell(3, 0, 10), "mle", "kappa12", 0.81, 4, 0.95);

    assertThat(study.findings())
        .contains(
            "for mle in 1 of 2 cells. The largest of those is 0.0800, for mle at n = 1000.",
            "The largest bias in any cell is 0.81, for mle at n = 10.");
  }

  @Test
  void aFaultNamesItsOwnCellBesideALargerOneAndTheFiguresShowIt() {
    study.estimators = List.of("mle");
    for (int margin = 0; margin < 8; margin++) {
      for (int n : new int[] {30, 300}) {
        Cell cell = study.cell(margin, 0, n);
        add(cell, "mle", "kappa", 20 + margin, 800, 0.95);
        add(cell, "mle", "beta", margin == 5 ? -n / 1000.0 : 0, 0.1, 0.95);
      }
    }

    assertThat(study.findings())
        .contains("The largest bias is −0.300, for mle at κ1 = 5, n = 300.");
    assertThat(MadeUpStudy.textOf(study.page())).contains("Bias against n, for κ1 = 5,");
  }

  @Test
  void eachQuantityWithASmallerErrorNamesItsOwnCell() {
    study.estimators = List.of("one", "two");
    for (int n : new int[] {100, 250}) {
      Cell cell = study.cell(1, 0, n);
      add(cell, "one", "beta", 0, n == 100 ? 1 : 2, 0.95);
      add(cell, "one", "kappa", 0, n == 250 ? 1 : 2, 0.95);
      add(cell, "two", "beta", 0, 2, 0.95);
      add(cell, "two", "kappa", 0, 2, 0.95);
    }

    assertThat(study.findings())
        .contains("for β in 1 of 2 cells (n = 100), and for κ in 1 of 2 cells (n = 250).");
  }

  @Test
  void aPanelSaysIfItsScaleIsLogarithmic() throws Exception {
    study.estimators = List.of("mle");
    for (int n : new int[] {10, 1000}) {
      add(study.cell(1, 0, n), "mle", "beta", 0, 1.0 / n, 0.95);
      add(study.cell(1, 0, n), "mle", "kappa", 0, 1, 0.95);
    }

    assertThat(Svg.texts(StudyReport.render(study.results()).get("figures/mse-1.svg")))
        .contains("β (logarithmic scale)", "κ");
  }
}
