package org.circpower.internal.inference;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Observations;

/**
 * Puts rounded angles exactly on the directions that their simulated samples will have. A statistic
 * of rounded angles takes few values, and the data's must tie with those that equal it in theory.
 */
final class Sectors {
  /** With fewer directions than this, rounding cannot be told from modes. */
  static final int FEWEST = 5;

  /** An observer who prefers round numbers uses most of these at least. */
  private static final int FEWEST_HEAPS = 8;

  private static final int MOST_HEAPS = 360;

  /** The log-likelihood ratio that chance hardly ever reaches, in any of the steps tried. */
  private static final double BEYOND_CHANCE = 12;

  private static final int MOST_ROWS_SEEN = 20_000;

  private Sectors() {}

  /** Of the data's own step, or of a coarser one to which many of the angles were rounded. */
  static Observations centred(Observations data) {
    double step = data.isStepStated() ? data.step() : stepOfHeaps(data.first(), data.step());
    if (step == 0) {
      return data;
    }
    double directions = Math.rint(Angles.TAU / step);
    double origin = origin(data.first(), step);
    // An angle halfway between two directions always goes the same way, so the sectors are equal.
    double[] angles =
        Arrays.stream(data.first())
            .map(angle -> Math.floor((angle - origin) / step + 0.5 + 1e-6))
            .map(multiple -> Angles.wrap(origin + step * ((multiple + directions) % directions)))
            .toArray();
    return new Observations(
        data.design(),
        data.names(),
        angles,
        data.second(),
        data.groups(),
        step,
        data.isStepStated());
  }

  /** Where the multiples start: at 0, unless the angles all lie near other ones. */
  private static double origin(double[] angles, double step) {
    double cos = Arrays.stream(angles).map(a -> FastMath.cos(Angles.TAU * a / step)).sum();
    double sin = Arrays.stream(angles).map(a -> FastMath.sin(Angles.TAU * a / step)).sum();
    boolean agree = StrictMath.hypot(cos, sin) > 0.9 * angles.length;
    return agree ? FastMath.atan2(sin, cos) * step / Angles.TAU : 0;
  }

  /** Some observers give whole degrees and others tens, and one slip can hide a step. */
  private static double stepOfHeaps(double[] all, double step) {
    int stride = 1 + all.length / MOST_ROWS_SEEN;
    double[] angles = new double[all.length / stride];
    Arrays.setAll(angles, i -> all[i * stride]);
    long finest = step == 0 ? Long.MAX_VALUE : Math.round(Angles.TAU / step);
    double best = BEYOND_CHANCE;
    double found = step;
    for (int heaps = FEWEST_HEAPS; heaps <= Math.min(MOST_HEAPS, finest / 2); heaps++) {
      double evidence = evidence(angles, heaps, Math.max(1e-4, (double) heaps / finest));
      if (evidence > best) {
        best = evidence;
        found = Angles.TAU / heaps;
      }
    }
    return found;
  }

  /** That more than this share of the angles lie on so many directions, most of which are used. */
  private static double evidence(double[] angles, int heaps, double chance) {
    int[] counts = new int[heaps];
    for (double angle : angles) {
      double multiple = angle * heaps / Angles.TAU;
      if (Math.abs(multiple - Math.rint(multiple)) < 1e-6) {
        counts[(int) Math.round(multiple) % heaps]++;
      }
    }
    int on = Arrays.stream(counts).sum();
    double share = (double) on / angles.length;
    long used = Arrays.stream(counts).filter(count -> count > 0).count();
    int largest = Arrays.stream(counts).max().orElseThrow();
    if (share < chance + 0.2 || used < FEWEST || 2 * largest > on) {
      return 0;
    }
    double off = share < 1 ? (1 - share) * StrictMath.log((1 - share) / (1 - chance)) : 0;
    return angles.length * (share * StrictMath.log(share / chance) + off);
  }
}
