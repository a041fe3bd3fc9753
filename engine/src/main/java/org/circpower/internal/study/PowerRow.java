package org.circpower.internal.study;

import org.circpower.internal.numerics.Normal;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;

/**
 * A rejection rate: power is rejections / (replicates − failures).
 *
 * @param criticalValue NaN under the permutation calibration, where each replicate has its own
 * @param nullReplicates those behind the critical value; 0 unless it is empirical
 */
public record PowerRow(
    Cell cell,
    String test,
    Calibration calibration,
    double alpha,
    double criticalValue,
    long replicates,
    long failures,
    long rejections,
    double power,
    double mcse,
    double ciLow,
    double ciHigh,
    long nullReplicates,
    StopReason stopped,
    ActualSize size)
    implements ResultRow {

  /**
   * The standard error. At a rate of 0 or 1 that is 0, so the interval's width gives one instead.
   */
  public double error() {
    return Math.max(mcse, (ciHigh - ciLow) / (2 * Normal.UPPER_POINT));
  }
}
