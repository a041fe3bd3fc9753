package org.circpower.internal.plugins;

import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.text.Formats;

/** Turns the finite numbers that a user's model drew into the values of a sample. */
public final class DrawnValues {
  /** The parameter from which the tests of groups take their degrees of freedom. */
  private static final String GROUPS = "groups";

  private DrawnValues() {}

  /** Throws a {@link PluginFailure} for a group that the cell does not have. */
  public static double of(double drawn, Design.Kind kind, Cell cell) {
    return switch (kind) {
      case ANGLE -> Angles.wrap(drawn);
      case NUMBER -> drawn;
      case LABEL -> group(drawn, cell);
    };
  }

  private static double group(double drawn, Cell cell) {
    double groups = cell.has(GROUPS) ? cell.get(GROUPS) : 2;
    if (drawn < 1 || drawn != Math.rint(drawn)) {
      throw failure(drawn, "groups are numbered 1, 2 and so on");
    }
    if (drawn > Math.min(groups, cell.n())) {
      throw failure(
          drawn,
          "a model of more than two groups must have their number as its parameter " + GROUPS);
    }
    return drawn;
  }

  private static PluginFailure failure(double drawn, String rule) {
    return new PluginFailure("it gave the group " + Formats.typed(drawn) + ", but " + rule, null);
  }
}
