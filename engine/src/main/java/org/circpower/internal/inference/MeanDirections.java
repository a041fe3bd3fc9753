package org.circpower.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Observations;

/** The mean direction of each group, or of all angles if there are no groups. */
public record MeanDirections(List<Group> groups) implements Effect {
  /** Fewer angles say too little about their spread. */
  public static final int FEWEST = 5;

  /** Below this mean resultant length, a mean direction would be rounding error. */
  private static final double SHORTEST = 1e-9;

  /**
   * An angle in radians, and how far its 95% interval reaches either way. NaN stands for what
   * cannot be given.
   */
  public record Direction(double estimate, double halfWidth) {
    public boolean hasInterval() {
      return !Double.isNaN(halfWidth);
    }

    /** Below 0 if the interval passes through it. */
    public double low() {
      return estimate - halfWidth;
    }

    public double high() {
      return estimate + halfWidth;
    }
  }

  /** {@code name} is the column's if there are no groups. */
  public record Group(String name, int n, Direction mean, double resultantLength) {}

  static MeanDirections of(Observations data, boolean areIndependent) {
    List<String> names = data.groups().isEmpty() ? data.names() : data.groups();
    List<int[]> rows = Timeline.of(data.size()).splitBy(data).groups();
    return new MeanDirections(
        IntStream.range(0, names.size())
            .mapToObj(
                j ->
                    group(
                        names.get(j),
                        Arrays.stream(rows.get(j)).mapToDouble(row -> data.first()[row]).toArray(),
                        data.step(),
                        areIndependent))
            .toList());
  }

  /** The turn from the first group's mean to the second's, on [−π, π], if there are just two. */
  public Optional<Direction> difference() {
    if (groups.size() != 2) {
      return Optional.empty();
    }
    Direction first = groups.get(0).mean();
    Direction second = groups.get(1).mean();
    return Optional.of(
        new Direction(
            Angles.difference(second.estimate(), first.estimate()),
            StrictMath.hypot(first.halfWidth(), second.halfWidth())));
  }

  private static Group group(String name, double[] angles, double step, boolean areIndependent) {
    int n = angles.length;
    double cos = Arrays.stream(angles).map(FastMath::cos).sum() / n;
    double sin = Arrays.stream(angles).map(FastMath::sin).sum() / n;
    double length = Math.min(1, StrictMath.hypot(cos, sin));
    double mean = length < SHORTEST ? Double.NaN : Angles.direction(cos, sin);
    double halfWidth =
        areIndependent && n >= FEWEST ? halfWidth(angles, mean, length, step) : Double.NaN;
    return new Group(name, n, new Direction(mean, halfWidth), length);
  }

  /**
   * Student's interval for the mean of the sines about the mean direction, seen from the centre of
   * the circle. Chance lengthens a resultant, so its length is first reduced by that much. If the
   * interval then reaches a right angle, the data have no clear mean direction.
   */
  private static double halfWidth(double[] angles, double mean, double length, double step) {
    int n = angles.length;
    double across =
        Arrays.stream(angles).map(a -> FastMath.sin(a - mean)).map(s -> s * s).sum() / (n - 1);
    double along = Math.max(0, (1 - length * length) * n / (n - 1) - across);
    double reduced = length * length - 2 * (across + along) / n;
    double t = new TDistribution(null, n - 1.0).inverseCumulativeProbability(0.975);
    double sine = t * Math.sqrt(across / n / reduced);
    double halfWidth = StrictMath.asin(sine) + roundingBias(across + along, step);
    return halfWidth > SHORTEST ? halfWidth : Double.NaN;
  }

  /** Rounding can move the mean by up to half a step, if the angles spread less than a step. */
  private static double roundingBias(double variance, double step) {
    if (step == 0) {
      return 0;
    }
    double inSteps = Math.max(0, variance / (step * step) - 0.25);
    return step / 2 * StrictMath.exp(-2 * Math.PI * Math.PI * inSteps);
  }
}
