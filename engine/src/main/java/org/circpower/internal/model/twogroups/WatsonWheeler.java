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

  private final GroupSums sums;
  private double factor;
  private double step;

  private WatsonWheeler(Orders orders) {
    super(orders);
    sums = new GroupSums(orders.sample().shared(RankVectors.class, RankVectors::new), orders);
  }

  @Override
  void prepare() {
    sums.load();
    factor = rows.groups == 2 ? 2 * (rows.n - 1.0) / rows.n : 2;
    // The statistic is as small as the share of the angles that are not in the commonest direction.
    step = 0x1p20 * Math.ulp((double) rows.starts[rows.directions - 1] / rows.n);
  }

  @Override
  double at(int position) {
    sums.refresh();
    double total = 0;
    for (int group = 0; group < rows.sizes.length; group++) {
      double x = sums.centredX(position, group);
      double y = sums.centredY(position, group);
      total += (x * x + y * y) * rows.inverseSizes[group];
    }
    return Ties.onGrid(factor * total, step);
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
