package org.circpower.internal.fitting;

import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Sample;

/**
 * The best summit found so far in a search over both margins' means and concentrations. The first
 * start is the margins' own fit, and the others fill a box around it evenly.
 */
final class SixParameterSearch {
  static final int MAX_STARTS = 4096;

  /** A promised gain below which estimates, too, have all the digits that rounding allows. */
  private static final double ESTIMATE_TOLERANCE = 1e-9;

  private final int n;
  private final Moments moments;
  private final ProfileLikelihood profile;
  private final Ascent ascent;
  private final MarginPoint ownFirst = new MarginPoint();
  private final MarginPoint ownSecond = new MarginPoint();
  private final MarginPoint bestFirst = new MarginPoint();
  private final MarginPoint bestSecond = new MarginPoint();
  private final int q;
  private double independent;
  private double best;

  SixParameterSearch(Sample sample, Binding binding) {
    n = sample.size();
    q = binding.q();
    moments = Moments.of(sample);
    profile = ProfileLikelihood.of(sample);
    ascent = new Ascent(sample, binding, Ascent.Freedom.MEANS_AND_CONCENTRATIONS);
  }

  /** Begins again on the sample's current contents, and stays at the margins' own fit. */
  void fitMargins() {
    if (restart()) {
      best = ascent.evaluate();
      independent = profile.marginsValue();
    }
  }

  /** Begins again, and climbs from the margins' own fit. */
  void climbFromMargins() {
    if (restart()) {
      keep(ascent.climb(Ascent.statisticTolerance(n), true));
      independent = ascent.marginsAtStart();
    }
  }

  /** Climbs from the scattered starts in this range, and returns the best ratio among them. */
  double climbFromScatter(int from, int to) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int start = from; start < to && Double.isFinite(best); start++) {
      double[] unit = Scatter.POINTS[start];
      scatter(ownFirst, unit[0], unit[1], ascent.first);
      scatter(ownSecond, unit[2], unit[3], ascent.second);
      highest = Math.max(highest, climb());
    }
    return ratio(highest);
  }

  /** Climbs from the best summit of a search on part of this sample. */
  void climbFrom(SixParameterSearch pilot) {
    if (Double.isFinite(best) && Double.isFinite(pilot.best)) {
      ascent.first.set(pilot.bestFirst);
      ascent.second.set(pilot.bestSecond);
      climb();
    }
  }

  /** Refines the best summit until its position is as accurate as its height. */
  void polish() {
    if (Double.isFinite(best)) {
      goToBest();
      keep(ascent.climb(ESTIMATE_TOLERANCE, false));
    }
  }

  /** The likelihood ratio statistic of the best summit. */
  double lrt() {
    return ratio(best);
  }

  BvmEstimate estimate() {
    if (Double.isNaN(best)) {
      return new BvmEstimate(best, best, best, best, best, best, q, best, best);
    }
    goToBest();
    ascent.evaluate();
    return new BvmEstimate(
        bestFirst.mu(),
        bestFirst.kappa,
        bestSecond.mu(),
        bestSecond.kappa,
        profile.mu12(),
        Double.isInfinite(best) ? best : profile.kappa12(),
        q,
        n * (best - 2 * StrictMath.log(Angles.TAU)),
        lrt());
  }

  private boolean restart() {
    moments.refresh();
    ownFirst.fit(moments, 0);
    ownSecond.fit(moments, 1);
    bestFirst.set(ownFirst);
    bestSecond.set(ownSecond);
    goToBest();
    best = Double.NaN;
    return Double.isFinite(ownFirst.kappa + ownSecond.kappa);
  }

  private double climb() {
    double summit = ascent.climb(Ascent.statisticTolerance(n), false);
    if (summit > best) {
      keep(summit);
    }
    return summit;
  }

  private void keep(double summit) {
    best = summit;
    bestFirst.set(ascent.first);
    bestSecond.set(ascent.second);
  }

  private void goToBest() {
    ascent.first.set(bestFirst);
    ascent.second.set(bestSecond);
  }

  private double ratio(double summit) {
    return Math.max(0, 2.0 * n * (summit - independent));
  }

  /** Means go round the circle, or as far as a concentrated margin reaches; κ + 1 by a factor 3. */
  private static void scatter(MarginPoint own, double u, double v, MarginPoint start) {
    start.setMean(own.mu() + (2 * u - 1) * Math.min(Math.PI, 2 / Math.sqrt(own.kappa)));
    start.kappa = (own.kappa + 1) * StrictMath.pow(3, 2 * v - 1) - 1.0 / 3;
  }

  /** Sobol's sequence: any run of 2ᵏ points has one in each of 2ᵏ equal boxes of the unit cube. */
  private static final class Scatter {
    static final double[][] POINTS = new double[MAX_STARTS][];

    static {
      SobolSequenceGenerator sobol = new SobolSequenceGenerator(4);
      for (int i = 0; i < MAX_STARTS; i++) {
        POINTS[i] = sobol.nextVector();
      }
    }
  }
}
