package org.circpower.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.circpower.internal.spec.CalibratedStatistic;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;

/**
 * How a study calibrates, compares and stores its tests.
 *
 * @param calibrations those to give of each test that has them, in the order of their enum
 * @param permutations for each replicate, under the permutation calibration
 * @param reference the test with which the others are compared
 * @param keep how many replicates of each cell and null cell to store
 */
public record TestSettings(
    List<Calibration> calibrations,
    int permutations,
    Optional<HypothesisTest> reference,
    long keep) {
  public static final TestSettings DEFAULT =
      new TestSettings(
          Stream.of(Calibration.values()).filter(one -> one != Calibration.PERMUTATION).toList(),
          999,
          Optional.empty(),
          0);

  /** Every calibration that a test has on such rows, in any cell. */
  public static List<Calibration> offered(HypothesisTest test, Design design, Cell cell) {
    return offered(test, cell).stream()
        .filter(one -> one != Calibration.PERMUTATION || design.isPermutable())
        .toList();
  }

  private static List<Calibration> offered(HypothesisTest test, Cell cell) {
    return Stream.concat(
            Stream.of(Calibration.EMPIRICAL, Calibration.PERMUTATION),
            test.calibrations(cell).stream().map(CalibratedStatistic::calibration))
        .toList();
  }

  /**
   * How many null replicates are drawn again to correlate two empirical critical values: enough for
   * a thousand rejections.
   */
  public static long nullReplicatesToCompare(double alpha, long nullReplicates) {
    return Math.min(nullReplicates, (long) Math.ceil(1000 / alpha));
  }

  public List<Calibration> calibrationsOf(HypothesisTest test, Cell cell) {
    return offered(test, cell).stream().filter(calibrations::contains).toList();
  }

  public boolean permutes() {
    return calibrations.contains(Calibration.PERMUTATION);
  }

  /** Null replicates give empirical critical values, and the sizes of those from theory. */
  public boolean needsNull() {
    return !calibrations.equals(List.of(Calibration.PERMUTATION));
  }

  /** A search compares nothing and stores no replicates. */
  TestSettings toSolve() {
    return new TestSettings(calibrations, permutations, Optional.empty(), 0);
  }
}
