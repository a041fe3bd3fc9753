package org.circpower.jobs.data;

import java.util.Objects;
import org.circpower.jobs.data.fields.AngleUnit;
import org.jspecify.annotations.Nullable;

/** A column of angles or numbers that was read. */
public final class DataColumn {
  private final String name;
  private final double[] values;
  private final @Nullable AngleUnit unit;
  private final UnitSource unitSource;

  DataColumn(String name, double[] values, @Nullable AngleUnit unit, UnitSource unitSource) {
    this.name = name;
    this.values = values;
    this.unit = unit;
    this.unitSource = unitSource;
  }

  DataColumn with(double[] otherValues) {
    return new DataColumn(name, otherValues, unit, unitSource);
  }

  /** The header's name, or "column 2" where there is none. */
  public String name() {
    return name;
  }

  /** Radians, with one period on [0, 2π), or plain numbers. The array is shared. */
  public double[] values() {
    return values;
  }

  /** How to show the angles, or null for a plain number. */
  public @Nullable AngleUnit unit() {
    return unit;
  }

  /** The unit of a column that is known to hold angles. */
  public AngleUnit angleUnit() {
    return Objects.requireNonNull(unit, name);
  }

  public UnitSource unitSource() {
    return unitSource;
  }
}
