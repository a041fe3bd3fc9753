package org.circpower.internal.model.oneangle;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.circpower.internal.numerics.AngleLoops;
import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.LaneValues;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.sample.GroupCache;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.spec.LaneStatistic;
import org.circpower.internal.spec.Statistic;

/**
 * Pycke's (2010) statistic. His kernel (cos d − q)/(1 + q² − 2q cos d) is Σ qᵏ⁻¹ cos kd, so the sum
 * over pairs is (2/n) Σ qᵏ⁻¹ Rₖ², where Rₖ is the resultant length of the k-th multiples.
 */
final class Pycke extends GroupCache {
  static final Statistic STATISTIC =
      LaneStatistic.from(group -> group.shared(Pycke.class, Pycke::new), pycke -> pycke.values);

  /** The rest have 4e-9 of the weight. */
  private static final int HARMONICS = 56;

  /** qᵏ⁻¹, for q = √½. In the limit they are also the weights of independent χ²₂ variables. */
  static final double[] WEIGHTS =
      DoubleStream.iterate(1, weight -> weight * Math.sqrt(0.5)).limit(HARMONICS).toArray();

  private final Loops loops = Loops.create();
  private final AngleLoops angleLoops = AngleLoops.create();
  private final Resultants first;
  private final double[] twiceCos;
  private final double[] previous;
  private final double[] current;
  private final LaneValues sums;
  private final double[] values;

  private Pycke(LaneGroup group) {
    super(group);
    first = Resultants.of(group);
    twiceCos = Columns.zeros(group.entries());
    previous = Columns.zeros(group.entries());
    current = Columns.zeros(group.entries());
    sums = group.newValues(HARMONICS);
    values = new double[group.capacity()];
  }

  @Override
  protected void compute() {
    first.refresh();
    loops.combine(1, first.phasors.cos, 1, first.phasors.cos, 0, twiceCos);
    Arrays.fill(values, 0);
    System.arraycopy(first.weights, 0, previous, 0, previous.length);
    addSquares(first.phasors.cos);
    Arrays.fill(previous, 0);
    addSquares(first.phasors.sin);
  }

  /** Of the cosines' or the sines' sums, given harmonic 1, and harmonic 0 in {@link #previous}. */
  private void addSquares(double[] lowest) {
    System.arraycopy(lowest, 0, current, 0, group.entries());
    for (int k = 0; k < HARMONICS; k += AngleLoops.HARMONICS_PER_PASS) {
      angleLoops.sumHarmonics(twiceCos, previous, current, sums, k);
    }
    for (int sample = 0; sample < group.count(); sample++) {
      double total = 0;
      for (int k = 0; k < HARMONICS; k++) {
        double sum = sums.total(k, sample);
        total += WEIGHTS[k] * sum * sum;
      }
      values[sample] += 2 * total / group.size();
    }
  }
}
