package org.circpower.internal.model.twogroups;

import org.circpower.internal.numerics.Ties;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Statistic;

/**
 * The uniform scores test, with midranks. Ties move the scores' mean from 0, so it is taken off.
 */
final class WatsonWheeler extends GroupStatistic {
  static final Statistic STATISTIC = GroupStatistic.of(WatsonWheeler::new);

  private final RankVectors vectors;
  private final GroupSums sums;
  private double factor;
  private double step;

  private WatsonWheeler(Orders orders) {
    super(orders);
    vectors = orders.sample().shared(RankVectors.class, RankVectors::new);
    sums = new GroupSums(vectors, orders, Members.of(orders));
  }

  @Override
  void prepare() {
    sums.load();
    factor = rows.groups == 2 ? 2 * (rows.n - 1.0) / rows.n : 2;
    // The statistic is as small as the share of the angles that are not in the commonest direction.
    step = 0x1p20 * Math.ulp((double) rows.starts[rows.directions - 1] / rows.n);
  }

  @Override
  void compute(double[] values, int count) {
    sums.refresh();
    for (int group = 0; group < rows.sizes.length; group++) {
      int at = group * orders.capacity();
      double centreX = rows.sizes[group] * vectors.meanX;
      double centreY = rows.sizes[group] * vectors.meanY;
      double weight = factor * rows.inverseSizes[group];
      for (int k = 0; k < count; k++) {
        double x = sums.x[at + k] - centreX;
        double y = sums.y[at + k] - centreY;
        values[k] += weight * (x * x + y * y);
      }
    }
    for (int k = 0; k < count; k++) {
      values[k] = Ties.onGrid(values[k], step);
    }
  }

  /** The unit vectors at 2π · midrank/n. */
  private static final class RankVectors extends RowVectors {
    RankVectors(Sample sample) {
      super(sample);
    }

    @Override
    protected void compute() {
      rows.refresh();
      for (int direction = 0; direction < rows.directions; direction++) {
        double score = Math.PI * (2.0 * rows.starts[direction] + rows.count(direction)) / rows.n;
        x[direction] = Trigonometry.cos(score);
        y[direction] = Trigonometry.sin(score);
      }
      setRows();
    }
  }
}
