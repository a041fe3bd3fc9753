package org.circpower.internal.numerics;

import static org.circpower.internal.numerics.Columns.LANES;
import static org.circpower.internal.numerics.Fma.fma;

import java.util.Arrays;

/** The loops in plain Java. */
final class ScalarAngleLoops extends AngleLoops {
  @Override
  public void sortLanes(double[] column, int[] network) {
    for (int pair = 0; pair < network.length; pair += 2) {
      for (int lane = 0; lane < LANES; lane++) {
        double a = column[network[pair] + lane];
        double b = column[network[pair + 1] + lane];
        column[network[pair] + lane] = Math.min(a, b);
        column[network[pair + 1] + lane] = Math.max(a, b);
      }
    }
  }

  @Override
  public void sumHarmonics(
      double[] twiceCos, double[] previous, double[] current, LaneValues result, int row) {
    double[] sums = result.lanes;
    Arrays.fill(sums, row * LANES, (row + HARMONICS_PER_PASS) * LANES, 0);
    for (int i = 0; i < current.length; i++) {
      double x0 = current[i];
      double x1 = fma(twiceCos[i], x0, -previous[i]);
      double x2 = fma(twiceCos[i], x1, -x0);
      double x3 = fma(twiceCos[i], x2, -x1);
      previous[i] = x3;
      current[i] = fma(twiceCos[i], x3, -x2);
      int at = row * LANES + i % LANES;
      sums[at] += x0;
      sums[at + LANES] += x1;
      sums[at + 2 * LANES] += x2;
      sums[at + 3 * LANES] += x3;
    }
  }
}
