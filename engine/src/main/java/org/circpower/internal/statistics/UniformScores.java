package org.circpower.internal.statistics;

import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.numerics.Ties;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.sample.SampleCache;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Statistic;

/** Mardia's rank statistic: the larger of R̄²(u − v) and R̄²(u + v), for u, v = 2π·midrank/n. */
final class UniformScores extends SampleCache {
  /** The statistic is discrete. Rounding to this grid keeps equal values equal in any row order. */
  private static final double GRID = 0x1p-38;

  static final Statistic STATISTIC =
      Statistic.from(UniformScores::of, scores -> scores.value)
          .permutedBy((orders, known) -> permuted(orders));

  private final int n;
  private final Ranks ranks;
  private final Loops loops = Loops.create();
  private final double[] weights;
  private final double[] angles;
  private final Phasors phasors;
  private double value;

  private UniformScores(Sample sample) {
    super(sample);
    n = sample.size();
    ranks = Ranks.of(sample);
    weights = Columns.ones(n);
    angles = Columns.zeros(n);
    phasors = new Phasors(n);
  }

  private static UniformScores of(Sample sample) {
    return sample.shared(UniformScores.class, UniformScores::new);
  }

  @Override
  protected void compute() {
    ranks.refresh();
    value = Ties.onGrid(Math.max(squaredResultant(-1), squaredResultant(1)), GRID);
  }

  /** Of the two squared resultants, the larger is a² + b² + c² + d² + 2|ad − bc|. */
  private static ResampledStatistic permuted(Orders orders) {
    int n = orders.sample().size();
    Ranks ranks = Ranks.of(orders.sample());
    CrossSums sums = new CrossSums(orders);
    return sums.statistic(
        () -> {
          ranks.refresh();
          for (int side = 0; side < 2; side++) {
            for (int row = 0; row < n; row++) {
              double score = Math.PI / n * ranks.centred(side, row);
              sums.set(side, row, Trigonometry.cos(score), Trigonometry.sin(score));
            }
          }
        },
        (a, b, c, d) ->
            Ties.onGrid(a * a + b * b + c * c + d * d + 2 * Math.abs(a * d - b * c), GRID));
  }

  private double squaredResultant(int sign) {
    double step = Math.PI / n;
    for (int row = 0; row < n; row++) {
      angles[row] = step * (ranks.centred(0, row) + sign * ranks.centred(1, row));
    }
    loops.cosSin(angles, phasors);
    double cos = loops.dot(phasors.cos, weights) / n;
    double sin = loops.dot(phasors.sin, weights) / n;
    return cos * cos + sin * sin;
  }
}
