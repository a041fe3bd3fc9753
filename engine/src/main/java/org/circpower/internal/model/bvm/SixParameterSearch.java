package org.circpower.internal.model.bvm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.circpower.internal.model.bvm.NewtonSearch.FreeParameters;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.statistics.Moments;
import org.jspecify.annotations.Nullable;

/**
 * For each of some samples, the best maximum found so far in a search over both margins' means and
 * concentrations. The first start is the margins' own fit, and the others fill a box around it
 * evenly.
 */
final class SixParameterSearch {
  static final int MAX_STARTS = 4096;

  /**
   * When a step's predicted gain is below this, the estimates are as accurate as rounding allows.
   */
  private static final double ESTIMATE_TOLERANCE = 1e-9;

  /** Searches that end closer than this in likelihood ratio have found the same local maximum. */
  private static final double SAME_RATIO = 1e-3;

  /** Where a search ended. */
  record LocalMaximum(MarginPoint first, MarginPoint second, double ratio) {}

  /** What is known of one sample's profile. */
  private static final class Fit {
    final MarginPoint ownFirst = new MarginPoint();
    final MarginPoint ownSecond = new MarginPoint();
    final MarginPoint bestFirst = new MarginPoint();
    final MarginPoint bestSecond = new MarginPoint();
    double independent;
    double best;

    /** The highest maximum since {@link #maximizeFromScatter} was last called. */
    double highestScattered;
  }

  private final int n;
  private final double tolerance;
  private final Binding binding;
  private final Moments[] samples;
  private final Fit[] fits;
  private final NewtonMaximizer atMargins;
  private final NewtonMaximizer fromMargins;
  private final NewtonMaximizer fromElsewhere;
  private final MarginPoint first = new MarginPoint();
  private final MarginPoint second = new MarginPoint();
  private @Nullable List<LocalMaximum> maxima;
  private int count;
  private double ceiling = Double.POSITIVE_INFINITY;

  SixParameterSearch(List<LaneGroup> groups, Binding binding) {
    this.binding = binding;
    n = groups.get(0).size();
    tolerance = NewtonMaximizer.statisticTolerance(n);
    samples = Moments.of(groups);
    fits = new Fit[samples.length];
    Arrays.setAll(fits, position -> new Fit());
    FreeParameters all = FreeParameters.MEANS_AND_CONCENTRATIONS;
    atMargins = new NewtonMaximizer(samples, binding, FreeParameters.NONE, this::keepFirst);
    fromMargins = new NewtonMaximizer(samples, binding, all, this::keepFirst);
    fromElsewhere = new NewtonMaximizer(samples, binding, all, this::keepIfHigher);
  }

  /** From now on a sample's searches end once its likelihood ratio is above this. */
  void stopAbove(double ratio) {
    ceiling = ratio;
    fromMargins.stopAbove(ratio);
  }

  /** Begins again on the samples' current contents, and stays at the margins' own fit. */
  void fitMargins() {
    restart(atMargins);
  }

  /** Begins again, and maximises from the margins' own fit. */
  void maximizeFromMargins() {
    restart(fromMargins);
  }

  /** Maximises from the scattered starts in this range. */
  void maximizeFromScatter(int from, int to) {
    for (int position = 0; position < count; position++) {
      Fit fit = fits[position];
      fit.highestScattered = Double.NEGATIVE_INFINITY;
      int end = ratio(fit, fit.best) > ceiling ? from : to;
      for (int start = from; start < end && Double.isFinite(fit.best); start++) {
        double[] place = Scatter.POINTS[start];
        scatter(fit.ownFirst, place[0], place[1], first);
        scatter(fit.ownSecond, place[2], place[3], second);
        fromElsewhere.start(samples[position], first, second, tolerance, false);
      }
    }
    fromElsewhere.finish();
  }

  /** Writes each sample's likelihood ratio at its best maximum. */
  void ratios(double[] values) {
    for (int position = 0; position < count; position++) {
      values[position] = ratio(fits[position], fits[position].best);
    }
  }

  /** The best ratio from the last range of starts. This and the rest are for a lone sample. */
  double scatteredRatio() {
    return ratio(fits[0], fits[0].highestScattered);
  }

  /** A list that from now on gains each distinct local maximum that a search ends at. */
  List<LocalMaximum> collectMaxima() {
    maxima = new ArrayList<>();
    return maxima;
  }

  /**
   * Maximises from each local maximum of another sample, because the highest there need not be the
   * highest here.
   */
  void maximizeFromEach(List<LocalMaximum> starts) {
    for (LocalMaximum start : starts) {
      if (Double.isFinite(fits[0].best)) {
        fromElsewhere.start(samples[0], start.first, start.second, tolerance, false);
      }
    }
    fromElsewhere.finish();
  }

  /**
   * {@link #fitMargins} only approximates each κ, which is enough for a start. This solves for them
   * to full accuracy.
   */
  void solveMargins() {
    fits[0].bestFirst.kappa = Bessel.ratioInverse(samples[0].resultant(0));
    fits[0].bestSecond.kappa = Bessel.ratioInverse(samples[0].resultant(1));
  }

  /** Refines the best maximum until its position is as accurate as its height. */
  void polish() {
    if (Double.isFinite(fits[0].best)) {
      // The best value so far includes a predicted gain, so the refined maximum may be slightly
      // lower.
      fits[0].best = -Double.MAX_VALUE;
      fromElsewhere.start(
          samples[0], fits[0].bestFirst, fits[0].bestSecond, ESTIMATE_TOLERANCE, false);
      fromElsewhere.finish();
    }
  }

  BvmMaximum estimate() {
    Fit fit = fits[0];
    double best = fit.best;
    if (Double.isNaN(best)) {
      return new BvmMaximum(best, best, best, best, best, best, binding.q(), best, best);
    }
    ProfileLikelihood profile =
        ProfileEvaluator.of(samples[0]).evaluateAlone(fit.bestFirst, fit.bestSecond, binding);
    return new BvmMaximum(
        fit.bestFirst.mu(),
        fit.bestFirst.kappa,
        fit.bestSecond.mu(),
        fit.bestSecond.kappa,
        binding.isFree() ? profile.mu12() : Angles.wrap(binding.mean()),
        Double.isInfinite(best) ? best : Bessel.ratioInverse(profile.meanCos()),
        binding.q(),
        n * (best - 2 * StrictMath.log(Angles.TAU)),
        ratio(fit, best));
  }

  private void restart(NewtonMaximizer maximizer) {
    count = Moments.refresh(samples);
    for (int position = 0; position < count; position++) {
      fits[position].ownFirst.fit(samples[position], 0);
      fits[position].ownSecond.fit(samples[position], 1);
    }
    for (int position = 0; position < count; position++) {
      Fit fit = fits[position];
      fit.best = Double.NaN;
      if (Double.isFinite(fit.ownFirst.kappa + fit.ownSecond.kappa)) {
        maximizer.start(samples[position], fit.ownFirst, fit.ownSecond, tolerance, true);
      }
    }
    maximizer.finish();
  }

  private void keepFirst(NewtonSearch search) {
    Fit fit = fits[search.position()];
    fit.independent = search.marginsAtStart();
    keep(search, fit);
    collect(search, fit);
  }

  private void keepIfHigher(NewtonSearch search) {
    Fit fit = fits[search.position()];
    fit.highestScattered = Math.max(fit.highestScattered, search.value());
    if (search.value() > fit.best) {
      keep(search, fit);
    }
    collect(search, fit);
  }

  private void collect(NewtonSearch search, Fit fit) {
    if (maxima == null || !Double.isFinite(search.value())) {
      return;
    }
    // Not cut off at 0, so that maxima below the margins' own fit stay distinct.
    double ratio = 2.0 * n * (search.value() - fit.independent);
    if (maxima.stream().allMatch(other -> Math.abs(other.ratio - ratio) > SAME_RATIO)) {
      LocalMaximum found = new LocalMaximum(new MarginPoint(), new MarginPoint(), ratio);
      found.first.set(search.first);
      found.second.set(search.second);
      maxima.add(found);
    }
  }

  private static void keep(NewtonSearch search, Fit fit) {
    fit.best = search.value();
    fit.bestFirst.set(search.first);
    fit.bestSecond.set(search.second);
  }

  private double ratio(Fit fit, double maximum) {
    return Math.max(0, 2.0 * n * (maximum - fit.independent));
  }

  /**
   * Sets a start near a margin's own fit. Its mean is turned by up to half a circle, or less if the
   * margin is concentrated.
   */
  private static void scatter(MarginPoint own, double turn, double factor, MarginPoint start) {
    double angle = turn * Math.min(Math.PI, 2 / Math.sqrt(own.kappa));
    double cos = Trigonometry.cos(angle);
    double sin = Trigonometry.sin(angle);
    start.cos = own.cos * cos - own.sin * sin;
    start.sin = own.sin * cos + own.cos * sin;
    start.kappa = (own.kappa + 1) * factor - 1.0 / 3;
  }

  /** Sobol's sequence: any run of 2ᵏ points has one in each of 2ᵏ equal boxes of the unit cube. */
  private static final class Scatter {
    /** For each margin a turn from −1 to 1, and a factor from 1/3 to 3 for κ + 1. */
    static final double[][] POINTS = new double[MAX_STARTS][];

    static {
      SobolSequenceGenerator sobol = new SobolSequenceGenerator(4);
      for (int i = 0; i < MAX_STARTS; i++) {
        double[] unit = sobol.nextVector();
        POINTS[i] = new double[4];
        for (int k = 0; k < 4; k += 2) {
          POINTS[i][k] = 2 * unit[k] - 1;
          POINTS[i][k + 1] = StrictMath.pow(3, 2 * unit[k + 1] - 1);
        }
      }
    }
  }
}
