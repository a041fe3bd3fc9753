package org.circpower.jobs.report.fit;

import java.util.Arrays;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.chart.Axis;

/** One column of data, with the unit that its axes show. */
public final class Variable {
  private final Text name;
  private final double[] values;
  private final String unitName;
  private final double fullTurn;

  /** To which the angles are rounded, in radians, or 0. */
  private final double step;

  Variable(Text name, double[] values, String unitName, double fullTurn) {
    this(name, values, unitName, fullTurn, 0);
  }

  private Variable(Text name, double[] values, String unitName, double fullTurn, double step) {
    this.step = step;
    this.name = name;
    this.values = values;
    this.unitName = unitName;
    this.fullTurn = fullTurn;
  }

  /**
   * A column of angles.
   *
   * @param fullTurn a full turn in the unit that the axes show: 360, 24 or 2π
   */
  public static Variable angle(String name, double[] radians, String unitName, double fullTurn) {
    return new Variable(Text.of(name), radians, unitName, fullTurn);
  }

  public static Variable number(String name, double[] values) {
    return new Variable(Text.of(name), values, "", 0);
  }

  /** These angles, which are rounded to a step in radians. */
  public Variable roundedTo(double radians) {
    return new Variable(name, values, unitName, fullTurn, radians);
  }

  /** About so many bins across an arc, which suit the rounding. */
  Bins bins(Arc arc, int count) {
    return Bins.across(arc, count).alignedTo(step, values[0]);
  }

  public Text name() {
    return name;
  }

  public int size() {
    return values.length;
  }

  double get(int row) {
    return values[row];
  }

  double[] toArray() {
    return values.clone();
  }

  boolean isAngle() {
    return fullTurn > 0;
  }

  /** Other values in the same unit. */
  Variable derived(Text otherName, double[] otherValues) {
    return new Variable(otherName, otherValues, unitName, fullTurn, step);
  }

  /** An axis of this variable over a range, which for an angle is an arc in radians. */
  Axis axis(double from, double to) {
    return isAngle() ? Axis.angular(titled(name), from, to, fullTurn) : Axis.linear(name, from, to);
  }

  /** An axis that holds every one of the values. */
  Axis axisFor(double[] shown) {
    if (isAngle()) {
      Arc arc = Arc.holding(shown);
      return axis(arc.from(), arc.to());
    }
    return axis(Arrays.stream(shown).min().orElse(0), Arrays.stream(shown).max().orElse(0));
  }

  /** A heading with the unit after it. */
  Text titled(Text heading) {
    return Text.of(heading, Text.of(unitName).between(" (", ")"));
  }

  /** A value or a difference, converted from radians if it is an angle. */
  double inUnit(double value) {
    return isAngle() ? value * fullTurn / (2 * Math.PI) : value;
  }

  /** An angle as a tick shows it. */
  Text label(double angle) {
    return fullTurn == Angles.TAU ? Formats.radians(angle) : Formats.exact(inUnit(angle));
  }
}
