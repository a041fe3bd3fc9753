package org.circpower.jobs.data;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.circpower.jobs.data.fields.AngleUnit;
import org.circpower.jobs.data.fields.DataSource;

/**
 * Warns of wind directions of 0 that stand for a calm. Counted as north, the calms of two sites, or
 * of a direction and its speed, make an association by themselves.
 */
final class Calms {
  private static final String EFFECT = "Calms have no direction, but these were counted as north.";

  private final List<RawColumn> raw;
  private final List<DataColumn> columns;

  Calms(List<RawColumn> raw, List<DataColumn> columns) {
    this.raw = raw;
    this.columns = columns;
  }

  /** Calms add to a test's z about as their number over √n, so a few in many rows are harmless. */
  void record(DataSource source) {
    RawColumn speed = raw.get(raw.size() - 1);
    long calms = calmsBy(speed);
    if (calms == 0) {
      spikes().ifPresent(source::doubt);
      return;
    }
    MissingCodes codes = speed.request().codes();
    String found =
        ("In %s of the pairs both %s and %s are 0, as in a calm. %s To leave them out, give %s;"
                + " to keep them, give %s.")
            .formatted(
                calms,
                raw.get(0).label(),
                speed.label(),
                EFFECT,
                codes.optionForColumn(0),
                codes.optionForNoCodes());
    if (4 * calms > Math.sqrt(speed.size())) {
      source.doubt(found);
    } else {
      source.warn(found);
    }
  }

  /** Where the number is not named a speed, most of its zeros must point north. */
  private long calmsBy(RawColumn speed) {
    if (!mayHaveCalms(0) || speed.request().isAngle() || speed.min() != 0) {
      return 0;
    }
    double[] angles = columns.get(0).values();
    int[] still = IntStream.range(0, speed.size()).filter(i -> speed.value(i) == 0).toArray();
    long calms = Arrays.stream(still).filter(i -> angles[i] == 0).count();
    return speed.heading().suggestsSpeed() || (calms > 1 && 2 * calms > still.length) ? calms : 0;
  }

  private Optional<String> spikes() {
    List<RawColumn> spiked =
        IntStream.range(0, raw.size()).filter(this::hasSpike).mapToObj(raw::get).toList();
    if (spiked.isEmpty()) {
      return Optional.empty();
    }
    MissingCodes codes = spiked.get(0).request().codes();
    return Optional.of(
        ("0 is much commoner than the directions beside it: %s. %s If 0 marks a calm, give %s;"
                + " if it is north, give %s.")
            .formatted(
                spiked.stream()
                    .map(column -> zeros(column) + " times in " + column.label())
                    .collect(joining(" and ")),
                EFFECT,
                spiked.size() == 2 ? codes.optionWith("0") : codes.optionForColumn(0),
                codes.optionForNoCodes()));
  }

  /**
   * Compares north with the nearest direction on each side, allowing three standard deviations of a
   * count. A prevailing north wind may well be twice as common as those, unless the column writes
   * north as 360.
   */
  private boolean hasSpike(int position) {
    RawColumn column = raw.get(position);
    if (!mayHaveCalms(position) || !column.reader().hasBareNumbers() || column.min() != 0) {
      return false;
    }
    double[] angles = columns.get(position).values();
    DoubleSummaryStatistics rest = Arrays.stream(angles).filter(a -> a > 0).summaryStatistics();
    double beside =
        Arrays.stream(angles).filter(a -> a == rest.getMin() || a == rest.getMax()).count() / 2.0;
    long north = angles.length - rest.getCount();
    long zeros = zeros(column);
    double chance = 3 * Math.sqrt(beside);
    if (4 * zeros <= Math.sqrt(angles.length)) {
      return false;
    }
    return zeros < north
        ? 2 * zeros > north && north > beside + chance
        : north > 2 * beside + chance && hasFineSteps(angles);
  }

  /** Among eight compass points, a prevailing one may outnumber its neighbours many times. */
  private static boolean hasFineSteps(double[] angles) {
    return Arrays.stream(angles).anyMatch(angle -> Math.round(Math.toDegrees(angle)) % 45 != 0);
  }

  private boolean mayHaveCalms(int position) {
    AngleUnit unit = columns.get(position).unit();
    return (AngleUnit.DEGREES.equals(unit) || AngleUnit.RADIANS.equals(unit))
        && !raw.get(position).request().codes().areComplete();
  }

  private static long zeros(RawColumn column) {
    return column.values().filter(value -> value == 0).count();
  }
}
