package org.circpower.internal.power;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.SizeVerdict;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.tally.Pending;

/**
 * Tells whether one rule reaches a target power in a cell. A look is an estimate from the
 * replicates so far. Most cells that a search tries are far from the target, and a few replicates
 * show it; only the near ones get the study's counts.
 */
final class SequentialPowerCheck {
  /** An early look decides if the target is this many 95% margins away: about five deviations. */
  private static final double MARGINS = 2.5;

  private static final long FIRST_LOOK = 32;
  private static final int GROWTH = 8;

  /**
   * A look at fewer rows than this costs less than starting its round of tasks, so all such looks
   * but the last are skipped.
   */
  private static final long MIN_PAIRS = 1 << 16;

  /** The rejections to expect of the null replicates that measure a size: at first, and in all. */
  private static final double FIRST_REJECTIONS = 100;

  private static final double ALL_REJECTIONS = 2000;

  private final StudyDefinition study;
  private final MonteCarloEstimates estimates;
  private final StoppingRule stopping;
  private final RejectionRule rule;
  private final double target;
  private final Map<Cell, RejectionRate> decisive = new HashMap<>();
  private final Map<Cell, CellEstimate> fullLooks = new HashMap<>();

  SequentialPowerCheck(
      StudyDefinition study,
      MonteCarloEstimates estimates,
      StoppingRule stopping,
      RejectionRule rule,
      double target) {
    this.study = study;
    this.estimates = estimates;
    this.stopping = stopping;
    this.rule = rule;
    this.target = target;
  }

  RejectionRule rule() {
    return rule;
  }

  /** A rate that is either precise, or so far from the target that it need not be. */
  Pending<RejectionRate> requestDecisive(Cell cell) {
    RejectionRate known = decisive.get(cell);
    return known != null
        ? Pending.ready(known)
        : look(cell).ifReady(rate -> decisive.put(cell, rate));
  }

  /** The rate at the study's own counts or precision. */
  Pending<RejectionRate> requestInFull(Cell cell) {
    return fullLooks
        .computeIfAbsent(
            cell, any -> new CellEstimate(estimates, stopping, cell, List.of(rule), List.of()))
        .request()
        .map(look -> look.rates().get(0));
  }

  /**
   * The rule's size at an answer. An empirical rule's comes with its critical value in the nearest
   * cell that was looked at in full. One from theory draws null replicates, and few if it is far
   * too large.
   */
  Pending<ActualSize> requestSize(Cell answer, Cell nearest) {
    if (rule.isEmpirical()) {
      return requestInFull(nearest)
          .flatMap(rate -> estimates.requestSize(nearest, rule, rate.critical().replicates()));
    }
    return requestSize(answer, FIRST_REJECTIONS)
        .flatMap(
            size ->
                size.verdict() == SizeVerdict.LIBERAL
                    ? Pending.ready(size)
                    : requestSize(answer, ALL_REJECTIONS));
  }

  private Pending<ActualSize> requestSize(Cell cell, double rejections) {
    long count = (long) Math.ceil(rejections / rule.alpha());
    return estimates.requestSize(cell, rule, Math.min(count, study.nullReplicates()));
  }

  /** The power at each value of the solved column that has been looked at in full. */
  NavigableMap<Double, Double> fullPowers(PowerTarget goal) {
    NavigableMap<Double, Double> powers = new TreeMap<>();
    fullLooks.forEach(
        (cell, estimate) ->
            powers.put(goal.valueIn(cell), estimate.request().get().rates().get(0).power()));
    return powers;
  }

  /** Rough nanoseconds for the full looks to come, if they are near this cell. */
  double costAhead(Cell cell) {
    double nullShare =
        rule.isEmpirical() ? (double) study.nullReplicates() / study.replicates() : 0;
    double replicates = stopping.typicalReplicates() * (1 + nullShare);
    double cost =
        study.model().cost(cell)
            + rule.test().cost(cell)
            + (rule.evaluations(cell.n()) - 1) * rule.test().permutationCost(cell);
    return Math.max(0, SolvePlan.FULL_LOOKS - fullLooks.size())
        * Math.min(replicates, 6 * stopping.typicalReplicates())
        * cost;
  }

  private Pending<RejectionRate> look(Cell cell) {
    for (long count = FIRST_LOOK; 2 * count <= stopping.typicalReplicates(); count *= GROWTH) {
      boolean isLast = 2 * GROWTH * count > stopping.typicalReplicates();
      if (isLast || (double) count * cell.n() * rule.evaluations(cell.n()) >= MIN_PAIRS) {
        Pending<RejectionRate> rate =
            estimates.requestRate(
                cell,
                rule,
                new ReplicateCounts(count, 2 * count).atMost(ReplicateCounts.of(study)));
        if (!rate.isReady() || isDecisive(rate.get())) {
          return rate;
        }
      }
    }
    return requestInFull(cell);
  }

  private boolean isDecisive(RejectionRate rate) {
    double power = rate.power();
    return rate.size() == 0
        || power + MARGINS * (rate.high() - power) < target
        || power - MARGINS * (power - rate.low()) > target;
  }
}
