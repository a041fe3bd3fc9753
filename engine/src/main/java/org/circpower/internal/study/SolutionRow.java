package org.circpower.internal.study;

import org.circpower.internal.spec.Cell;

/**
 * The smallest value of one column at which a test reaches a power, with a 95% interval.
 *
 * @param cell holds the answer in the solved column; without one, n is 0 or the parameter is NaN
 * @param power the estimate at the answer
 */
public record SolutionRow(
    Cell cell,
    String test,
    String calibration,
    double alpha,
    double targetPower,
    String status,
    double power,
    double solutionLow,
    double solutionHigh)
    implements Row {
  public static final String SOLVED = "solved";

  /** Even the smallest value allowed reaches the target. */
  public static final String AT_MINIMUM = "at_minimum";

  public static final String UNREACHABLE = "unreachable";

  /** The answer, or NaN. */
  public double solution(Goal goal) {
    return status.equals(UNREACHABLE) ? Double.NaN : goal.valueIn(cell);
  }
}
