package org.circpower.internal.model.cylinder;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.FastMath;
import org.circpower.distributions.VonMises;
import org.circpower.internal.likelihood.MeanVectors;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.numerics.RecentValues;
import org.circpower.internal.numerics.Student;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.NoEstimateException;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Parameter.Range;

/**
 * The closed-form estimates of Mardia and Sutton (1978, section 2).
 *
 * <p>The information matrix is block diagonal in (μ₀, κ, x̄, (b₁, b₂), σc²). Every other estimate
 * is a function of those, and gets its standard error from its gradient.
 */
final class CylinderMaximum {
  /** A shorter resultant is the rounding error of evenly spread angles. */
  private static final double BALANCED = 1e-14;

  private static final Parameter PEAK =
      Parameter.meanDirection("peak", "angle at which the curve is highest", 0, "rho");

  private static final Range UNIT = new Range(0, 1);
  private static final RecentValues<Integer, Range> CHI_SQUARED =
      new RecentValues<>(1000, CylinderMaximum::centralPoints);

  private final CylinderRegression regression;
  private final int n;
  private final double kappa;
  private final double cos;
  private final double sin;
  private final double b0;
  private final double b1;
  private final double b2;
  private final double residualVariance;

  private CylinderMaximum(CylinderRegression regression, int n) {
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
  static FitResult fit(Sample sample) {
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
    return new CylinderMaximum(regression, sample.size()).result();
  }

  private FitResult result() {
    VonMises direction = VonMises.of(regression.meanDirection, kappa);
    CylinderDensity fitted =
        new CylinderDensity(direction, b0, b1, b2, Math.sqrt(residualVariance));
    return new FitResult(
        MeanVectors.correct(estimates(), 1, false),
        Map.of(),
        logLikelihood(),
        6,
        regression.lrt(),
        fitted);
  }

  private double logLikelihood() {
    double angles = -kappa * (1 - regression.resultant) - Bessel.logScaledI0(kappa);
    double residuals = -(1 + StrictMath.log(Angles.TAU * residualVariance)) / 2;
    return n * (angles - StrictMath.log(Angles.TAU) + residuals);
  }

  /** The model's six parameters, then what the paper derives from them. */
  private List<Estimate> estimates() {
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

    double student = Student.widening(n, 3);
    return List.of(
        Estimate.of(CylinderModel.MU0, regression.meanDirection, error(gradient(1, 0, 0, 0, 0, 0))),
        Estimate.of(CylinderModel.KAPPA, kappa, error(gradient(0, 1, 0, 0, 0, 0))),
        Estimate.of(CylinderModel.MU, b0 + regression.radialSlope, error(dMu)).widened(student),
        Estimate.of(CylinderModel.SIGMA, sigma, error(dSigma2) / (2 * sigma)),
        Estimate.of(CylinderModel.RHO1, rho1, error(dRho1)),
        Estimate.of(CylinderModel.RHO2, rho2, error(dRho2)),
        derived(
            "rho",
            "strength of the dependence, from 0 for independence to 1",
            UNIT,
            rho,
            error(dRho1.combine(rho1 / rho, rho2 / rho, dRho2))),
        derived(
                "b0",
                "level about which the curve rises and falls",
                Range.ALL,
                b0,
                error(gradient(0, 0, 1, -resultant * cos, -resultant * sin, 0)))
            .widened(student),
        derived("b1", "weight of the angle's cosine in the curve", Range.ALL, b1, error(dB1))
            .widened(student),
        derived("b2", "weight of the angle's sine in the curve", Range.ALL, b2, error(dB2))
            .widened(student),
        derived("sigma2", "square of sigma", Range.POSITIVE, sigma2, error(dSigma2)),
        residualVariance(),
        derived(
            "r_squared",
            "share of the variance of x that the curve accounts for",
            UNIT,
            regression.rSquared(),
            Double.NaN),
        Estimate.of(
            PEAK,
            Angles.direction(b1, b2),
            error(dB1.combine(-b2 / amplitude2, b1 / amplitude2, dB2))));
  }

  /** The residual sum of squares is σc² times a χ² on n − 3 degrees of freedom. */
  private Estimate residualVariance() {
    Range points = CHI_SQUARED.get(n - 3);
    return derived(
            "sigma_c2",
            "variance of x about the curve",
            Range.POSITIVE,
            residualVariance,
            error(gradient(0, 0, 0, 0, 0, 1)))
        .between(
            regression.residualSquares / points.max(), regression.residualSquares / points.min());
  }

  private static Range centralPoints(int freedom) {
    ChiSquaredDistribution law = new ChiSquaredDistribution(null, freedom);
    return new Range(
        law.inverseCumulativeProbability(0.025), law.inverseCumulativeProbability(0.975));
  }

  private static Estimate derived(
      String name, String meaning, Range domain, double value, double error) {
    return Estimate.of(Parameter.real(name, meaning, domain), value, error);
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
