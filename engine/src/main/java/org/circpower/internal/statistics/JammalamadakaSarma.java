package org.circpower.internal.statistics;

import org.circpower.internal.fitting.Moments;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.spec.Sample;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.spec.Summary;

/**
 * The correlation of a = sin(θ₁ − θ̄₁) and b = sin(θ₂ − θ̄₂). A near-uniform margin has no stable
 * mean direction θ̄, and the value is then arbitrary.
 */
public final class JammalamadakaSarma extends Summary {
  /** Σab / √(Σa² Σb²). */
  public static final Statistic SIGNED =
      Statistic.from(JammalamadakaSarma::of, js -> js.correlation);

  /** |Σab| / √(Σa²b²), the absolute value of a standard normal variable in the limit. */
  static final Statistic STUDENTISED = Statistic.from(JammalamadakaSarma::of, js -> js.studentised);

  /** Sines whose mean square is below this are rounding errors. */
  private static final double NO_SPREAD = 1e-28;

  private final Moments moments;
  private double correlation;
  private double studentised;

  private JammalamadakaSarma(Sample sample) {
    super(sample);
    moments = Moments.of(sample);
  }

  private static JammalamadakaSarma of(Sample sample) {
    return sample.shared(JammalamadakaSarma.class, JammalamadakaSarma::new);
  }

  @Override
  protected void compute() {
    moments.refresh();
    Phasors x = moments.phasors(0);
    Phasors y = moments.phasors(1);
    double cos1 = meanDirection(0, 0);
    double sin1 = meanDirection(0, 1);
    double cos2 = meanDirection(1, 0);
    double sin2 = meanDirection(1, 1);
    double sumAb = 0;
    double sumAa = 0;
    double sumBb = 0;
    double sumAabb = 0;
    for (int i = 0; i < sample.size(); i++) {
      double a = x.sin[i] * cos1 - x.cos[i] * sin1;
      double b = y.sin[i] * cos2 - y.cos[i] * sin2;
      sumAb += a * b;
      sumAa += a * a;
      sumBb += b * b;
      sumAabb += a * a * b * b;
    }
    boolean defined = Math.min(sumAa, sumBb) > NO_SPREAD * sample.size();
    correlation = defined ? VectorCorrelations.clamp(sumAb / Math.sqrt(sumAa * sumBb)) : Double.NaN;
    studentised = defined ? Math.abs(sumAb) / Math.sqrt(sumAabb) : Double.NaN;
  }

  /** The cosine (0) or sine (1) of a side's mean direction, which is 0 if it has none. */
  private double meanDirection(int side, int component) {
    double cos = moments.mean(2 * side);
    double sin = moments.mean(2 * side + 1);
    double length = Math.sqrt(cos * cos + sin * sin);
    return length > 0 ? moments.mean(2 * side + component) / length : 1 - component;
  }
}
