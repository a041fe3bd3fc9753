package org.circpower.internal.inference;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.circpower.internal.inference.RowStructure.Kind;
import org.circpower.internal.inference.RowStructure.Series;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.text.Text;

/** Decides whether rows of two measurements are read as independent or as a series in time. */
final class PairDiagnosis implements RowDiagnosis {
  /** Fewer shifts than this cannot give a p-value of 5%. */
  private static final int FEWEST_SHIFTS = 20;

  private final Observations data;
  private final Timeline timeline;
  private final SerialDependence dependence;

  PairDiagnosis(Observations data, Timeline timeline) {
    this.data = data;
    this.timeline = timeline;
    dependence = new SerialDependence(data, timeline);
  }

  @Override
  public RowStructure asSeries() {
    Series series = series();
    return new RowStructure(timeline, Optional.of(series), false, copyInWords(series), List.of());
  }

  @Override
  public Optional<RowStructure> ifOrderMatters() {
    Text evidence = dependence.evidence();
    if (evidence.isEmpty()) {
      return Optional.empty();
    }
    boolean isTimed = !timeline.timestamps().isEmpty();
    Optional<RowStructure> sorted = isTimed ? Optional.empty() : onEitherSide(this::sortedBy);
    if (sorted.isPresent()) {
      return sorted;
    }
    Series series = series();
    return Optional.of(
        series.kind() == Kind.LAGGED
            ? asSeries()
            : RowStructure.perhapsSeries(timeline, series, evidence));
  }

  /** Sorting makes neighbours alike, but no more than the relation of the columns explains. */
  private Optional<RowStructure> sortedBy(int side) {
    OrderedRuns runs = new OrderedRuns(data, side, timeline);
    if (!runs.runsOnce() || runs.hasEvenSteps() || driftsBeside(side, runs)) {
      return Optional.empty();
    }
    return Optional.of(RowStructure.sortedBy(data.quoted(side), timeline));
  }

  private boolean driftsBeside(int side, OrderedRuns runs) {
    return Trends.leaveSerialCorrelation(dependence.level(1 - side), runs.position(), timeline);
  }

  private Series series() {
    if (dependence.crossesGroups()) {
      return untestable(
          Text.fill(
              "the groups of '%s' are mixed in the file, and neighbouring rows of different groups"
                  + " resemble each other, so a group is no series of its own",
              timeline.within()),
          false);
    }
    return onEitherSide(this::runningInOrder)
        .or(() -> onEitherSide(this::fixedSequence))
        .or(() -> onEitherSide(this::delayedCopy))
        .orElseGet(this::shiftedWhole);
  }

  private Optional<Series> runningInOrder(int side) {
    OrderedRuns runs = new OrderedRuns(data, side, timeline);
    boolean isClock = runs.isClock();
    if (isClock && runs.turnsOfClock() >= 2) {
      return Optional.of(againstClock(side, runs));
    }
    if (!isClock && !(isOneSeries() && runs.runsOnce())) {
      return Optional.empty();
    }
    Text why =
        Text.fill(
            data.isAngle(side)
                ? "%s goes round less than twice, and any slow change in %s would seem to follow it"
                : "%s only runs one way, and any slow change in %s would seem to follow it",
            data.quoted(side),
            data.quoted(1 - side));
    return Optional.of(untestable(why, !driftsBeside(side, runs)));
  }

  /**
   * Treats the clock's cycles as independent, unless the other angle goes round at the same pace.
   * That may be a rhythm of its own, whose cycles depend on each other.
   */
  private Series againstClock(int side, OrderedRuns clock) {
    double turns = new OrderedRuns(data, 1 - side, timeline).netTurns();
    if (Math.abs(turns / clock.turnsOfClock() - 1) < 0.25) {
      return untestable(
          Text.fill(
              "%s is a clock, and %s goes round at the same pace, as a rhythm of its own would too",
              data.quoted(side), data.quoted(1 - side)),
          true);
    }
    List<int[]> cycles = clock.cycles();
    return new Series(Kind.CYCLES, cycles, cycles.size(), Text.EMPTY, true);
  }

  private Optional<Series> fixedSequence(int side) {
    OptionalInt period =
        isOneSeries() ? Repeats.period(data.values(side), timeline) : OptionalInt.empty();
    return period.stream()
        .mapToObj(
            length ->
                Text.fill(
                    "%s repeats every %s rows, and shifting it in time only gives the same pattern"
                        + " again",
                    data.quoted(side), length))
        .map(why -> untestable(why, true))
        .findFirst();
  }

  /** Rows further apart depend on each other through those between, so only lag 1 has a test. */
  private Optional<Series> delayedCopy(int side) {
    return Repeats.delay(data, side, timeline).stream()
        .mapToObj(
            delay ->
                delay == 1
                    ? new Series(Kind.LAGGED, timeline.groups(), data.size(), Text.EMPTY, false)
                    : untestable(
                        Text.fill(
                            "%s is %s, %s rows later, and a shift would pair each value with itself",
                            data.quoted(1 - side), data.quoted(side), delay),
                        false))
        .findFirst();
  }

  private Text copyInWords(Series series) {
    if (series.kind() != Kind.LAGGED) {
      return Text.EMPTY;
    }
    int side = Repeats.delay(data, 0, timeline).orElse(0) == 1 ? 0 : 1;
    return Text.fill(
        "One column is the other, a row later: %s repeats the %s of the row before. So the test asks"
            + " whether each value depends on the one before it.",
        data.quoted(1 - side), data.quoted(side));
  }

  private Series shiftedWhole() {
    if (isOneSeries() && data.size() < FEWEST_SHIFTS) {
      return untestable(Text.fill("%s rows allow too few shifts in time", data.size()), true);
    }
    Text limit =
        Trends.explainCovariance(dependence.level(0), dependence.level(1), timeline)
            ? Text.of(
                "most of what the columns share is one slow trend in each, and any two trends look"
                    + " related")
            : Text.EMPTY;
    return new Series(wayToShift(), timeline.groups(), dependence.effectiveSize(), limit, true);
  }

  /** Cyclic shifts have the most power, but need a series that is alike from end to end. */
  private Kind wayToShift() {
    if (dependence.wanders()) {
      return Kind.WANDERING;
    }
    boolean isBroken =
        dependence.jumpsTogether() || (timeline.hasGaps() && dependence.oscillates());
    return isBroken ? Kind.BROKEN : Kind.SERIES;
  }

  private Series untestable(Text why, boolean rivalsIndependence) {
    return new Series(
        Kind.UNTESTABLE, List.of(), dependence.effectiveSize(), why, rivalsIndependence);
  }

  private boolean isOneSeries() {
    return timeline.groups().size() == 1;
  }

  private static <T> Optional<T> onEitherSide(IntFunction<Optional<T>> finding) {
    return Stream.of(0, 1).flatMap(side -> finding.apply(side).stream()).findFirst();
  }
}
