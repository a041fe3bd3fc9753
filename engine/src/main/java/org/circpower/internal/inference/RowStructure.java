package org.circpower.internal.inference;

import java.util.List;
import java.util.Optional;
import org.circpower.internal.resampling.GroupPermutations;
import org.circpower.internal.resampling.OverlapShifts;
import org.circpower.internal.resampling.Shifts;
import org.circpower.internal.resampling.SimulatedSamples;
import org.circpower.internal.resampling.TurnedStretches;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Resamples;
import org.circpower.internal.text.Text;
import org.circpower.internal.text.Warning;

/**
 * How the rows of a data set may depend on each other, which decides how they are resampled. Rows
 * whose order may matter have two readings, as independent and as a series, until the user or a
 * column of timestamps settles which holds.
 *
 * @param series the reading as a series, if that is to be worked out
 * @param isPermuted whether the reading as independent rows is to be worked out
 * @param reason a sentence that says why the rows may be a series, unless the user said so
 */
public record RowStructure(
    Timeline timeline,
    Optional<Series> series,
    boolean isPermuted,
    Text reason,
    List<Warning> notes) {

  /** What the user says of the rows. */
  public enum Choice {
    AUTO,
    INDEPENDENT,
    SERIES
  }

  /** How they are resampled. */
  public enum Kind {
    INDEPENDENT,
    /** Shifted cyclically. */
    SERIES,
    /** A series whose end does not join up with its start, and so is shifted without wrapping. */
    WANDERING,
    /** A series with jumps, or a rhythm with gaps. It is shifted without wrapping too. */
    BROKEN,
    /** A series in which one column is a clock. Shifting it whole would only turn that angle. */
    CYCLES,
    /** A series of one angle, which is cut into stretches that are each turned at random. */
    STRETCHES,
    /** One series against itself a row later. Its null hypothesis is that the order is random. */
    LAGGED,
    /** A series of which shifts can show nothing. */
    UNTESTABLE
  }

  /**
   * The rows as a series.
   *
   * @param parts the rows of each part that is moved by itself: a group, a cycle or a stretch
   * @param effectiveSize roughly the number of independent rows that it is worth
   * @param limit why it cannot be tested, or else why a small p-value would show nothing; or empty
   * @param rivalsIndependence false if the rows are plainly not independent
   */
  record Series(
      Kind kind, List<int[]> parts, double effectiveSize, Text limit, boolean rivalsIndependence) {}

  /** Rows that may be permuted freely. */
  public static RowStructure independent(int n) {
    return independent(Timeline.of(n), List.of());
  }

  static RowStructure independent(Timeline timeline, List<Warning> notes) {
    return new RowStructure(timeline, Optional.empty(), true, Text.EMPTY, notes);
  }

  static RowStructure sortedBy(String column, Timeline timeline) {
    Text note =
        Text.fill(
            "The rows are sorted by %s. That explains why neighbouring rows are alike, so they were"
                + " taken to be independent.",
            column);
    return independent(timeline, Warning.of(note));
  }

  /** Of rows that depend on their order. {@code evidence} is a clause that says how. */
  static RowStructure perhapsSeries(Timeline timeline, Series series, Text evidence) {
    // Trials in a fixed sequence have timestamps too, so those settle only what can be tested.
    boolean isSettled = !timeline.timestamps().isEmpty() && series.kind() != Kind.UNTESTABLE;
    Text reason =
        isSettled
            ? Text.fill(
                "The rows are a time series: '%s' gives their times, and %s.",
                timeline.timestamps(), evidence)
            : Text.fill("The rows may be a time series, because %s.", evidence);
    return new RowStructure(timeline, Optional.of(series), !isSettled, reason, List.of());
  }

  /** Of rows that follow each other without gaps or groups. */
  public static RowStructure of(Observations data, Choice choice) {
    return of(data, choice, List.of(Timeline.of(data.size())));
  }

  /**
   * Looks at the rows, unless the user has said that they are independent.
   *
   * @param orders the orders that the rows may have, from the most credible on. The first in which
   *     they depend on each other is taken.
   * @throws org.circpower.internal.text.BadInputException if nothing can be tested within groups
   */
  public static RowStructure of(Observations data, Choice choice, List<Timeline> orders) {
    Timeline first = orders.get(0);
    Groups.requireVariation(data, first);
    return switch (choice) {
      case INDEPENDENT -> independent(first, List.of());
      case SERIES -> RowDiagnosis.of(data, first).asSeries();
      case AUTO ->
          orders.stream()
              .flatMap(order -> RowDiagnosis.of(data, order).ifOrderMatters().stream())
              .findFirst()
              .orElseGet(() -> independent(first, List.of()));
    };
  }

  public Kind kind() {
    return series.map(Series::kind).orElse(Kind.INDEPENDENT);
  }

  /** The name of the column of groups, or empty. */
  public String within() {
    return timeline.within();
  }

  /** Roughly the number of independent rows that these are worth. */
  public double effectiveSize() {
    return series.map(Series::effectiveSize).orElse((double) timeline.size());
  }

  /** Whether the rows are independent of each other, as standard errors and limits assume. */
  public boolean isIndependent() {
    return series.isEmpty() && within().isEmpty();
  }

  /** Whether the rows are, or may be, a series. */
  public boolean isSeries() {
    return series.isPresent();
  }

  /** Whether nothing has settled if the rows are independent or a series. */
  public boolean hasTwoReadings() {
    return isPermuted && isSeries();
  }

  Resamples permutations(Observations data, int count, long seed) {
    return within().isEmpty()
        ? data.design().resamples(data, count, seed)
        : new GroupPermutations(timeline.groups(), count, seed);
  }

  /** The resamples of the reading as a series, if there is one and it can be tested. */
  Optional<Resamples> seriesResamples(Observations data, int count, long seed) {
    List<int[]> parts = series.map(Series::parts).orElse(List.of());
    return switch (kind()) {
      case INDEPENDENT, UNTESTABLE -> Optional.empty();
      case SERIES, CYCLES -> Optional.of(new Shifts(parts, timeline.times(), count, seed));
      case WANDERING, BROKEN ->
          Optional.of(new OverlapShifts(parts, timeline.times(), count, seed));
      case STRETCHES ->
          Optional.of(new SimulatedSamples(() -> new TurnedStretches(data, parts), count, seed));
      case LAGGED -> Optional.of(permutations(data, count, seed));
    };
  }

  /** "permutations", "shifts in time within 'bird'". */
  String inWords(Kind kind, Design design) {
    String how =
        switch (kind) {
          case INDEPENDENT, LAGGED, UNTESTABLE -> design.words().resamples();
          case STRETCHES -> "rotations of parts of the series";
          case SERIES -> "shifts in time";
          case WANDERING, BROKEN -> "shifts in time without wrapping";
          case CYCLES -> "shifts of each cycle";
        };
    return within().isEmpty() ? how : how + " within '" + within() + "'";
  }
}
