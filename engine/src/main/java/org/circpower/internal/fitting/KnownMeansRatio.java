package org.circpower.internal.fitting;

import java.util.function.DoubleSupplier;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Sample;
import org.jspecify.annotations.Nullable;

/** Shieh and Johnson's Case 2: means known, and κ₁, κ₂, κ₁₂ ≥ 0 maximised jointly. */
public final class KnownMeansRatio implements DoubleSupplier {
  /** Below this size a summit away from the margins' own fit can be the highest. */
  private static final int ONE_SUMMIT_FROM = 40;

  /**
   * A grid node this far below the best summit, in total log-likelihood, is still worth a climb.
   */
  private static final double PROMISING = 2;

  private final int n;
  private final Moments moments;
  private final Ascent ascent;
  private final @Nullable ConcentrationGrid grid;
  private final MarginPoint first = new MarginPoint();
  private final MarginPoint second = new MarginPoint();

  public KnownMeansRatio(Sample sample, Cell known) {
    n = sample.size();
    moments = Moments.of(sample);
    Binding binding = new Binding((int) known.get("q"), known.get("mu12"));
    ascent = new Ascent(sample, binding, Ascent.Freedom.CONCENTRATIONS);
    grid = n < ONE_SUMMIT_FROM ? new ConcentrationGrid(sample, binding) : null;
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
    double best = ascent.climb(Ascent.STATISTIC_TOLERANCE, true);
    double independent = ascent.marginsAtStart();
    if (grid != null) {
      best = climbFromPeaks(grid, best);
    }
    return 2.0 * n * (best - independent);
  }

  private double climbFromPeaks(ConcentrationGrid nodes, double firstSummit) {
    double best = firstSummit;
    nodes.scan(first, second, best - PROMISING / n);
    for (int index = 0; index < nodes.size(); index++) {
      if (nodes.isPeak(index)) {
        ascent.first.kappa = nodes.firstKappa(index);
        ascent.second.kappa = nodes.secondKappa(index);
        best = Ascent.higher(best, ascent.climb(Ascent.STATISTIC_TOLERANCE, false), n);
      }
    }
    return best;
  }
}
