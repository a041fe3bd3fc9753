package org.circpower.internal.inference;

import org.circpower.internal.spec.Observations;

/** What a paper reports beside a p-value: how far the data are from the null hypothesis. */
public sealed interface Effect permits Correlation, MeanDirections {
  static Effect of(Observations data, RowStructure rows) {
    return switch (data.design().measure()) {
      case FISHER_LEE, MULTIPLE -> Correlation.of(data, rows);
      case RESULTANT, SHIFT -> MeanDirections.of(data, rows.isIndependent());
    };
  }
}
