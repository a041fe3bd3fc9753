package org.circpower.internal.model.oneangle;

import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.LaneValues;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.sample.GroupCache;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.spec.LaneStatistic;
import org.circpower.internal.spec.Statistic;

/** The sum of each sample's unit vectors, from which Rayleigh's test and the V test follow. */
final class Resultants extends GroupCache {
  /** R²/n. */
  static final Statistic RAYLEIGH = LaneStatistic.from(Resultants::of, all -> all.rayleigh);

  final Phasors phasors;

  /** 1 for each row, and 0 for the padding. */
  final double[] weights;

  private final Loops loops = Loops.create();
  private final LaneValues sums;
  private final double[] rayleigh;

  private Resultants(LaneGroup group) {
    super(group);
    phasors = new Phasors(group.entries());
    weights = Columns.ones(group.entries());
    sums = group.newValues(2);
    rayleigh = new double[group.capacity()];
  }

  static Resultants of(LaneGroup group) {
    return group.shared(Resultants.class, Resultants::new);
  }

  /** √(2/n) Σ cos(θ − direction). */
  static LaneStatistic towards(double direction) {
    double cos = StrictMath.cos(direction);
    double sin = StrictMath.sin(direction);
    return (groups, known, values) -> {
      Resultants[] all = groups.stream().map(Resultants::of).toArray(Resultants[]::new);
      double scale = Math.sqrt(2.0 / groups.get(0).size());
      return () -> {
        for (int g = 0; g < all.length && all[g].group.count() > 0; g++) {
          all[g].refresh();
          LaneValues sums = all[g].sums;
          for (int sample = 0; sample < all[g].group.count(); sample++) {
            values[all[g].group.offset() + sample] =
                scale * (cos * sums.total(0, sample) + sin * sums.total(1, sample));
          }
        }
      };
    };
  }

  @Override
  protected void compute() {
    loops.cosSin(group.column(0), phasors);
    sums.clear();
    loops.addPhasors(phasors, weights, sums, 0);
    for (int sample = 0; sample < group.count(); sample++) {
      double cos = sums.total(0, sample);
      double sin = sums.total(1, sample);
      rayleigh[sample] = (cos * cos + sin * sin) / group.size();
    }
  }
}
