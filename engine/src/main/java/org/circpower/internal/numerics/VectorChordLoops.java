package org.circpower.internal.numerics;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.circpower.internal.numerics.Columns.LANES;
import static org.circpower.internal.numerics.VectorLoops.DOUBLES;
import static org.circpower.internal.numerics.VectorLoops.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** The loop on the Vector API. */
final class VectorChordLoops extends ChordLoops {
  @Override
  void addStrip(double[] weights, int rows, double[] cos, double[] sin, int i, double[] partial) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      int own = i * LANES + lane;
      DoubleVector sin0 = fromArray(DOUBLES, sin, own);
      DoubleVector sin1 = fromArray(DOUBLES, sin, own + LANES);
      DoubleVector sin2 = fromArray(DOUBLES, sin, own + 2 * LANES);
      DoubleVector minusCos0 = fromArray(DOUBLES, cos, own).neg();
      DoubleVector minusCos1 = fromArray(DOUBLES, cos, own + LANES).neg();
      DoubleVector minusCos2 = fromArray(DOUBLES, cos, own + 2 * LANES).neg();
      DoubleVector sum0 = fromArray(DOUBLES, partial, lane);
      DoubleVector sum1 = fromArray(DOUBLES, partial, lane + LANES);
      DoubleVector sum2 = fromArray(DOUBLES, partial, lane + 2 * LANES);
      for (int j = 0; j < i + STRIP - 1; j++) {
        DoubleVector c = fromArray(DOUBLES, cos, j * LANES + lane);
        DoubleVector s = fromArray(DOUBLES, sin, j * LANES + lane);
        int at = i * rows + j * STRIP;
        sum0 = sin0.fma(c, minusCos0.mul(s)).abs().fma(broadcast(DOUBLES, weights[at]), sum0);
        sum1 = sin1.fma(c, minusCos1.mul(s)).abs().fma(broadcast(DOUBLES, weights[at + 1]), sum1);
        sum2 = sin2.fma(c, minusCos2.mul(s)).abs().fma(broadcast(DOUBLES, weights[at + 2]), sum2);
      }
      sum0.intoArray(partial, lane);
      sum1.intoArray(partial, lane + LANES);
      sum2.intoArray(partial, lane + 2 * LANES);
    }
  }
}
