package org.circpower.internal.fitting;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.FastMath;
import org.circpower.distributions.VonMises;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.spec.Sample;
import org.circpower.models.CylinderDistribution;

/**
 * The closed-form estimates of Mardia and Sutton (1978, section 2), valid until the sample changes.
 *
 * <p>The information matrix is block diagonal in (μ₀, κ, x̄, (b₁, b₂), σc²). Every other estimate
 * is a function of those, and gets its standard error from its gradient.
 */
public final class CylinderEstimate {
  /** A shorter resultant is the rounding error of evenly spread angles. */
  private static final double BALANCED = 1e-14;

  private final CylinderRegression regression;
  private final int n;
  private final double kappa;
  private final double cos;
  private final double sin;
  private final double b0;
  private final double b1;
  private final double b2;
  private final double residualVariance;

  private CylinderEstimate(CylinderRegression regression, int n) {
    this.regression = regression;
    this.n = n;
    kappa = regression.resultant < BALANCED ? 0 : Bessel.ratioInverse(regression.resultant);
    cos = FastMath.cos(regression.meanDirection);
    sin = FastMath.sin(regression.meanDirection);
    b1 = regression.radialSlope * cos - regression.tangentialSlope * sin;
    b2 = regression.radialSlope * sin + regression.tangentialSlope * cos;
    b0 = regression.meanX - regression.resultant * regression.radialSlope;
    residualVariance = regression.residualSquares / n;
  }

  /** Fits the sample's current contents, or throws {@link NoEstimateException}. */
  public static CylinderEstimate of(Sample sample) {
    CylinderRegression.checkSize(sample.size());
    CylinderRegression regression = CylinderRegression.of(sample);
    if (Double.isNaN(regression.rSquared()) || regression.resultant >= 1) {
      throw new NoEstimateException(
          "the cylinder model needs at least 3 different angles and 2 different values of x");
    }
    if (regression.residualSquares == 0) {
      throw new NoEstimateException(
          "x lies exactly on a curve b0 + b1 cos + b2 sin, so the likelihood is unbounded");
    }
    return new CylinderEstimate(regression, sample.size());
  }

  public CylinderDistribution distribution() {
    VonMises direction = VonMises.of(regression.meanDirection, kappa);
    return CylinderDistribution.ofRegression(direction, b0, b1, b2, Math.sqrt(residualVariance));
  }

  public double logLikelihood() {
    double angles = -kappa * (1 - regression.resultant) - Bessel.logScaledI0(kappa);
    double residuals = -(1 + StrictMath.log(Angles.TAU * residualVariance)) / 2;
    return n * (angles - StrictMath.log(Angles.TAU) + residuals);
  }

  /** The model's six parameters, then what the paper derives from them. */
  public Estimates estimates() {
    double resultant = regression.resultant;
    double gap = 1 - resultant;
    RealVector dMu = gradient(regression.tangentialSlope, 0, 1, gap * cos, gap * sin, 0);

    double amplitude2 = b1 * b1 + b2 * b2;
    double sigma2 = residualVariance + amplitude2 / kappa;
    double sigma = Math.sqrt(sigma2);
    RealVector dSigma2 =
        gradient(0, -amplitude2 / kappa / kappa, 0, 2 * b1 / kappa, 2 * b2 / kappa, 1);

    // σ√κ, in a form that survives κ = 0.
    double scale = Math.sqrt(kappa * residualVariance + amplitude2);
    RealVector dScale = gradient(0, residualVariance / 2, 0, b1, b2, kappa / 2).mapDivide(scale);
    RealVector dB1 = gradient(0, 0, 0, 1, 0, 0);
    RealVector dB2 = gradient(0, 0, 0, 0, 1, 0);
    double rho1 = b1 / scale;
    double rho2 = b2 / scale;
    double rho = Math.sqrt(amplitude2) / scale;
    RealVector dRho1 = dB1.combine(1 / scale, -rho1 / scale, dScale);
    RealVector dRho2 = dB2.combine(1 / scale, -rho2 / scale, dScale);

    return new Estimates()
        .add("mu0", regression.meanDirection, error(gradient(1, 0, 0, 0, 0, 0)))
        .add("kappa", kappa, error(gradient(0, 1, 0, 0, 0, 0)))
        .add("mu", b0 + regression.radialSlope, error(dMu))
        .add("sigma", sigma, error(dSigma2) / (2 * sigma))
        .add("rho1", rho1, error(dRho1))
        .add("rho2", rho2, error(dRho2))
        .add("rho", rho, error(dRho1.combine(rho1 / rho, rho2 / rho, dRho2)))
        .add("b0", b0, error(gradient(0, 0, 1, -resultant * cos, -resultant * sin, 0)))
        .add("b1", b1, error(dB1))
        .add("b2", b2, error(dB2))
        .add("sigma2", sigma2, error(dSigma2))
        .add("sigma_c2", residualVariance, error(gradient(0, 0, 0, 0, 0, 1)))
        .add("r_squared", regression.rSquared(), Double.NaN);
  }

  private static RealVector gradient(
      double byMu0, double byKappa, double byMean, double byB1, double byB2, double byVariance) {
    return new ArrayRealVector(new double[] {byMu0, byKappa, byMean, byB1, byB2, byVariance});
  }

  /** The delta method. */
  private double error(RealVector gradient) {
    double[] g = gradient.toArray();
    double ofMu0 = g[0] == 0 ? 0 : g[0] * g[0] / (kappa * regression.resultant);
    double ofKappa = g[1] * g[1] / Bessel.ratioDerivative(kappa);
    double ofResiduals = residualVariance * (g[2] * g[2] + 2 * residualVariance * g[5] * g[5]);
    double ofSlopes = regression.slopeVariance(g[3] * cos + g[4] * sin, g[4] * cos - g[3] * sin);
    return Math.sqrt((ofMu0 + ofKappa + ofResiduals) / n + residualVariance * ofSlopes);
  }
}
