package org.circpower.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Warning;

/** Looks for ties so heavy that only a permutation p-value allows for them. */
final class HeavyTies {
  /**
   * Sixteen compass points give a chance of at least 6% that two rows tie, and whole degrees 0.3%.
   */
  private static final double HEAVY_TIE_CHANCE = 0.02;

  private static final double HEAVY_SHARE_OF_ONE_VALUE = 0.2;

  private HeavyTies() {}

  /** Ties need no warning if the simulated samples have a {@code step} that explains them. */
  static List<Warning> warnings(Observations data, double step) {
    return IntStream.range(0, step > 0 ? 0 : data.design().measurements())
        .mapToObj(side -> heavyTies(data, side))
        .flatMap(Optional::stream)
        .flatMap(words -> Warning.of(Text.of(words)).stream())
        .toList();
  }

  private static Optional<String> heavyTies(Observations data, int side) {
    double[] sorted = data.values(side).clone();
    Arrays.sort(sorted);
    int n = sorted.length;
    int distinct = 0;
    int largest = 0;
    double tiedPairs = 0;
    for (int start = 0, end = 0; start < n; start = end, distinct++) {
      while (end < n && sorted[end] == sorted[start]) {
        end++;
      }
      largest = Math.max(largest, end - start);
      tiedPairs += (end - start) * (end - start - 1.0);
    }
    boolean isCoarse = 2 * distinct <= n && tiedPairs >= HEAVY_TIE_CHANCE * n * (n - 1);
    if (!isCoarse && largest < Math.max(4, HEAVY_SHARE_OF_ONE_VALUE * n)) {
      return Optional.empty();
    }
    return Optional.of(
        "%s has heavy ties: %s distinct values in %s rows, and %s rows share one. %s"
            .formatted(
                data.quoted(side),
                Formats.count(distinct),
                Formats.count(n),
                Formats.count(largest),
                data.design().isPermutable()
                    ? "The verdict allows for that, but the asymptotic p-values do not."
                    : "No rounding explains that, so check whether rows were entered twice."));
  }
}
