package org.circpower.inference;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.circpower.internal.fitting.BvmEstimate;
import org.circpower.internal.fitting.BvmFitter;
import org.circpower.internal.fitting.StandardErrors;
import org.circpower.internal.spec.Sample;
import org.circpower.models.BivariateVonMises;

/**
 * A fit of {@link BivariateVonMises} to pairs of angles in radians. Instances are immutable.
 *
 * <p>The factories throw {@link IllegalArgumentException} if the arrays' lengths differ or are
 * below 3, an angle is not finite, an array is constant, or q is neither 1 nor −1.
 */
public final class BivariateVonMisesFit {
  private final BvmEstimate estimate;
  private final double[] standardErrors;

  private BivariateVonMisesFit(BvmEstimate estimate, double[] standardErrors) {
    this.estimate = estimate;
    this.standardErrors = standardErrors;
  }

  /** All six parameters jointly, from many starts, with errors from the empirical information. */
  public static BivariateVonMisesFit maximumLikelihood(double[] theta1, double[] theta2, int q) {
    return fit(
        AnglePairs.toSample(theta1, theta2), q, BvmFitter::multiStart, StandardErrors::joint);
  }

  /** Each margin by itself and then the binding density, with sandwich errors. */
  public static BivariateVonMisesFit twoStage(double[] theta1, double[] theta2, int q) {
    return fit(
        AnglePairs.toSample(theta1, theta2), q, BvmFitter::twoStage, StandardErrors::twoStage);
  }

  private static BivariateVonMisesFit fit(
      Sample sample,
      int q,
      Function<BvmFitter, BvmEstimate> method,
      BiFunction<Sample, BvmEstimate, double[]> errors) {
    AnglePairs.checkSign(q);
    BvmEstimate estimate = method.apply(new BvmFitter(sample, q));
    if (Double.isNaN(estimate.lrt())) {
      throw new IllegalArgumentException("theta1 or theta2 is constant to within 1e-8 radians");
    }
    return new BivariateVonMisesFit(estimate, errors.apply(sample, estimate));
  }

  /** By name: mu1, kappa1, mu2, kappa2, mu12 and kappa12. */
  public Map<String, Double> estimates() {
    return byName(estimate.values());
  }

  /** By the same names. They are NaN where the information is singular. */
  public Map<String, Double> standardErrors() {
    return byName(standardErrors);
  }

  public double logLikelihood() {
    return estimate.logLikelihood();
  }

  /** Twice the gain over independent margins. Under independence it tends to χ²₂. */
  public double likelihoodRatio() {
    return estimate.lrt();
  }

  /** Whether the likelihood has no maximum, as with few pairs or an exact relation. */
  public boolean isUnbounded() {
    return estimate.unbounded();
  }

  /**
   * The fitted distribution.
   *
   * @throws IllegalStateException if the likelihood is unbounded
   */
  public BivariateVonMises distribution() {
    if (isUnbounded()) {
      throw new IllegalStateException("the likelihood is unbounded, so kappa12 has no estimate");
    }
    return estimate.distribution();
  }

  private static Map<String, Double> byName(double[] values) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      named.put(BvmEstimate.NAMES.get(i), values[i]);
    }
    return Collections.unmodifiableMap(named);
  }
}
