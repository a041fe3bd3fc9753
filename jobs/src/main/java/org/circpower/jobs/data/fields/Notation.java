package org.circpower.jobs.data.fields;

import org.jspecify.annotations.Nullable;

/** The way that a field is written. */
public enum Notation {
  MISSING(null),
  TEXT(null),
  NUMBER(null),
  DEGREES(FileUnit.DEGREES),
  RADIANS(FileUnit.RADIANS),
  COMPASS(FileUnit.DEGREES),
  CLOCK(FileUnit.HOURS),
  MONTH(FileUnit.MONTHS),
  /** With or without a time of day. */
  DATE(FileUnit.DAY_OF_YEAR);

  private final @Nullable FileUnit unit;

  Notation(@Nullable FileUnit unit) {
    this.unit = unit;
  }

  public @Nullable FileUnit unit() {
    return unit;
  }

  public boolean isCalendar() {
    return this == MONTH || this == DATE;
  }

  /** Whether the value can only be an angle, and not a plain number. */
  public boolean isOnlyAngle() {
    return this == COMPASS || isCalendar();
  }

  /** Whether such a field could also be a column's name, as "E", "12:00" and "May" could. */
  public boolean couldBeName() {
    return this == CLOCK || isOnlyAngle();
  }
}
