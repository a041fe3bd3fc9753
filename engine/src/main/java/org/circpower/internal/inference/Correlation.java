package org.circpower.internal.inference;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Observations;

/**
 * How strong an association is, with a 95% interval from the jackknife: Fisher and Lee's
 * correlation of two angles, or the multiple correlation of a number with an angle's cosine and
 * sine. With groups it compares only rows of the same group, as the test does. NaN stands for what
 * cannot be given.
 */
public record Correlation(double estimate, double low, double high) implements Effect {
  /**
   * For a series the jackknife leaves out a tenth of the rows at a time, if a tenth carries as much
   * information as ten independent pairs.
   */
  private static final int BLOCKS = 10;

  /**
   * If a sample is expected to hold this many outliers, it still has none 8% of the time. So the
   * interval allows for this many that were not seen.
   */
  private static final double UNSEEN_PAIRS = 2.5;

  private static final int VARIABLES = 5;

  public static Correlation of(Observations data, RowStructure rows) {
    Products products = new Products(data);
    List<int[]> groups = rows.timeline().groups();
    return rows.within().isEmpty()
        ? ofAllRows(products, groups.get(0), rows)
        : withinGroups(products, groups, rows.kind() != RowStructure.Kind.UNTESTABLE);
  }

  private static Correlation ofAllRows(Products products, int[] order, RowStructure rows) {
    int n = order.length;
    int blocks =
        switch (rows.kind()) {
          case INDEPENDENT -> n;
          case SERIES, BROKEN, LAGGED -> rows.effectiveSize() >= BLOCKS * BLOCKS ? BLOCKS : 0;
          case CYCLES -> rows.effectiveSize() >= 3 * BLOCKS ? BLOCKS : 0;
          case WANDERING, STRETCHES, UNTESTABLE -> 0;
        };
    double[][] all = products.sum(order, 0, n, new double[VARIABLES][VARIABLES]);
    double[][] rest = new double[VARIABLES][VARIABLES];
    IntFunction<double[]> without =
        block -> {
          products.sum(
              order, (int) ((long) block * n / blocks), (int) ((block + 1L) * n / blocks), rest);
          for (int a = 0; a < VARIABLES; a++) {
            for (int b = 0; b < VARIABLES; b++) {
              rest[a][b] = all[a][b] - rest[a][b];
            }
          }
          return products.terms(rest);
        };
    return jackknife(products, products.terms(all), blocks, without);
  }

  /** Adds up each group's own terms. The jackknife leaves out a group at a time. */
  private static Correlation withinGroups(
      Products products, List<int[]> groups, boolean areIndependent) {
    double[][] sums = new double[VARIABLES][VARIABLES];
    List<double[]> terms =
        groups.stream()
            .filter(rows -> rows.length > 1)
            .map(rows -> products.terms(products.sum(rows, 0, rows.length, sums)))
            .toList();
    double[] all = new double[terms.get(0).length];
    Arrays.setAll(all, i -> terms.stream().mapToDouble(one -> one[i]).sum());
    IntFunction<double[]> without =
        group ->
            IntStream.range(0, all.length).mapToDouble(i -> all[i] - terms.get(group)[i]).toArray();
    return jackknife(products, all, areIndependent ? terms.size() : 0, without);
  }

  /** {@code without} gives the terms when one of the blocks is left out. */
  private static Correlation jackknife(
      Products products, double[] terms, int blocks, IntFunction<double[]> without) {
    double estimate = products.correlation(terms);
    if (blocks <= VARIABLES) {
      return new Correlation(estimate, Double.NaN, Double.NaN);
    }
    SummaryStatistics leftOut = new SummaryStatistics();
    for (int block = 0; block < blocks; block++) {
      leftOut.addValue(FastMath.atanh(products.correlation(without.apply(block))));
    }
    double error = (blocks - 1) * leftOut.getStandardDeviation() / Math.sqrt(blocks);
    double t = new TDistribution(null, blocks - 1.0).inverseCumulativeProbability(0.975);
    Observations data = products.data;
    Correlation found = interval(estimate, error, t, data.isAngle(1));
    return data.isAngle(1)
        ? found.allowingForOutliers(products.largestLeverage() / data.size())
        : found;
  }

  /**
   * The jackknife knows only the pairs that were seen. A few far out in opposite tails weigh much
   * in a correlation of concentrated angles, and a small sample often has none.
   */
  private Correlation allowingForOutliers(double lossPerPair) {
    double share = Math.max(0, 1 - UNSEEN_PAIRS * lossPerPair);
    return new Correlation(estimate, low > 0 ? share * low : low, high < 0 ? share * high : high);
  }

  /**
   * On Fisher's scale. A multiple correlation is the length of a vector of two, so near 0 its lower
   * limit follows Rice's distribution, and reaches 0 at the 5% point of Rayleigh's.
   */
  private static Correlation interval(double estimate, double error, double t, boolean signed) {
    double z = FastMath.atanh(estimate);
    double low = z - t * error;
    if (!signed) {
      low = Math.sqrt(Math.max(0, low * Math.abs(low) - error * error / 4));
    }
    return new Correlation(estimate, StrictMath.tanh(low), StrictMath.tanh(z + t * error));
  }

  /** Each variable is measured from its mean, so that concentrated data keep their digits. */
  private static final class Products {
    private final Observations data;
    private final double[] centres = new double[2];
    private final double[] row = {1, 0, 0, 0, 0};

    Products(Observations data) {
      this.data = data;
      Arrays.setAll(centres, side -> centre(data.values(side), data.isAngle(side)));
    }

    private static double centre(double[] values, boolean angles) {
      return angles
          ? Angles.direction(
              Arrays.stream(values).map(FastMath::cos).sum(),
              Arrays.stream(values).map(FastMath::sin).sum())
          : StatUtils.mean(values);
    }

    /**
     * How many ordinary pairs one outlier cancels, if it joins the most extreme angles against the
     * direction of the association.
     */
    double largestLeverage() {
      double product = 1;
      for (int side = 0; side < 2; side++) {
        double centre = centres[side];
        DoubleSummaryStatistics squares =
            Arrays.stream(data.values(side))
                .map(angle -> FastMath.sin(angle - centre))
                .map(sin -> sin * sin)
                .summaryStatistics();
        product *= squares.getMax() / squares.getAverage();
      }
      return 1 + Math.sqrt(product);
    }

    /**
     * The numerator and denominator of the correlation, from the sums of products of some rows.
     * Each term grows in proportion to the number of rows, so those of several groups can be added.
     */
    double[] terms(double[][] s) {
      double n = s[0][0];
      if (data.isAngle(1)) {
        return new double[] {
          (s[1][3] * s[2][4] - s[1][4] * s[2][3]) / n,
          (s[1][1] * s[2][2] - s[1][2] * s[1][2]) / n,
          (s[3][3] * s[4][4] - s[3][4] * s[3][4]) / n
        };
      }
      ToDoubleBiFunction<Integer, Integer> centred = (a, b) -> s[a][b] - s[0][a] * s[0][b] / n;
      return new double[] {
        centred.applyAsDouble(1, 1),
        centred.applyAsDouble(1, 2),
        centred.applyAsDouble(2, 2),
        centred.applyAsDouble(1, 3),
        centred.applyAsDouble(2, 3),
        centred.applyAsDouble(3, 3)
      };
    }

    double correlation(double[] terms) {
      if (data.isAngle(1)) {
        return Math.max(-1, Math.min(1, terms[0] / Math.sqrt(terms[1] * terms[2])));
      }
      double uu = terms[0];
      double uv = terms[1];
      double vv = terms[2];
      double ux = terms[3];
      double vx = terms[4];
      double explained = (vv * ux * ux - 2 * uv * ux * vx + uu * vx * vx) / (uu * vv - uv * uv);
      return Math.sqrt(Math.max(0, Math.min(1, explained / terms[5])));
    }

    /** The sums of products of 1, the first angle's two components and the second variable's. */
    double[][] sum(int[] rows, int from, int to, double[][] sums) {
      Stream.of(sums).forEach(line -> Arrays.fill(line, 0));
      for (int i = from; i < to; i++) {
        double s = data.first()[rows[i]] - centres[0];
        double t = data.second()[rows[i]] - centres[1];
        row[1] = data.isAngle(1) ? FastMath.cos(s) : Angles.versine(s);
        row[2] = FastMath.sin(s);
        row[3] = data.isAngle(1) ? FastMath.cos(t) : t;
        row[4] = data.isAngle(1) ? FastMath.sin(t) : 0;
        for (int a = 0; a < VARIABLES; a++) {
          for (int b = 0; b < VARIABLES; b++) {
            sums[a][b] += row[a] * row[b];
          }
        }
      }
      return sums;
    }
  }
}
