package org.circpower.internal.model.bvm;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.circpower.internal.model.bvm.NewtonSearch.FreeParameters;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.statistics.Moments;
import org.jspecify.annotations.Nullable;

/** Shieh and Johnson's Case 2: means known, and κ₁, κ₂, κ₁₂ ≥ 0 maximised jointly. */
final class Case2Lrt implements Runnable {
  static final SearchedRatio STATISTIC = Case2Lrt::new;

  /**
   * Another maximum counts only if its total log-likelihood is this much higher. Otherwise, finding
   * the same maximum twice could turn a likelihood ratio of exactly 0 into a rounding error.
   */
  private static final double HIGHER = 2e-7;

  /** What is known of one sample's profile. */
  private static final class Fit {
    final MarginPoint ownFirst = new MarginPoint();
    final MarginPoint ownSecond = new MarginPoint();
    double independent;

    /** The maximum that the margins' own fit leads to, and where it is. */
    double nearest;

    double kappa1;
    double kappa2;
    boolean isSharp;
    boolean needsGrid;

    /** The highest of the maxima that the grid leads to. */
    double rival;
  }

  private final int n;
  private final double tolerance;
  private final Binding binding;
  private final Moments[] samples;
  private final double[] values;
  private final DoubleSupplier ceiling;
  private final Fit[] fits;
  private final NewtonMaximizer fromMargins;
  private final NewtonMaximizer fromPeaks;
  private final MarginPoint first;
  private final MarginPoint second;
  private @Nullable ConcentrationGrid grid;

  private Case2Lrt(List<LaneGroup> groups, Cell known, double[] values, DoubleSupplier ceiling) {
    this.values = values;
    this.ceiling = ceiling;
    n = groups.get(0).size();
    tolerance = NewtonMaximizer.statisticTolerance(n);
    binding = new Binding((int) known.get("q"), known.get("mu12"));
    samples = Moments.of(groups);
    first = MarginPoint.of(known.get("mu1"), 0);
    second = MarginPoint.of(known.get("mu2"), 0);
    fits = new Fit[samples.length];
    Arrays.setAll(fits, position -> new Fit());
    for (Fit fit : fits) {
      fit.ownFirst.set(first);
      fit.ownSecond.set(second);
    }
    FreeParameters free = FreeParameters.CONCENTRATIONS;
    fromMargins = new NewtonMaximizer(samples, binding, free, this::keepNearest);
    fromPeaks = new NewtonMaximizer(samples, binding, free, this::keepRival);
  }

  @Override
  public void run() {
    int count = Moments.refresh(samples);
    fromMargins.stopAbove(ceiling.getAsDouble());
    for (int position = 0; position < count; position++) {
      fits[position].ownFirst.fitConcentration(samples[position], 0);
      fits[position].ownSecond.fitConcentration(samples[position], 1);
    }
    for (int position = 0; position < count; position++) {
      startFromMargins(samples[position], fits[position]);
    }
    fromMargins.finish();
    for (int position = 0; position < count; position++) {
      if (fits[position].needsGrid) {
        startFromPeaks(samples[position], fits[position]);
      }
    }
    fromPeaks.finish();
    for (int position = 0; position < count; position++) {
      Fit fit = fits[position];
      double best = (fit.rival - fit.nearest) * n > HIGHER ? fit.rival : fit.nearest;
      values[position] = 2.0 * n * (best - fit.independent);
    }
  }

  private void startFromMargins(Moments sample, Fit fit) {
    fit.nearest = Double.NaN;
    fit.rival = Double.NEGATIVE_INFINITY;
    fit.needsGrid = false;
    if (Double.isFinite(fit.ownFirst.kappa + fit.ownSecond.kappa)) {
      fromMargins.start(sample, fit.ownFirst, fit.ownSecond, tolerance, true);
    }
  }

  private void keepNearest(NewtonSearch search) {
    Fit fit = fits[search.position()];
    fit.independent = search.marginsAtStart();
    fit.nearest = search.value();
    fit.kappa1 = search.first.kappa;
    fit.isSharp = n >= ConcentrationGrid.TINY_SAMPLE && search.isSharp();
    fit.kappa2 = search.second.kappa;
    fit.needsGrid =
        Double.isFinite(fit.nearest) && !search.isAboveCeiling() && RivalMaxima.mayExist(search, n);
  }

  private void startFromPeaks(Moments sample, Fit fit) {
    if (grid == null) {
      grid = new ConcentrationGrid(n, first, second, binding);
    }
    grid.scan(sample, fit.ownFirst, fit.ownSecond, fit.nearest - fit.independent);
    while (grid.nextPeak()) {
      if (!(fit.isSharp && grid.peakAdjoins(fit.kappa1, fit.kappa2))) {
        first.kappa = grid.firstKappa();
        second.kappa = grid.secondKappa();
        fromPeaks.start(sample, first, second, tolerance, false);
      }
    }
  }

  private void keepRival(NewtonSearch search) {
    Fit fit = fits[search.position()];
    if (search.value() > fit.rival) {
      fit.rival = search.value();
    }
  }
}
