package org.circpower.internal.model.bvm;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.LaneStatistic;

/** A likelihood ratio. Its search only rises, and so can end once it is above a ceiling. */
interface SearchedRatio extends LaneStatistic {
  DoubleSupplier NO_CEILING = () -> Double.POSITIVE_INFINITY;

  Runnable bindSearch(List<LaneGroup> groups, Cell known, double[] values, DoubleSupplier ceiling);

  @Override
  default Runnable bindGroups(List<LaneGroup> groups, Cell known, double[] values) {
    return bindSearch(groups, known, values, NO_CEILING);
  }

  @Override
  default LaneStatistic upTo(DoubleSupplier ceiling) {
    return (groups, known, values) -> bindSearch(groups, known, values, ceiling);
  }
}
