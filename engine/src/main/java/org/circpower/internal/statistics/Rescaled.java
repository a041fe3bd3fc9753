package org.circpower.internal.statistics;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Statistic;

/**
 * An increasing function of another statistic. The function may depend on the sample's margins, and
 * may be slow, because few permutations need it. It is not asked about an undefined value.
 */
public record Rescaled(Statistic statistic, Function<Sample, DoubleUnaryOperator> function)
    implements Statistic {
  @Override
  public DoubleSupplier bind(Sample sample, Cell known) {
    DoubleSupplier argument = statistic.bind(sample, known);
    DoubleUnaryOperator increasing = function.apply(sample);
    return () -> {
      double value = argument.getAsDouble();
      return Double.isNaN(value) ? value : increasing.applyAsDouble(value);
    };
  }

  @Override
  public ResampledStatistic bindPermutations(Orders orders, Cell known) {
    return statistic.bindPermutations(orders, known).then(orders, function.apply(orders.sample()));
  }
}
