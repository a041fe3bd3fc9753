package org.circpower.internal.families;

import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.densities.Deviation;
import org.circpower.internal.densities.VonMisesDeviation;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Trigonometry;

/** An equal mixture of von Mises distributions that are evenly spaced round the circle from 0. */
final class EqualModesDeviation implements Deviation {
  private final Deviation mode;
  private final double kappa;
  private final int modes;
  private final double spacing;
  private final double spacingCos;
  private final double spacingSin;
  private final double belowCut;

  EqualModesDeviation(double kappa, int modes) {
    mode = new VonMisesDeviation(kappa);
    this.kappa = kappa;
    this.modes = modes;
    spacing = Angles.TAU / modes;
    spacingCos = Trigonometry.cos(spacing);
    spacingSin = Trigonometry.sin(spacing);
    belowCut = meanOverModes(-Math.PI);
  }

  /** Each mode's density is taken relative to that of the nearest, so none overflows. */
  @Override
  public double logDensity(double t, double cos, double sin) {
    double nearest = t - spacing * Math.rint(t / spacing);
    double nearestCos = Trigonometry.cos(nearest);
    double nearestSin = Trigonometry.sin(nearest);
    double x = nearestCos;
    double y = nearestSin;
    double sum = 1;
    for (int k = 1; k < modes; k++) {
      double turned = x * spacingCos - y * spacingSin;
      y = y * spacingCos + x * spacingSin;
      x = turned;
      sum += FastMath.exp(kappa * (x - nearestCos));
    }
    return mode.logDensity(nearest, nearestCos, nearestSin) + FastMath.log(sum / modes);
  }

  @Override
  public double cdf(double t, double cos, double sin) {
    return meanOverModes(t) - belowCut;
  }

  private double meanOverModes(double t) {
    double sum = 0;
    for (int k = 0; k < modes; k++) {
      sum += mode.unwrappedCdf(t - k * spacing);
    }
    return sum / modes;
  }
}
