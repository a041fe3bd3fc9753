package org.circpower.inference;

import java.util.Map;
import org.circpower.internal.fitting.CylinderEstimate;
import org.circpower.internal.fitting.CylinderRegression;
import org.circpower.internal.fitting.Estimates;
import org.circpower.internal.spec.Sample;
import org.circpower.internal.statistics.CylinderTest;
import org.circpower.models.CylinderDistribution;

/** The maximum likelihood fit of a {@link CylinderDistribution}. Instances are immutable. */
public final class CylinderFit {
  /** The standard error of a variance needs the fourth power of x. */
  private static final double LARGEST = 1e50;

  private final Estimates estimates;
  private final CylinderDistribution distribution;
  private final double logLikelihood;
  private final double lrt;
  private final int n;

  private CylinderFit(Sample sample) {
    CylinderEstimate estimate = CylinderEstimate.of(sample);
    estimates = estimate.estimates();
    distribution = estimate.distribution();
    logLikelihood = estimate.logLikelihood();
    lrt = CylinderRegression.of(sample).lrt();
    n = sample.size();
  }

  /**
   * Fits angles, in radians, and the numbers that go with them.
   *
   * @throws IllegalArgumentException if there are under 4 pairs or 3 different angles, a value is
   *     not finite, or x is constant or lies exactly on a curve
   */
  public static CylinderFit of(double[] theta, double[] x) {
    if (theta.length != x.length) {
      throw new IllegalArgumentException(
          "theta has " + theta.length + " angles, but x has " + x.length + " values");
    }
    Sample sample = Sample.of(theta, x);
    AnglePairs.copy("theta", theta, sample.first());
    for (int i = 0; i < x.length; i++) {
      if (!(Math.abs(x[i]) <= LARGEST)) {
        throw new IllegalArgumentException("x[" + i + "] is " + x[i] + ", not within ±1e50");
      }
    }
    return new CylinderFit(sample);
  }

  /**
   * The parameters {@code mu0, kappa, mu, sigma, rho1, rho2}, then {@code rho}, the curve's {@code
   * b0, b1, b2}, {@code sigma2}, the residual variance {@code sigma_c2} and {@code r_squared}.
   *
   * <p>Evenly spread angles give κ = 0, and then σ is infinite. The curve and the test still hold.
   */
  public Map<String, Double> estimates() {
    return estimates.values();
  }

  /** From the information matrix, under the names of {@link #estimates}; NaN where none exists. */
  public Map<String, Double> standardErrors() {
    return estimates.standardErrors();
  }

  /** The fitted distribution, with its regression curve. */
  public CylinderDistribution distribution() {
    return distribution;
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  /** The squared multiple correlation of x with cos θ and sin θ. */
  public double rSquared() {
    return estimates.value("r_squared");
  }

  /** The likelihood ratio statistic of independence, −n ln(1 − R²). */
  public double likelihoodRatio() {
    return lrt;
  }

  /** The p-value of {@link #likelihoodRatio}, exact at every n if x is normal. */
  public double pValue() {
    return CylinderTest.exactLaw(n).pValue(lrt);
  }
}
