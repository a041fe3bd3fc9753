package org.circpower.jobs.data;

import java.util.Locale;
import org.circpower.internal.numerics.Angles;

/** A unit in which a file gives its angles. */
public enum AngleUnit {
  DEGREES(360, 2),
  RADIANS(Angles.TAU, 4),
  HOURS(24, 2);

  private final double turn;
  private final int turnsAllowed;

  AngleUnit(double turn, int turnsAllowed) {
    this.turn = turn;
    this.turnsAllowed = turnsAllowed;
  }

  /** The full circle. */
  public double turn() {
    return turn;
  }

  /** The largest magnitude that is taken for an angle. */
  double limit() {
    return turnsAllowed * turn;
  }

  public double fromRadians(double radians) {
    return radians * (turn / Angles.TAU);
  }

  /** The direction on [0, 2π). Two spellings of one direction, as −0.1° and 359.9°, tie exactly. */
  double toRadians(double value) {
    if (this == RADIANS) {
      return Angles.wrap(restoreMultipleOfPi(value));
    }
    double degrees = value * (360 / turn) % 360;
    double rounded = Math.rint((degrees < 0 ? degrees + 360 : degrees) * 1e12) / 1e12;
    return Angles.wrap(Math.toRadians(rounded % 360));
  }

  /** Takes 3.1416 or 6.28318530717959 for the multiple of π that it was rounded from. */
  static double restoreMultipleOfPi(double radians) {
    double multiple = Math.rint(radians / Math.PI) * Math.PI;
    if (Math.abs(radians - multiple) < 1e-4) {
      for (double scale = 1e4; scale <= 1e14; scale *= 10) {
        if (Math.rint(multiple * scale) / scale == radians) {
          return multiple;
        }
      }
    }
    return radians;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
