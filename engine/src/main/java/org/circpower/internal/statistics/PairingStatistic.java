package org.circpower.internal.statistics;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Statistic;

/**
 * A statistic that works on a {@link SortedSample}, so that a permutation costs only what depends
 * on the pairing. It is undefined where a variable is constant.
 */
final class PairingStatistic implements Statistic {
  /** The statistic of two margins, neither of them constant, when they are paired in some way. */
  interface Formula {
    double at(int[] partners);
  }

  private final Design design;
  private final Function<SortedSample, Formula> formulas;

  PairingStatistic(Design design, Function<SortedSample, Formula> formulas) {
    this.design = design;
    this.formulas = formulas;
  }

  @Override
  public DoubleSupplier bind(Sample sample, Cell known) {
    SortedSample sorted = SortedSample.of(sample, design);
    Formula formula = formulas.apply(sorted);
    return () -> {
      sorted.refresh();
      return sorted.hasConstantMargin() ? Double.NaN : formula.at(sorted.partners);
    };
  }

  @Override
  public ResampledStatistic bindPermutations(Orders orders, Cell known) {
    SortedSample sorted = SortedSample.of(orders.sample(), design);
    Formula formula = formulas.apply(sorted);
    int[] partners = new int[orders.sample().size()];
    return new ResampledStatistic() {
      @Override
      public void load() {
        sorted.refresh();
      }

      @Override
      public void evaluate(double[] values) {
        for (int k = 0; k < orders.count(); k++) {
          int[] order = orders.get(k);
          for (int row = 0; row < partners.length; row++) {
            partners[sorted.first.places[row]] = sorted.second.places[order[row]];
          }
          values[k] = sorted.hasConstantMargin() ? Double.NaN : formula.at(partners);
        }
      }
    };
  }
}
