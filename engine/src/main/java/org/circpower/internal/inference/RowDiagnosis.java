package org.circpower.internal.inference;

import java.util.Optional;
import org.circpower.internal.spec.Observations;

/** Finds which readings of some rows are plausible, and how they can be tested as a series. */
interface RowDiagnosis {
  static RowDiagnosis of(Observations data, Timeline timeline) {
    return data.design().measurements() > 1
        ? new PairDiagnosis(data, timeline)
        : new AngleDiagnosis(data, timeline);
  }

  /** Of rows that the user says are a series. */
  RowStructure asSeries();

  /** Empty if the rows show no sign that this order matters. */
  Optional<RowStructure> ifOrderMatters();
}
