package org.circpower.internal.model.wrappednormal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.circpower.internal.likelihood.FreeParameter;
import org.circpower.internal.likelihood.FreeParameter.Link;
import org.circpower.internal.likelihood.Likelihood;
import org.circpower.internal.likelihood.UnitVectors;
import org.circpower.internal.sample.Sample;

/** The likelihood of the wrapped normal model, in μ₁, σ₁, μ₂, σ₂ and ρ. */
final class WrappedNormalLikelihood implements Likelihood {
  /**
   * The largest σ that a search tries. A margin is uniform to machine precision well before this,
   * and a larger σ only needs more terms.
   */
  private static final double WIDEST = 2 * WrappedNormalModel.SIGMA1.allowed().max();

  private static final double STRONG = 0.9;

  @Override
  public List<FreeParameter> free() {
    return List.of(
        new FreeParameter(WrappedNormalModel.MU1, Link.DIRECTION),
        new FreeParameter(WrappedNormalModel.SIGMA1, Link.POSITIVE),
        new FreeParameter(WrappedNormalModel.MU2, Link.DIRECTION),
        new FreeParameter(WrappedNormalModel.SIGMA2, Link.POSITIVE),
        new FreeParameter(WrappedNormalModel.RHO, Link.CORRELATION));
  }

  @Override
  public ToDoubleFunction<double[]> of(Sample sample) {
    return values -> {
      if (Math.max(values[1], values[3]) > WIDEST) {
        return Double.NEGATIVE_INFINITY;
      }
      WrappedNormal law = new WrappedNormal(values[0], values[1], values[2], values[3], values[4]);
      double sum = 0;
      for (int i = 0; i < sample.size(); i++) {
        sum += law.logDensity(sample.first()[i], sample.second()[i]);
      }
      return sum;
    };
  }

  /** By moments. A margin that is nearly uniform leaves its mean and the sign of ρ in doubt. */
  @Override
  public List<double[]> starts(Sample sample, boolean many) {
    UnitVectors x = UnitVectors.of(sample.first(), sample.size());
    UnitVectors y = UnitVectors.of(sample.second(), sample.size());
    double sigma1 = Math.sqrt(variance(x));
    double sigma2 = Math.sqrt(variance(y));
    double covariance = (variance(combined(x, 1, y)) - variance(combined(x, -1, y))) / 4;
    double rho = Math.max(-STRONG, Math.min(STRONG, covariance / (sigma1 * sigma2)));
    List<double[]> starts = new ArrayList<>();
    for (double start : many ? List.of(rho, -STRONG, STRONG) : List.of(rho)) {
      for (double mu1 : many ? x.plausibleMeans() : List.of(x.meanDirection())) {
        for (double mu2 : many ? y.plausibleMeans() : List.of(y.meanDirection())) {
          starts.add(new double[] {mu1, sigma1, mu2, sigma2, start});
        }
      }
    }
    return starts;
  }

  private static double variance(UnitVectors angles) {
    return -2 * StrictMath.log(angles.resultantLength());
  }

  private static UnitVectors combined(UnitVectors x, int sign, UnitVectors y) {
    double[] angles = new double[x.angles().length];
    Arrays.setAll(angles, i -> x.angles()[i] + sign * y.angles()[i]);
    return UnitVectors.of(angles, angles.length);
  }
}
