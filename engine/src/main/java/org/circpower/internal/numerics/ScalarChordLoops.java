package org.circpower.internal.numerics;

import static org.circpower.internal.numerics.Columns.LANES;
import static org.circpower.internal.numerics.Fma.fma;

/** The loop in plain Java. */
final class ScalarChordLoops extends ChordLoops {
  @Override
  void addStrip(double[] weights, int rows, double[] cos, double[] sin, int i, double[] partial) {
    for (int row = i; row < i + STRIP; row++) {
      for (int j = 0; j < row; j++) {
        double weight = weights[weightAt(rows, row, j)];
        for (int lane = 0; lane < LANES; lane++) {
          int own = row * LANES + lane;
          int other = j * LANES + lane;
          double chord = Math.abs(fma(sin[own], cos[other], -cos[own] * sin[other]));
          partial[own - i * LANES] = fma(chord, weight, partial[own - i * LANES]);
        }
      }
    }
  }
}
