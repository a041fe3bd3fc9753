package org.circpower.internal.model.twogroups;

import java.util.Arrays;
import java.util.function.Function;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Statistic;

/**
 * A statistic of an angle in any number of groups, written once for a sample and its permutations.
 * It is undefined if there is one group, or one direction.
 */
abstract class GroupStatistic extends ResampledStatistic {
  final GroupedSample rows;
  final Orders orders;

  GroupStatistic(Orders orders) {
    this.orders = orders;
    rows = GroupedSample.of(orders.sample());
  }

  /** Does the work that depends on the angles and the groups' sizes alone. */
  abstract void prepare();

  /**
   * Turns the zeros into the values under the selected orders. An order puts row i in the group of
   * row {@code order[i]}.
   */
  abstract void compute(double[] values, int count);

  static Statistic of(Function<Orders, GroupStatistic> formula) {
    Statistic plain =
        (sample, known) -> {
          GroupStatistic statistic =
              formula.apply(sample.shared(Orders.class, GroupStatistic::ownOrder));
          double[] value = new double[1];
          return () -> {
            statistic.load();
            statistic.evaluate(value);
            return value[0];
          };
        };
    return plain.permutedBy((orders, known) -> formula.apply(orders));
  }

  @Override
  public final void load() {
    rows.refresh();
    if (rows.canDiffer()) {
      prepare();
    }
  }

  @Override
  public final void evaluate(double[] values) {
    Arrays.fill(values, 0, orders.count(), rows.canDiffer() ? 0 : Double.NaN);
    if (rows.canDiffer()) {
      compute(values, orders.count());
    }
  }

  private static Orders ownOrder(Sample sample) {
    Orders own = new Orders(sample, 1);
    own.select(0, 1);
    Arrays.setAll(own.get(0), row -> row);
    return own;
  }
}
