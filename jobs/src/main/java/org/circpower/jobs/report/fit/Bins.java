package org.circpower.jobs.report.fit;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.circpower.internal.numerics.Angles;

/** Equal, adjoining arcs in which angles are counted. The first begins at {@code from}. */
record Bins(double from, double width, int count) {
  /** Bins that each hold more values of the rounding than this are even enough as they fall. */
  private static final int MANY_STEPS = 50;

  static Bins across(Arc arc, int count) {
    return new Bins(arc.from(), (arc.to() - arc.from()) / count, count);
  }

  /**
   * The nearest bins that each hold equally many values of a rounding, and have their edges half
   * way between two. Other bins would show peaks and gaps that are not in the data.
   *
   * @param step divides the turn, or is 0 for angles that are not rounded
   * @param value any one of the rounded angles
   */
  Bins alignedTo(double step, double value) {
    if (width > MANY_STEPS * step) {
      return this;
    }
    int inTurn = (int) Math.rint(Angles.TAU / step);
    boolean isCircle = width * count > Angles.TAU - 1e-9;
    int steps =
        IntStream.rangeClosed(1, 2 * MANY_STEPS)
            .filter(each -> !isCircle || inTurn % each == 0)
            .boxed()
            .min(Comparator.comparingDouble(each -> Math.abs(StrictMath.log(each * step / width))))
            .orElseThrow();
    double edge = value + step * (Math.floor((from - value) / step - 0.5 + 1e-6) + 0.5);
    int needed = (int) Math.ceil((from + width * count - edge) / (steps * step));
    return new Bins(edge, steps * step, Math.min(needed, inTurn / steps));
  }

  Arc arc() {
    return new Arc(from, edge(count));
  }

  double edge(int bin) {
    return from + bin * width;
  }

  int[] counts(double[] angles) {
    int[] counts = new int[count];
    for (double angle : angles) {
      // Rounded angles may fall on the edges, and must all go the same way.
      counts[(int) (Angles.wrap(angle - from) / width + 1e-9) % count]++;
    }
    return counts;
  }
}
