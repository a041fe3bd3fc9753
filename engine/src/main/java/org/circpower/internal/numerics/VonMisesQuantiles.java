package org.circpower.internal.numerics;

import static org.circpower.internal.numerics.Fma.fma;

/**
 * The quantile function of VM(0, κ) as a table, with |F(Q(u)) − u| ≤ 1e-9 for every κ.
 *
 * <p>Each halving of the tail probability gets 16 quintic Hermite segments, which follows the tails
 * however steep they are. The leading bits of the probability are then its segment's index.
 */
public final class VonMisesQuantiles {
  static final int SEGMENT_SHIFT = 48;
  private static final int COEFFICIENTS = 6;

  /** The tail probability at which the table ends, 1.2e-10. */
  static final long FLOOR_BITS = Double.doubleToLongBits(0x1p-33);

  private static final int SEGMENTS = 32 * 16;

  /** At most 50 MB. */
  private static final RecentValues<Double, VonMisesQuantiles> CACHE =
      new RecentValues<>(2048, VonMisesQuantiles::new);

  private final double[] table = new double[(SEGMENTS + 1) * COEFFICIENTS];

  /** The table for this κ. Recent tables are kept, because cells and blocks share them. */
  public static VonMisesQuantiles of(double kappa) {
    return CACHE.get(kappa);
  }

  private VonMisesQuantiles(double kappa) {
    VonMisesIntegral integral = new VonMisesIntegral(kappa);
    double t = 0;
    for (int segment = SEGMENTS; segment >= 0; segment--) {
      t = integral.inverse(0.5 - knot(segment), t);
      double slope = -1 / integral.density(t);
      int at = segment * COEFFICIENTS;
      table[at] = t;
      table[at + 1] = slope;
      table[at + 2] = kappa * StrictMath.sin(t) * slope * slope / 2;
      if (segment < SEGMENTS) {
        joinToNext(at, knot(segment + 1) - knot(segment));
      }
    }
    for (int segment = 0; segment <= SEGMENTS; segment++) {
      expandAboutZero(segment * COEFFICIENTS, knot(segment));
    }
  }

  /** The deviation from the mode, on [−π, π], that has probability u on [0, 1] below it. */
  public double at(double u) {
    double mass = u - 0.5;
    long bits = Math.max(Double.doubleToRawLongBits(0.5 - Math.abs(mass)), FLOOR_BITS);
    int segment = (int) ((bits - FLOOR_BITS) >>> SEGMENT_SHIFT);
    return Math.copySign(inSegment(segment, Double.longBitsToDouble(bits)), mass);
  }

  /** Replaces each of the first so many tail probabilities by the size of its deviation. */
  void inSegments(long[] segments, double[] tails, int length) {
    for (int i = 0; i < length; i++) {
      tails[i] = inSegment((int) segments[i], tails[i]);
    }
  }

  private double inSegment(int segment, double tail) {
    int at = segment * COEFFICIENTS;
    double t = table[at + 5];
    t = fma(t, tail, table[at + 4]);
    t = fma(t, tail, table[at + 3]);
    t = fma(t, tail, table[at + 2]);
    t = fma(t, tail, table[at + 1]);
    return fma(t, tail, table[at]);
  }

  /** Replaces each of the first n probabilities by its quantile. */
  public void invert(double[] levels, int n) {
    for (int i = 0; i < n; i++) {
      levels[i] = at(levels[i]);
    }
  }

  private static double knot(int segment) {
    return Double.longBitsToDouble(FLOOR_BITS + ((long) segment << SEGMENT_SHIFT));
  }

  /** Turns a polynomial in p − knot into one in p, which spares each look-up a subtraction. */
  private void expandAboutZero(int at, double knot) {
    for (int done = 0; done < COEFFICIENTS - 1; done++) {
      for (int k = COEFFICIENTS - 2; k >= done; k--) {
        table[at + k] -= knot * table[at + k + 1];
      }
    }
  }

  /** Sets the three top coefficients so that value, slope and curvature meet the next segment's. */
  private void joinToNext(int at, double h) {
    int next = at + COEFFICIENTS;
    double value = (table[next] - table[at] - h * (table[at + 1] + h * table[at + 2])) / h / h / h;
    double slope = (table[next + 1] - table[at + 1] - 2 * h * table[at + 2]) / h / h;
    double bend = (table[next + 2] - table[at + 2]) / h;
    table[at + 3] = 10 * value - 4 * slope + bend;
    table[at + 4] = (-15 * value + 7 * slope - 2 * bend) / h;
    table[at + 5] = (6 * value - 3 * slope + bend) / h / h;
  }
}
