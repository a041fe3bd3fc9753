package org.circpower.jobs.tables;

import java.util.List;
import org.circpower.internal.study.EstimationRow;
import org.circpower.internal.study.PowerTarget;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.store.StudyMetadata;

/**
 * A study's results in the layout of Shieh and Johnson's tables: the effect down and the tests
 * across. The lists are lazy, so a reader of the first few tables pays for those alone.
 */
public final class StudyTables {
  private final Results results;

  private StudyTables(Results results) {
    this.results = results;
  }

  public static StudyTables of(Results results) {
    return new StudyTables(results);
  }

  public List<Table> power() {
    return PowerTables.of(
        results.study(), new CellRows<>(results.study(), results.power()), Medium.TERMINAL);
  }

  public List<Table> estimation() {
    StudyMetadata study = results.study();
    CellRows<EstimationRow> all = new CellRows<>(study, results.estimation());
    return TableLayout.joined(
        study.models().stream()
            .map(model -> EstimationTables.of(study.only(model), all.only(model.model())))
            .toList());
  }

  public List<Table> solutions() {
    PowerTarget goal = results.study().solve();
    return goal == null
        ? List.of()
        : SolutionTables.of(
            results.study(),
            goal,
            new CellRows<>(results.study(), results.solutions()),
            Medium.TERMINAL);
  }
}
