package org.circpower.internal.families;

import org.circpower.internal.likelihood.FreeParameter;
import org.circpower.internal.likelihood.FreeParameter.Link;
import org.circpower.internal.spec.Parameter;

/**
 * The place of a distribution in its model, which gives its parameters their ending and their
 * words.
 */
public enum Role {
  FIRST("1", "the first angle", 0),
  SECOND("2", "the second angle", 1),
  BINDING("12", "the binding density", 0),
  ONLY("", "the angle", 0),
  FIRST_GROUP("1", "the first group", 0),
  SECOND_GROUP("2", "the second group", 0);

  private final String ending;
  private final String owner;
  private final int side;

  Role(String ending, String owner, int side) {
    this.ending = ending;
    this.owner = owner;
    this.side = side;
  }

  String nameOf(String stem) {
    return stem + ending;
  }

  /** The direction that the distribution function is counted from opposite to. */
  FreeParameter centre(String meaning, String concentration) {
    Parameter centre = direction("mu", meaning, concentration).parameter();
    return new FreeParameter(
        centre.withDefault(this == FIRST || this == SECOND ? Math.PI : 0), Link.DIRECTION);
  }

  FreeParameter direction(String stem, String meaning, String concentration) {
    return new FreeParameter(
        Parameter.meanDirection(nameOf(stem), of(meaning), side, nameOf(concentration)),
        Link.DIRECTION);
  }

  FreeParameter concentration(String stem, String meaning) {
    return shape(Parameter.concentration(nameOf(stem), of(meaning)), Link.UNBOUNDED);
  }

  FreeParameter resultantLength() {
    Parameter rho = Parameter.real(nameOf("rho"), of("mean resultant length"), 0, 1);
    return shape(rho.limitedTo(0, 0.999999), Link.CORRELATION);
  }

  FreeParameter skew() {
    return shape(Parameter.real(nameOf("skew"), of("skew"), -1, 1), Link.SKEW);
  }

  Parameter real(String stem, String meaning, double min, double max) {
    return Parameter.real(nameOf(stem), of(meaning), min, max);
  }

  FreeParameter weight() {
    Parameter weight = Parameter.real(nameOf("weight"), of("share of the first mode"), 0, 1);
    return new FreeParameter(weight.withDefault(0.5), Link.PROBABILITY);
  }

  /**
   * With all of these at 0 a density is uniform, which is the null hypothesis of a binding or a
   * lone angle, and which makes two groups alike whatever their centres.
   */
  private FreeParameter shape(Parameter parameter, Link link) {
    return new FreeParameter(
        switch (this) {
          case BINDING, ONLY -> parameter.measuringDependence();
          case FIRST_GROUP, SECOND_GROUP -> parameter.uniformAtZero();
          case FIRST, SECOND -> parameter;
        },
        link);
  }

  private String of(String meaning) {
    return meaning + " of " + owner;
  }
}
