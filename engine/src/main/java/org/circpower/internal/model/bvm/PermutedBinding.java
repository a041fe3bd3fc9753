package org.circpower.internal.model.bvm;

import java.util.List;
import org.circpower.internal.numerics.Scores;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.numerics.VonMisesLikelihood;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.statistics.CrossSums;
import org.circpower.internal.statistics.Moments;

/**
 * A likelihood ratio whose margins are known, or are fitted each by itself, under permutations.
 * Those leave each angle's score 2πF as it is, and the ratio rises with the mean of cos(φ − μ₁₂).
 */
final class PermutedBinding {
  private final Moments moments;
  private final MarginPoint first;
  private final MarginPoint second;
  private final Binding[] bindings;
  private final CrossSums sums;
  private final int n;
  private double depth;

  private PermutedBinding(
      Orders orders, MarginPoint first, MarginPoint second, Binding... bindings) {
    this.first = first;
    this.second = second;
    this.bindings = bindings;
    n = orders.sample().size();
    moments = Moments.of(orders.sample());
    sums = new CrossSums(orders);
  }

  static ResampledStatistic ofKnownMargins(
      Orders orders, MarginPoint first, MarginPoint second, Binding binding) {
    return new PermutedBinding(orders, first, second, binding).statistic(orders, false);
  }

  /** The largest ratio over these values of q. */
  static ResampledStatistic ofFittedMargins(Orders orders, List<Integer> signs) {
    Binding[] bindings = signs.stream().map(Binding::free).toArray(Binding[]::new);
    return new PermutedBinding(orders, new MarginPoint(), new MarginPoint(), bindings)
        .statistic(orders, true);
  }

  private ResampledStatistic statistic(Orders orders, boolean fitsMargins) {
    return sums.statistic(() -> load(fitsMargins), this::meanCos)
        .then(
            orders,
            meanCos ->
                2.0
                    * n
                    * ProfileLikelihood.gain(meanCos, VonMisesLikelihood.slope(meanCos), depth));
  }

  private void load(boolean fitsMargins) {
    moments.refresh();
    if (fitsMargins) {
      first.fit(moments, 0);
      second.fit(moments, 1);
    }
    if (!Double.isFinite(first.kappa + second.kappa)) {
      sums.set(0, 0, Double.NaN, Double.NaN); // a constant margin has no fit
      return;
    }
    ProfileEvaluator evaluator = ProfileEvaluator.of(moments);
    depth = evaluator.scoreAlone(first, second).depth();
    setScores(0, evaluator.first.scores);
    setScores(1, evaluator.second.scores);
  }

  /** Row n has the score of the angle 0, from which F is counted. */
  private void setScores(int side, Scores column) {
    for (int row = 0; row < n; row++) {
      double score = column.value[row] - column.value[n];
      sums.set(side, row, Trigonometry.cos(score), Trigonometry.sin(score));
    }
  }

  private double meanCos(double a, double b, double c, double d) {
    double largest = Double.NEGATIVE_INFINITY;
    for (Binding binding : bindings) {
      double cos = a + binding.q() * d;
      double sin = c - binding.q() * b;
      double along =
          binding.isFree()
              ? Math.sqrt(cos * cos + sin * sin)
              : cos * binding.cos() + sin * binding.sin();
      largest = Math.max(largest, along);
    }
    return largest;
  }
}
