package org.circpower.internal.statistics;

import org.circpower.internal.sample.Orders;
import org.circpower.internal.spec.ResampledStatistic;

/**
 * The four sums of products of a vector (x₀, x₁) of each row's first value with a vector (y₀, y₁)
 * of its second, under each of some orders. They are all that a permutation changes in a statistic
 * that correlates two such vectors.
 */
public final class CrossSums {
  /** A statistic in terms of the means of x₀y₀, x₀y₁, x₁y₀ and x₁y₁. */
  @FunctionalInterface
  public interface Formula {
    double at(double a, double b, double c, double d);
  }

  private final Orders orders;

  /** For each side, the rows' vectors one after another. */
  private final double[][] vectors;

  private final double[] means;
  private long summed = -1;

  public CrossSums(Orders orders) {
    this.orders = orders;
    vectors = new double[2][2 * orders.sample().size()];
    means = new double[4 * orders.capacity()];
  }

  public void set(int side, int row, double first, double second) {
    vectors[side][2 * row] = first;
    vectors[side][2 * row + 1] = second;
    summed = -1;
  }

  /** The statistic with this formula, given what sets the vectors and whatever else it reads. */
  public ResampledStatistic statistic(Runnable load, Formula formula) {
    return new ResampledStatistic() {
      @Override
      public void load() {
        load.run();
      }

      @Override
      public void evaluate(double[] values) {
        refresh();
        for (int k = 0; k < orders.count(); k++) {
          values[k] =
              formula.at(means[4 * k], means[4 * k + 1], means[4 * k + 2], means[4 * k + 3]);
        }
      }
    };
  }

  private void refresh() {
    if (summed != orders.version()) {
      summed = orders.version();
      for (int k = 0; k < orders.count(); k++) {
        sum(vectors[0], vectors[1], orders.get(k), 4 * k);
      }
    }
  }

  private void sum(double[] x, double[] y, int[] order, int at) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int row = 0; row < order.length; row++) {
      double y1 = y[2 * order[row] + 1];
      double y0 = y[2 * order[row]];
      a += x[2 * row] * y0;
      b += x[2 * row] * y1;
      c += x[2 * row + 1] * y0;
      d += x[2 * row + 1] * y1;
    }
    double inverseSize = 1.0 / order.length;
    means[at] = a * inverseSize;
    means[at + 1] = b * inverseSize;
    means[at + 2] = c * inverseSize;
    means[at + 3] = d * inverseSize;
  }
}
