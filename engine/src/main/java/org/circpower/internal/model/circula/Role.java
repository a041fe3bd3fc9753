package org.circpower.internal.model.circula;

import org.circpower.internal.likelihood.FreeParameter;
import org.circpower.internal.likelihood.FreeParameter.Link;
import org.circpower.internal.spec.Parameter;

/** One of a circula's three densities, which gives its parameters their ending and their words. */
enum Role {
  FIRST("1", "the first angle", 0),
  SECOND("2", "the second angle", 1),
  BINDING("12", "the binding density", 0);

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
    return new FreeParameter(centre.withDefault(this == BINDING ? 0 : Math.PI), Link.DIRECTION);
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

  FreeParameter weight() {
    Parameter weight = Parameter.real(nameOf("weight"), of("share of the first mode"), 0, 1);
    return new FreeParameter(weight.withDefault(0.5), Link.PROBABILITY);
  }

  /** With all of these at 0 a density is uniform, and a uniform binding is independence. */
  private FreeParameter shape(Parameter parameter, Link link) {
    return new FreeParameter(this == BINDING ? parameter.measuringDependence() : parameter, link);
  }

  private String of(String meaning) {
    return meaning + " of " + owner;
  }
}
