package org.circpower.internal.comparison;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.SizeVerdict;
import org.circpower.internal.study.SolutionRow;

/** A test with one of its calibrations: a column of a table, or a line of a figure. */
public record CalibratedTest(String test, Calibration calibration) {

  /**
   * Which calibration represents a test in the findings: permutations first, as that is what is run
   * on data.
   */
  public static final Comparator<CalibratedTest> PREFERRED =
      Comparator.comparing((CalibratedTest one) -> one.calibration != Calibration.PERMUTATION)
          .thenComparing(CalibratedTest::calibration);

  public static CalibratedTest of(PowerRow row) {
    return new CalibratedTest(row.test(), row.calibration());
  }

  public static CalibratedTest of(SolutionRow row) {
    return new CalibratedTest(row.test(), row.calibration());
  }

  /** The distinct ones, by calibration and then in the order of the study's tests. */
  public static List<CalibratedTest> sorted(Stream<CalibratedTest> all, List<String> tests) {
    return all.distinct()
        .sorted(
            Comparator.comparing(CalibratedTest::calibration)
                .thenComparingInt(one -> tests.indexOf(one.test)))
        .toList();
  }

  public boolean isEmpirical() {
    return calibration == Calibration.EMPIRICAL;
  }

  /** Whether this size of it is a bound from theory, and was not observed. */
  public boolean isBound(ActualSize size) {
    return calibration == Calibration.PERMUTATION && size.mcse() == 0;
  }

  /**
   * Whether a power with this size may be compared with another test's. A calibration from theory
   * must be shown to hold its size.
   */
  public boolean isFair(SizeVerdict size) {
    return calibration.isFromTheory()
        ? size == SizeVerdict.HOLDS || size == SizeVerdict.CONSERVATIVE
        : size != SizeVerdict.LIBERAL;
  }
}
