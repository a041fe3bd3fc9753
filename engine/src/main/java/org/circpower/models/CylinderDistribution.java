package org.circpower.models;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.circpower.distributions.VonMises;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;

/**
 * Mardia and Sutton's (1978) distribution of an angle θ ~ VM(μ₀, κ) and a real number x that is
 * normal given θ:
 *
 * <pre>
 * E(x | θ) = μ + σ√κ [ρ₁(cos θ − cos μ₀) + ρ₂(sin θ − sin μ₀)] = b₀ + b₁ cos θ + b₂ sin θ,
 * var(x | θ) = σ²(1 − ρ₁² − ρ₂²).
 * </pre>
 *
 * <p>The two are independent when ρ₁ = ρ₂ = 0, and also when κ = 0. Instances are immutable.
 */
public final class CylinderDistribution {
  /** How far rounding may carry ρ₁² + ρ₂² past 1. */
  private static final double ROUNDING = 1e-15;

  private final VonMises direction;
  private final double b0;
  private final double b1;
  private final double b2;
  private final double residualSigma;

  private CylinderDistribution(
      VonMises direction, double b0, double b1, double b2, double residualSigma) {
    this.direction = direction;
    this.b0 = b0;
    this.b1 = b1;
    this.b2 = b2;
    this.residualSigma = residualSigma;
  }

  /**
   * Creates the distribution from the paper's parameters.
   *
   * @param direction the distribution VM(μ₀, κ) of the angle
   * @throws IllegalArgumentException unless μ and σ are finite, σ > 0 and ρ₁² + ρ₂² ≤ 1
   */
  public static CylinderDistribution of(
      VonMises direction, double mu, double sigma, double rho1, double rho2) {
    Arguments.requireFinite("mu", mu);
    Arguments.requirePositive("sigma", sigma);
    double rhoSquared = rho1 * rho1 + rho2 * rho2;
    if (!(rhoSquared <= 1 + ROUNDING)) {
      throw new IllegalArgumentException(
          "rho1^2 + rho2^2 must be at most 1, but rho1 is " + rho1 + " and rho2 is " + rho2);
    }
    double b1 = sigma * Math.sqrt(direction.kappa()) * rho1;
    double b2 = sigma * Math.sqrt(direction.kappa()) * rho2;
    double b0 = mu - b1 * FastMath.cos(direction.mu()) - b2 * FastMath.sin(direction.mu());
    return ofRegression(direction, b0, b1, b2, sigma * Math.sqrt(Math.max(0, 1 - rhoSquared)));
  }

  /**
   * Creates the distribution from its regression curve. Unlike the paper's parameters, this form
   * can give a uniform angle an effect on x.
   *
   * @param residualSigma the standard deviation of x given θ
   * @throws IllegalArgumentException if a value is not finite, or residualSigma is negative
   */
  public static CylinderDistribution ofRegression(
      VonMises direction, double b0, double b1, double b2, double residualSigma) {
    Arguments.requireFinite("b0", b0);
    Arguments.requireFinite("b1", b1);
    Arguments.requireFinite("b2", b2);
    if (residualSigma != 0) {
      Arguments.requirePositive("residualSigma", residualSigma);
    }
    return new CylinderDistribution(direction, b0, b1, b2, residualSigma);
  }

  /** The marginal distribution of θ. */
  public VonMises direction() {
    return direction;
  }

  /** The regression curve E(x | θ). */
  public double regression(double theta) {
    return b0 + b1 * FastMath.cos(theta) + b2 * FastMath.sin(theta);
  }

  /** The standard deviation of x given θ. */
  public double residualSigma() {
    return residualSigma;
  }

  /**
   * The population multiple correlation of x with cos θ and sin θ, squared: the paper's equation
   * 3.6. It is what a sample's R² estimates, and it differs from ρ².
   */
  public double squaredMultipleCorrelation() {
    double kappa = direction.kappa();
    double cos = FastMath.cos(direction.mu());
    double sin = FastMath.sin(direction.mu());
    double radial = b1 * cos + b2 * sin;
    double tangential = b2 * cos - b1 * sin;
    double sineVariance = kappa == 0 ? 0.5 : Bessel.ratio(kappa) / kappa;
    double explained =
        Bessel.ratioDerivative(kappa) * radial * radial + sineVariance * tangential * tangential;
    return explained == 0 ? 0 : explained / (explained + residualSigma * residualSigma);
  }

  public double density(double theta, double x) {
    return StrictMath.exp(logDensity(theta, x));
  }

  /** At ρ = 1, where x is a function of θ, this is +∞ on the curve and −∞ off it. */
  public double logDensity(double theta, double x) {
    double residual = x - regression(theta);
    if (residualSigma == 0) {
      return residual == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    double z = residual / residualSigma;
    return direction.logDensity(theta)
        - z * z / 2
        - StrictMath.log(residualSigma * Math.sqrt(Angles.TAU));
  }

  /**
   * Fills two arrays with independent pairs.
   *
   * @throws IllegalArgumentException if their lengths differ
   */
  public void sample(RandomGenerator random, double[] theta, double[] x) {
    Arguments.requireSameLength(theta, x);
    for (int i = 0; i < theta.length; i++) {
      theta[i] = direction.sample(random);
      x[i] = regression(theta[i]) + residualSigma * random.nextGaussian();
    }
  }

  @Override
  public String toString() {
    return "Cylinder(%s, x = %s + %s cos + %s sin, sd %s)"
        .formatted(direction, b0, b1, b2, residualSigma);
  }
}
