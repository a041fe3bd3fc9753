package org.circpower.inference;

import java.util.Arrays;
import org.circpower.internal.fitting.KernelSmoother;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Sample;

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
  private final KernelDensity first;
  private final KernelDensity second;
  private final KernelDensity binding;
  private final int q;
  private final double logLikelihood;

  private KernelFit(Sample sample, int... signs) {
    Margin one = new Margin(Arrays.copyOf(sample.first(), sample.size()));
    Margin two = new Margin(Arrays.copyOf(sample.second(), sample.size()));
    first = one.density;
    second = two.density;
    int bestSign = signs[0];
    KernelSmoother best = smoothBinding(one, two, bestSign);
    for (int i = 1; i < signs.length; i++) {
      KernelSmoother other = smoothBinding(one, two, signs[i]);
      if (other.score() < best.score()) {
        best = other;
        bestSign = signs[i];
      }
    }
    q = bestSign;
    binding = new KernelDensity(best);
    double sum = 0;
    for (int i = 0; i < sample.size(); i++) {
      sum += StrictMath.log(density(one.angles[i], two.angles[i]));
    }
    logLikelihood = sum;
  }

  /**
   * Fits pairs of angles, in radians, with the q whose binding density cross-validates better.
   *
   * @throws IllegalArgumentException if there are under 3 pairs, a value is not finite, or one of
   *     the angles is constant
   */
  public static KernelFit of(double[] first, double[] second) {
    return new KernelFit(AnglePairs.toSample(first, second), 1, -1);
  }

  /** The same for a given q, which is 1 or −1. */
  public static KernelFit of(double[] first, double[] second, int q) {
    AnglePairs.checkSign(q);
    return new KernelFit(AnglePairs.toSample(first, second), q);
  }

  public KernelDensity first() {
    return first;
  }

  public KernelDensity second() {
    return second;
  }

  public KernelDensity binding() {
    return binding;
  }

  public int q() {
    return q;
  }

  /** The angle φ on [0, 2π), which the binding density describes. */
  public double phi(double theta1, double theta2) {
    return phi(first.cdf(theta1), second.cdf(theta2), q);
  }

  private static double phi(double probability1, double probability2, int q) {
    return Angles.wrap(Angles.TAU * (probability1 - q * probability2));
  }

  public double density(double theta1, double theta2) {
    return Angles.TAU
        * first.density(theta1)
        * second.density(theta2)
        * binding.density(phi(theta1, theta2));
  }

  /** Of the fitted pairs themselves, so it flatters the estimate and suits no AIC or LRT. */
  public double logLikelihood() {
    return logLikelihood;
  }

  private static KernelSmoother smoothBinding(Margin one, Margin two, int q) {
    double[] phi = new double[one.angles.length];
    Arrays.setAll(phi, i -> phi(one.density.cdf(one.angles[i]), two.density.cdf(two.angles[i]), q));
    return new KernelSmoother(phi, StrictMath.hypot(one.blurOfPhi(), two.blurOfPhi()));
  }

  private static final class Margin {
    final double[] angles;
    final double blur;
    final KernelDensity density;

    Margin(double[] angles) {
      this.angles = angles;
      blur = KernelSmoother.roundingBlur(angles);
      density = new KernelDensity(new KernelSmoother(angles, blur));
    }

    /** The distribution function stretches the rounding by the density. */
    double blurOfPhi() {
      return Angles.TAU * blur * Arrays.stream(angles).map(density::density).sum() / angles.length;
    }
  }
}
