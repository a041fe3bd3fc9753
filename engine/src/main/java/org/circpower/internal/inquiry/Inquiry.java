package org.circpower.internal.inquiry;

import java.util.List;
import java.util.Optional;
import org.circpower.internal.study.Row;

/** A piece of a study that asks a ledger, round after round, until it can give its rows. */
interface Inquiry {
  /** Goes as far as the known outcomes allow. */
  Optional<List<Row>> poll();

  /** Rough nanoseconds of work that it has yet to ask for. This only feeds the progress bar. */
  double costAhead();
}
