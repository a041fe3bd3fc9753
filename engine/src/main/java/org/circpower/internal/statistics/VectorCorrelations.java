package org.circpower.internal.statistics;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.circpower.internal.sample.GroupCache;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.spec.LaneStatistic;
import org.circpower.internal.spec.Statistic;

/** r1 to r5: the correlations between the two unit vectors, from their 2 × 2 moment matrices. */
final class VectorCorrelations extends GroupCache {
  /** A cosine or sine with less variance than this varies by rounding alone. */
  private static final double ROUNDING_VARIANCE = 1e-29;

  /** The sines are not centred again, so they keep the rounding of a mean direction's long sums. */
  static final double ROUNDING_OF_SINES = 1e-26;

  /** What is left of a variance below this share of it is rounding, too. */
  private static final double SINGULAR = 1e-14;

  static final Statistic R1 = statistic(all -> all.r1, of -> of::r1);
  static final Statistic R1_PLUS = statistic(all -> all.r1plus, of -> of::r1plus);
  static final Statistic R2 = statistic(all -> all.r2, of -> of::r2);
  static final Statistic R3 = statistic(all -> all.r3, of -> of.whitened(of::r3));
  static final Statistic R4 = statistic(all -> all.r4, of -> of.whitened(of::r4));
  static final Statistic R5 = statistic(all -> all.r5, of -> of.whitened(of::r5));

  private final double[] r1;
  private final double[] r1plus;
  private final double[] r2;
  private final double[] r3;
  private final double[] r4;
  private final double[] r5;
  private final GroupMoments all;
  private final Formulas[] formulas;

  private VectorCorrelations(LaneGroup group) {
    super(group);
    all = GroupMoments.of(group);
    r1 = new double[group.capacity()];
    r1plus = new double[group.capacity()];
    r2 = new double[group.capacity()];
    r3 = new double[group.capacity()];
    r4 = new double[group.capacity()];
    r5 = new double[group.capacity()];
    formulas = new Formulas[group.capacity()];
    Arrays.setAll(formulas, sample -> new Formulas(all.get(sample), group.size()));
  }

  private static Statistic statistic(
      Function<VectorCorrelations, double[]> values,
      Function<Formulas, CrossSums.Formula> formula) {
    return LaneStatistic.from(
            group -> group.shared(VectorCorrelations.class, VectorCorrelations::new), values)
        .permutedBy(
            (orders, known) -> {
              PermutedMoments permuted = PermutedMoments.of(orders);
              Formulas formulas = new Formulas(permuted.moments, orders.sample().size());
              return permuted.statistic(formulas::load, formula.apply(formulas));
            });
  }

  @Override
  protected void compute() {
    all.refresh();
    for (int sample = 0; sample < group.count(); sample++) {
      formulas[sample].load();
    }
    for (int sample = 0; sample < group.count(); sample++) {
      Formulas of = formulas[sample];
      double a = of.moments.covariance(0, 2);
      double b = of.moments.covariance(0, 3);
      double c = of.moments.covariance(1, 2);
      double d = of.moments.covariance(1, 3);
      r1[sample] = of.r1(a, b, c, d);
      r1plus[sample] = of.r1plus(a, b, c, d);
      r2[sample] = of.r2(a, b, c, d);
      of.whiten(a, b, c, d);
      r3[sample] = of.r3();
      r4[sample] = of.r4();
      r5[sample] = of.r5();
    }
  }

  /**
   * The correlations of one sample, given the covariances a to d of (cos t₁, sin t₁) with (cos t₂,
   * sin t₂). The sines have mean 0, so only a differs from its uncentred moment.
   */
  private static final class Formulas {
    private final Moments moments;
    private final int n;
    private double productOfMeans;
    private double rootOfDeterminants;
    private double slopeX;
    private double slopeY;
    private double scaleX0;
    private double scaleY0;
    private double scaleX1;
    private double scaleY1;

    /**
     * The covariances once both sides are whitened. Their singular values are canonical
     * correlations.
     */
    private double wa;

    private double wb;
    private double wc;
    private double wd;

    Formulas(Moments moments, int n) {
      this.moments = moments;
      this.n = n;
    }

    /** Takes in all that depends on the margins alone. */
    void load() {
      productOfMeans = moments.mean(0) * moments.mean(2);
      rootOfDeterminants = Math.sqrt(rawDeterminant(moments, 0) * rawDeterminant(moments, 2));
      slopeX = moments.covariance(0, 1) / moments.covariance(0, 0);
      slopeY = moments.covariance(2, 3) / moments.covariance(2, 2);
      scaleX0 = 1 / Math.sqrt(moments.covariance(0, 0));
      scaleY0 = 1 / Math.sqrt(moments.covariance(2, 2));
      scaleX1 = 1 / Math.sqrt(residualVariance(moments, 0, slopeX));
      scaleY1 = 1 / Math.sqrt(residualVariance(moments, 2, slopeY));
    }

    double r1plus(double a, double b, double c, double d) {
      return Math.min(1, length(a + productOfMeans + d, b - c));
    }

    double r1(double a, double b, double c, double d) {
      return Math.min(1, Math.max(r1plus(a, b, c, d), length(a + productOfMeans - d, b + c)));
    }

    double r2(double a, double b, double c, double d) {
      return clamp(((a + productOfMeans) * d - b * c) / rootOfDeterminants);
    }

    void whiten(double a, double b, double c, double d) {
      double leftOfB = b - slopeY * a;
      wa = a * (scaleX0 * scaleY0);
      wb = leftOfB * (scaleX0 * scaleY1);
      wc = (c - slopeX * a) * (scaleX1 * scaleY0);
      wd = (d - slopeY * c - slopeX * leftOfB) * (scaleX1 * scaleY1);
    }

    CrossSums.Formula whitened(DoubleSupplier correlation) {
      return (a, b, c, d) -> {
        whiten(a, b, c, d);
        return correlation.getAsDouble();
      };
    }

    /**
     * Two planes in the n − 1 dimensions of centred data share a line at n = 4 and coincide at n =
     * 3. Left to rounding, a test on such a constant would reject at random.
     */
    double r3() {
      double largest = (length(wa + wd, wb - wc) + length(wa - wd, wb + wc)) / 2;
      return n <= 4 && !Double.isNaN(largest) ? 1 : Math.min(1, largest * largest);
    }

    double r4() {
      double sum = wa * wa + wb * wb + wc * wc + wd * wd;
      return n == 3 && !Double.isNaN(sum) ? 2 : Math.min(2, sum);
    }

    double r5() {
      double determinant = wa * wd - wb * wc;
      return n == 3 ? Math.signum(determinant) : clamp(determinant);
    }
  }

  private static double rawMoment(Moments moments, int row, int column) {
    return moments.covariance(row, column) + moments.mean(row) * moments.mean(column);
  }

  /** Of the uncentred moments of variables v and v + 1; NaN if the angles lie on one axis. */
  private static double rawDeterminant(Moments moments, int v) {
    if (moments.covariance(v + 1, v + 1) < ROUNDING_OF_SINES) {
      return Double.NaN;
    }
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
