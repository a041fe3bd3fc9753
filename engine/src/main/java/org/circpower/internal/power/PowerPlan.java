package org.circpower.internal.power;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.tally.OrderStatisticWindow;

/** The plan of {@code run}: one computation for each cell. */
final class PowerPlan implements Plan {
  private static final double PAIR_BYTES = 700;

  private final StudyDefinition study;
  private final StoppingRule stopping;
  private final List<RejectionRule> rules;
  private final List<RejectionRule> curveRules;
  private final List<PairedDifferences.Pair> pairs;
  private final List<List<Cell>> groups;
  private final Set<Cell> withCurves;

  /** The first cell of each group whose null cell gets quantiles. */
  private final Set<Cell> withQuantiles;

  PowerPlan(StudyDefinition study) {
    this.study = study;
    stopping = new StoppingRule(study);
    rules = RejectionRule.all(study, study.alphas());
    // Permutations could seldom stop early if they had to decide at every level of a curve.
    curveRules =
        RejectionRule.all(study, Curves.LEVELS.subList(0, 1)).stream()
            .filter(rule -> !rule.permutes())
            .toList();
    pairs =
        study
            .settings()
            .reference()
            .map(reference -> PairedDifferences.pairs(rules, reference))
            .orElse(List.of());
    groups = Plan.group(study.cells(), this::groupOf);
    withCurves = Curves.chosen(groups);
    withQuantiles =
        Curves.evenly(groups, study.settings().keep() > 0 ? NullQuantiles.MAX_NULL_CELLS : 0)
            .map(group -> group.get(0))
            .collect(Collectors.toSet());
  }

  @Override
  public Cell groupOf(Cell cell) {
    return study.model().nullCell(cell);
  }

  @Override
  public List<List<Cell>> groups() {
    return groups;
  }

  @Override
  public List<Computation> computations(Cell cell, MonteCarloEstimates estimates) {
    CellEstimate estimate = new CellEstimate(estimates, stopping, cell, rules, study.estimators());
    Curves curves =
        new Curves(
            estimates, cell, withCurves.contains(cell) ? curveRules : List.of(), stopping.first());
    Cell nullCell = study.model().nullCell(cell);
    PairedDifferences differences = new PairedDifferences(estimates, cell, nullCell, pairs);
    Computation own = new CellComputation(study, stopping, cell, estimate, curves, differences);
    return withQuantiles.contains(cell)
        ? List.of(
            own,
            new NullQuantiles(estimates, nullCell, curveRules, stopping.first().nullReplicates()))
        : List.of(own);
  }

  @Override
  public double sharedBytes(List<Cell> group) {
    double curveBins =
        withCurves.contains(group.get(0))
            ? stopping.first().atMost(Curves.CAPS).nullReplicates() / 2.0
            : 0;
    double quantileBins = withQuantiles.contains(group.get(0)) ? NullQuantiles.MAX_REPLICATES : 0;
    return DriverMemory.nullBytes(study)
        + OrderStatisticWindow.BYTES_PER_BIN * (curveBins + quantileBins) * study.tests().size();
  }

  @Override
  public double cellBytes() {
    return DriverMemory.cellBytes(study) + PAIR_BYTES * pairs.size();
  }
}
