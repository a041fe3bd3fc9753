package org.circpower.internal.model.cylinder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.testing.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CylinderLrtTest {
  private static final int REPLICATES = 40_000;

  private static Cell cell(double kappa, double rho2, int n) {
    return Cell.defaults(CylinderModel.INSTANCE, n).with("kappa", kappa).with("rho2", rho2);
  }

  private static double rejectionRate(Cell cell, String calibration) {
    double critical =
        Catalog.test("lrt_cylinder").orElseThrow().calibrations(cell).stream()
            .filter(candidate -> candidate.calibration().toString().equals(calibration))
            .findFirst()
            .orElseThrow()
            .distribution()
            .criticalValue(0.05);
    Sample sample = new Sample(cell.n());
    DoubleSupplier lrt = Catalog.test("lrt_cylinder").orElseThrow().statistic().bind(sample, cell);
    DoubleStream.Builder values = DoubleStream.builder();
    Simulation.repeat(
        CylinderModel.INSTANCE, cell, sample, REPLICATES, () -> values.add(lrt.getAsDouble()));
    // So that NaN shows as a wrong rate.
    return (double) values.build().filter(value -> !(value <= critical)).count() / REPLICATES;
  }

  /** In the last case rho2 does nothing, because the paper multiplies it by √κ. */
  @ParameterizedTest
  @CsvSource({"1.14, 0, 28", "0, 0, 10", "2, 0, 4", "1e6, 0, 10", "0, 0.9, 10"})
  void theExactCalibrationHasSizeFivePercent(double kappa, double rho2, int n) {
    assertThat(rejectionRate(cell(kappa, rho2, n), "exact"))
        .isCloseTo(0.05, within(Simulation.rateTolerance(0.05, REPLICATES)));
  }

  /** The size is P(F > c) = exp(−c(n − 3)/(2n)), at the 5% points 5.991 and 3.841. */
  @ParameterizedTest
  @CsvSource({"asymptotic, 0.0689", "published, 0.1800"})
  void theChiSquaredCalibrationsRejectTooOftenAtKewsSize(String calibration, double size) {
    assertThat(rejectionRate(cell(1.14, 0, 28), calibration))
        .isCloseTo(size, within(Simulation.rateTolerance(size, REPLICATES)));
  }

  @Test
  void perfectCorrelationIsAlwaysRejected() {
    assertThat(rejectionRate(cell(2, 1, 10), "exact")).isEqualTo(1);
  }

  @Test
  void refusesThreePairs() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Catalog.test("lrt_cylinder").orElseThrow().validate(cell(1, 0, 3)))
        .withMessageContaining("at least 4");
  }
}
