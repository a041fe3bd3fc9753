package org.circpower.testing;

import java.util.ArrayList;
import java.util.List;
import org.circpower.internal.power.StudyRunner;
import org.circpower.internal.study.FailureSummary;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.study.RunMetrics;
import org.circpower.internal.study.RunSummary;

/** What a study came to, and what it took. */
public record StudyResult(List<ResultRow> rows, RunMetrics metrics, List<FailureSummary> failures) {
  public static StudyResult of(StudyRunner runner) {
    List<ResultRow> rows = new ArrayList<>();
    RunSummary summary = runner.run(rows::addAll);
    return new StudyResult(rows, summary.metrics(), summary.failures());
  }
}
