package org.circpower.jobs.report.fit;

import static org.circpower.internal.numerics.Angles.TAU;

import java.util.Arrays;
import org.circpower.internal.numerics.Angles;

/** The part of the circle that an axis shows, in radians. It may begin below 0. */
record Arc(double from, double to) {
  static final Arc CIRCLE = new Arc(0, TAU);

  private static final double QUARTER = TAU / 4;
  private static final double PADDING = 0.08;
  private static final double SHORTEST = 1e-9;

  /**
   * The arc that shows these angles best: a close view if they are concentrated, else the whole
   * circle, cut where there are none if there is such a place.
   */
  static Arc holding(double[] angles) {
    if (angles.length == 0) {
      return CIRCLE;
    }
    double[] sorted = Arrays.stream(angles).map(Angles::wrap).sorted().toArray();
    double first = sorted[0];
    double last = sorted[sorted.length - 1];
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] - sorted[i - 1] > TAU - (last - first)) {
        first = sorted[i] - TAU;
        last = sorted[i - 1];
      }
    }
    double padding = Math.max(PADDING * (last - first), SHORTEST);
    if (last - first + 2 * padding <= Math.PI) {
      return new Arc(first - padding, last + padding);
    }
    double cut = Math.floor(first / QUARTER) * QUARTER;
    return first < 0 && cut + TAU > last ? new Arc(cut, cut + TAU) : CIRCLE;
  }
}
