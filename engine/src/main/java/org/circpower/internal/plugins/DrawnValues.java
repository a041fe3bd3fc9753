package org.circpower.internal.plugins;

import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.text.Formats;

/** Turns the finite numbers that a user's model drew into the values of a sample. */
public final class DrawnValues {
  private DrawnValues() {}

  /** Throws a {@link PluginFailure} for a number that can be no group's. */
  public static double of(double drawn, Design.Kind kind, Cell cell) {
    return switch (kind) {
      case ANGLE -> Angles.wrap(drawn);
      case NUMBER -> drawn;
      case LABEL -> group(drawn, cell.n());
    };
  }

  private static double group(double drawn, int n) {
    if (drawn < 1 || drawn > n || drawn != Math.rint(drawn)) {
      throw new PluginFailure(
          "it gave the group %s, but groups are numbered 1, 2 and so on, up to n"
              .formatted(Formats.typed(drawn)),
          null);
    }
    return drawn;
  }
}
