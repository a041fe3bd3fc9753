package org.circpower.jobs.tables;

import java.util.List;
import org.circpower.internal.study.Goal;
import org.circpower.internal.study.SolutionRow;
import org.circpower.jobs.store.Design;

/** Tables of the smallest values that reach a power. */
public final class SolutionTables {
  private SolutionTables() {}

  public static List<Table> of(Design study, Goal goal, CellRows<SolutionRow> solutions) {
    ProcedureGrid<SolutionRow> grid =
        new ProcedureGrid<>(study, solutions, row -> new Procedure(row.test(), row.calibration()));
    Text subject =
        Text.of("Smallest ", Symbols.of(goal.column()), " with power ", Digits.exact(goal.power()));
    Text note = Text.of("In parentheses, 95% intervals for the Monte Carlo error.");
    return grid.tables(
        (sheet, alpha) ->
            grid.table(
                subject,
                alpha,
                sheet,
                row -> row.alpha() == alpha ? answer(row, goal) : Text.EMPTY,
                note));
  }

  /** The answer with its interval, as in 50 (48 to 52), or the reason that there is none. */
  public static Text answer(SolutionRow row, Goal goal) {
    if (row.status().equals(SolutionRow.UNREACHABLE)) {
      return Text.of("unreachable");
    }
    double answer = row.solution(goal);
    if (row.status().equals(SolutionRow.AT_MINIMUM)) {
      return Text.of(Digits.exact(answer), " (least allowed)");
    }
    boolean open = !Double.isFinite(row.solutionHigh());
    double width = open ? 2 * (answer - row.solutionLow()) : row.solutionHigh() - row.solutionLow();
    double error = width / (2 * Digits.NORMAL_95);
    Text upper =
        open ? Text.of(" or more") : Text.of(" to ", value(row.solutionHigh(), error, goal));
    return Text.of(
        value(answer, error, goal), " (", value(row.solutionLow(), error, goal), upper, ")");
  }

  /** A sample size stays whole: rounding it down would promise a power that it does not have. */
  private static Text value(double value, double error, Goal goal) {
    return goal.isSize() ? Digits.exact(value) : Digits.estimate(value, error);
  }
}
