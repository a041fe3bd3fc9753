package org.circpower.internal.comparison;

import java.util.List;
import org.circpower.internal.study.EstimationRow;

/** Judges the rows of one estimation table, allowing for their number. */
public final class EstimationChecks {
  public static final double NOMINAL_COVERAGE = 0.95;

  private final double faultThreshold;
  private final double winThreshold;

  public EstimationChecks(int rows, int estimators) {
    faultThreshold = Evidence.threshold(2.0 * rows);
    winThreshold = Evidence.threshold(rows * (estimators - 1.0));
  }

  /** Whether a row has a smaller mean squared error than its rivals among its cell's rows. */
  public boolean beatsAll(EstimationRow row, List<EstimationRow> ofCell) {
    List<EstimationRow> rivals =
        ofCell.stream()
            .filter(other -> other.quantity().equals(row.quantity()) && !other.equals(row))
            .toList();
    return !rivals.isEmpty()
        && rivals.stream()
            .allMatch(
                other ->
                    other.mse() - row.mse() > winThreshold * (other.mseMcse() + row.mseMcse()));
  }

  /**
   * A bias is large if it is over half the root mean squared error, even after allowing for the
   * Monte Carlo errors of both.
   */
  public boolean hasLargeBias(EstimationRow row) {
    return Math.abs(row.bias()) - faultThreshold * row.biasMcse()
        > Math.sqrt(row.mse() + faultThreshold * row.mseMcse()) / 2;
  }

  public boolean coversTooRarely(EstimationRow row) {
    double intervals = (double) row.intervals();
    double allowed = (1 + Evidence.TOLERANCE) * (1 - NOMINAL_COVERAGE);
    return Evidence.above((1 - row.coverage()) * intervals, intervals, allowed) > faultThreshold;
  }
}
