package org.circpower.jobs.data.fields;

import java.util.Arrays;
import java.util.Locale;
import org.circpower.internal.numerics.Angles;

/** A unit in which a file writes its angles, as {@code --units} and headers name it. */
public enum FileUnit {
  DEGREES(AngleUnit.DEGREES, 360, 720),
  RADIANS(AngleUnit.RADIANS, Angles.TAU, 4 * Angles.TAU),
  HOURS(AngleUnit.HOURS, 24, 48),
  TURNS(AngleUnit.TURNS, 1, 4),
  MONTHS(AngleUnit.of("months", 12), 12, Math.nextDown(13.0)),
  /** Day 366 of a leap year is the same angle as the first of January. */
  DAY_OF_YEAR(AngleUnit.of("day_of_year", 365), 366, Math.nextDown(367.0)),
  /** A clock time without its colon, shown in hours. */
  HHMM(AngleUnit.HOURS, 2400, 2400),
  /** Shown in degrees. */
  TENS_OF_DEGREES(AngleUnit.DEGREES, 36, 36),
  /** A unit of which only the period is known. */
  UNNAMED(AngleUnit.of("units", 0), 0, 0);

  @SuppressWarnings("ImmutableEnumChecker") // a record of a string and two numbers
  private final AngleUnit shown;

  private final double turn;
  private final double limit;

  FileUnit(AngleUnit shown, double turn, double limit) {
    this.shown = shown;
    this.turn = turn;
    this.limit = limit;
  }

  /** Those that {@code --units} takes. */
  public static FileUnit[] named() {
    return Arrays.stream(values()).filter(unit -> unit != UNNAMED).toArray(FileUnit[]::new);
  }

  /** The unit that a period implies, where nothing else names one. */
  public static FileUnit ofPeriod(double period) {
    if (isYear(period)) {
      return DAY_OF_YEAR;
    }
    return Arrays.stream(named())
        .filter(unit -> unit != MONTHS) // 12 could as well be hours
        .filter(unit -> unit.turn == period || unit.shown(period).isAxial())
        .findFirst()
        .orElse(UNNAMED);
  }

  public static boolean isYear(double days) {
    return days >= 365 && days <= 366;
  }

  public AngleUnit shown() {
    return shown;
  }

  /**
   * The unit in which to show the angles, if they have this period. In tens of degrees, half a turn
   * may be given as 18 or as 180.
   */
  public AngleUnit shown(double period) {
    boolean isAsWritten = this == HHMM ? period > shown.turn() : period <= turn;
    return new AngleUnit(
        this == DAY_OF_YEAR && !isYear(period) ? "days" : shown.name(),
        isAsWritten ? toShown(period) : period,
        shown.turn());
  }

  public double toShown(double value) {
    return switch (this) {
      case HHMM -> Math.floor(value / 100) + value % 100 / 60;
      case TENS_OF_DEGREES -> 10 * value;
      default -> value;
    };
  }

  /** The largest value that is written within one turn. */
  public double turn() {
    return turn;
  }

  public boolean isBeyondTurn(double value) {
    return Math.abs(this == RADIANS ? AngleUnit.restoreMultipleOfPi(value) : value) > turn;
  }

  /** Whether the value is taken for an angle, if need be by wrapping it. */
  public boolean admits(double value) {
    return Math.abs(value) <= limit && (this != HHMM || (value >= 0 && value % 100 < 60));
  }

  /**
   * Whether a column with this unit in its header could also be a date or a count, and not an
   * angle.
   */
  public boolean isIncidental() {
    return this == TURNS || this == MONTHS || this == DAY_OF_YEAR || this == HHMM;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
