package org.circpower.internal.model.oneangle;

import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.sample.GroupCache;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.spec.LaneStatistic;
import org.circpower.internal.spec.Statistic;

/**
 * The statistic of Hermans and Rasson (1985), n(π/2 + 2β/π) − (2/n) Σ (d + β sin d) over the pairs'
 * shorter arcs d, in O(n log n).
 *
 * <p>Write each angle as an axis φ on [0, π) and a side s = ±1. For φᵢ ≤ φⱼ, sin d is sin(φⱼ − φᵢ)
 * and d − π/2 is sᵢsⱼ(φⱼ − φᵢ − π/2). So with the axes sorted, running sums give both.
 */
final class HermansRasson extends GroupCache {
  static final Statistic STATISTIC =
      LaneStatistic.from(
          group -> group.shared(HermansRasson.class, HermansRasson::new), all -> all.values);

  private static final double BETA = Math.PI * Math.PI / 36 / (0.5 - 4 / (Math.PI * Math.PI));

  /** Tied angles all round a long sum in the same direction, so it is taken in runs of rows. */
  private static final int RUN = 512;

  private final Loops loops = Loops.create();
  private final LaneSorter sorter;

  /** Each axis carries its side through the sort in its last bit. */
  private final double[] axes;

  private final Phasors phasors;
  private final double[] values;

  private HermansRasson(LaneGroup group) {
    super(group);
    sorter = new LaneSorter(group);
    axes = Columns.zeros(group.entries());
    phasors = new Phasors(group.entries());
    values = new double[group.capacity()];
  }

  /** The weight of the k-th of the independent χ²₂ variables in the limit. */
  static double weight(int k) {
    return k % 2 == 1 ? 2 / (Math.PI * k * k) : 2 * BETA / (Math.PI * (k * k - 1.0));
  }

  /** The sum of the weights beyond a large k. */
  static double weightsBeyond(int k) {
    return (1 + BETA) / (Math.PI * k);
  }

  @Override
  protected void compute() {
    double[] angles = group.column(0);
    for (int i = 0; i < group.entries(); i++) {
      // Adding 1 keeps the last bit of a small axis from making a subnormal number, which is slow.
      long isUpper = ~Double.doubleToRawLongBits(angles[i] - Math.PI) >>> 63;
      double axis = angles[i] - isUpper * Math.PI + 1;
      axes[i] = Double.longBitsToDouble((Double.doubleToRawLongBits(axis) & ~1L) | isUpper);
    }
    sorter.sort(axes);
    loops.cosSin(axes, phasors);
    for (int sample = 0; sample < group.count(); sample++) {
      values[sample] = statistic(sample, group.size());
    }
  }

  /** The pairs within each run of rows, and then those of that run with all the rows before it. */
  private double statistic(int sample, int n) {
    double sidesBefore = 0;
    double signedAxesBefore = 0;
    double cosinesBefore = 0;
    double sinesBefore = 0;
    double allArcs = 0;
    double allSinesOfArcs = 0;
    for (int from = 0; from < n; from += RUN) {
      double sides = 0;
      double signedAxes = 0;
      double cosines = 0;
      double sines = 0;
      double arcs = 0;
      double sinesOfArcs = 0;
      for (int row = from, to = Math.min(n, from + RUN); row < to; row++) {
        int i = group.at(row, sample);
        double side = 1 - 2 * (Double.doubleToRawLongBits(axes[i]) & 1);
        arcs += side * ((axes[i] - Math.PI / 2) * sides - signedAxes);
        sinesOfArcs += phasors.sin[i] * cosines - phasors.cos[i] * sines;
        sides += side;
        signedAxes += side * axes[i];
        cosines += phasors.cos[i];
        sines += phasors.sin[i];
      }
      allArcs += arcs + (signedAxes - Math.PI / 2 * sides) * sidesBefore - sides * signedAxesBefore;
      allSinesOfArcs += sinesOfArcs + sines * cosinesBefore - cosines * sinesBefore;
      sidesBefore += sides;
      signedAxesBefore += signedAxes;
      cosinesBefore += cosines;
      sinesBefore += sines;
    }
    return Math.PI / 2 + 2 * BETA * (n / Math.PI - allSinesOfArcs / n) - 2 * allArcs / n;
  }
}
