package org.circpower.plugin;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * One parameter of a {@link ModelPlugin}. Its name is a lower-case letter followed by lower-case
 * letters, digits and underscores, because it becomes a column of the result tables.
 */
public final class ModelParameter {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*");

  private final String name;
  private final boolean angle;
  private final double min;
  private final double max;
  private final OptionalDouble defaultValue;

  private ModelParameter(
      String name, boolean angle, double min, double max, OptionalDouble defaultValue) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "the parameter name '" + name + "' must match " + NAME.pattern());
    }
    if (!(min <= max)) {
      throw new IllegalArgumentException(name + " has the empty range " + min + " to " + max);
    }
    this.name = name;
    this.angle = angle;
    this.min = min;
    this.max = max;
    this.defaultValue = defaultValue;
  }

  /** A real number from min to max, both included. */
  public static ModelParameter real(String name, double min, double max) {
    return new ModelParameter(name, false, min, max, OptionalDouble.empty());
  }

  /** A direction, which reaches the model in radians on [0, 2π). */
  public static ModelParameter angle(String name) {
    return new ModelParameter(name, true, 0, 2 * Math.PI, OptionalDouble.empty());
  }

  /** This parameter with the value that it takes when a study leaves it out. */
  public ModelParameter withDefault(double value) {
    if (!(Double.isFinite(value) && (angle || (value >= min && value <= max)))) {
      throw new IllegalArgumentException(
          "the default of " + name + " must be from " + min + " to " + max + ", not " + value);
    }
    return new ModelParameter(name, angle, min, max, OptionalDouble.of(value));
  }

  public String name() {
    return name;
  }

  public boolean isAngle() {
    return angle;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  /** Empty when a study must give the value. */
  public OptionalDouble defaultValue() {
    return defaultValue;
  }
}
