package org.circpower.models;

import java.util.random.RandomGenerator;
import org.circpower.distributions.VonMises;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.BvmDraws;
import org.circpower.internal.numerics.Columns;

/**
 * The bivariate distribution with von Mises margins of Shieh and Johnson (2005):
 *
 * <pre>f(θ₁, θ₂) = 2π f₁(θ₁) f₂(θ₂) g(φ),   φ = 2π[F₁(θ₁) − q F₂(θ₂)].</pre>
 *
 * <p>The angles turn together for q = 1 and against each other for q = −1. They are independent
 * when the binding density g has concentration 0. Instances are immutable.
 */
public final class BivariateVonMises {
  private final VonMises first;
  private final VonMises second;
  private final VonMises binding;
  private final int q;

  private BivariateVonMises(VonMises first, VonMises second, VonMises binding, int q) {
    this.first = first;
    this.second = second;
    this.binding = binding;
    this.q = q;
  }

  /**
   * Joins two margins by a binding density.
   *
   * @throws IllegalArgumentException unless q is 1 or −1
   */
  public static BivariateVonMises of(VonMises first, VonMises second, VonMises binding, int q) {
    if (q != 1 && q != -1) {
      throw new IllegalArgumentException("q must be 1 or -1, but is " + q);
    }
    return new BivariateVonMises(first, second, binding, q);
  }

  public VonMises first() {
    return first;
  }

  public VonMises second() {
    return second;
  }

  public VonMises binding() {
    return binding;
  }

  public int q() {
    return q;
  }

  /** The angle φ on [0, 2π), which follows the binding density. */
  public double phi(double theta1, double theta2) {
    return Angles.wrap(Angles.TAU * (first.cdf(theta1) - q * second.cdf(theta2)));
  }

  public double density(double theta1, double theta2) {
    return StrictMath.exp(logDensity(theta1, theta2));
  }

  public double logDensity(double theta1, double theta2) {
    return second.logDensity(theta2) + logConditionalDensity(theta1, theta2);
  }

  /** The density of θ₁ given θ₂. */
  public double conditionalDensity(double theta1, double theta2) {
    return StrictMath.exp(logConditionalDensity(theta1, theta2));
  }

  private double logConditionalDensity(double theta1, double theta2) {
    return StrictMath.log(Angles.TAU)
        + first.logDensity(theta1)
        + binding.logDensity(phi(theta1, theta2));
  }

  /**
   * Fills two arrays with independent pairs.
   *
   * @throws IllegalArgumentException if their lengths differ
   */
  public void sample(RandomGenerator random, double[] theta1, double[] theta2) {
    if (theta1.length != theta2.length) {
      throw new IllegalArgumentException(
          "theta1 has " + theta1.length + " entries, but theta2 has " + theta2.length);
    }
    int n = theta1.length;
    double[] column1 = Columns.zeros(n);
    double[] column2 = Columns.zeros(n);
    new BvmDraws(
            first.mu(),
            first.kappa(),
            second.mu(),
            second.kappa(),
            binding.mu(),
            binding.kappa(),
            q)
        .draw(random, n, column1, column2);
    System.arraycopy(column1, 0, theta1, 0, n);
    System.arraycopy(column2, 0, theta2, 0, n);
  }

  /**
   * The normal distribution that has this one's curvature at (μ₁, μ₂). That point is the mode when
   * the binding density's mean is {@code phi(μ₁, μ₂)}, which the approximation assumes.
   */
  public NormalApproximation normalApproximation() {
    double c1 = Angles.TAU * first.density(first.mu());
    double c2 = Angles.TAU * second.density(second.mu());
    double kappa12 = binding.kappa();
    double precision1 = first.kappa() + kappa12 * c1 * c1;
    double precision2 = second.kappa() + kappa12 * c2 * c2;
    double determinant = first.kappa() * precision2 + second.kappa() * kappa12 * c1 * c1;
    if (determinant == 0) {
      throw new IllegalStateException(
          "there is no single mode unless two of kappa1, kappa2 and kappa12 are positive");
    }
    return new NormalApproximation(
        first.mu(),
        second.mu(),
        precision2 / determinant,
        precision1 / determinant,
        q * kappa12 * c1 * c2 / Math.sqrt(precision1 * precision2));
  }

  @Override
  public String toString() {
    return "BVM(" + first + ", " + second + ", binding " + binding + ", q = " + q + ")";
  }

  /** A bivariate normal distribution of the two angles. */
  public record NormalApproximation(
      double mean1, double mean2, double variance1, double variance2, double correlation) {}
}
