package org.circpower.internal.inquiry;

import java.util.List;
import java.util.Set;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.Streams;
import org.circpower.internal.study.Study;
import org.circpower.internal.tally.Window;

/** The agenda of {@code run}: one inquiry for each cell. */
final class RunAgenda implements Agenda {
  private final Study study;
  private final StoppingRule rule;
  private final List<Criterion> criteria;
  private final List<Criterion> curveCriteria;
  private final List<List<Cell>> groups;
  private final Set<Cell> withCurves;

  RunAgenda(Study study) {
    this.study = study;
    rule = new StoppingRule(study);
    criteria = Criterion.all(study, study.alphas());
    curveCriteria = Criterion.all(study, Curves.LEVELS.subList(0, 1));
    groups = Agenda.group(study.cells(), this::groupOf);
    withCurves = Curves.chosen(groups);
  }

  @Override
  public String groupOf(Cell cell) {
    return Streams.key(study.model().nullCell(cell));
  }

  @Override
  public List<List<Cell>> groups() {
    return groups;
  }

  @Override
  public List<Inquiry> inquiries(Cell cell, Bench bench) {
    Measurement measurement = new Measurement(bench, rule, cell, criteria, study.estimators());
    Curves curves =
        new Curves(
            bench, cell, withCurves.contains(cell) ? curveCriteria : List.of(), rule.first());
    return List.of(new CellInquiry(study, rule, cell, measurement, curves));
  }

  @Override
  public double bytes(List<Cell> group) {
    double curveBins =
        withCurves.contains(group.get(0))
            ? rule.first().atMost(Curves.CAPS).nullReplicates() / 2.0
            : 0;
    return Agenda.bytes(study, group.size())
        + Window.BYTES_PER_BIN * curveBins * study.tests().size();
  }
}
