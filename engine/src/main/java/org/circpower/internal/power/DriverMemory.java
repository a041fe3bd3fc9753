package org.circpower.internal.power;

import org.circpower.internal.study.ModelStudies;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.tally.OrderStatisticWindow;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Setting;

/** Roughly what a study takes of the driver's heap, in bytes. */
public final class DriverMemory {
  /** The share of the heap for one pass's tallies. */
  static final double PASS_SHARE = 0.15;

  /**
   * The share for what lasts through a study. Spark, a pass and the tables' buffers have the rest.
   */
  private static final double LASTING_SHARE = 0.4;

  private static final double CELL_BYTES = 70;
  private static final double INDEX_ENTRY_BYTES = 60;
  private static final double ROW_BYTES = 180;

  /** A test's part of the block and the task that keep a stream's replicates. */
  private static final double KEPT_TEST_BYTES = 250;

  private DriverMemory() {}

  /**
   * Refuses a study that does not fit in this JVM's heap.
   *
   * @param stored whether its rows go to a results directory, and not to memory
   */
  public static void check(ModelStudies study, boolean stored) {
    check(study, stored, Runtime.getRuntime().maxMemory());
  }

  static void check(ModelStudies study, boolean stored, long heap) {
    double needed = heapFor(study, stored);
    if (needed > heap) {
      throw new BadInputException(
          "this study needs a heap of about %s MB, and has %s MB."
              .formatted(Formats.count((long) needed >> 20), Formats.count(heap >> 20)),
          Setting.HEAP.advised(
              (((long) (1.2 * needed) >> 30) + 1) + "g",
              "Raise it with %s or Spark's driver memory, or "
                  + (heapFor(study, true) <= heap
                      ? "give it a results directory"
                      : "divide its cells, tests or levels among several studies")));
    }
  }

  private static double heapFor(ModelStudies study, boolean stored) {
    double lasting = study.all().stream().mapToDouble(one -> lastingBytes(one, stored)).sum();
    // A pass is at least one cell with its null, and may then take the place of the buffers too.
    return Math.max(lasting, nullBytes(study.first()) + cellBytes(study.first())) / LASTING_SHARE;
  }

  private static double lastingBytes(StudyDefinition study, boolean stored) {
    double cells = study.cells().size();
    double rules = RejectionRule.all(study, study.alphas()).size();
    boolean solved = study.target().isPresent();
    double streams =
        solved
            ? 2.0 * SolvePlan.FULL_LOOKS * cells * Math.sqrt(rules)
            : cells + study.nullCells().size();
    double lasting =
        cells * (CELL_BYTES + Double.BYTES * study.model().parameters().size())
            + streams * INDEX_ENTRY_BYTES;
    if (!stored || study.settings().keep() > 0) {
      int quantities = study.estimators().stream().mapToInt(one -> one.quantities().size()).sum();
      lasting += ROW_BYTES * ((solved ? cells : streams) * rules + cells * quantities);
    }
    if (study.settings().keep() > 0) {
      lasting += KEPT_TEST_BYTES * streams * study.tests().size();
    }
    return lasting;
  }

  /** The tallies of one null cell. */
  static double nullBytes(StudyDefinition study) {
    double bins =
        study.alphas().stream()
            .mapToDouble(alpha -> OrderStatisticWindow.expectedBins(alpha, study.nullReplicates()))
            .sum();
    return looks(study) * OrderStatisticWindow.BYTES_PER_BIN * bins * study.tests().size()
        + cellBytes(study);
  }

  /** The tallies, computation and rows of one cell. */
  static double cellBytes(StudyDefinition study) {
    return looks(study)
        * (1500.0 * study.tests().size() * study.alphas().size()
            + 10_000.0 * study.estimators().size());
  }

  private static double looks(StudyDefinition study) {
    return study.precision().isPresent() ? 3 : 1;
  }
}
