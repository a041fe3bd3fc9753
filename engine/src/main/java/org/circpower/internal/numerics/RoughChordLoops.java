package org.circpower.internal.numerics;

import java.util.Arrays;
import java.util.Optional;

/**
 * The sum of {@link ChordLoops#sumChords} in single precision, which has twice the lanes, with a
 * bound on its error. It only spares exact sums, so without vectors it has no twin.
 */
public abstract class RoughChordLoops {
  public static final int ORDERS = 2 * Columns.LANES;

  /** Beyond this factor from 1, products of floats may leave their range. */
  private static final double SAFE = 1e12;

  private final float[] running = new float[ChordLoops.STRIP * ORDERS];
  private int rows;
  private float[] weights = {};
  private float[] ownCos = {};
  private float[] ownSin = {};
  private float[] cos = {};
  private float[] sin = {};

  RoughChordLoops() {}

  public static Optional<RoughChordLoops> create() {
    return VectorSupport.create(RoughChordLoops.class);
  }

  /**
   * Takes a sample's weights and its n points, whose cosines are at most 1 in size.
   *
   * @return a bound on the error of any sum, which may be +∞
   */
  public final double load(double[] exactWeights, Phasors points, int n) {
    if (rows != ChordLoops.rows(n)) {
      rows = ChordLoops.rows(n);
      weights = new float[rows * rows];
      ownCos = new float[rows];
      ownSin = new float[rows];
      cos = new float[rows * ORDERS];
      sin = new float[rows * ORDERS];
    }
    double total = 0;
    for (int k = 0; k < weights.length; k++) {
      weights[k] = (float) exactWeights[k];
      total += Math.abs(exactWeights[k]);
    }
    double largest = 0;
    for (int i = 0; i < n; i++) {
      ownCos[i] = (float) points.cos[i];
      ownSin[i] = (float) points.sin[i];
      largest = Math.max(largest, Math.abs(points.sin[i]));
    }
    // A term is at most 2·largest·weight, and is rounded at most once for each later term.
    double roundings = rows * (rows + 6.0) / (2 * ChordLoops.STRIP) + 16;
    boolean inRange = Math.max(total, largest) < SAFE && Math.min(total, largest) > 1 / SAFE;
    return inRange ? roundings * 0x1p-24 * 2 * largest * total : Double.POSITIVE_INFINITY;
  }

  /** Puts the points in a lane, in this order. */
  public final void fill(int lane, int[] order) {
    for (int i = 0; i < order.length; i++) {
      cos[i * ORDERS + lane] = ownCos[order[i]];
      sin[i * ORDERS + lane] = ownSin[order[i]];
    }
  }

  /** Writes the sum of each of the {@link #ORDERS} lanes. */
  public final void sum(double[] sums) {
    Arrays.fill(running, 0);
    for (int i = 0; i < rows; i += ChordLoops.STRIP) {
      addStrip(weights, rows, cos, sin, i, running);
    }
    for (int lane = 0; lane < ORDERS; lane++) {
      sums[lane] = running[lane] + running[ORDERS + lane] + running[2 * ORDERS + lane];
    }
  }

  /** As {@link ChordLoops#addStrip}. */
  abstract void addStrip(
      float[] weights, int rows, float[] cos, float[] sin, int i, float[] partial);
}
