package org.circpower.internal.model.cylinder;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.circpower.distributions.VonMises;
import org.circpower.internal.densities.CentredDistribution;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.FittedDistribution;
import org.circpower.internal.spec.PairDensity;

/** An angle, and a number that is normal about b₀ + b₁ cos θ + b₂ sin θ with this deviation. */
public record CylinderDensity(
    VonMises direction, double b0, double b1, double b2, double residualSigma)
    implements PairDensity, FittedDistribution {
  /** How far rounding may carry ρ₁² + ρ₂² past 1. */
  private static final double ROUNDING = 1e-15;

  /** From the parameters of Mardia and Sutton (1978). */
  public static CylinderDensity of(
      VonMises direction, double mu, double sigma, double rho1, double rho2) {
    double rhoSquared = rho1 * rho1 + rho2 * rho2;
    if (!(rhoSquared <= 1 + ROUNDING)) {
      throw new IllegalArgumentException(
          "rho1^2 + rho2^2 must be at most 1, but rho1 is " + rho1 + " and rho2 is " + rho2);
    }
    double b1 = sigma * Math.sqrt(direction.kappa()) * rho1;
    double b2 = sigma * Math.sqrt(direction.kappa()) * rho2;
    double b0 = mu - b1 * FastMath.cos(direction.mu()) - b2 * FastMath.sin(direction.mu());
    return new CylinderDensity(
        direction, b0, b1, b2, sigma * Math.sqrt(Math.max(0, 1 - rhoSquared)));
  }

  static CylinderDensity of(Cell cell) {
    VonMises direction = VonMises.of(cell.get("mu0"), cell.get("kappa"));
    return of(direction, cell.get("mu"), cell.get("sigma"), cell.get("rho1"), cell.get("rho2"));
  }

  public double regression(double theta) {
    return b0 + b1 * FastMath.cos(theta) + b2 * FastMath.sin(theta);
  }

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

  @Override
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

  /** Draws the first n entries of both arrays. */
  public void sample(RandomGenerator random, int n, double[] theta, double[] x) {
    for (int i = 0; i < n; i++) {
      theta[i] = direction.sample(random);
      x[i] = regression(theta[i]) + residualSigma * random.nextGaussian();
    }
  }

  @Override
  public SquareMap quantiles() {
    CentredDistribution angle = CentredDistribution.of(direction);
    return (u, v) -> {
      double theta = angle.fromCut(u);
      double z = Normal.quantile(v);
      return new Site(
          theta, regression(theta) + z * residualSigma, direction.logDensity(theta) - z * z / 2);
    };
  }

  @Override
  public Optional<PairDensity> density() {
    return Optional.of(this);
  }

  @Override
  public List<Part> parts() {
    return List.of(
        Part.margin(0, direction),
        Part.residual((theta, x) -> x - regression(theta), null, residualSigma));
  }

  @Override
  public Optional<Curve> curve() {
    return Optional.of(
        new Curve("Regression curve", "the fitted mean at each angle", this::regression));
  }
}
