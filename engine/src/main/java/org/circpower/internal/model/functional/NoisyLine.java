package org.circpower.internal.model.functional;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.circpower.distributions.VonMises;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.spec.FittedDistribution;
import org.circpower.internal.spec.PairDensity;
import org.circpower.internal.spec.Parameter;

/** x = X + δ and y = α + βX + ε, with von Mises errors, for true angles X on [0, 2π). */
public record NoisyLine(
    double alpha, double beta, double lambda, VonMises firstError, VonMises secondError)
    implements FittedDistribution {

  public static NoisyLine of(double alpha, double beta, double kappa, double lambda) {
    return new NoisyLine(
        Angles.wrap(alpha), beta, lambda, VonMises.of(0, kappa), VonMises.of(0, lambda * kappa));
  }

  public double line(double trueAngle) {
    return Angles.wrap(alpha + beta * Angles.wrap(trueAngle));
  }

  public double logDensity(double trueAngle, double x, double y) {
    return firstError.logDensity(x - trueAngle) + secondError.logDensity(y - line(trueAngle));
  }

  /** Measures each true angle once. */
  public void sample(RandomGenerator random, double[] trueAngles, double[] x, double[] y) {
    for (int i = 0; i < trueAngles.length; i++) {
      double trueAngle = trueAngles[i];
      x[i] = Angles.wrap(trueAngle + firstError.sample(random));
      y[i] = Angles.wrap(line(trueAngle) + secondError.sample(random));
    }
  }

  /** The model gives the true angles no distribution, so the pairs have no density. */
  @Override
  public Optional<PairDensity> density() {
    return Optional.empty();
  }

  /** The von Mises distribution with the mean resultant length of ε − βδ, exactly so at β = 1. */
  @Override
  public List<Part> parts() {
    double length =
        Bessel.ratio(secondError.kappa())
            * StrictMath.pow(Bessel.ratio(firstError.kappa()), beta * beta);
    double kappa = Math.min(Bessel.ratioInverse(length), 1e6 * Parameter.MAX_CONCENTRATION);
    return List.of(
        Part.residual((x, y) -> Angles.difference(y, line(x)), VonMises.of(0, kappa), 0));
  }

  @Override
  public Optional<Curve> curve() {
    return Optional.of(
        new Curve("Wrapped line", "the fitted line, wrapped round the torus", this::line));
  }
}
