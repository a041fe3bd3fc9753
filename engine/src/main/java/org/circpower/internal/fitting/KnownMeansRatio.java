package org.circpower.internal.fitting;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Sample;
import org.jspecify.annotations.Nullable;

/** Shieh and Johnson's Case 2: means known, and κ₁, κ₂, κ₁₂ ≥ 0 maximised jointly. */
public final class KnownMeansRatio implements DoubleSupplier {
  /** Below this size any sample may have its highest summit away from the margins' own fit. */
  private static final int SMALL_SAMPLE = 30;

  /** A slope of M, per standard deviation of the margins, that can make a second summit. */
  private static final double STEEP = 0.25;

  /**
   * A grid node this far below the best summit, in total log-likelihood, is still worth a climb.
   */
  private static final double PROMISING = 2;

  private final int n;
  private final Moments moments;
  private final ProfileLikelihood profile;
  private final Ascent ascent;
  private final Supplier<ConcentrationGrid> newGrid;
  private @Nullable ConcentrationGrid grid;
  private final MarginPoint first = new MarginPoint();
  private final MarginPoint second = new MarginPoint();

  public KnownMeansRatio(Sample sample, Cell known) {
    n = sample.size();
    moments = Moments.of(sample);
    Binding binding = new Binding((int) known.get("q"), known.get("mu12"));
    ascent = new Ascent(sample, binding, Ascent.Freedom.CONCENTRATIONS);
    profile = ProfileLikelihood.of(sample);
    newGrid = () -> new ConcentrationGrid(sample, binding);
    first.setMean(known.get("mu1"));
    second.setMean(known.get("mu2"));
  }

  @Override
  public double getAsDouble() {
    moments.refresh();
    first.fitConcentration(moments, 0);
    second.fitConcentration(moments, 1);
    if (!Double.isFinite(first.kappa + second.kappa)) {
      return Double.NaN;
    }
    ascent.first.set(first);
    ascent.second.set(second);
    double best = ascent.climb(Ascent.statisticTolerance(n), true);
    double independent = ascent.marginsAtStart();
    if (n < SMALL_SAMPLE || mayHideASummit()) {
      best = climbFromPeaks(best);
    }
    return 2.0 * n * (best - independent);
  }

  /**
   * F counts from the angle 0, so a change of κ turns all the φᵢ together unless 0 is a mode or an
   * antimode. If they lean to one side of μ₁₂ while M is near 0, that turn can outweigh its cost.
   */
  private boolean mayHideASummit() {
    double turn = Math.sqrt(profile.first.squaredTurn() + profile.second.squaredTurn());
    double slope = Math.abs(profile.meanSin()) * turn;
    return slope > STEEP && Math.abs(profile.meanCos()) < slope / 2;
  }

  private double climbFromPeaks(double firstSummit) {
    if (grid == null) {
      grid = newGrid.get();
    }
    double best = firstSummit;
    grid.scan(first, second, best - PROMISING / n);
    for (int index = 0; index < grid.size(); index++) {
      if (grid.isPeak(index)) {
        ascent.first.kappa = grid.firstKappa(index);
        ascent.second.kappa = grid.secondKappa(index);
        best = Ascent.higher(best, ascent.climb(Ascent.statisticTolerance(n), false), n);
      }
    }
    return best;
  }
}
