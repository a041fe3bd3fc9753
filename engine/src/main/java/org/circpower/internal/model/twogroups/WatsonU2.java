package org.circpower.internal.model.twogroups;

import org.circpower.internal.numerics.Ties;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.sample.SampleCache;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.statistics.GramSums;
import org.circpower.internal.statistics.Rescaled;

/**
 * Watson's U² for any number of groups: Σ nⱼ times the variance, over all N angles, of Fⱼ − F.
 * Those are the group's and the pooled share of the angles at or below each one, which is Zar's
 * rule for ties.
 *
 * <p>A group's m-th angle adds 1 to its count nⱼFⱼ, and so 2m − 1 to that count's square, at each
 * of the angles that are not below it. One pass in order of the angles therefore gives the sums of
 * both. At the last direction Fⱼ − F is 0, so all counts are taken as 0 there. That is the
 * commonest direction, so heavy ties cost no digits.
 */
final class WatsonU2 extends GroupStatistic {
  static final Statistic STATISTIC = GroupStatistic.of(WatsonU2::new);

  static final Statistic SURPRISAL =
      new Rescaled(STATISTIC, sample -> sample.shared(Moments.class, Moments::new)::surprisal);

  /** For each angle in order, the number that are neither below it nor in the last direction. */
  private final int[] reach;

  /** So many terms of a sum of squares cannot overflow a long. */
  private final int termsAtOnce;

  private final double inverseSize;
  private int end;
  private double pooled;
  private double step;

  /** For each group: 2m + 1 after m of its angles, and the sums of its count and of its square. */
  private long[] sums = {};

  private double[] squares = {};

  private WatsonU2(Orders orders) {
    super(orders);
    reach = new int[rows.n];
    termsAtOnce = (int) Math.min(rows.n, Long.MAX_VALUE / (2L * rows.n * rows.n));
    inverseSize = 1.0 / rows.n;
  }

  @Override
  void prepare() {
    end = rows.starts[rows.directions - 1];
    for (int direction = 0; direction < rows.directions; direction++) {
      for (int place = rows.starts[direction]; place < rows.starts[direction + 1]; place++) {
        reach[place] = end - rows.starts[direction];
      }
    }
    pooled = pooledVariance(rows) * inverseSize;
    step = 0x1p14 * Math.ulp(pooled);
    if (squares.length < rows.sizes.length) {
      sums = new long[3 * rows.sizes.length];
      squares = new double[rows.sizes.length];
    }
  }

  /**
   * The counts add up to the pooled one, so this is Σ var(count)/nⱼ less the same of the pooled
   * count.
   */
  @Override
  double at(int position) {
    for (int group = 0; group < squares.length; group++) {
      sums[3 * group] = 1;
      sums[3 * group + 1] = 0;
      squares[group] = 0;
    }
    for (int from = 0; from < end; from += termsAtOnce) {
      add(orders.get(position), from, Math.min(end, from + termsAtOnce));
    }
    double total = -pooled;
    for (int group = 0; group < squares.length; group++) {
      double mean = sums[3 * group + 1] * inverseSize;
      total += (squares[group] * inverseSize - mean * mean) * rows.inverseSizes[group];
    }
    return Math.max(0, Ties.onGrid(total, step));
  }

  private void add(int[] order, int from, int to) {
    long[] s = sums;
    int[] labels = rows.labels;
    int[] rowsInOrder = rows.rowsInOrder;
    for (int place = from; place < to; place++) {
      int at = 3 * labels[order[rowsInOrder[place]]];
      s[at + 2] += s[at] * reach[place];
      s[at + 1] += reach[place];
      s[at] += 2;
    }
    for (int group = 0; group < squares.length; group++) {
      squares[group] += (double) s[3 * group + 2];
      s[3 * group + 2] = 0;
    }
  }

  private static double pooledVariance(GroupedSample rows) {
    double sum = 0;
    double squares = 0;
    for (int direction = 0; direction < rows.directions - 1; direction++) {
      double count = rows.starts[direction + 1];
      sum += rows.count(direction) * count;
      squares += rows.count(direction) * count * count;
    }
    return (squares - sum * sum / rows.n) / rows.n;
  }

  /**
   * U² is ⟨K, L⟩, where L is the {@linkplain GroupedSample#grouping grouping}. Before centring, K
   * is s(1 − r) for two angles whose reaches are the shares r ≥ s of all rows.
   */
  private static final class Moments extends SampleCache {
    private final GroupedSample rows;
    private final GramSums kernel;

    Moments(Sample sample) {
      super(sample);
      rows = GroupedSample.of(sample);
      kernel = new GramSums(rows.n);
    }

    double surprisal(double value) {
      refresh();
      return kernel.surprisal(value, rows.grouping);
    }

    @Override
    protected void compute() {
      rows.refresh();
      double n = rows.n;
      double meanOfAll = pooledVariance(rows) / (n * n);
      double later = 0;
      for (int direction = 0; direction < rows.directions; direction++) {
        later += rows.count(direction) * share(direction);
      }
      double earlier = 0;
      double earlierSquares = 0;
      kernel.trace = kernel.squaredDiagonal = 0;
      kernel.squaredNorm = n * n * meanOfAll * meanOfAll;
      for (int direction = 0; direction < rows.directions; direction++) {
        int count = rows.count(direction);
        double r = share(direction);
        double ownSquares = count * (1 - r) * (1 - r);
        double rowMean = (r * earlier + (1 - r) * later) / n;
        double diagonal = r * (1 - r) - 2 * rowMean + meanOfAll;
        kernel.trace += count * diagonal;
        kernel.squaredDiagonal += count * diagonal * diagonal;
        kernel.squaredNorm +=
            count * (r * r * (2 * earlierSquares + ownSquares) - 2 * n * rowMean * rowMean);
        later -= count * r;
        earlier += count * (1 - r);
        earlierSquares += ownSquares;
      }
    }

    private double share(int direction) {
      return (double) (rows.starts[rows.directions - 1] - rows.starts[direction]) / rows.n;
    }
  }
}
