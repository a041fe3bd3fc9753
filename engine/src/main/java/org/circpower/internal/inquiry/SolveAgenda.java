package org.circpower.internal.inquiry;

import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.Goal;
import org.circpower.internal.study.Streams;
import org.circpower.internal.study.Study;

/** The agenda of {@code solve}: one search for each cell, test, calibration and level. */
final class SolveAgenda implements Agenda {
  /** About how many values of the solved column a search simulates in full. */
  static final int FULL_LOOKS = 12;

  private final Study study;
  private final Goal goal;
  private final StoppingRule rule;
  private final List<Criterion> criteria;

  SolveAgenda(Study study, Goal goal) {
    this.study = study;
    this.goal = goal;
    rule = new StoppingRule(study);
    criteria = Criterion.all(study, study.alphas());
  }

  @Override
  public String groupOf(Cell cell) {
    return Streams.key(study.model().nullCell(goal.blank(cell)));
  }

  @Override
  public List<List<Cell>> groups() {
    return Agenda.group(study.cells(), this::groupOf);
  }

  @Override
  public List<Inquiry> inquiries(Cell cell, Bench bench) {
    List<Inquiry> searches = new ArrayList<>();
    for (Criterion criterion : criteria) {
      searches.add(
          new Search(
              study.model(), goal, cell, new Judge(study, bench, rule, criterion, goal.power())));
    }
    return searches;
  }

  @Override
  public double bytes(List<Cell> group) {
    return 2.0 * FULL_LOOKS * group.size() * Agenda.bytes(study, 1);
  }
}
