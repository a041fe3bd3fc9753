package org.circpower.internal.model.twogroups;

import java.util.Arrays;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.numerics.VonMisesLikelihood;

/** The statistics that give each angle a vector, and compare the groups' sums of those. */
abstract class VectorSums extends GroupStatistic {
  /** The rows' vectors, one after another. */
  final double[] vectors;

  /** The groups' sums likewise. */
  double[] sums = {};

  VectorSums(GroupedSample rows) {
    super(rows);
    vectors = new double[2 * rows.n];
  }

  abstract double ofSums();

  @Override
  final double at(int[] order) {
    if (sums.length < 2 * rows.sizes.length) {
      sums = new double[2 * rows.sizes.length];
    }
    double[] s = sums;
    int[] labels = rows.labels;
    Arrays.fill(s, 0);
    for (int row = 0; row < order.length; row++) {
      int at = 2 * labels[order[row]];
      s[at + 1] += vectors[2 * row + 1];
      s[at] += vectors[2 * row];
    }
    return ofSums();
  }

  /**
   * (cos t − 1, sin t), with t measured from the first row, so that tight data keep their digits.
   */
  final void setUnitVectors() {
    double[] angles = rows.angles();
    for (int row = 0; row < rows.n; row++) {
      double half = Angles.difference(angles[row], angles[0]) / 2;
      double sin = Trigonometry.sin(half);
      vectors[2 * row] = -2 * sin * sin;
      vectors[2 * row + 1] = 2 * sin * Trigonometry.cos(half);
    }
  }

  final void centre() {
    for (int part = 0; part < 2; part++) {
      double mean = total(part) / rows.n;
      for (int row = 0; row < rows.n; row++) {
        vectors[2 * row + part] -= mean;
      }
    }
  }

  final double total(int part) {
    double sum = 0;
    for (int row = 0; row < rows.n; row++) {
      sum += vectors[2 * row + part];
    }
    return sum;
  }

  /** Σ |sum|²/size over the groups. */
  final double betweenGroups() {
    double total = 0;
    for (int group = 0; group < rows.sizes.length; group++) {
      double x = sums[2 * group];
      double y = sums[2 * group + 1];
      total += rows.sizes[group] == 0 ? 0 : (x * x + y * y) / rows.sizes[group];
    }
    return total;
  }

  /**
   * The uniform scores test, with midranks. Ties move the scores' mean from 0, so it is taken off.
   */
  static final class WatsonWheeler extends VectorSums {
    /**
     * The statistic is discrete. Rounding to this grid keeps equal values equal in any row order.
     */
    private static final double GRID = 0x1p-30;

    WatsonWheeler(GroupedSample rows) {
      super(rows);
    }

    @Override
    void prepare() {
      for (int row = 0; row < rows.n; row++) {
        double score = Math.PI * (2.0 * rows.below[row] + rows.ties[rows.below[row]]) / rows.n;
        vectors[2 * row] = Trigonometry.cos(score);
        vectors[2 * row + 1] = Trigonometry.sin(score);
      }
      centre();
    }

    @Override
    double ofSums() {
      double value = 2 * betweenGroups() * (rows.groups == 2 ? (rows.n - 1.0) / rows.n : 1);
      return Math.rint(value / GRID) * GRID;
    }
  }

  /** Pillai's trace of the cosine and the sine, which are made orthonormal first. */
  static final class Manova extends VectorSums {
    /** What is left of a sum of squares below this share of it is rounding. */
    private static final double SINGULAR = 1e-20;

    Manova(GroupedSample rows) {
      super(rows);
    }

    /** Two directions span one dimension, and the trace is then that of the one. */
    @Override
    void prepare() {
      setUnitVectors();
      centre();
      int larger = product(0, 0) > product(1, 1) ? 0 : 1;
      int other = 1 - larger;
      double before = product(other, other);
      scale(larger, 1 / Math.sqrt(product(larger, larger)));
      double slope = product(0, 1);
      for (int row = 0; row < rows.n; row++) {
        vectors[2 * row + other] -= slope * vectors[2 * row + larger];
      }
      double left = product(other, other);
      scale(other, hasThreeDirections() && left > SINGULAR * before ? 1 / Math.sqrt(left) : 0);
    }

    @Override
    double ofSums() {
      return betweenGroups();
    }

    private boolean hasThreeDirections() {
      return rows.canDiffer() && rows.ties[0] + rows.ties[rows.ties[0]] < rows.n;
    }

    private double product(int one, int other) {
      double sum = 0;
      for (int row = 0; row < rows.n; row++) {
        sum += vectors[2 * row + one] * vectors[2 * row + other];
      }
      return sum;
    }

    private void scale(int part, double factor) {
      for (int row = 0; row < rows.n; row++) {
        vectors[2 * row + part] *= factor;
      }
    }
  }

  /** The analysis of variance for mean directions, with Stephens's correction 1 + 3/8κ̂. */
  static final class WatsonWilliams extends VectorSums {
    /** A spread within the groups below this share of the total is rounding. */
    private static final double ROUNDING = 1e-12;

    /** N − R. */
    private double spread;

    WatsonWilliams(GroupedSample rows) {
      super(rows);
    }

    @Override
    void prepare() {
      setUnitVectors();
      spread = shortfall(rows.n, total(0), total(1));
    }

    @Override
    double ofSums() {
      double within = 0;
      for (int group = 0; group < rows.sizes.length; group++) {
        if (rows.sizes[group] > 0) {
          within += shortfall(rows.sizes[group], sums[2 * group], sums[2 * group + 1]);
        }
      }
      if (within < ROUNDING * spread) {
        return Double.POSITIVE_INFINITY;
      }
      double kappa = VonMisesLikelihood.slope(1 - within / rows.n);
      double ratio = (rows.n - rows.groups) * (spread - within) / ((rows.groups - 1) * within);
      return ratio > 0 && kappa > 0 ? (1 + 3 / (8 * kappa)) * ratio : 0;
    }

    /**
     * The number of some angles less their resultant's length, from their sums, without cancelling.
     */
    private static double shortfall(int size, double x, double y) {
      return -(2 * size * x + x * x + y * y) / (size + Math.sqrt((size + x) * (size + x) + y * y));
    }
  }
}
