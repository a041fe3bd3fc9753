package org.circpower.internal.model.twogroups;

import java.util.Arrays;

/**
 * Watson's U² for any number of groups: Σ nⱼ times the variance, over all N angles, of Fⱼ − F.
 * Those are the group's and the pooled share of the angles at or below each one, which is Zar's
 * rule for ties.
 *
 * <p>A group's m-th angle adds 1 to its count nⱼFⱼ, and so 2m − 1 to that count's square, at each
 * of the angles that are not below it. One pass in order of the angles therefore gives the sums of
 * both.
 */
final class WatsonU2 extends GroupStatistic {
  /** The statistic is discrete. Rounding to this grid keeps equal values equal in any row order. */
  private static final double GRID = 0x1p-30;

  private final int[] rowsInOrder;

  /** For each of those, the number of angles that are not below it. */
  private final double[] reach;

  private final int[] taken;
  private double pooledSum;
  private double pooledSquares;

  /** For each group: 2m + 1 after m of its angles, and the sums of its count and of its square. */
  private double[] sums = {};

  WatsonU2(GroupedSample rows) {
    super(rows);
    rowsInOrder = new int[rows.n];
    reach = new double[rows.n];
    taken = new int[rows.n];
  }

  @Override
  void prepare() {
    Arrays.fill(taken, 0);
    for (int row = 0; row < rows.n; row++) {
      int below = rows.below[row];
      int place = below + taken[below]++;
      rowsInOrder[place] = row;
      reach[place] = rows.n - below;
    }
    pooledSum = pooledSquares = 0;
    for (int place = 0; place < rows.n; place++) {
      pooledSum += reach[place];
      pooledSquares += (2.0 * place + 1) * reach[place];
    }
    if (sums.length < 3 * rows.sizes.length) {
      sums = new double[3 * rows.sizes.length];
    }
  }

  /**
   * The counts add up to the pooled one, so this is Σ var(count)/nⱼ less the same of the pooled
   * count.
   */
  @Override
  double at(int[] order) {
    double[] s = sums;
    int[] labels = rows.labels;
    for (int at = 0; at < s.length; at += 3) {
      s[at] = 1;
      s[at + 1] = s[at + 2] = 0;
    }
    for (int place = 0; place < rowsInOrder.length; place++) {
      int at = 3 * labels[order[rowsInOrder[place]]];
      s[at + 2] += s[at] * reach[place];
      s[at + 1] += reach[place];
      s[at] += 2;
    }
    double total = -variance(pooledSum, pooledSquares) / rows.n;
    for (int group = 0; group < rows.sizes.length; group++) {
      if (rows.sizes[group] > 0) {
        total += variance(s[3 * group + 1], s[3 * group + 2]) / rows.sizes[group];
      }
    }
    return Math.max(0, Math.rint(total / GRID) * GRID);
  }

  private double variance(double sum, double squares) {
    return (squares - sum * sum / rows.n) / rows.n;
  }
}
