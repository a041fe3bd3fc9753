package org.circpower.internal.model.cylinder;

import org.circpower.internal.design.Paired;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.sample.SampleCache;
import org.circpower.internal.spec.NoEstimateException;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.statistics.CrossSums;

/**
 * The least-squares regression of x on cos θ and sin θ.
 *
 * <p>It works with u = cos t − 1 and v = sin t, t being θ less the mean direction. Those stay
 * accurate and far from collinear when the angles are concentrated.
 */
final class CylinderRegression extends SampleCache {

  /** A residual sum of squares below this share of the total is rounding error. */
  private static final double ROUNDING = 1e-14;

  static final Statistic LRT =
      Statistic.from(CylinderRegression::of, CylinderRegression::lrt)
          .permutedBy((orders, known) -> of(orders.sample()).permuted(orders));

  private final Loops loops = Loops.create();
  private final Phasors phasors;

  double meanDirection;
  double resultant;
  double meanX;

  /** The coefficients of u and v. */
  double radialSlope;

  double tangentialSlope;
  double residualSquares;

  /** Sums of centred products. */
  private double uu;

  private double uv;
  private double vv;
  private double xx;

  private CylinderRegression(Sample sample) {
    super(sample);
    phasors = new Phasors(sample.size());
  }

  static CylinderRegression of(Sample sample) {
    return sample.shared(CylinderRegression.class, CylinderRegression::new);
  }

  /** Refuses a sample size that leaves no residual. */
  static void checkSize(int n) {
    if (n < Paired.ANGLE_AND_NUMBER.fewestRows()) {
      throw new NoEstimateException(
          "the cylinder's curve fits any 3 pairs exactly, so n must be at least 4, but is " + n);
    }
  }

  /** R², or NaN if x is constant or there are too few pairs or distinct angles. */
  double rSquared() {
    refresh();
    return 1 - residualSquares / xx;
  }

  /** −n ln(1 − R²). */
  double lrt() {
    refresh();
    return sample.size() * StrictMath.log(xx / residualSquares);
  }

  /** The variance of a combination of the two slopes, for a residual variance of 1. */
  double slopeVariance(double radial, double tangential) {
    return (vv * radial * radial - 2 * uv * radial * tangential + uu * tangential * tangential)
        / (uu * vv - uv * uv);
  }

  /** The standard error of the curve at an angle, with n as the residual variance's divisor. */
  double curveError(double theta) {
    refresh();
    int n = sample.size();
    double t = theta - meanDirection;
    double ofSlopes = slopeVariance(StrictMath.cos(t) - resultant, StrictMath.sin(t));
    return Math.sqrt(residualSquares / n * (1.0 / n + ofSlopes));
  }

  @Override
  protected void compute() {
    int n = sample.size();
    if (n < Paired.ANGLE_AND_NUMBER.fewestRows() || !hasThreeAngles()) {
      residualSquares = Double.NaN;
      return;
    }
    loops.cosSin(sample.first(), phasors);
    turnToMeanDirection();
    double[] x = sample.second();
    double meanU = mean(phasors.cos, phasors.cos[0]);
    double meanV = mean(phasors.sin, 0);
    meanX = mean(x, x[0]);
    double ux = 0;
    double vx = 0;
    uu = uv = vv = xx = 0;
    for (int i = 0; i < n; i++) {
      double u = phasors.cos[i] - meanU;
      double v = phasors.sin[i] - meanV;
      double centred = x[i] - meanX;
      uu += u * u;
      uv += u * v;
      vv += v * v;
      ux += u * centred;
      vx += v * centred;
      xx += centred * centred;
    }
    double determinant = uu * vv - uv * uv;
    radialSlope = (vv * ux - uv * vx) / determinant;
    tangentialSlope = (uu * vx - uv * ux) / determinant;
    residualSquares = residual(xx - radialSlope * ux - tangentialSlope * vx);
  }

  private double residual(double left) {
    return xx == 0 ? Double.NaN : left < ROUNDING * xx ? 0 : Math.min(xx, left);
  }

  /**
   * Once u and v are made orthonormal, the explained sum of squares needs only their two inner
   * products with x.
   */
  private ResampledStatistic permuted(Orders orders) {
    int n = sample.size();
    CrossSums sums = new CrossSums(orders);
    Runnable load =
        () -> {
          refresh();
          double meanU = mean(phasors.cos, phasors.cos[0]);
          double meanV = mean(phasors.sin, 0);
          double scaleV = Double.isNaN(residualSquares) ? Double.NaN : n / Math.sqrt(vv);
          double scaleU = n / Math.sqrt(uu - uv * uv / vv);
          for (int i = 0; i < n; i++) {
            double v = phasors.sin[i] - meanV;
            sums.set(0, i, scaleU * (phasors.cos[i] - meanU - uv / vv * v), scaleV * v);
            sums.set(1, i, sample.second()[i] - meanX, 0);
          }
        };
    return sums.statistic(load, (ux, unused, vx, alsoUnused) -> ux * ux + vx * vx)
        .then(orders, explained -> n * StrictMath.log(xx / residual(xx - explained)));
  }

  /** Replaces the phasors by u and v. */
  private void turnToMeanDirection() {
    double meanCos = mean(phasors.cos, 0);
    double meanSin = mean(phasors.sin, 0);
    meanDirection = Angles.direction(meanCos, meanSin);
    resultant = Math.sqrt(meanCos * meanCos + meanSin * meanSin);
    double cos = resultant == 0 ? 1 : meanCos / resultant;
    double sin = resultant == 0 ? 0 : meanSin / resultant;
    for (int i = 0; i < sample.size(); i++) {
      double along = phasors.cos[i] * cos + phasors.sin[i] * sin;
      double across = phasors.sin[i] * cos - phasors.cos[i] * sin;
      phasors.cos[i] = along > 0 ? -across * across / (1 + along) : along - 1;
      phasors.sin[i] = across;
    }
  }

  /** Summing about one of the values makes the mean of a constant column exact. */
  private double mean(double[] column, double origin) {
    double sum = 0;
    for (int i = 0; i < sample.size(); i++) {
      sum += column[i] - origin;
    }
    return origin + sum / sample.size();
  }

  private boolean hasThreeAngles() {
    double[] theta = sample.first();
    double other = theta[0];
    for (int i = 1; i < sample.size(); i++) {
      if (theta[i] != theta[0] && theta[i] != other) {
        if (other != theta[0]) {
          return true;
        }
        other = theta[i];
      }
    }
    return false;
  }
}
