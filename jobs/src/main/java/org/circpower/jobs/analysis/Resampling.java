package org.circpower.jobs.analysis;

import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalInt;
import org.circpower.internal.resampling.PermutationTest;
import org.circpower.internal.resampling.Permutations;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Statistic;
import org.circpower.jobs.data.PairedData;
import org.circpower.jobs.terminal.Progress;
import org.circpower.jobs.terminal.Units;

/**
 * How much to resample, and on how many threads.
 *
 * @param requested the user's number of resamples, if any
 * @param err where progress goes
 */
public record Resampling(OptionalInt requested, long seed, PrintWriter err) {
  private static final int USUAL = 9999;
  private static final int FEWEST = 99;
  private static final int BOOTSTRAP = 999;

  /** Pairs times permutations. It is not a time, so that results do not depend on the machine. */
  private static final int BUDGET = 50_000_000;

  Permutations permutations(int n) {
    int affordable = Math.max(FEWEST, Math.min(USUAL, BUDGET / n / 100 * 100 - 1));
    return Permutations.of(n, requested.orElse(affordable), seed);
  }

  int bootstrapSamples() {
    return requested.orElse(BOOTSTRAP);
  }

  double[] pValues(PairedData data, List<Statistic> statistics) {
    Permutations permutations = permutations(data.size());
    PermutationTest test =
        new PermutationTest(
            data.first().values(), data.second().values(), statistics, Cell.ofSize(data.size()));
    String label = Units.count(permutations.count()) + " permutations";
    try (Progress progress = Progress.ifSlow(err, label, permutations.count())) {
      return test.pValues(permutations, Heap.threadsFor(data.size()), () -> progress.advance(1));
    }
  }

  /** What the user should know about the resolution of the p-values. */
  List<String> warnings(int n) {
    Permutations permutations = permutations(n);
    String smallest = Figures.pValue(permutations.smallestPValue());
    if (requested.isEmpty() && !permutations.isExact() && permutations.count() < USUAL) {
      return List.of(
          "To bound the time on %s pairs, only %s permutations were drawn, so no p-value is below %s. --resamples asks for more."
              .formatted(Units.count(n), Units.count(permutations.count()), smallest));
    }
    if (permutations.count() < 50) {
      return List.of(
          "With so few %s no p-value can be below %s."
              .formatted(permutations.isExact() ? "pairs" : "resamples", smallest));
    }
    return List.of();
  }
}
