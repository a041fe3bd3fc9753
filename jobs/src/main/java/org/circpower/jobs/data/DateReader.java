package org.circpower.jobs.data;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.circpower.jobs.data.fields.Dates;
import org.circpower.jobs.data.fields.FieldValue;
import org.circpower.jobs.data.fields.FileUnit;
import org.circpower.jobs.data.fields.Notation;
import org.jspecify.annotations.Nullable;

/**
 * Turns one column's dates into places in a cycle. The first rows show whether the day or the month
 * comes first, and whether there is a time of day.
 */
final class DateReader {
  private static final double HOUR = 3600;
  private static final double DAY = 24 * HOUR;

  private final @Nullable Double period;
  private final Notation cycle;
  private final boolean monthFirst;
  private final boolean isOrderKnown;

  DateReader(List<String> fields, @Nullable FileUnit stated, @Nullable Double period) {
    List<String> dates = fields.stream().filter(field -> Dates.parse(field) != null).toList();
    boolean hasTimes =
        dates.stream()
                .map(date -> Objects.requireNonNull(Dates.parse(date)).toLocalTime())
                .distinct()
                .count()
            > 1;
    this.period = period;
    this.cycle = cycle(stated, period, hasTimes);
    this.monthFirst = dates.stream().anyMatch(date -> Dates.parse(date, false) == null);
    this.isOrderKnown =
        monthFirst || dates.stream().anyMatch(date -> Dates.parse(date, true) == null);
  }

  private static Notation cycle(
      @Nullable FileUnit unit, @Nullable Double period, boolean hasTimes) {
    if (unit == FileUnit.HOURS || unit == FileUnit.HHMM) {
      return Notation.CLOCK;
    }
    if (unit == FileUnit.MONTHS) {
      return Notation.MONTH;
    }
    if (unit == FileUnit.DAY_OF_YEAR || (period != null && FileUnit.isYear(period))) {
      return Notation.DATE;
    }
    if (hasTimes) {
      return Notation.CLOCK;
    }
    return period != null && period == 12 ? Notation.MONTH : Notation.DATE;
  }

  /** The hour, month or day of a date, or null if it depends on an order that is in doubt. */
  @Nullable FieldValue read(String field) {
    boolean needsDate = cycle != Notation.CLOCK || (period != null && 24 % period != 0);
    LocalDateTime date = needsDate ? Dates.parse(field, monthFirst) : Dates.parse(field);
    if (date == null || (needsDate && !isOrderKnown && !date.equals(Dates.parse(field, true)))) {
      return null;
    }
    return new FieldValue(cycle, place(date));
  }

  /** A leap year is scaled to the common length, and a cycle such as a tide's runs from 1970. */
  private double place(LocalDateTime date) {
    if (cycle == Notation.MONTH) {
      return date.getMonthValue();
    }
    if (cycle == Notation.CLOCK) {
      return sinceEpoch(date, Objects.requireNonNullElse(period, 24.0) * HOUR) / HOUR;
    }
    double days = Objects.requireNonNullElse(period, 365.0);
    return FileUnit.isYear(days)
        ? date.getDayOfYear() * days / date.toLocalDate().lengthOfYear()
        : sinceEpoch(date, days * DAY) / DAY;
  }

  private static double sinceEpoch(LocalDateTime date, double periodInSeconds) {
    double seconds = date.toInstant(ZoneOffset.UTC).toEpochMilli() % (1e3 * periodInSeconds) / 1e3;
    return seconds < 0 ? seconds + periodInSeconds : seconds;
  }
}
