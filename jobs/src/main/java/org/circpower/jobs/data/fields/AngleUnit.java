package org.circpower.jobs.data.fields;

import java.util.List;
import org.circpower.internal.numerics.Angles;

/**
 * How people should see a column's angles. Every statistic sees one period as 2π.
 *
 * @param turn the period, in this unit: 360 for directions in degrees, and 180 for axes
 * @param usualTurn the unit's own period, which {@code --period} may have replaced
 */
public record AngleUnit(String name, double turn, double usualTurn) {
  public static final AngleUnit DEGREES = of("degrees", 360);
  public static final AngleUnit RADIANS = of("radians", Angles.TAU);
  public static final AngleUnit HOURS = of("hours", 24);
  static final AngleUnit TURNS = of("turns", 1);

  static AngleUnit of(String name, double turn) {
    return new AngleUnit(name, turn, turn);
  }

  /** Whether opposite directions are one value, so that the column's radians are doubled angles. */
  public boolean isAxial() {
    return 2 * turn == usualTurn && isDirection();
  }

  /** Whether this is a unit of angle in space, and not of time. */
  public boolean isDirection() {
    return List.of(DEGREES.name, RADIANS.name, TURNS.name).contains(name);
  }

  public double fromRadians(double radians) {
    return radians * (turn / Angles.TAU);
  }

  /** The direction on [0, 2π). Two spellings of one direction, as −0.1° and 359.9°, tie exactly. */
  public double toRadians(double value) {
    double exact = name.equals(RADIANS.name) ? restoreMultipleOfPi(value) : value;
    if (equals(RADIANS)) {
      return Angles.wrap(exact);
    }
    double degrees = exact % turn * (360 / turn);
    double rounded = Math.rint((degrees < 0 ? degrees + 360 : degrees) * 1e12) / 1e12;
    return Angles.wrap(Math.toRadians(rounded % 360));
  }

  /** Takes 3.1416 or 6.28318530717959 for the multiple of π that it was rounded from. */
  public static double restoreMultipleOfPi(double radians) {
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

  /** "degrees", "axes in degrees" or "hours with a period of 12.42". */
  public String description() {
    if (isAxial()) {
      return "axes in " + name;
    }
    return turn == usualTurn ? name : name + " with a period of " + Numerals.format(turn);
  }

  @Override
  public String toString() {
    return name;
  }
}
