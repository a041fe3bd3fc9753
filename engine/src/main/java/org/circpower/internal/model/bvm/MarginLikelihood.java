package org.circpower.internal.model.bvm;

import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.numerics.VonMisesLikelihood;
import org.circpower.internal.statistics.Moments;

/**
 * The likelihood of one angle of one sample, at trial parameters. The values for each row are in
 * {@link MarginColumns}.
 */
final class MarginLikelihood {
  final MarginPoint point = new MarginPoint();

  /** The cosine and sine of the turn from the side's mean direction to μ. */
  double turnCos = 1;

  double turnSin;

  /** The means of 1 − cos(θ − μ) and of sin(θ − μ). */
  double meanVersine;

  double meanSine;

  /** A(κ). */
  double ratio;

  /** A′(κ), the information on κ in one observation. */
  double information;

  private final int side;

  MarginLikelihood(int side) {
    this.side = side;
  }

  /** Takes these parameters, with κ no smaller than the floor. */
  void moveTo(MarginPoint target, double floor, Moments moments) {
    point.set(target);
    point.kappa = target.kappa < floor ? floor : target.kappa;
    turnCos = point.cos * moments.directionCos(side) + point.sin * moments.directionSin(side);
    turnSin = point.sin * moments.directionCos(side) - point.cos * moments.directionSin(side);
    meanVersine = point.meanVersine(moments, side);
    meanSine = -moments.mean(2 * side) * turnSin;
  }

  void setRatio(double ratioAtKappa) {
    ratio = ratioAtKappa;
    information = Bessel.ratioDerivative(point.kappa, ratio);
  }

  /** Per observation, without the constant −ln 2π. */
  double logLikelihood() {
    return VonMisesLikelihood.at(point.kappa, meanVersine);
  }

  /** How far the mean log density is below that at the mode: about ½ at a good fit. */
  double depth() {
    return point.kappa * meanVersine;
  }

  /**
   * Converts the cosine and sine of θ about the sample's mean direction to cos(θ − μ). It works on
   * weighted sums of them too.
   */
  double deviationCos(double cos, double sin) {
    return cos * turnCos + sin * turnSin;
  }

  double deviationSin(double cos, double sin) {
    return sin * turnCos - cos * turnSin;
  }
}
