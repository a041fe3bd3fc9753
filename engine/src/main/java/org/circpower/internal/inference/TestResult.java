package org.circpower.internal.inference;

import java.util.function.ToDoubleFunction;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.CalibratedStatistic;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.ResampleFailures;

/**
 * One test on data. NaN stands for what is undefined or does not apply.
 *
 * @param statistic signed where the test is two-sided; +∞ for an unbounded likelihood
 * @param pValue from the resamples; the larger where the rows have two readings
 * @param ifIndependent the p-value by permutation, if that reading was worked out
 * @param ifSeries the p-value of the reading as a series, likewise
 * @param exact the p-value that is exact if the linear variable is normal
 */
public record TestResult(
    HypothesisTest test,
    double statistic,
    double pValue,
    double ifIndependent,
    double ifSeries,
    double asymptotic,
    double exact,
    ResampleFailures failures) {

  public String id() {
    return test.reportedAs();
  }

  /**
   * With the p-values that theory gives independent rows, perhaps for another form of the
   * statistic.
   */
  static TestResult of(
      HypothesisTest test,
      double statistic,
      Resampling.Outcome resampled,
      Sample sample,
      RowStructure rows) {
    Cell known = Cell.ofSize(sample.size());
    ToDoubleFunction<CalibratedStatistic> tail =
        one -> {
          double value =
              one.statistic().equals(test.signedStatistic())
                  ? statistic
                  : one.statistic().bind(sample, known).getAsDouble();
          return Double.isFinite(value) && rows.isIndependent()
              ? one.distribution().pValue(value)
              : Double.NaN;
        };
    ToDoubleFunction<Calibration> fromTheory =
        calibration ->
            test.calibrated(calibration, known).stream()
                .mapToDouble(tail)
                .findFirst()
                .orElse(Double.NaN);
    return new TestResult(
        test,
        statistic,
        resampled.pValue(),
        resampled.ifIndependent(),
        resampled.ifSeries(),
        fromTheory.applyAsDouble(Calibration.ASYMPTOTIC),
        fromTheory.applyAsDouble(Calibration.EXACT),
        resampled.failures());
  }
}
