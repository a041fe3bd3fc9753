package org.circpower.internal.statistics;

import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.sample.SampleCache;

/** Mardia's rank statistic: the larger of R̄²(u − v) and R̄²(u + v), for u, v = 2π·midrank/n. */
final class UniformScores extends SampleCache {
  /** The statistic is discrete. Rounding to this grid keeps equal values equal in any row order. */
  private static final double GRID = 0x1p-38;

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

  static UniformScores of(Sample sample) {
    return sample.shared(UniformScores.class, UniformScores::new);
  }

  double value() {
    refresh();
    return value;
  }

  @Override
  protected void compute() {
    ranks.refresh();
    value = Math.rint(Math.max(squaredResultant(-1), squaredResultant(1)) / GRID) * GRID;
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
