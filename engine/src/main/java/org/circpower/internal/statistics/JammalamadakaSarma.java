package org.circpower.internal.statistics;

import org.circpower.internal.fitting.Moments;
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
    double[] a = moments.phasors(0).sin;
    double[] b = moments.phasors(1).sin;
    double sumOfSquares = 0;
    for (int i = 0; i < sample.size(); i++) {
      sumOfSquares += a[i] * a[i] * b[i] * b[i];
    }
    double meanAb = moments.covariance(1, 3);
    double meanAa = moments.covariance(1, 1);
    double meanBb = moments.covariance(3, 3);
    boolean defined = Math.min(meanAa, meanBb) > VectorCorrelations.ROUNDING_VARIANCE;
    correlation =
        defined ? VectorCorrelations.clamp(meanAb / Math.sqrt(meanAa * meanBb)) : Double.NaN;
    studentised = defined ? sample.size() * Math.abs(meanAb) / Math.sqrt(sumOfSquares) : Double.NaN;
  }
}
