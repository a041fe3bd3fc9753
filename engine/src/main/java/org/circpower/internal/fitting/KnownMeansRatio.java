package org.circpower.internal.fitting;

import java.util.function.DoubleSupplier;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Sample;

/** Shieh and Johnson's Case 2: means known, and κ₁, κ₂, κ₁₂ ≥ 0 maximised jointly. */
public final class KnownMeansRatio implements DoubleSupplier {
  private final int n;
  private final Moments moments;
  private final Ascent ascent;

  public KnownMeansRatio(Sample sample, Cell known) {
    n = sample.size();
    moments = Moments.of(sample);
    Binding binding = new Binding((int) known.get("q"), known.get("mu12"));
    ascent = new Ascent(sample, binding, Ascent.Freedom.CONCENTRATIONS);
    ascent.first.setMean(known.get("mu1"));
    ascent.second.setMean(known.get("mu2"));
  }

  @Override
  public double getAsDouble() {
    moments.refresh();
    ascent.first.fitConcentration(moments, 0);
    ascent.second.fitConcentration(moments, 1);
    if (!Double.isFinite(ascent.first.kappa + ascent.second.kappa)) {
      return Double.NaN;
    }
    double best = ascent.climb(Ascent.STATISTIC_TOLERANCE, true);
    return 2.0 * n * (best - ascent.marginsAtStart());
  }
}
