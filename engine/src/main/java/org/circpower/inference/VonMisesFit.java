package org.circpower.inference;

import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.statistics.Moments;

/** The maximum likelihood fit of a von Mises distribution: the mean direction, and A⁻¹(R̄). */
public final class VonMisesFit {
  private final double mu;
  private final double resultantLength;

  private VonMisesFit(double mu, double resultantLength) {
    this.mu = mu;
    this.resultantLength = resultantLength;
  }

  /**
   * Fits angles in radians.
   *
   * @throws IllegalArgumentException if there are none, or one is not finite
   */
  public static VonMisesFit of(double[] angles) {
    if (angles.length == 0) {
      throw new IllegalArgumentException("angles is empty");
    }
    Sample sample = Sample.of(Pairs.angles("angles", angles), new double[angles.length]);
    Moments moments = Moments.of(sample);
    moments.refresh();
    return new VonMisesFit(moments.meanDirection(0), moments.resultant(0));
  }

  /** The mean direction, on [0, 2π). */
  public double mu() {
    return mu;
  }

  /** The concentration, which is +∞ if all the angles are equal. */
  public double kappa() {
    return Bessel.ratioInverse(resultantLength);
  }

  /** The mean resultant length R̄, on [0, 1]. */
  public double resultantLength() {
    return resultantLength;
  }
}
