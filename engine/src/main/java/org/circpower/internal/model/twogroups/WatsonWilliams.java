package org.circpower.internal.model.twogroups;

import java.util.function.DoubleUnaryOperator;
import org.circpower.internal.numerics.VonMisesLikelihood;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.sample.SampleCache;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.statistics.GramSums;
import org.circpower.internal.statistics.Rescaled;

/**
 * The analysis of variance for mean directions, with Stephens's correction 1 + 3/8κ̂. A permutation
 * changes only the spread within the groups, N − ΣRⱼ, and the statistic rises as that falls. So
 * this class computes ΣRⱼ − N.
 */
final class WatsonWilliams extends GroupStatistic {
  private static final Statistic LENGTHS = GroupStatistic.of(WatsonWilliams::new);

  static final Statistic STATISTIC = new Rescaled(LENGTHS, WatsonWilliams::fRatio);

  static final Statistic NORMAL_SCORE =
      new Rescaled(LENGTHS, sample -> sample.shared(NullLaw.class, NullLaw::new)::normalScore);

  /** A part of the spread that is below this share of it is rounding. */
  private static final double ROUNDING = 1e-12;

  private final GroupSums sums;

  private WatsonWilliams(Orders orders) {
    super(orders);
    sums = AngleVectors.sums(orders);
  }

  @Override
  void prepare() {
    sums.load();
  }

  @Override
  void compute(double[] values, int count) {
    sums.refresh();
    for (int group = 0; group < rows.sizes.length; group++) {
      int at = group * orders.capacity();
      double size = rows.sizes[group];
      if (size > 0) {
        for (int k = 0; k < count; k++) {
          values[k] -= shortfall(size, sums.x[at + k], sums.y[at + k]);
        }
      }
    }
  }

  /** It is 0 if no group has a mean direction, and undefined if every group has one row. */
  private static DoubleUnaryOperator fRatio(Sample sample) {
    AngleVectors vectors = AngleVectors.of(sample);
    GroupedSample rows = vectors.rows;
    return lengths -> {
      double within = -lengths;
      double between = between(vectors, within);
      if (rows.groups == rows.n) {
        return Double.NaN;
      }
      if (between == 0) {
        return 0;
      }
      if (within < ROUNDING * between) {
        return Double.POSITIVE_INFINITY;
      }
      double kappa = VonMisesLikelihood.slope(1 - within / rows.n);
      return (1 + 3 / (8 * kappa)) * (rows.n - rows.groups) / (rows.groups - 1) * between / within;
    };
  }

  /** ΣRⱼ − R. */
  private static double between(AngleVectors vectors, double within) {
    double spread = vectors.rows.n * shortfall(1, vectors.meanX, vectors.meanY);
    return spread - within < ROUNDING * spread ? 0 : spread - within;
  }

  /**
   * The number of some angles less their resultant's length, from their sums, without cancelling.
   */
  private static double shortfall(double size, double x, double y) {
    return -(2 * size * x + x * x + y * y) / (size + Math.sqrt((size + x) * (size + x) + y * y));
  }

  /**
   * The F law fails for dispersed angles, so the score comes from Q = (ΣRⱼ)² − R². Q/N is near the
   * sum of squares between the groups of the sines, plus Q/(Q + R²) times that of the cosines. For
   * two groups of one size it is exactly that.
   */
  private static final class NullLaw extends SampleCache {
    /** The law's shape is taken where Q is this many times its mean, about where tests reject. */
    private static final double TYPICAL_Q = 4;

    private final AngleVectors vectors;
    private final GramSums kernel;
    private double resultant;

    NullLaw(Sample sample) {
      super(sample);
      vectors = AngleVectors.of(sample);
      kernel = new GramSums(sample.size());
    }

    double normalScore(double lengths) {
      refresh();
      double between = between(vectors, -lengths);
      double q = between * (between + 2 * resultant);
      double share = q == 0 ? 0 : q / sample.size() / (vectors.yy + weight(q) * vectors.xx);
      return kernel.normalScore(share * kernel.trace, vectors.rows.grouping);
    }

    @Override
    protected void compute() {
      vectors.refresh();
      GroupedSample rows = vectors.rows;
      resultant = rows.n * (1 + vectors.meanX);
      double weight = weight(TYPICAL_Q * (rows.groups - 1) * (vectors.xx + vectors.yy));
      double xx = weight * vectors.xx;
      kernel.trace = xx + vectors.yy;
      kernel.squaredNorm = xx * xx + 2 * weight * vectors.xy * vectors.xy + vectors.yy * vectors.yy;
      kernel.squaredDiagonal = 0;
      for (int direction = 0; direction < rows.directions; direction++) {
        double x = vectors.x[direction] - vectors.meanX;
        double y = vectors.y[direction] - vectors.meanY;
        double diagonal = weight * x * x + y * y;
        kernel.squaredDiagonal += rows.count(direction) * diagonal * diagonal;
      }
    }

    private double weight(double q) {
      return q / (q + resultant * resultant);
    }
  }
}
