package org.circpower.jobs.report.fit;

import static org.circpower.internal.numerics.Angles.TAU;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.circpower.inference.KernelFit;
import org.circpower.jobs.report.chart.Point;
import org.circpower.models.BivariateVonMises;
import org.circpower.models.CylinderDistribution;

/**
 * A density of pairs, as the search for its contours sees it.
 *
 * @param draw turns two uniform numbers into a pair from the distribution
 * @param mesh lays the grid on which contours are traced. Where that is {@code draw}, the grid
 *     follows the probability, and resolves any peak or ridge however narrow.
 */
record Surface(Mapping draw, Mapping mesh) {
  /** Above this bandwidth of the binding density, its ridge is too narrow for a straight grid. */
  private static final double NARROW_RIDGE = 100;

  private static final double FAR_TAIL = 1e-5;

  /** A pair with the logarithm of the density there, up to a constant. */
  record Site(Point point, double height) {}

  /** A function on the open unit square. */
  @FunctionalInterface
  interface Mapping {
    Site at(double u, double v);
  }

  static Surface of(BivariateVonMises distribution) {
    Mapping draw =
        bound(
            Marginal.of(distribution.first()),
            Marginal.of(distribution.second()),
            Marginal.of(distribution.binding()),
            distribution.q());
    return new Surface(draw, crowdedAtEdges(draw));
  }

  /** A grid that follows the probability would step over the empty gaps between modes. */
  static Surface of(KernelFit fit) {
    Marginal first = Marginal.of(fit.first());
    Marginal second = Marginal.of(fit.second());
    Mapping draw = bound(first, second, Marginal.of(fit.binding()), fit.q());
    return fit.binding().concentration() > NARROW_RIDGE
        ? new Surface(draw, crowdedAtEdges(draw))
        : new Surface(draw, straight(first, second, at -> fit.density(at.x(), at.y())));
  }

  static Surface of(CylinderDistribution distribution) {
    Marginal direction = Marginal.of(distribution.direction());
    Mapping draw =
        (u, v) -> {
          double theta = direction.fromCut(u);
          double z = normalQuantile(v);
          return new Site(
              new Point(theta, distribution.regression(theta) + z * distribution.residualSigma()),
              direction.logDensity().applyAsDouble(theta) - z * z / 2);
        };
    return new Surface(draw, crowdedAtEdges(draw));
  }

  static double normalQuantile(double p) {
    return Math.sqrt(2) * Erf.erfInv(2 * p - 1);
  }

  /** The construction f₁ f₂ g(φ): u gives θ₂, v gives φ, and the two give θ₁. */
  private static Mapping bound(Marginal first, Marginal second, Marginal binding, int q) {
    return (u, v) -> {
      double theta2 = second.fromCut(u);
      double phi = binding.fromCut(v);
      double theta1 = first.fromZero(q * (second.cut() + u) + phi / TAU);
      return new Site(
          new Point(theta1, theta2),
          first.logDensity().applyAsDouble(theta1)
              + second.logDensity().applyAsDouble(theta2)
              + binding.logDensity().applyAsDouble(phi));
    };
  }

  /** Gives the tails more of the grid, because a little probability spans a long way there. */
  private static Mapping crowdedAtEdges(Mapping mapping) {
    return (u, v) -> mapping.at(smoothStep(u), smoothStep(v));
  }

  private static double smoothStep(double t) {
    return Math.max(FAR_TAIL, Math.min(1 - FAR_TAIL, t * t * (3 - 2 * t)));
  }

  private static Mapping straight(
      Marginal first, Marginal second, ToDoubleFunction<Point> density) {
    Point low = new Point(first.fromCut(FAR_TAIL), second.fromCut(FAR_TAIL));
    Point high = new Point(first.fromCut(1 - FAR_TAIL), second.fromCut(1 - FAR_TAIL));
    return (u, v) -> {
      Point at = new Point(low.x() + u * (high.x() - low.x()), low.y() + v * (high.y() - low.y()));
      return new Site(at, StrictMath.log(density.applyAsDouble(at) / TAU));
    };
  }
}
