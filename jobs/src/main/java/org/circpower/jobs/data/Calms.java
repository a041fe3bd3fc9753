package org.circpower.jobs.data;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.circpower.jobs.data.fields.AngleUnit;
import org.circpower.jobs.data.fields.DataSource;
import org.circpower.jobs.data.fields.FieldValue;
import org.circpower.jobs.data.layout.FileLayout;
import org.circpower.jobs.data.layout.Heading;
import org.circpower.jobs.data.rows.DataRow;
import org.jspecify.annotations.Nullable;

/**
 * Doubts directions of 0 that stand for a calm. Counted as north, the calms of two sites, or of a
 * direction and its speed, make an association by themselves.
 */
final class Calms {
  private static final String EFFECT = "Calms have no direction, but these were counted as north.";

  private final List<RawColumn> raw;
  private final List<DataColumn> columns;
  private final FileLayout layout;
  private final DataSource source;

  Calms(List<RawColumn> raw, List<DataColumn> columns, FileLayout layout, DataSource source) {
    this.raw = raw;
    this.columns = columns;
    this.layout = layout;
    this.source = source;
  }

  void record() {
    withoutSpeed().or(this::spikes).or(this::withoutUnusedSpeed).ifPresent(source::doubt);
  }

  /** Where the number is not named a speed, most of its zeros must point north. */
  private Optional<String> withoutSpeed() {
    RawColumn speed = raw.get(1);
    if (!mayHaveCalms(0) || speed.request().isAngle() || speed.min() != 0) {
      return Optional.empty();
    }
    double[] angles = columns.get(0).values();
    int[] still = IntStream.range(0, speed.size()).filter(i -> speed.value(i) == 0).toArray();
    long calms = Arrays.stream(still).filter(i -> angles[i] == 0).count();
    if (speed.heading().suggestsSpeed() ? calms == 0 : calms < 2 || 2 * calms <= still.length) {
      return Optional.empty();
    }
    return Optional.of(
        "In %s of the pairs both %s and %s are 0, as in a calm. %s To leave them out, give %s."
            .formatted(
                calms,
                raw.get(0).label(),
                speed.label(),
                EFFECT,
                speed.request().codes().optionForColumn(0)));
  }

  private Optional<String> spikes() {
    List<RawColumn> spiked = IntStream.of(0, 1).filter(this::hasSpike).mapToObj(raw::get).toList();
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
    return zeros < north
        ? 2 * zeros > north && north > beside + chance
        : north > 2 * beside + chance && hasFineSteps(angles);
  }

  /** Among eight compass points, a prevailing one may outnumber its neighbours many times. */
  private static boolean hasFineSteps(double[] angles) {
    return Arrays.stream(angles).anyMatch(angle -> Math.round(Math.toDegrees(angle)) % 45 != 0);
  }

  /** A speed that is not among the two columns shows the calms too, in the first rows. */
  private Optional<String> withoutUnusedSpeed() {
    List<Heading> speeds =
        layout.headings().stream()
            .filter(Heading::suggestsSpeed)
            .filter(speed -> raw.stream().map(RawColumn::heading).noneMatch(speed::equals))
            .toList();
    for (int position = 0; position < 2; position++) {
      RawColumn column = raw.get(position);
      DataRow calm = mayHaveCalms(position) ? firstCalm(column, speeds) : null;
      if (calm != null) {
        return Optional.of(
            "At %s, %s is 0 and so is a speed, as in a calm. %s If 0 marks a calm, give %s."
                .formatted(
                    source.place(calm.line()),
                    column.label(),
                    EFFECT,
                    column.request().codes().optionForColumn(0)));
      }
    }
    return Optional.empty();
  }

  private @Nullable DataRow firstCalm(RawColumn column, List<Heading> speeds) {
    for (int i = 0; i < column.size(); i++) {
      DataRow row = column.value(i) == 0 ? layout.rowAt(column.line(i)) : null;
      if (row != null
          && speeds.stream()
              .anyMatch(each -> FieldValue.of(row.field(each.index())).value() == 0)) {
        return row;
      }
    }
    return null;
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
