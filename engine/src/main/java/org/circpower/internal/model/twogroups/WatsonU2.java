package org.circpower.internal.model.twogroups;

import java.util.Arrays;
import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.MemberLoops;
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
 * of the angles that are not below it. That number is its reach. So the sum of the count is that of
 * the reaches, and the sum of its square follows from their running sums, taken backwards.
 *
 * <p>At the last direction Fⱼ − F is 0, so all counts are taken as 0 there. That is the commonest
 * direction, so heavy ties cost no digits.
 */
final class WatsonU2 extends GroupStatistic {
  static final Statistic STATISTIC = GroupStatistic.of(WatsonU2::new);

  static final Statistic NORMAL_SCORE =
      new Rescaled(STATISTIC, sample -> sample.shared(NullLaw.class, NullLaw::new)::normalScore);

  /** For each angle in order, the number that are neither below it nor in the last direction. */
  private final long[] reach;

  /** So many running sums cannot overflow a long. */
  private final int termsAtOnce;

  private final Members members;
  private int end;
  private double pooled;
  private double step;

  /**
   * The sums of a group's reaches, and of their running sums, laid out as {@link GroupSums} are.
   */
  private long[] sums = {};

  private long[] running = {};

  /** What has been moved out of those before they could overflow. */
  private double[] carried = {};

  private WatsonU2(Orders orders) {
    super(orders);
    reach = new long[rows.n];
    termsAtOnce = (int) Math.min(rows.n, Long.MAX_VALUE / rows.n / rows.n);
    members = Members.of(orders);
  }

  @Override
  void prepare() {
    members.load();
    end = rows.starts[rows.directions - 1];
    for (int direction = 0; direction < rows.directions; direction++) {
      for (int place = rows.starts[direction]; place < rows.starts[direction + 1]; place++) {
        reach[place] = (long) end - rows.starts[direction];
      }
    }
    pooled = pooledVariance(rows) / rows.n;
    step = 0x1p14 * Math.ulp(pooled);
    int length = rows.sizes.length * orders.capacity();
    if (sums.length < length) {
      sums = new long[length];
      running = new long[length];
      carried = new double[length];
    }
  }

  /**
   * The counts add up to the pooled one, so this is Σ var(count)/nⱼ less the same of the pooled
   * count.
   */
  @Override
  void compute(double[] values, int count) {
    sumReaches(count);
    double inverseSize = 1.0 / rows.n;
    for (int group = 0; group < rows.sizes.length; group++) {
      int at = group * orders.capacity();
      double weight = rows.inverseSizes[group] * inverseSize;
      for (int k = 0; k < count; k++) {
        double sum = (double) sums[at + k];
        double squares = 2 * (carried[at + k] + running[at + k]) - sum;
        values[k] += weight * (squares - sum * sum * inverseSize);
      }
    }
    for (int k = 0; k < count; k++) {
      values[k] = Math.abs(Ties.onGrid(values[k] - pooled, step));
    }
  }

  private void sumReaches(int count) {
    MemberLoops loops = members.loops();
    if (loops != null) {
      for (int k = 0; k < count; k += Columns.LANES) {
        long[] column = members.column(k);
        loops.sumBackwards(
            column, rows.rowsInOrder, reach, end, sums, running, k, orders.capacity());
      }
      return;
    }
    Arrays.fill(sums, 0);
    Arrays.fill(running, 0);
    Arrays.fill(carried, 0);
    for (int to = end; to > 0; to -= termsAtOnce) {
      for (int k = 0; k < count; k++) {
        sumBackwards(k, Math.max(0, to - termsAtOnce), to);
      }
      for (int i = 0; i < running.length; i++) {
        carried[i] += (double) running[i];
        running[i] = 0;
      }
    }
  }

  private void sumBackwards(int position, int from, int to) {
    int[] order = orders.get(position);
    int capacity = orders.capacity();
    for (int place = to - 1; place >= from; place--) {
      int at = rows.labels[order[rows.rowsInOrder[place]]] * capacity + position;
      sums[at] += reach[place];
      running[at] += sums[at];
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
  private static final class NullLaw extends SampleCache {
    private final GroupedSample rows;
    private final GramSums kernel;

    NullLaw(Sample sample) {
      super(sample);
      rows = GroupedSample.of(sample);
      kernel = new GramSums(rows.n);
    }

    double normalScore(double value) {
      refresh();
      return kernel.normalScore(value, rows.grouping);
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
