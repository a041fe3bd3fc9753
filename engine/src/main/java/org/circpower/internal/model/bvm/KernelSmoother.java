package org.circpower.internal.model.bvm;

import java.util.Arrays;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Parameter;

/**
 * Smooths angles with a von Mises kernel, whose concentration ν minimises the least-squares
 * cross-validation score. The angles are binned and transformed once, in O(n); after that a score
 * costs O(√ν), because the kernel multiplies the k-th harmonic by I_k(ν)/I₀(ν).
 *
 * <p>Ties would drive ν to infinity. So rounded angles are scored as if each had been moved at
 * random by {@code blur}, and the kernel is never narrower than that.
 */
final class KernelSmoother {
  /** The narrowest kernel, of concentration 1e6, still has a standard deviation of ten bins. */
  private static final int BINS = 1 << 16;

  private static final double SMALLEST_CONCENTRATION = 0.01;
  private static final double SEARCH_RATIO = 1.2;

  private final int n;
  private final double blur;

  /** The real and imaginary parts of the sample's mean harmonics. */
  private final double[][] spectrum;

  private final double concentration;

  /**
   * Chooses the bandwidth.
   *
   * @param angles on [0, 2π)
   * @param blur the uncertainty that rounding leaves in an angle, or 0
   */
  KernelSmoother(double[] angles, double blur) {
    this.n = angles.length;
    this.blur = blur;
    this.spectrum = new double[][] {bin(angles), new double[BINS]};
    FastFourierTransformer.transformInPlace(
        spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
    this.concentration = bestConcentration();
  }

  /** Half the step to which the angles seem rounded, or 0 if no two are equal. */
  static double roundingBlur(double[] angles) {
    double[] sorted = angles.clone();
    Arrays.sort(sorted);
    int n = sorted.length;
    double[] gaps = new double[n];
    Arrays.setAll(gaps, i -> (i + 1 < n ? sorted[i + 1] : sorted[0] + Angles.TAU) - sorted[i]);
    double[] steps = Arrays.stream(gaps).filter(gap -> gap > 0).toArray();
    if (steps.length == n) {
      return 0;
    }
    // The lower quartile ignores both the empty stretches and a few finer records.
    Arrays.sort(steps);
    return steps[steps.length / 4] / 2;
  }

  double concentration() {
    return concentration;
  }

  /** The estimated integrated squared error, less that of the uniform density. */
  double score() {
    return score(concentration);
  }

  /** The estimate at evenly spaced angles from 0 to 2π, both included. */
  double[] densities() {
    double[] kernel = kernelHarmonics(concentration);
    double[][] smooth = new double[2][BINS];
    for (int k = 0; k < kernel.length; k++) {
      double weight = (k == 0 ? 1 : 2) * kernel[k] * BINS / Angles.TAU;
      smooth[0][k] = weight * spectrum[0][k];
      smooth[1][k] = weight * spectrum[1][k];
    }
    FastFourierTransformer.transformInPlace(
        smooth, DftNormalization.STANDARD, TransformType.INVERSE);
    double[] densities = new double[BINS + 1];
    Arrays.setAll(densities, i -> Math.max(0, smooth[0][i % BINS]));
    return densities;
  }

  /** Shares each angle between the two nearest bins. */
  private static double[] bin(double[] angles) {
    double[] weights = new double[BINS];
    for (double angle : angles) {
      double position = angle * (BINS / Angles.TAU);
      int below = (int) position;
      double share = position - below;
      weights[below % BINS] += (1 - share) / angles.length;
      weights[(below + 1) % BINS] += share / angles.length;
    }
    return weights;
  }

  /** The score has several local minima, so this scans a grid before it refines the best. */
  private double bestConcentration() {
    double largest = Math.min(Parameter.MAX_CONCENTRATION, 1 / (blur * blur));
    double best = 0;
    double bestScore = 0;
    for (double nu = largest; nu >= SMALLEST_CONCENTRATION; nu /= SEARCH_RATIO) {
      double score = score(nu);
      if (score < bestScore) {
        best = nu;
        bestScore = score;
      }
    }
    if (best == 0) {
      return 0;
    }
    return new BrentOptimizer(1e-7, 1e-9)
        .optimize(
            MaxEval.unlimited(),
            new UnivariateObjectiveFunction(this::score),
            GoalType.MINIMIZE,
            new SearchInterval(best / SEARCH_RATIO, Math.min(largest, best * SEARCH_RATIO), best))
        .getPoint();
  }

  /** ∫f̂² − (2/n) Σ f̂₋ᵢ(θᵢ), by Parseval's identity. */
  private double score(double nu) {
    double[] kernel = kernelHarmonics(nu);
    double sum = 0;
    for (int k = 1; k < kernel.length; k++) {
      double power = spectrum[0][k] * spectrum[0][k] + spectrum[1][k] * spectrum[1][k];
      double damping = StrictMath.exp(-(k * blur) * (k * blur));
      double betweenPairs = damping * (n * power - 1) / (n - 1);
      double blurredPower = (1 + (n - 1) * betweenPairs) / n;
      sum += kernel[k] * (kernel[k] * blurredPower - 2 * betweenPairs);
    }
    return sum / Math.PI;
  }

  /** I_k(ν)/I₀(ν) until it is negligible, from the continued fraction for I_k/I_{k−1}. */
  private static double[] kernelHarmonics(double nu) {
    double[] harmonics = new double[12 + (int) (9 * Math.sqrt(nu))];
    double ratio = 0;
    for (int k = harmonics.length - 1; k > 0; k--) {
      ratio = nu / (2 * k + nu * ratio);
      harmonics[k] = ratio;
    }
    harmonics[0] = 1;
    for (int k = 1; k < harmonics.length; k++) {
      harmonics[k] *= harmonics[k - 1];
    }
    return harmonics;
  }
}
