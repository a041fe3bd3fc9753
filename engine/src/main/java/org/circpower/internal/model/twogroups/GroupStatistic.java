package org.circpower.internal.model.twogroups;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Statistic;

/**
 * A statistic of an angle in any number of groups, written once for a sample and its permutations.
 * It is undefined if there is one group, or one direction.
 */
abstract class GroupStatistic {
  final GroupedSample rows;

  GroupStatistic(GroupedSample rows) {
    this.rows = rows;
  }

  /** Does the work that depends on the angles and the groups' sizes alone. */
  abstract void prepare();

  /** With row i in the group of row {@code order[i]}. */
  abstract double at(int[] order);

  static Statistic of(Function<GroupedSample, GroupStatistic> formula) {
    Statistic plain =
        (sample, known) -> {
          GroupStatistic statistic = formula.apply(GroupedSample.of(sample));
          int[] ownOrder = IntStream.range(0, sample.size()).toArray();
          return () -> {
            statistic.load();
            return statistic.value(ownOrder);
          };
        };
    return plain.permutedBy(
        (orders, known) -> {
          GroupStatistic statistic = formula.apply(GroupedSample.of(orders.sample()));
          return new ResampledStatistic() {
            @Override
            public void load() {
              statistic.load();
            }

            @Override
            public void evaluate(double[] values) {
              for (int k = 0; k < orders.count(); k++) {
                values[k] = statistic.value(orders.get(k));
              }
            }
          };
        });
  }

  private void load() {
    rows.refresh();
    prepare();
  }

  private double value(int[] order) {
    return rows.canDiffer() ? at(order) : Double.NaN;
  }
}
