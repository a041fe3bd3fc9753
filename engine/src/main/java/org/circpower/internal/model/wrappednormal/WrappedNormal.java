package org.circpower.internal.model.wrappednormal;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Erf;
import org.circpower.internal.densities.ShiftedDeviation;
import org.circpower.internal.densities.TorusSampler;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.numerics.QuantileTable;
import org.circpower.internal.spec.FittedDistribution;
import org.circpower.internal.spec.PairDensity;
import org.circpower.internal.spec.PairMoments;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Sampler;

/** Two correlated normal numbers, each modulo 2π. */
final class WrappedNormal implements PairDensity, FittedDistribution {
  private final double mu1;
  private final double sigma1;
  private final double mu2;
  private final double sigma2;
  private final double rho;

  /** The slope of the second number's regression on the first. */
  private final double slope;

  private final double residualSigma;
  private final WrappedNormalDeviation first;
  private final WrappedNormalDeviation residual;

  WrappedNormal(double mu1, double sigma1, double mu2, double sigma2, double rho) {
    this.mu1 = mu1;
    this.sigma1 = sigma1;
    this.mu2 = mu2;
    this.sigma2 = sigma2;
    this.rho = rho;
    slope = rho * sigma2 / sigma1;
    residualSigma = sigma2 * Math.sqrt((1 - rho) * (1 + rho));
    first = new WrappedNormalDeviation(sigma1);
    residual = new WrappedNormalDeviation(residualSigma);
  }

  /** Sums over all the numbers that wrap to θ₁, starting with the nearest to μ₁. */
  @Override
  public double logDensity(double theta1, double theta2) {
    double nearest = Angles.difference(theta1, mu1);
    double t = theta2 - mu2;
    double sum = first.logUnwrapped(nearest) + residual.logDensity(t - slope * nearest);
    for (int k = -first.turns; k <= first.turns; k++) {
      double s = nearest + Angles.TAU * k;
      double term = first.logUnwrapped(s);
      if (k != 0 && residual.matters(term, sum)) {
        sum = WrappedNormalDeviation.logSum(sum, term + residual.logDensity(t - slope * s));
      }
    }
    return sum;
  }

  /** The distribution function of θ₂ given θ₁, counted from opposite μ₂. */
  private double conditionalCdf(double theta1, double theta2) {
    double nearest = Angles.difference(theta1, mu1);
    double t = Angles.difference(theta2, mu2);
    double margin = first.logDensity(nearest);
    double sum = 0;
    for (int k = -first.turns; k <= first.turns; k++) {
      double s = nearest + Angles.TAU * k;
      double share = StrictMath.exp(first.logUnwrapped(s) - margin);
      if (share > 1e-12) {
        sum +=
            share
                * (residual.unwrappedCdf(t - slope * s)
                    - residual.unwrappedCdf(-Math.PI - slope * s));
      }
    }
    return sum;
  }

  @Override
  public Optional<PairMoments> moments() {
    return Optional.of(
        new PairMoments(resultant(1, -1), resultant(1, 1), resultant(2, 0), resultant(0, 2)));
  }

  /** The mean resultant length of jθ₁ + kθ₂. */
  private double resultant(int j, int k) {
    double one = j * sigma1;
    double other = k * sigma2;
    return StrictMath.exp(-(one * one + other * other) / 2 - rho * one * other);
  }

  @Override
  public SquareMap quantiles() {
    return (u, v) -> {
      double s = sigma1 * Normal.quantile(u);
      double theta2 = mu2 + slope * s + residualSigma * Normal.quantile(v);
      return new Site(mu1 + s, theta2, logDensity(mu1 + s, theta2));
    };
  }

  /**
   * If the normal numbers spread over more than one turn, a mesh of their quantiles would draw each
   * contour several times. An even mesh is used then.
   */
  @Override
  public SquareMap mesh() {
    double far = -Normal.quantile(FAR_TAIL);
    return far * Math.max(sigma1, sigma2) < Math.PI
        ? PairDensity.super.mesh()
        : evenMesh(around(mu1, far * sigma1), around(mu2, far * sigma2));
  }

  private static Parameter.Range around(double mu, double reach) {
    return new Parameter.Range(mu - Math.min(Math.PI, reach), mu + Math.min(Math.PI, reach));
  }

  @Override
  public Optional<PairDensity> density() {
    return Optional.of(this);
  }

  @Override
  public List<Part> parts() {
    return List.of(
        Part.margin(0, new ShiftedDeviation(mu1, first)),
        Part.margin(1, new ShiftedDeviation(mu2, new WrappedNormalDeviation(sigma2))),
        Part.quantileResidual(this::conditionalCdf));
  }

  Sampler sampler() {
    return new NormalSampler(this);
  }

  /** By inversion. Its table is made when the first sampler is. */
  private static final class NormalSampler extends TorusSampler {
    private static final QuantileTable NORMAL =
        new QuantileTable(z -> Erf.erfc(-z / Math.sqrt(2)) / 2, -7, 7);

    private final WrappedNormal law;

    NormalSampler(WrappedNormal law) {
      this.law = law;
    }

    @Override
    protected void transform(double[] first, double[] second, int count) {
      NORMAL.invert(first, count);
      NORMAL.invert(second, count);
      loops.combine(law.rho * law.sigma2, first, law.residualSigma, second, 0, second);
      loops.combine(law.sigma1, first, 0, first, 0, first);
      toAngles(first, law.mu1, count);
      toAngles(second, law.mu2, count);
    }
  }
}
