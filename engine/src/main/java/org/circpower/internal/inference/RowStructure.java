package org.circpower.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.circpower.internal.resampling.GroupPermutations;
import org.circpower.internal.resampling.Shifts;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Setting;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Warning;

/**
 * How the rows of a data set depend on each other, which decides how they may be rearranged.
 *
 * @param units the rows of each part that is rearranged by itself: a group, a series or a cycle
 * @param times of each row, in steps
 * @param within the name of the column of groups, or empty
 * @param effectiveSize roughly the number of independent pairs that a series is worth
 * @param doubts what undermines any conclusion
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record RowStructure(
    Kind kind,
    List<int[]> units,
    int[] times,
    String within,
    double effectiveSize,
    List<Warning> doubts,
    List<Warning> notes) {

  /** Both columns must pass this, which independent rows do once in 6,000 files. */
  private static final double BOTH_STANDARD_ERRORS = 2.5;

  private static final double ONE_STANDARD_ERRORS = 3;

  /** With fewer runs than this, a column that is in order is taken to be merely sorted. */
  private static final int FEWEST_CYCLES = 4;

  /**
   * A series worth fewer pairs than this is mostly one trend, which shifts take for association.
   */
  private static final double TOO_SHORT = 8;

  /** What the user says of the rows. */
  public enum Choice {
    AUTO,
    INDEPENDENT,
    SERIES
  }

  /** What they are taken to be. */
  public enum Kind {
    INDEPENDENT,
    SERIES,
    /** A series in which one column is a clock. Shifting it whole would only turn that angle. */
    CYCLES
  }

  /** Rows that may be permuted freely. */
  public static RowStructure independent(int n) {
    return new RowStructure(Kind.INDEPENDENT, List.of(), new int[0], "", n, List.of(), List.of());
  }

  /** Of rows that follow each other without gaps or groups. */
  public static RowStructure of(Observations data, Choice choice) {
    return of(data, choice, IntStream.range(0, data.size()).toArray(), "", new int[data.size()]);
  }

  /**
   * Looks at the rows, unless the user has said what they are.
   *
   * @param positions each row's place in the file, where a dropped row leaves a gap
   * @param groups each row's group, from 0
   */
  public static RowStructure of(
      Observations data, Choice choice, int[] positions, String within, int[] groups) {
    List<int[]> units = split(groups);
    int[] times = times(positions, units);
    Function<Kind, RowStructure> plain =
        kind -> new RowStructure(kind, units, times, within, data.size(), List.of(), List.of());
    if (choice == Choice.INDEPENDENT) {
      return plain.apply(Kind.INDEPENDENT);
    }
    List<SerialCorrelation> lags =
        List.of(
            SerialCorrelation.of(data, 0, units, times),
            SerialCorrelation.of(data, 1, units, times));
    // Centring a small group makes its neighbours correlate negatively.
    IntPredicate counts = side -> within.isEmpty() || lags.get(side).value() > 0;
    if (choice == Choice.AUTO
        && !IntStream.of(0, 1)
            .allMatch(side -> counts.test(side) && lags.get(side).exceeds(BOTH_STANDARD_ERRORS))) {
      Text note =
          IntStream.of(0, 1)
              .filter(side -> counts.test(side) && lags.get(side).exceeds(ONE_STANDARD_ERRORS))
              .mapToObj(
                  side ->
                      Text.fill(
                          "There is serial correlation between rows in %s (%s at lag 1), but none is seen in the"
                              + " other column, so the rows were permuted.",
                          data.quoted(side), Formats.fixed(lags.get(side).value(), 2)))
              .findFirst()
              .orElse(Text.EMPTY);
      return plain.apply(Kind.INDEPENDENT).with(List.of(), Warning.Topic.ROWS.of(note));
    }
    for (int side = 0; side < 2; side++) {
      List<int[]> runs = OrderedRuns.of(data, side, units);
      int perGroup = runs.size() / units.size();
      if (perGroup >= (choice == Choice.SERIES ? 2 : FEWEST_CYCLES)) {
        return new RowStructure(
            Kind.CYCLES, runs, times, within, runs.size(), List.of(), List.of());
      }
      if (perGroup > 0 && choice == Choice.AUTO) {
        List<Warning> sorted =
            Warning.Topic.ROWS.of(
                Text.fill(
                    "The rows run in order of %s, and were taken to be merely sorted. If they follow each other"
                        + " in time, the p-values are too small.",
                    data.quoted(side)),
                Setting.ROWS.advised("series", "Then give %s."));
        return plain
            .apply(Kind.INDEPENDENT)
            .with(perGroup > 1 ? sorted : List.of(), perGroup > 1 ? List.of() : sorted);
      }
    }
    double product = Math.max(0, Math.min(1, lags.get(0).value() * lags.get(1).value()));
    double worth = Math.max(units.size(), data.size() * (1 - product) / (1 + product));
    return new RowStructure(
        Kind.SERIES,
        units,
        times,
        within,
        Double.isNaN(worth) ? data.size() : worth,
        List.of(),
        List.of());
  }

  private RowStructure with(List<Warning> newDoubts, List<Warning> newNotes) {
    return new RowStructure(kind, units, times, within, effectiveSize, newDoubts, newNotes);
  }

  private static List<int[]> split(int[] groups) {
    int[] sizes = new int[Arrays.stream(groups).max().orElseThrow() + 1];
    Arrays.stream(groups).forEach(group -> sizes[group]++);
    List<int[]> units = Arrays.stream(sizes).mapToObj(int[]::new).toList();
    for (int row = groups.length - 1; row >= 0; row--) {
      units.get(groups[row])[--sizes[groups[row]]] = row;
    }
    return units;
  }

  /**
   * Other groups' rows take none of a group's time, but the rows dropped just before one of its own
   * do.
   */
  private static int[] times(int[] positions, List<int[]> units) {
    int[] times = new int[positions.length];
    for (int[] rows : units) {
      for (int i = 1; i < rows.length; i++) {
        times[rows[i]] =
            times[rows[i - 1]] + Math.max(1, positions[rows[i]] - positions[rows[i] - 1]);
      }
    }
    return times;
  }

  /** Whether the pairs are independent of each other, as standard errors and limits assume. */
  public boolean isIndependent() {
    return kind == Kind.INDEPENDENT && within.isEmpty();
  }

  public boolean isSeries() {
    return kind != Kind.INDEPENDENT;
  }

  public boolean isTooShort() {
    return kind == Kind.SERIES && effectiveSize < TOO_SHORT;
  }

  Resamples resamples(Design design, int n, int resamples, long seed) {
    if (isSeries()) {
      return new Shifts(units, times, resamples, seed);
    }
    return within.isEmpty()
        ? design.resamples(n, resamples, seed)
        : new GroupPermutations(units, resamples, seed);
  }

  /** "permutations", "shifts in time within 'bird'". */
  public String rearrangementsInWords() {
    String how =
        switch (kind) {
          case INDEPENDENT -> "permutations";
          case SERIES -> "shifts in time";
          case CYCLES -> "shifts of each cycle";
        };
    return within.isEmpty() ? how : how + " within '" + within + "'";
  }
}
