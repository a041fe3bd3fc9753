package org.circpower.internal.likelihood;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Trigonometry;

/** Angles with their cosines and sines, which every evaluation of a likelihood needs. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record UnitVectors(double[] angles, double[] cos, double[] sin) {
  /** A start stays away from 0 and 1, where a search has nowhere to go. */
  private static final double SHORTEST = 0.05;

  private static final double LONGEST = 1 - 1e-7;

  /** Of √n times the resultant length: Rayleigh's test then has p = 1e-4. */
  private static final double CLEARLY_NOT_UNIFORM = 3;

  /** Of a copy of the first n angles. */
  public static UnitVectors of(double[] column, int n) {
    double[] angles = Arrays.copyOf(column, n);
    double[] cos = new double[n];
    double[] sin = new double[n];
    for (int i = 0; i < n; i++) {
      cos[i] = Trigonometry.cos(angles[i]);
      sin[i] = Trigonometry.sin(angles[i]);
    }
    return new UnitVectors(angles, cos, sin);
  }

  public double meanDirection() {
    return Angles.direction(StatUtils.sum(cos), StatUtils.sum(sin));
  }

  /** The mean resultant length, as a start for a search. */
  public double resultantLength() {
    double x = StatUtils.sum(cos) / angles.length;
    double y = StatUtils.sum(sin) / angles.length;
    return Math.max(SHORTEST, Math.min(LONGEST, Math.sqrt(x * x + y * y)));
  }

  /** The mean direction, and two more around the circle unless the angles fix it well. */
  public List<Double> plausibleMeans() {
    double mean = meanDirection();
    return resultantLength() * Math.sqrt(angles.length) > CLEARLY_NOT_UNIFORM
        ? List.of(mean)
        : List.of(mean, mean + Angles.TAU / 3, mean - Angles.TAU / 3);
  }
}
