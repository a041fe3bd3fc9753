package org.circpower.models;

import java.util.random.RandomGenerator;
import org.circpower.distributions.VonMises;
import org.circpower.internal.numerics.Angles;

/**
 * Hussin's linear relationship between two angles that are both measured with error:
 *
 * <pre>x = X + δ,   y = α + βX + ε (mod 2π),   δ ~ VM(0, κ),   ε ~ VM(0, λκ).</pre>
 *
 * <p>The true angle X lies on [0, 2π), so the line jumps at 0 unless β is a whole number. Instances
 * are immutable.
 */
public final class FunctionalRelationship {
  private final double alpha;
  private final double beta;
  private final double lambda;
  private final VonMises firstError;
  private final VonMises secondError;

  private FunctionalRelationship(double alpha, double beta, double kappa, double lambda) {
    this.alpha = Angles.wrap(alpha);
    this.beta = beta;
    this.lambda = lambda;
    this.firstError = VonMises.of(0, kappa);
    this.secondError = VonMises.of(0, lambda * kappa);
  }

  /**
   * Creates the relationship.
   *
   * @throws IllegalArgumentException unless every value is finite, κ ≥ 0 and λ > 0
   */
  public static FunctionalRelationship of(double alpha, double beta, double kappa, double lambda) {
    Arguments.requireFinite("alpha", alpha);
    Arguments.requireFinite("beta", beta);
    Arguments.requirePositive("lambda", lambda);
    return new FunctionalRelationship(alpha, beta, kappa, lambda);
  }

  /** The intercept, on [0, 2π). */
  public double alpha() {
    return alpha;
  }

  public double beta() {
    return beta;
  }

  public double kappa() {
    return firstError.kappa();
  }

  public double lambda() {
    return lambda;
  }

  /** The wrapped line α + βX, on [0, 2π). X is first reduced to [0, 2π). */
  public double line(double trueAngle) {
    return Angles.wrap(alpha + beta * Angles.wrap(trueAngle));
  }

  /** The log density of the measurements x and y of one true angle. */
  public double logDensity(double trueAngle, double x, double y) {
    return firstError.logDensity(x - trueAngle) + secondError.logDensity(y - line(trueAngle));
  }

  /**
   * Fills x and y with one measurement of each true angle.
   *
   * @throws IllegalArgumentException if the lengths differ
   */
  public void sample(RandomGenerator random, double[] trueAngles, double[] x, double[] y) {
    Arguments.requireSameLength(trueAngles, x);
    Arguments.requireSameLength(x, y);
    for (int i = 0; i < x.length; i++) {
      double trueAngle = trueAngles[i];
      x[i] = Angles.wrap(trueAngle + firstError.sample(random));
      y[i] = Angles.wrap(line(trueAngle) + secondError.sample(random));
    }
  }

  @Override
  public String toString() {
    return "Functional(Y = %s + %s X, kappa = %s, lambda = %s)"
        .formatted(alpha, beta, kappa(), lambda);
  }
}
