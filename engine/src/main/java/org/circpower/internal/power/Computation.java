package org.circpower.internal.power;

import java.util.List;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.tally.Pending;

/** A piece of a study that requests tallies, round after round, until it can give its rows. */
interface Computation {

  /** Goes as far as the known tallies allow. */
  Pending<List<ResultRow>> requestRows();

  /** Rough nanoseconds of work that it has yet to request. This only feeds the progress bar. */
  double costAhead();
}
