package org.circpower.internal.numerics;

import static org.circpower.internal.numerics.Columns.LANES;
import static org.circpower.internal.numerics.Fma.fma;

/** The loop in plain Java. */
final class ScalarBlockLoops extends BlockLoops {
  @Override
  void sumSquares(double[] x, double[] y, int[] order, double[] result) {
    for (int lane = 0; lane < LANES; lane++) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      double s4 = 0;
      double s5 = 0;
      double s6 = 0;
      double s7 = 0;
      for (int row = 0; row < order.length; row++) {
        double partner = y[order[row] * LANES + lane];
        s0 = fma(x[row * LANES], partner, s0);
        s1 = fma(x[row * LANES + 1], partner, s1);
        s2 = fma(x[row * LANES + 2], partner, s2);
        s3 = fma(x[row * LANES + 3], partner, s3);
        s4 = fma(x[row * LANES + 4], partner, s4);
        s5 = fma(x[row * LANES + 5], partner, s5);
        s6 = fma(x[row * LANES + 6], partner, s6);
        s7 = fma(x[row * LANES + 7], partner, s7);
      }
      result[lane] =
          ((s0 * s0 + s1 * s1) + (s2 * s2 + s3 * s3)) + ((s4 * s4 + s5 * s5) + (s6 * s6 + s7 * s7));
    }
  }
}
