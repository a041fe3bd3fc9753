package org.circpower.internal.spec;

import java.util.List;

/** A test of independence that rejects for large values of its statistic. */
public interface IndependenceTest extends Definition {
  boolean appliesTo(Model model);

  /** The same instance on every call. */
  Statistic statistic();

  /** The calibrations besides the empirical one. Their names are the same for every cell. */
  default List<Calibration> calibrations(Cell known) {
    return List.of();
  }
}
