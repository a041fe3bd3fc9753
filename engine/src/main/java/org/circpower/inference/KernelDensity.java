package org.circpower.inference;

import java.util.Arrays;
import org.circpower.internal.fitting.KernelSmoother;
import org.circpower.internal.numerics.Angles;

/**
 * A kernel estimate of the density of one angle: the mean of VM(θᵢ, ν) over the observations θᵢ. It
 * is tabulated at 65,536 angles and interpolated. Instances are immutable.
 */
public final class KernelDensity {
  private final double concentration;
  private final double[] densities;
  private final double[] masses;
  private final int bins;

  KernelDensity(KernelSmoother smoother) {
    concentration = smoother.concentration();
    densities = smoother.densities();
    bins = densities.length - 1;
    masses = new double[bins + 1];
    for (int i = 0; i < bins; i++) {
      masses[i + 1] = masses[i] + densities[i] + densities[i + 1];
    }
    double total = masses[bins];
    Arrays.setAll(masses, i -> masses[i] / total);
  }

  /** The bandwidth ν. A larger one smooths less, and 0 gives the uniform density. */
  public double concentration() {
    return concentration;
  }

  public double density(double theta) {
    return interpolate(densities, Angles.wrap(theta));
  }

  /** The probability of [0, θ]. An angle outside [0, 2π] is first reduced to [0, 2π). */
  public double cdf(double theta) {
    return theta == Angles.TAU ? 1 : interpolate(masses, Angles.wrap(theta));
  }

  /**
   * An angle on [0, 2π) at which the distribution function is p.
   *
   * @throws IllegalArgumentException unless 0 ≤ p ≤ 1
   */
  public double quantile(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new IllegalArgumentException("p must be between 0 and 1, but is " + p);
    }
    int found = Arrays.binarySearch(masses, p + 0.0);
    double position = found;
    if (found < 0) {
      int below = -found - 2;
      position = below + (p - masses[below]) / (masses[below + 1] - masses[below]);
    }
    return Math.min(Math.nextDown(Angles.TAU), position * Angles.TAU / bins);
  }

  private double interpolate(double[] table, double angle) {
    double position = angle / Angles.TAU * bins;
    int below = Math.min((int) position, bins - 1);
    return table[below] + (position - below) * (table[below + 1] - table[below]);
  }
}
