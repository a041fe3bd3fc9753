package org.circpower.inference;

import java.util.Map;
import org.circpower.internal.model.cylinder.CylinderDensity;
import org.circpower.internal.model.cylinder.CylinderEstimator;
import org.circpower.internal.model.cylinder.CylinderModel;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.FitResult;
import org.circpower.models.CylinderDistribution;

/** The maximum likelihood fit of a {@link CylinderDistribution}. Instances are immutable. */
public final class CylinderFit {

  private final FitResult fit;
  private final int n;

  private CylinderFit(Sample sample) {
    n = sample.size();
    fit = new CylinderEstimator().fit(sample, Cell.ofSize(n));
  }

  /**
   * Fits angles, in radians, and the numbers that go with them.
   *
   * @throws IllegalArgumentException if there are under 4 pairs or 3 different angles, a value is
   *     not finite, or x is constant or lies exactly on a curve
   */
  public static CylinderFit of(double[] theta, double[] x) {
    return new CylinderFit(Pairs.ofAngleAndNumber(theta, x).toSample());
  }

  /**
   * The parameters {@code mu0, kappa, mu, sigma, rho1, rho2}, then {@code rho}, the curve's {@code
   * b0, b1, b2}, {@code sigma2}, the residual variance {@code sigma_c2}, {@code r_squared}, and
   * {@code peak}, the angle at which the curve is highest.
   *
   * <p>Evenly spread angles give κ = 0, and then σ is infinite. The curve and the test still hold.
   */
  public Map<String, Double> estimates() {
    return fit.byName(Estimate::value);
  }

  /** From the information matrix, under the names of {@link #estimates}; NaN where none exists. */
  public Map<String, Double> standardErrors() {
    return fit.byName(Estimate::standardError);
  }

  /** The fitted distribution, with its regression curve. */
  public CylinderDistribution distribution() {
    CylinderDensity fitted = (CylinderDensity) fit.distribution();
    return CylinderDistribution.ofRegression(
        fitted.direction(), fitted.b0(), fitted.b1(), fitted.b2(), fitted.residualSigma());
  }

  public double logLikelihood() {
    return fit.logLikelihood();
  }

  /** The squared multiple correlation of x with cos θ and sin θ. */
  public double rSquared() {
    return fit.estimate("r_squared").value();
  }

  /** The likelihood ratio statistic of independence, −n ln(1 − R²). */
  public double likelihoodRatio() {
    return fit.likelihoodRatio();
  }

  /** The p-value of {@link #likelihoodRatio}, exact at every n if x is normal. */
  public double pValue() {
    return CylinderModel.exactNull(n).pValue(likelihoodRatio());
  }
}
