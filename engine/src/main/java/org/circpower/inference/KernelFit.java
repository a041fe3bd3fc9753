package org.circpower.inference;

import org.circpower.internal.densities.Circula;
import org.circpower.internal.model.bvm.KernelEstimator;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.FitResult;

/**
 * Bhattacharjee and Das's (2018) estimate of the joint density of two angles, for data that von
 * Mises distributions do not fit:
 *
 * <pre>f(θ₁, θ₂) = 2π f₁(θ₁) f₂(θ₂) g(φ),   φ = 2π[F₁(θ₁) − q F₂(θ₂)],</pre>
 *
 * <p>with a {@link KernelDensity} for each of f₁, f₂ and g. Least-squares cross-validation chooses
 * the three bandwidths, allowing for rounded data. The cost is O(n log n). Instances are immutable.
 */
public final class KernelFit {

  private final FitResult fit;
  private final Circula density;

  private KernelFit(double[] first, double[] second, Cell known) {
    fit = new KernelEstimator().fit(Pairs.ofAngles(first, second).toSample(), known);
    density = (Circula) fit.distribution();
  }

  /**
   * Fits pairs of angles, in radians, with the q whose binding density cross-validates better.
   *
   * @throws IllegalArgumentException if there are under 3 pairs, a value is not finite, or one of
   *     the angles is constant
   */
  public static KernelFit of(double[] first, double[] second) {
    return new KernelFit(first, second, Cell.ofSize(first.length));
  }

  /** The same for a given q, which is 1 or −1. */
  public static KernelFit of(double[] first, double[] second, int q) {
    return new KernelFit(first, second, Pairs.sign(q, first.length));
  }

  public KernelDensity first() {
    return new KernelDensity(density.first(), fit.estimate("bandwidth1").value());
  }

  public KernelDensity second() {
    return new KernelDensity(density.second(), fit.estimate("bandwidth2").value());
  }

  public KernelDensity binding() {
    return new KernelDensity(density.binding(), fit.estimate("bandwidth12").value());
  }

  public int q() {
    return density.q();
  }

  /** The angle φ on [0, 2π), which the binding density describes. */
  public double phi(double theta1, double theta2) {
    return density.phi(theta1, theta2);
  }

  public double density(double theta1, double theta2) {
    return StrictMath.exp(density.logDensity(theta1, theta2));
  }

  /** Of the fitted pairs themselves, so it flatters the estimate and suits no AIC or LRT. */
  public double logLikelihood() {
    return fit.logLikelihood();
  }
}
