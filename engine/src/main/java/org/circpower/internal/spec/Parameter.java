package org.circpower.internal.spec;

import java.util.OptionalDouble;

/**
 * One parameter of a model: a key of a study's grid and a column of its tables.
 *
 * @param min the smallest value allowed, inclusive
 * @param max the largest value allowed, inclusive
 * @param defaultValue empty when a study must give the value
 * @param measuresDependence whether the null cell sets this parameter to 0
 */
public record Parameter(
    String name,
    String description,
    Kind kind,
    double min,
    double max,
    OptionalDouble defaultValue,
    boolean measuresDependence) {

  /** The largest concentration that a study or a public class accepts. */
  public static final double MAX_CONCENTRATION = 1e6;

  /** How a value is written and stored. */
  public enum Kind {
    REAL,
    /** Radians, reduced to [0, 2π). */
    ANGLE,
    /** 1 or −1, stored as an integer. */
    SIGN
  }

  public static Parameter real(String name, String description, double min, double max) {
    return new Parameter(name, description, Kind.REAL, min, max, OptionalDouble.empty(), false);
  }

  public static Parameter concentration(String name, String description) {
    return real(name, description, 0, MAX_CONCENTRATION);
  }

  public static Parameter angle(String name, String description) {
    return new Parameter(
        name, description, Kind.ANGLE, 0, 2 * Math.PI, OptionalDouble.empty(), false);
  }

  public static Parameter sign(String name, String description) {
    return new Parameter(name, description, Kind.SIGN, -1, 1, OptionalDouble.empty(), false);
  }

  public Parameter withDefault(double value) {
    return new Parameter(
        name, description, kind, min, max, OptionalDouble.of(value), measuresDependence);
  }

  public Parameter measuringDependence() {
    return new Parameter(name, description, kind, min, max, defaultValue, true);
  }
}
