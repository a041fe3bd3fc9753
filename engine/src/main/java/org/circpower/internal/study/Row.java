package org.circpower.internal.study;

import org.circpower.internal.spec.Cell;

/**
 * A row of a result table. The components of each kind of row are the table's columns, so their
 * names are part of the results format. NaN stands for an empty field.
 */
public sealed interface Row
    permits CriticalValueRow, PowerRow, CurveRow, EstimationRow, SolutionRow {
  Cell cell();
}
