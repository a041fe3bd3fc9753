package org.circpower.internal.inquiry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.Goal;
import org.circpower.internal.study.Study;

/**
 * Tells whether one criterion reaches a target power in a cell. Most cells that a search tries are
 * far from the target, and a few replicates show it; only the near ones get the study's counts.
 */
final class Judge {
  /** An early look decides if the target is this many 95% margins away: about five deviations. */
  private static final double MARGINS = 2.5;

  private static final long FIRST_LOOK = 32;
  private static final int GROWTH = 8;

  /** A look at fewer pairs than this costs less than the round of tasks that it takes. */
  private static final long MIN_PAIRS = 1 << 16;

  private final Study study;
  private final Bench bench;
  private final StoppingRule rule;
  private final Criterion criterion;
  private final double target;
  private final Map<Cell, Rate> verdicts = new HashMap<>();
  private final Map<Cell, Measurement> fullLooks = new HashMap<>();

  Judge(Study study, Bench bench, StoppingRule rule, Criterion criterion, double target) {
    this.study = study;
    this.bench = bench;
    this.rule = rule;
    this.criterion = criterion;
    this.target = target;
  }

  Criterion criterion() {
    return criterion;
  }

  /** A rate that is either precise, or so far from the target that it need not be. */
  Optional<Rate> verdict(Cell cell) {
    Optional<Rate> rate = Optional.ofNullable(verdicts.get(cell)).or(() -> look(cell));
    rate.ifPresent(found -> verdicts.put(cell, found));
    return rate;
  }

  /** The rate at the study's own counts or precision. */
  Optional<Rate> inFull(Cell cell) {
    Measurement measurement =
        fullLooks.computeIfAbsent(
            cell, any -> new Measurement(bench, rule, cell, List.of(criterion), List.of()));
    return measurement.advance() ? Optional.of(measurement.rates().get(0)) : Optional.empty();
  }

  /** The power at each value of the solved column that has been looked at in full. */
  NavigableMap<Double, Double> fullPowers(Goal goal) {
    NavigableMap<Double, Double> powers = new TreeMap<>();
    fullLooks.forEach((cell, look) -> powers.put(goal.valueIn(cell), look.rates().get(0).power()));
    return powers;
  }

  /** Rough nanoseconds for the full looks to come, if they are near this cell. */
  double costAhead(Cell cell) {
    double replicates =
        rule.typicalReplicates() * (1 + (double) study.nullReplicates() / study.replicates());
    double cost = study.model().cost(cell) + criterion.test().cost(cell);
    return Math.max(0, SolveAgenda.FULL_LOOKS - fullLooks.size())
        * Math.min(replicates, 6 * rule.typicalReplicates())
        * cost;
  }

  private Optional<Rate> look(Cell cell) {
    for (long count = FIRST_LOOK; 2 * count <= rule.typicalReplicates(); count *= GROWTH) {
      if (count * cell.n() >= MIN_PAIRS) {
        Optional<Rate> rate =
            bench.rate(cell, criterion, new Counts(count, 2 * count).atMost(Counts.of(study)));
        if (rate.isEmpty() || isDecisive(rate.get())) {
          return rate;
        }
      }
    }
    return inFull(cell);
  }

  private boolean isDecisive(Rate rate) {
    double power = rate.power();
    return rate.size() == 0
        || power + MARGINS * (rate.high() - power) < target
        || power - MARGINS * (power - rate.low()) > target;
  }
}
