package org.circpower.internal.densities;

import org.circpower.distributions.CircularDistribution;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.QuantileTable;
import org.jspecify.annotations.Nullable;

/** The distribution of an angle that is a centre plus a deviation. */
public final class ShiftedDeviation implements CircularDistribution {
  private final double centre;
  private final Deviation deviation;

  /** The angle 0 as a deviation, and the probability below that. */
  private final double origin;

  private final double belowOrigin;

  /** Made at the first use. A race only makes it twice. */
  private volatile @Nullable QuantileTable quantiles;

  public ShiftedDeviation(double centre, Deviation deviation) {
    this.centre = centre;
    this.deviation = deviation;
    origin = Angles.difference(0, centre);
    belowOrigin = deviation.cdf(origin);
  }

  @Override
  public double density(double theta) {
    return StrictMath.exp(logDensity(theta));
  }

  @Override
  public double logDensity(double theta) {
    return deviation.logDensity(Angles.difference(theta, centre));
  }

  @Override
  public double cdf(double theta) {
    double angle = theta == Angles.TAU ? theta : Angles.wrap(theta);
    double t = Angles.difference(angle, centre);
    double turns = Math.rint((angle + origin - t) / Angles.TAU);
    return Math.max(0, Math.min(1, turns + (deviation.cdf(t) - belowOrigin)));
  }

  @Override
  public double quantile(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new IllegalArgumentException("p must be between 0 and 1, but is " + p);
    }
    double level = Math.max(0, p + belowOrigin);
    double turns = Math.floor(level);
    double angle = deviationAt(level - turns) + (turns * Angles.TAU - origin);
    return Math.max(0, Math.min(Math.nextDown(Angles.TAU), angle));
  }

  /** The deviation that has probability u, on [0, 1), below it. */
  public double deviationAt(double u) {
    QuantileTable table = quantiles;
    if (table == null) {
      table = deviation.tabulate();
      quantiles = table;
    }
    return table.at(u);
  }
}
