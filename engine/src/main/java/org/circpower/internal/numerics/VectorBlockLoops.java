package org.circpower.internal.numerics;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.circpower.internal.numerics.Columns.LANES;
import static org.circpower.internal.numerics.VectorLoops.DOUBLES;
import static org.circpower.internal.numerics.VectorLoops.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** The loop on the Vector API. A row of Y is one load, wherever the order has put it. */
final class VectorBlockLoops extends BlockLoops {
  @Override
  void sumSquares(double[] x, double[] y, int[] order, double[] result) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      DoubleVector s0 = DoubleVector.zero(DOUBLES);
      DoubleVector s1 = DoubleVector.zero(DOUBLES);
      DoubleVector s2 = DoubleVector.zero(DOUBLES);
      DoubleVector s3 = DoubleVector.zero(DOUBLES);
      DoubleVector s4 = DoubleVector.zero(DOUBLES);
      DoubleVector s5 = DoubleVector.zero(DOUBLES);
      DoubleVector s6 = DoubleVector.zero(DOUBLES);
      DoubleVector s7 = DoubleVector.zero(DOUBLES);
      for (int row = 0; row < order.length; row++) {
        DoubleVector partner = fromArray(DOUBLES, y, order[row] * LANES + lane);
        s0 = partner.fma(broadcast(DOUBLES, x[row * LANES]), s0);
        s1 = partner.fma(broadcast(DOUBLES, x[row * LANES + 1]), s1);
        s2 = partner.fma(broadcast(DOUBLES, x[row * LANES + 2]), s2);
        s3 = partner.fma(broadcast(DOUBLES, x[row * LANES + 3]), s3);
        s4 = partner.fma(broadcast(DOUBLES, x[row * LANES + 4]), s4);
        s5 = partner.fma(broadcast(DOUBLES, x[row * LANES + 5]), s5);
        s6 = partner.fma(broadcast(DOUBLES, x[row * LANES + 6]), s6);
        s7 = partner.fma(broadcast(DOUBLES, x[row * LANES + 7]), s7);
      }
      DoubleVector low = s0.mul(s0).add(s1.mul(s1)).add(s2.mul(s2).add(s3.mul(s3)));
      DoubleVector high = s4.mul(s4).add(s5.mul(s5)).add(s6.mul(s6).add(s7.mul(s7)));
      low.add(high).intoArray(result, lane);
    }
  }
}
