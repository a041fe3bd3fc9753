package org.circpower.internal.numerics;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.circpower.internal.numerics.Columns.LANES;
import static org.circpower.internal.numerics.VectorLoops.DOUBLES;
import static org.circpower.internal.numerics.VectorLoops.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** The loops on the Vector API. */
final class VectorAngleLoops extends AngleLoops {
  /** The bits of such doubles sort as they do, and are much quicker to compare. */
  @Override
  public void sortLanes(double[] column, int[] network) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      for (int pair = 0; pair < network.length; pair += 2) {
        int low = network[pair] + lane;
        int high = network[pair + 1] + lane;
        LongVector a = fromArray(DOUBLES, column, low).reinterpretAsLongs();
        LongVector b = fromArray(DOUBLES, column, high).reinterpretAsLongs();
        a.min(b).reinterpretAsDoubles().intoArray(column, low);
        a.max(b).reinterpretAsDoubles().intoArray(column, high);
      }
    }
  }

  @Override
  public void sumHarmonics(
      double[] twiceCos, double[] previous, double[] current, LaneValues result, int row) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      DoubleVector sum0 = DoubleVector.zero(DOUBLES);
      DoubleVector sum1 = DoubleVector.zero(DOUBLES);
      DoubleVector sum2 = DoubleVector.zero(DOUBLES);
      DoubleVector sum3 = DoubleVector.zero(DOUBLES);
      for (int i = lane; i < current.length; i += LANES) {
        DoubleVector factor = fromArray(DOUBLES, twiceCos, i);
        DoubleVector x0 = fromArray(DOUBLES, current, i);
        DoubleVector x1 = factor.fma(x0, fromArray(DOUBLES, previous, i).neg());
        DoubleVector x2 = factor.fma(x1, x0.neg());
        DoubleVector x3 = factor.fma(x2, x1.neg());
        x3.intoArray(previous, i);
        factor.fma(x3, x2.neg()).intoArray(current, i);
        sum0 = x0.add(sum0);
        sum1 = x1.add(sum1);
        sum2 = x2.add(sum2);
        sum3 = x3.add(sum3);
      }
      int at = row * LANES + lane;
      sum0.intoArray(result.lanes, at);
      sum1.intoArray(result.lanes, at + LANES);
      sum2.intoArray(result.lanes, at + 2 * LANES);
      sum3.intoArray(result.lanes, at + 3 * LANES);
    }
  }
}
