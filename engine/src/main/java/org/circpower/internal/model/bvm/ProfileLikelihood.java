package org.circpower.internal.model.bvm;

import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.VonMisesLikelihood;
import org.circpower.internal.statistics.Moments;

/**
 * One sample's bvm log-likelihood as a function of the margins' parameters alone, per observation
 * and without constants. Given the margins, κ₁₂ = A⁻¹(M) with M the mean of cos(φ − μ₁₂), and a
 * free μ₁₂ is the mean direction of φ. A {@link ProfileEvaluator} fills it in.
 */
final class ProfileLikelihood {
  /** Beyond this κ₁₂ the φᵢ coincide to within the scores' accuracy, and there is no maximum. */
  private static final double UNBOUNDED_FROM = 1e12;

  /**
   * The φᵢ also coincide when every angle is far out in its margin's tail. That costs the margins
   * at least twice what it gains, and is no maximum.
   */
  private static final double TAIL_DEPTH = 20;

  final MarginLikelihood first = new MarginLikelihood(0);
  final MarginLikelihood second = new MarginLikelihood(1);
  final int n;
  final double inverseSize;
  Moments moments;

  /** The cosine and sine of an offset: the difference of the two uniform scores, minus φ. */
  private double originCos;

  private double originSin;

  /** The cosine and sine of that offset plus μ₁₂. */
  private double turnCos;

  private double turnSin;
  private double meanCos;
  private double meanSin;
  private double kappa12;
  private double gain;
  private double marginsValue;

  ProfileLikelihood(Moments moments) {
    this.moments = moments;
    n = moments.group().size();
    inverseSize = 1.0 / n;
  }

  /** Takes these margins, with each κ no smaller than the floor. */
  void moveTo(MarginPoint firstPoint, MarginPoint secondPoint, double floor) {
    first.moveTo(firstPoint, floor, moments);
    second.moveTo(secondPoint, floor, moments);
  }

  void sumMargins() {
    marginsValue = first.logLikelihood() + second.logLikelihood();
  }

  void setOrigin(double cos, double sin) {
    originCos = cos;
    originSin = sin;
  }

  /** Sets M from the summed cosines and sines of the difference of the two uniform scores. */
  void setResultant(Binding binding, double sumCos, double sumSin) {
    if (binding.isFree()) {
      double length = Math.sqrt(sumCos * sumCos + sumSin * sumSin);
      double inverse = 1 / length;
      turnCos = length > 0 ? sumCos * inverse : 1;
      turnSin = length > 0 ? sumSin * inverse : 0;
      meanCos = length * inverseSize;
      meanSin = 0;
    } else {
      turnCos = originCos * binding.cos() - originSin * binding.sin();
      turnSin = originSin * binding.cos() + originCos * binding.sin();
      meanCos = (sumCos * turnCos + sumSin * turnSin) * inverseSize;
      meanSin = (sumSin * turnCos - sumCos * turnSin) * inverseSize;
    }
  }

  void maximizeBinding() {
    kappa12 = VonMisesLikelihood.slope(meanCos);
    gain = gain(meanCos, kappa12, depth());
    kappa12 = kappa12 > UNBOUNDED_FROM && gain == 0 ? 0 : kappa12;
  }

  /**
   * What the best binding density adds to the value, given its κ₁₂ and the margins' {@link #depth}.
   */
  static double gain(double meanCos, double kappa12, double depth) {
    if (kappa12 > UNBOUNDED_FROM) {
      return depth < TAIL_DEPTH ? Double.POSITIVE_INFINITY : 0;
    }
    return VonMisesLikelihood.maximum(meanCos);
  }

  /** How far the margins' mean log densities are below those at their modes. */
  double depth() {
    return first.depth() + second.depth();
  }

  /** +∞ if the φᵢ coincide. */
  double value() {
    return marginsValue + gain;
  }

  /** The margins' own share of the value. */
  double marginsValue() {
    return marginsValue;
  }

  /** What the best binding density adds to it. */
  double bindingGain() {
    return gain;
  }

  double turnCos() {
    return turnCos;
  }

  double turnSin() {
    return turnSin;
  }

  /** M, the mean of cos(φ − μ₁₂). */
  double meanCos() {
    return meanCos;
  }

  /** The mean of sin(φ − μ₁₂). */
  double meanSin() {
    return meanSin;
  }

  double kappa12() {
    return kappa12;
  }

  /** The estimate of μ₁₂, if the fit estimates it. */
  double mu12() {
    return Angles.direction(
        turnCos * originCos + turnSin * originSin, turnSin * originCos - turnCos * originSin);
  }
}
