package org.circpower.jobs.analysis;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.IndependenceTest;
import org.circpower.internal.spec.Model.Support;
import org.circpower.internal.spec.Sample;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.statistics.CylinderTest;
import org.circpower.internal.statistics.JammalamadakaSarma;
import org.circpower.internal.statistics.TorusTests;
import org.circpower.jobs.data.PairedData;

/**
 * A test as it is applied to data, where no parameter is known and no direction is expected.
 *
 * @param shown the statistic to print, which keeps the sign that a two-sided test drops
 * @param sign the values of q over which the statistic is maximised
 */
record DataTest(String id, IndependenceTest test, Statistic shown, Sign sign) {
  /** Every test that applies. */
  static List<DataTest> all(Support support, Sign sign) {
    if (support == Support.CYLINDER) {
      return List.of(of(CylinderTest.INSTANCE));
    }
    return List.of(
        of(TorusTests.OMNIBUS),
        of(TorusTests.LRT_CASE3, sign),
        of(TorusTests.LRT_TWO_STAGE, sign),
        of(TorusTests.UNIFORM_SCORES),
        of(TorusTests.R1),
        of(TorusTests.R1_PLUS),
        twoSided("r2", TorusTests.R2_ABS, TorusTests.R2.statistic()),
        of(TorusTests.R3),
        of(TorusTests.R4),
        twoSided("r5", TorusTests.R5_ABS, TorusTests.R5.statistic()),
        twoSided("r6", TorusTests.R6_ABS, TorusTests.R6.statistic()),
        twoSided("js", TorusTests.JS, JammalamadakaSarma.SIGNED));
  }

  /** The test to report. docs/data.md gives the measurements behind the choice. */
  static IndependenceTest recommended(Support support) {
    return support == Support.CYLINDER ? CylinderTest.INSTANCE : TorusTests.OMNIBUS;
  }

  /** A test that makes no use of q. */
  static DataTest of(IndependenceTest test) {
    return of(test, Sign.POSITIVE);
  }

  static DataTest of(IndependenceTest test, Sign sign) {
    return new DataTest(test.id(), test, test.statistic(), sign);
  }

  private static DataTest twoSided(String id, IndependenceTest test, Statistic signed) {
    return new DataTest(id, test, signed, Sign.POSITIVE);
  }

  /** Runs the tests on the same permutations. */
  static List<TestResult> run(List<DataTest> tests, PairedData data, Resampling resampling) {
    double[] pValues = resampling.pValues(data, tests.stream().map(DataTest::permuted).toList());
    Sample sample = Sample.of(data.first().values(), data.second().values());
    return IntStream.range(0, tests.size())
        .mapToObj(i -> tests.get(i).result(sample, pValues[i]))
        .toList();
  }

  /** Runs this test alone, for a statistic that a fit has already given. */
  TestResult runFor(double statistic, PairedData data, Resampling resampling) {
    double pValue = resampling.pValues(data, List.of(permuted()))[0];
    return result(statistic, pValue, data.size(), same -> statistic);
  }

  private Statistic permuted() {
    return sign.maximise(test.statistic());
  }

  private TestResult result(Sample sample, double pValue) {
    double statistic = evaluate(shown, sample);
    return result(
        statistic,
        pValue,
        sample.size(),
        other -> other.equals(shown) ? statistic : evaluate(other, sample));
  }

  /** A law may describe another statistic than the one shown, whose value {@code values} gives. */
  private TestResult result(
      double statistic, double pValue, int n, ToDoubleFunction<Statistic> values) {
    return new TestResult(
        id,
        statistic,
        pValue,
        fromTheory(Calibration.ASYMPTOTIC, n, values),
        fromTheory(Calibration.EXACT, n, values));
  }

  private double fromTheory(String name, int n, ToDoubleFunction<Statistic> values) {
    for (Calibration calibration : test.calibrations(Cell.ofSize(n))) {
      if (calibration.name().equals(name)) {
        double value = values.applyAsDouble(calibration.statistic());
        return Double.isFinite(value) ? sign.maximise(calibration.law()).pValue(value) : Double.NaN;
      }
    }
    return Double.NaN;
  }

  private double evaluate(Statistic statistic, Sample sample) {
    return sign.maximise(statistic).bind(sample, Cell.ofSize(sample.size())).getAsDouble();
  }
}
