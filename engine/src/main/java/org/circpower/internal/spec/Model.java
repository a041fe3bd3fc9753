package org.circpower.internal.spec;

import java.util.List;

/** A family of distributions of pairs, as a study sees it. */
public interface Model extends Definition {
  /** Where a pair lives. */
  enum Support {
    /** Two angles. */
    TORUS,
    /** An angle, then a real number. */
    CYLINDER
  }

  Support support();

  /** In the order of the tables' columns. */
  List<Parameter> parameters();

  /** A sampler for one thread. */
  Sampler sampler(Cell cell);

  /** Whether independence is among the model's members, as every test of it needs. */
  default boolean hasNull() {
    return parameters().stream().anyMatch(Parameter::measuresDependence);
  }

  /** The cell with every dependence parameter at 0. */
  default Cell nullCell(Cell cell) {
    Cell independent = cell;
    for (Parameter parameter : parameters()) {
      if (parameter.measuresDependence()) {
        independent = independent.with(parameter.name(), 0);
      }
    }
    return independent;
  }
}
