package org.circpower.models;

import java.util.random.RandomGenerator;
import org.circpower.distributions.VonMises;
import org.circpower.internal.densities.Circula;
import org.circpower.internal.model.bvm.BvmDistribution;
import org.circpower.internal.sample.Sample;

/**
 * The bivariate distribution with von Mises margins of Shieh and Johnson (2005):
 *
 * <pre>f(θ₁, θ₂) = 2π f₁(θ₁) f₂(θ₂) g(φ),   φ = 2π[F₁(θ₁) − q F₂(θ₂)].</pre>
 *
 * <p>The angles turn together for q = 1 and against each other for q = −1. They are independent
 * when the binding density g has concentration 0. Instances are immutable.
 */
public final class BivariateVonMises {
  private final BvmDistribution model;
  private final Circula density;

  private BivariateVonMises(BvmDistribution model) {
    this.model = model;
    this.density = model.density();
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
    return new BivariateVonMises(new BvmDistribution(first, second, binding, q));
  }

  public VonMises first() {
    return model.first();
  }

  public VonMises second() {
    return model.second();
  }

  public VonMises binding() {
    return model.binding();
  }

  public int q() {
    return model.q();
  }

  /** The angle φ on [0, 2π), which follows the binding density. */
  public double phi(double theta1, double theta2) {
    return density.phi(theta1, theta2);
  }

  public double density(double theta1, double theta2) {
    return StrictMath.exp(logDensity(theta1, theta2));
  }

  public double logDensity(double theta1, double theta2) {
    return density.logDensity(theta1, theta2);
  }

  /** The density of θ₁ given θ₂. */
  public double conditionalDensity(double theta1, double theta2) {
    return StrictMath.exp(density.logConditionalDensity(theta1, theta2));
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
    Sample sample = new Sample(theta1.length);
    model.sampler().draw(random, sample);
    System.arraycopy(sample.first(), 0, theta1, 0, theta1.length);
    System.arraycopy(sample.second(), 0, theta2, 0, theta2.length);
  }

  /**
   * The normal distribution that has this one's curvature at (μ₁, μ₂). That point is the mode when
   * the binding density's mean is {@code phi(μ₁, μ₂)}, which the approximation assumes.
   */
  public NormalApproximation normalApproximation() {
    double[] moments = model.normalApproximation();
    return new NormalApproximation(first().mu(), second().mu(), moments[0], moments[1], moments[2]);
  }

  @Override
  public String toString() {
    return "BVM(" + first() + ", " + second() + ", binding " + binding() + ", q = " + q() + ")";
  }

  /** A bivariate normal distribution of the two angles. */
  public record NormalApproximation(
      double mean1, double mean2, double variance1, double variance2, double correlation) {}
}
