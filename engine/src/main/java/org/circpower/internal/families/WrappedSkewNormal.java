package org.circpower.internal.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.densities.Deviation;
import org.circpower.internal.likelihood.FreeParameter;
import org.circpower.internal.likelihood.UnitVectors;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;

/** Azzalini's skew normal distribution, with location mu and scale sigma, modulo 2π. */
record WrappedSkewNormal() implements AngleFamily {
  private static final int NODES = 200;
  private static final double WIDEST = 100;

  /** At this shape the distribution is a half-normal one, for all purposes. */
  private static final double STEEPEST = 1e6;

  private static final double STEEP = 8;
  private static final double NEARLY_HALF_NORMAL = 50;
  private static final int EDGES = 4;

  /** The mean resultant length below which the angles are taken to go all round the circle. */
  private static final double WRAPS_BELOW = 0.5;

  @Override
  public String id() {
    return "wrapped_skew_normal";
  }

  @Override
  public String title() {
    return "wrapped skew normal";
  }

  /** The skew normal's characteristic function at 1 is exp(−σ²/2)·(1 + i·erfi(δσ/√2)). */
  @Override
  public double resultantLength(Role role, Cell cell) {
    double sigma = cell.get(role.nameOf("sigma"));
    double shape = cell.get(role.nameOf("shape"));
    double end = sigma * shape / Math.sqrt(2 + 2 * shape * shape);
    double integral =
        new GaussIntegratorFactory()
            .legendre(NODES, 0, 1)
            .integrate(t -> end * FastMath.exp(end * end * t * t - sigma * sigma / 2));
    return StrictMath.hypot(FastMath.exp(-sigma * sigma / 2), 2 / Math.sqrt(Math.PI) * integral);
  }

  @Override
  public List<FreeParameter> parameters(Role role) {
    Parameter sigma = role.real("sigma", "scale, in radians,", 0, Double.POSITIVE_INFINITY);
    Parameter shape =
        role.real(
            "shape", "skewness parameter", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    return List.of(
        role.centre("location", ""),
        new FreeParameter(sigma.limitedTo(1e-4, WIDEST), FreeParameter.Link.POSITIVE),
        new FreeParameter(
            shape.limitedTo(-STEEPEST, STEEPEST).withDefault(0), FreeParameter.Link.UNBOUNDED));
  }

  /** δ|Z₀| + √(1 − δ²)Z₁ is skew normal, and Box and Muller's method gives the two Z. */
  @Override
  public Transform transform(Role role, Cell cell) {
    double sigma = cell.get(role.nameOf("sigma"));
    double shape = cell.get(role.nameOf("shape"));
    double symmetric = sigma / Math.sqrt(1 + shape * shape);
    return (uniforms, further, count) -> {
      for (int i = 0; i < count; i++) {
        double radius = Math.sqrt(-2 * FastMath.log(1 - uniforms[i]));
        double angle = Angles.TAU * further[i];
        uniforms[i] =
            symmetric
                * radius
                * (shape * Math.abs(Trigonometry.cos(angle)) + Trigonometry.sin(angle));
      }
    };
  }

  @Override
  public Deviation deviation(double[] values) {
    return new SkewNormalDeviation(values[1], values[2]);
  }

  /**
   * At shape 0 the likelihood is always level, so two starts lie to either side, with the mean and
   * the spread of the angles. In small samples the maximum is often a half-normal distribution.
   */
  @Override
  public List<double[]> starts(UnitVectors angles) {
    double spread = Math.sqrt(-2 * StrictMath.log(angles.resultantLength()));
    List<double[]> starts = new ArrayList<>();
    for (int sign : new int[] {-1, 1}) {
      starts.add(
          new double[] {angles.meanDirection() - sign * spread, Math.sqrt(2) * spread, 2 * sign});
      starts.add(halfNormal(angles.angles(), sign));
    }
    return starts;
  }

  /**
   * Steep shapes that are short of a half-normal one. If the angles wrap, its edge may be anywhere.
   */
  @Override
  public List<double[]> furtherStarts(UnitVectors angles) {
    int edges = angles.resultantLength() < WRAPS_BELOW ? EDGES : 1;
    List<double[]> starts = new ArrayList<>();
    for (int sign : new int[] {-1, 1}) {
      double[] half = halfNormal(angles.angles(), sign);
      for (int k = 0; k < edges; k++) {
        starts.add(new double[] {half[0] + Angles.TAU * k / edges, half[1], STEEP * sign});
      }
    }
    return starts;
  }

  /** Its edge is just before that angle from which the others' turns have the least squares. */
  private static double[] halfNormal(double[] angles, int sign) {
    double[] sorted = Arrays.stream(angles).map(x -> Angles.wrap(sign * x)).sorted().toArray();
    int n = sorted.length;
    double sum = StatUtils.sum(sorted);
    double squares = StatUtils.sumSq(sorted);
    double edge = 0;
    double least = Double.POSITIVE_INFINITY;
    for (double x : sorted) {
      double meanSquare = (squares - 2 * x * sum) / n + x * x;
      if (meanSquare < least) {
        least = meanSquare;
        edge = x;
      }
      sum += Angles.TAU;
      squares += Angles.TAU * (2 * x + Angles.TAU);
    }
    double sigma = Math.sqrt(Math.max(least, 1e-10));
    return new double[] {sign * (edge - 5 * sigma / STEEPEST), sigma, sign * STEEPEST};
  }

  /** A search may go beyond the range of a study, but the distribution then stays the same. */
  @Override
  public double[] canonical(double[] values, double labelled) {
    return new double[] {
      values[0], Math.min(WIDEST, values[1]), Math.max(-STEEPEST, Math.min(STEEPEST, values[2]))
    };
  }

  /** The edge of a half-normal distribution clings to the last angle, and intervals then miss. */
  @Override
  public boolean hasIntervals(double[] values) {
    return Math.abs(values[2]) < NEARLY_HALF_NORMAL;
  }

  @Override
  public String remarks(boolean isChosen) {
    return " Its location is not its mean direction, unless its shape is 0. A shape in the hundreds or beyond means that the angles lie on one side of the location.";
  }
}
