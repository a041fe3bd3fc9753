package org.circpower.jobs.tables;

import java.util.List;
import org.circpower.internal.comparison.CalibratedTest;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.SizeVerdict;
import org.circpower.internal.study.SolutionRow;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Symbols;
import org.circpower.internal.text.Text;
import org.circpower.jobs.store.StudyMetadata;

/** Tables of the smallest values that reach a power. */
public final class SolutionTables {
  private SolutionTables() {}

  public static List<Table> of(
      StudyMetadata study, PowerTarget goal, CellRows<SolutionRow> solutions, Medium medium) {
    Text subject =
        Text.of(
            "Smallest ", Symbols.of(goal.column()), " with power ", Formats.exact(goal.power()));

    return TestGrid.tables(
        study,
        solutions,
        CalibratedTest::of,
        medium,
        SolutionRow::alpha,
        rows -> new TestGrid.Content<>(subject, row -> answer(row, goal), note(rows)));
  }

  /** The answer with its interval, as in 50 (48 to 52), and with a size that is too large. */
  public static Text answer(SolutionRow row, PowerTarget goal) {
    if (row.status() == SolutionRow.Status.UNREACHABLE) {
      return Text.of("unreachable");
    }
    Text mark = Marks.of(row.size());
    Text size =
        mark.isEmpty()
            ? Text.EMPTY
            : Text.of("; size ", Formats.estimate(row.size().rate(), row.size().mcse()));
    double answer = row.solution(goal);
    if (row.status() == SolutionRow.Status.AT_MINIMUM) {
      return Text.of(mark, Formats.radians(answer), " (least allowed", size, ")");
    }
    boolean open = !Double.isFinite(row.solutionHigh());
    double width = open ? 2 * (answer - row.solutionLow()) : row.solutionHigh() - row.solutionLow();
    double error = width / (2 * Normal.UPPER_POINT);
    Text upper =
        open ? Text.of(" or more") : Text.of(" to ", value(row.solutionHigh(), error, goal));
    return Text.fill(
        "%s%s (%s%s%s)",
        mark, value(answer, error, goal), value(row.solutionLow(), error, goal), upper, size);
  }

  private static Text note(List<SolutionRow> rows) {
    boolean marked = rows.stream().anyMatch(row -> row.size().verdict() == SizeVerdict.LIBERAL);
    return Text.of(
        "In parentheses are 95% intervals for the Monte Carlo error.",
        marked ? Text.of(" ", Marks.LIBERAL_MEANING) : Text.EMPTY);
  }

  /** A sample size stays whole: rounding it down would promise a power that it does not have. */
  private static Text value(double value, double error, PowerTarget goal) {
    return goal.isSize() ? Formats.exact(value) : Formats.estimate(value, error);
  }
}
