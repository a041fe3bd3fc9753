package org.circpower.internal.power;

import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.StudyDefinition;

/** The plan of {@code solve}: one search for each cell, test, calibration and level. */
final class SolvePlan implements Plan {
  /** About how many values of the solved column a search simulates in full. */
  static final int FULL_LOOKS = 12;

  private final StudyDefinition study;
  private final PowerTarget goal;
  private final int largestSize;
  private final StoppingRule stopping;
  private final List<RejectionRule> rules;

  SolvePlan(StudyDefinition study, PowerTarget goal, int largestSize) {
    this.largestSize = largestSize;
    this.study = study;
    this.goal = goal;
    stopping = new StoppingRule(study);
    rules = RejectionRule.all(study, study.alphas());
  }

  @Override
  public Cell groupOf(Cell cell) {
    return study.model().nullCell(goal.blank(cell));
  }

  @Override
  public List<List<Cell>> groups() {
    return Plan.group(study.cells(), this::groupOf);
  }

  @Override
  public List<Computation> computations(Cell cell, MonteCarloEstimates estimates) {
    List<Computation> searches = new ArrayList<>();
    for (RejectionRule rule : rules) {
      searches.add(
          new PowerRootSearch(
              study.model(),
              goal,
              cell,
              SearchGrid.of(study.model(), rule.test(), cell, goal, largestSize),
              new SequentialPowerCheck(study, estimates, stopping, rule, goal.power())));
    }
    return searches;
  }

  @Override
  public double sharedBytes(List<Cell> group) {
    return 2.0 * FULL_LOOKS * DriverMemory.nullBytes(study);
  }

  /** With the nulls of the sizes that no other cell of the group tries. */
  @Override
  public double cellBytes() {
    return FULL_LOOKS * (DriverMemory.nullBytes(study) + DriverMemory.cellBytes(study));
  }
}
