package org.circpower.internal.model.twogroups;

import org.circpower.internal.sample.Sample;
import org.circpower.internal.sample.SampleCache;

/**
 * A vector (x, y) for each row, which depends on its angle. They are held as whole multiples of a
 * tiny unit, so that their sums are exact and the same in any order.
 */
abstract class RowVectors extends SampleCache {
  final GroupedSample rows;

  /** By direction. */
  final double[] x;

  final double[] y;

  /** By row. */
  final long[] unitsX;

  final long[] unitsY;

  double unitX;
  double unitY;
  long totalX;
  long totalY;
  double meanX;
  double meanY;

  RowVectors(Sample sample) {
    super(sample);
    rows = GroupedSample.of(sample);
    x = new double[rows.n];
    y = new double[rows.n];
    unitsX = new long[rows.n];
    unitsY = new long[rows.n];
  }

  /** Gives every row the vector that has been set for its direction. */
  final void setRows() {
    unitX = unit(x);
    unitY = unit(y);
    totalX = setRows(x, 1 / unitX, unitsX);
    totalY = setRows(y, 1 / unitY, unitsY);
    meanX = totalX * unitX / rows.n;
    meanY = totalY * unitY / rows.n;
  }

  /** A power of two that keeps every sum of these values below 2⁶² units. */
  private double unit(double[] values) {
    double sum = 0;
    for (int direction = 0; direction < rows.directions; direction++) {
      sum += rows.count(direction) * Math.abs(values[direction]);
    }
    return sum == 0 ? 1 : Math.ulp(sum) * 0x1p-9;
  }

  private long setRows(double[] values, double perUnit, long[] byRow) {
    long total = 0;
    for (int direction = 0; direction < rows.directions; direction++) {
      long multiple = (long) (values[direction] * perUnit);
      for (int place = rows.starts[direction]; place < rows.starts[direction + 1]; place++) {
        byRow[rows.rowsInOrder[place]] = multiple;
        total += multiple;
      }
    }
    return total;
  }
}
