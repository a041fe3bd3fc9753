package org.circpower.jobs.tables;

import java.util.List;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.SizeVerdict;
import org.circpower.internal.text.Text;

/** The footnote marks of one table. They go before an entry, which keeps the digits in line. */
public final class Marks {
  public static final Text LIBERAL = Text.spelled("!", "‡");
  public static final Text LIBERAL_MEANING =
      Text.of(
          LIBERAL,
          " Does not hold its size: it rejects a true null too often, so its power is overstated.");

  public static final Text WRONG_WAY = Text.spelled("?", "§");
  public static final Text WRONG_WAY_MEANING =
      Text.of(WRONG_WAY, " Rejects less often with an effect than without one.");

  private static final Text FAILED = Text.of("*");
  private static final Text CAPPED = Text.spelled("+", "†");

  private Marks() {}

  static Text of(ActualSize size) {
    return size.verdict() == SizeVerdict.LIBERAL ? LIBERAL : Text.EMPTY;
  }

  static Text of(boolean failed, boolean capped) {
    return Text.of(failed ? FAILED : Text.EMPTY, capped ? CAPPED : Text.EMPTY);
  }

  static Text explained(boolean failed, boolean capped) {
    return Text.join(
        " ",
        List.of(
            failed ? Text.of(FAILED, " Leaves out replicates that failed.") : Text.EMPTY,
            capped
                ? Text.of(
                    CAPPED,
                    " Reached the limit on replicates before the precision that was asked for.")
                : Text.EMPTY));
  }
}
