package org.circpower.internal.model.twogroups;

import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.sample.SampleCache;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.statistics.GramSums;
import org.circpower.internal.statistics.Rescaled;

/**
 * Pillai's trace of the cosine and the sine: Σ |sum|²/size over the groups, once the two have been
 * centred and made orthonormal. Two directions span one dimension, and the trace is then that of
 * the one.
 */
final class Manova extends GroupStatistic {
  static final Statistic STATISTIC = GroupStatistic.of(Manova::new);

  static final Statistic NORMAL_SCORE =
      new Rescaled(
          STATISTIC,
          sample -> {
            Basis basis = Basis.of(sample);
            return trace -> basis.kernel.normalScore(trace, basis.vectors.rows.grouping);
          });

  private final GroupSums sums;
  private final Basis basis;

  private Manova(Orders orders) {
    super(orders);
    sums = AngleVectors.sums(orders);
    basis = Basis.of(orders.sample());
  }

  @Override
  void prepare() {
    sums.load();
    basis.refresh();
  }

  @Override
  void compute(double[] values, int count) {
    sums.refresh();
    for (int group = 0; group < rows.sizes.length; group++) {
      int at = group * orders.capacity();
      double centreX = rows.sizes[group] * basis.vectors.meanX;
      double centreY = rows.sizes[group] * basis.vectors.meanY;
      double weight = rows.inverseSizes[group];
      for (int k = 0; k < count; k++) {
        values[k] +=
            weight * basis.squaredLength(sums.x[at + k] - centreX, sums.y[at + k] - centreY);
      }
    }
  }

  /** Gram and Schmidt's basis, which starts from the coordinate that varies more. */
  private static final class Basis extends SampleCache {
    /** What is left of a sum of squares below this share of it is rounding. */
    private static final double SINGULAR = 1e-20;

    private final AngleVectors vectors;
    private final GramSums kernel;
    private boolean startsFromX;
    private double slope;
    private double firstWeight;
    private double secondWeight;

    private Basis(Sample sample) {
      super(sample);
      vectors = AngleVectors.of(sample);
      kernel = new GramSums(sample.size());
    }

    static Basis of(Sample sample) {
      return sample.shared(Basis.class, Basis::new);
    }

    double squaredLength(double x, double y) {
      double first = startsFromX ? x : y;
      double second = (startsFromX ? y : x) - slope * first;
      return firstWeight * first * first + secondWeight * second * second;
    }

    @Override
    protected void compute() {
      vectors.refresh();
      GroupedSample rows = vectors.rows;
      double larger = Math.max(vectors.xx, vectors.yy);
      startsFromX = vectors.xx > vectors.yy;
      slope = vectors.xy / larger;
      firstWeight = 0;
      secondWeight = 1;
      double left = 0;
      for (int direction = 0; direction < rows.directions; direction++) {
        left += rows.count(direction) * squaredLength(direction);
      }
      boolean isPlane = rows.directions > 2 && left > SINGULAR * Math.min(vectors.xx, vectors.yy);
      firstWeight = 1 / larger;
      secondWeight = isPlane ? 1 / left : 0;
      kernel.trace = kernel.squaredNorm = isPlane ? 2 : 1;
      kernel.squaredDiagonal = 0;
      for (int direction = 0; direction < rows.directions; direction++) {
        double diagonal = squaredLength(direction);
        kernel.squaredDiagonal += rows.count(direction) * diagonal * diagonal;
      }
    }

    private double squaredLength(int direction) {
      return squaredLength(
          vectors.x[direction] - vectors.meanX, vectors.y[direction] - vectors.meanY);
    }
  }
}
