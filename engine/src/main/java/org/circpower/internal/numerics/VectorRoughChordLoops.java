package org.circpower.internal.numerics;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.circpower.internal.numerics.ChordLoops.STRIP;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The loop of {@link VectorChordLoops} on floats. */
final class VectorRoughChordLoops extends RoughChordLoops {
  private static final VectorSpecies<Float> FLOATS = VectorLoops.DOUBLES.withLanes(float.class);

  @Override
  void addStrip(float[] weights, int rows, float[] cos, float[] sin, int i, float[] partial) {
    for (int lane = 0; lane < ORDERS; lane += FLOATS.length()) {
      int own = i * ORDERS + lane;
      FloatVector sin0 = fromArray(FLOATS, sin, own);
      FloatVector sin1 = fromArray(FLOATS, sin, own + ORDERS);
      FloatVector sin2 = fromArray(FLOATS, sin, own + 2 * ORDERS);
      FloatVector minusCos0 = fromArray(FLOATS, cos, own).neg();
      FloatVector minusCos1 = fromArray(FLOATS, cos, own + ORDERS).neg();
      FloatVector minusCos2 = fromArray(FLOATS, cos, own + 2 * ORDERS).neg();
      FloatVector sum0 = fromArray(FLOATS, partial, lane);
      FloatVector sum1 = fromArray(FLOATS, partial, lane + ORDERS);
      FloatVector sum2 = fromArray(FLOATS, partial, lane + 2 * ORDERS);
      for (int j = 0; j < i + STRIP - 1; j++) {
        FloatVector c = fromArray(FLOATS, cos, j * ORDERS + lane);
        FloatVector s = fromArray(FLOATS, sin, j * ORDERS + lane);
        int at = i * rows + j * STRIP;
        sum0 = sin0.fma(c, minusCos0.mul(s)).abs().fma(broadcast(FLOATS, weights[at]), sum0);
        sum1 = sin1.fma(c, minusCos1.mul(s)).abs().fma(broadcast(FLOATS, weights[at + 1]), sum1);
        sum2 = sin2.fma(c, minusCos2.mul(s)).abs().fma(broadcast(FLOATS, weights[at + 2]), sum2);
      }
      sum0.intoArray(partial, lane);
      sum1.intoArray(partial, lane + ORDERS);
      sum2.intoArray(partial, lane + 2 * ORDERS);
    }
  }
}
