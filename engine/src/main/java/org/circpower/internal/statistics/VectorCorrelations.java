package org.circpower.internal.statistics;

import org.circpower.internal.sample.GroupCache;
import org.circpower.internal.sample.LaneGroup;

/** r1 to r5: the correlations between the two unit vectors, from their 2 × 2 moment matrices. */
final class VectorCorrelations extends GroupCache {
  /** A cosine or sine with less variance than this varies by rounding alone. */
  static final double ROUNDING_VARIANCE = 1e-29;

  /** What is left of a variance below this share of it is rounding, too. */
  private static final double SINGULAR = 1e-14;

  final double[] r1;
  final double[] r1plus;
  final double[] r2;
  final double[] r3;
  final double[] r4;
  final double[] r5;

  private final GroupMoments all;

  private VectorCorrelations(LaneGroup group) {
    super(group);
    all = GroupMoments.of(group);
    r1 = new double[group.capacity()];
    r1plus = new double[group.capacity()];
    r2 = new double[group.capacity()];
    r3 = new double[group.capacity()];
    r4 = new double[group.capacity()];
    r5 = new double[group.capacity()];
  }

  static VectorCorrelations of(LaneGroup group) {
    return group.shared(VectorCorrelations.class, VectorCorrelations::new);
  }

  @Override
  protected void compute() {
    all.refresh();
    for (int sample = 0; sample < group.count(); sample++) {
      computeUncentred(all.get(sample), sample);
    }
    for (int sample = 0; sample < group.count(); sample++) {
      computeCanonical(all.get(sample), sample);
      if (group.size() <= 4 && !Double.isNaN(r3[sample])) {
        removeRoundingFromConstants(sample);
      }
    }
  }

  private void computeUncentred(Moments moments, int sample) {
    double a = rawMoment(moments, 0, 2);
    double b = rawMoment(moments, 0, 3);
    double c = rawMoment(moments, 1, 2);
    double d = rawMoment(moments, 1, 3);
    r1plus[sample] = Math.min(1, length(a + d, b - c));
    r1[sample] = Math.min(1, Math.max(r1plus[sample], length(a - d, b + c)));
    r2[sample] =
        clamp((a * d - b * c) / Math.sqrt(rawDeterminant(moments, 0) * rawDeterminant(moments, 2)));
  }

  /** Whitening both sides leaves a matrix whose singular values are the canonical correlations. */
  private void computeCanonical(Moments moments, int sample) {
    double slopeX = moments.covariance(0, 1) / moments.covariance(0, 0);
    double slopeY = moments.covariance(2, 3) / moments.covariance(2, 2);
    double scaleX0 = 1 / Math.sqrt(moments.covariance(0, 0));
    double scaleY0 = 1 / Math.sqrt(moments.covariance(2, 2));
    double scaleX1 = 1 / Math.sqrt(residualVariance(moments, 0, slopeX));
    double scaleY1 = 1 / Math.sqrt(residualVariance(moments, 2, slopeY));

    double a = moments.covariance(0, 2);
    double b = moments.covariance(0, 3) - slopeY * a;
    double c = moments.covariance(1, 2) - slopeX * a;
    double d = moments.covariance(1, 3) - slopeY * moments.covariance(1, 2) - slopeX * b;
    a *= scaleX0 * scaleY0;
    b *= scaleX0 * scaleY1;
    c *= scaleX1 * scaleY0;
    d *= scaleX1 * scaleY1;

    double largest = (length(a + d, b - c) + length(a - d, b + c)) / 2;
    r3[sample] = Math.min(1, largest * largest);
    r4[sample] = Math.min(2, a * a + b * b + c * c + d * d);
    r5[sample] = clamp(a * d - b * c);
  }

  /**
   * Two planes in the n − 1 dimensions of centred data share a line at n = 4 and coincide at n = 3.
   * Left to rounding, a test on such a constant would reject at random.
   */
  private void removeRoundingFromConstants(int sample) {
    r3[sample] = 1;
    if (group.size() == 3) {
      r4[sample] = 2;
      r5[sample] = Math.signum(r5[sample]);
    }
  }

  private static double rawMoment(Moments moments, int row, int column) {
    return moments.covariance(row, column) + moments.mean(row) * moments.mean(column);
  }

  /** Of the uncentred moments of variables v and v + 1; NaN if the angles lie on one axis. */
  private static double rawDeterminant(Moments moments, int v) {
    double slope = rawMoment(moments, v, v + 1) / rawMoment(moments, v, v);
    return rawMoment(moments, v, v)
        * residual(rawMoment(moments, v, v), rawMoment(moments, v + 1, v + 1), slope);
  }

  /** Of a sine given its cosine; NaN if there are fewer than three distinct angles. */
  private static double residualVariance(Moments moments, int v, double slope) {
    return residual(moments.covariance(v, v), moments.covariance(v + 1, v + 1), slope);
  }

  private static double residual(double predictor, double response, double slope) {
    double left = response - slope * slope * predictor;
    boolean regular =
        predictor > ROUNDING_VARIANCE
            && left > ROUNDING_VARIANCE * (1 + slope * slope) + SINGULAR * response;
    return regular ? left : Double.NaN;
  }

  private static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  static double clamp(double correlation) {
    return Math.max(-1, Math.min(1, correlation));
  }
}
