package org.circpower.internal.inference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.distributions.CircularDistribution;
import org.circpower.internal.densities.CentredDistribution;
import org.circpower.internal.likelihood.UnitVectors;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.FittedDistribution;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.PairDensity;
import org.circpower.internal.spec.Parameter;

/**
 * What a fitted model says of the data, as far as they bear it out: how it relates the second
 * variable to the first, or where a lone angle is most likely to point.
 *
 * @param points at some observed values of the first variable, the most likely value of the second.
 *     For a number they are the highest and the lowest, and for an angle those at the quartiles.
 *     For a lone angle they are its modes, with the logarithm of the density
 */
public record Relation(Kind kind, List<Point> points) {
  /** The 5% point of χ²₂, which twice a fit's gain over independence must reach. */
  private static final double CLEAR_GAIN = 5.99;

  /** The steps in which the most likely angle is looked for. */
  private static final int STEPS = 3600;

  /** What can be said. The first two have no points. */
  public enum Kind {
    /** The verdict is not significant. */
    NOT_SHOWN,
    /** The data show an effect, but the model has little or none of it. */
    NOT_CAPTURED,
    TOGETHER,
    AGAINST,
    /** Two angles that follow neither of those patterns in both the model and the data. */
    OTHER,
    /** A number that rises and falls with an angle. */
    CURVE,
    /** A lone angle has preferred directions. */
    MODES
  }

  /** A value of each variable. */
  public record Point(double first, double second) {}

  static Relation of(FitResult fit, TestAnalysis tests) {
    Observations data = tests.data();
    if (tests.verdict() != Verdict.SIGNIFICANT) {
      return new Relation(Kind.NOT_SHOWN, List.of());
    }
    if (fit.isUnbounded() || gain(fit, data) < CLEAR_GAIN) {
      return new Relation(Kind.NOT_CAPTURED, List.of());
    }
    FittedDistribution fitted = fit.distribution();
    if (data.design().measurements() == 1) {
      return new Relation(Kind.MODES, modes(Objects.requireNonNull(fitted.parts().get(0).angle())));
    }
    DoubleUnaryOperator likeliest =
        fitted.curve().map(FittedDistribution.Curve::function).orElseGet(() -> mode(fitted));
    if (!data.isAngle(1)) {
      return new Relation(Kind.CURVE, extremes(data.first(), likeliest));
    }
    List<Point> points = quartiles(data.first()).mapToObj(x -> at(x, likeliest)).toList();
    return new Relation(turn(points, tests.correlation().estimate()), points);
  }

  /** Twice the gain in log-likelihood over the null hypothesis, or NaN if the model lacks that. */
  private static double gain(FitResult fit, Observations data) {
    if (!Double.isNaN(fit.likelihoodRatio()) || fit.distribution().density().isEmpty()) {
      return fit.likelihoodRatio();
    }
    List<FittedDistribution.Part> parts = fit.distribution().parts();
    double independent = 0;
    for (int side = 0; side < 2; side++) {
      CircularDistribution margin = Objects.requireNonNull(parts.get(side).angle());
      independent += Arrays.stream(data.values(side)).map(margin::logDensity).sum();
    }
    return 2 * (fit.logLikelihood() - independent);
  }

  /** Those that are above the uniform density. A search among quantiles suits any concentration. */
  private static List<Point> modes(CircularDistribution angle) {
    List<Point> curve =
        IntStream.range(0, STEPS)
            .mapToObj(step -> at(angle.quantile((step + 0.5) / STEPS), angle::logDensity))
            .toList();
    return IntStream.range(0, STEPS)
        .filter(
            i ->
                curve.get(i).second > -StrictMath.log(Angles.TAU)
                    && curve.get(i).second > curve.get((i + 1) % STEPS).second
                    && curve.get(i).second >= curve.get((i + STEPS - 1) % STEPS).second)
        .mapToObj(curve::get)
        .toList();
  }

  /** Of the second angle given the first. A mean could fall between two modes. */
  private static DoubleUnaryOperator mode(FittedDistribution fitted) {
    PairDensity density = fitted.density().orElseThrow();
    Parameter.Range span =
        CentredDistribution.of(Objects.requireNonNull(fitted.parts().get(1).angle())).span();
    return first ->
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> Angles.wrap(span.min() + (span.max() - span.min()) * step / STEPS))
            .mapToObj(
                second -> new PairDensity.Site(first, second, density.logDensity(first, second)))
            .max(Comparator.comparingDouble(PairDensity.Site::height))
            .orElseThrow()
            .second();
  }

  /** Only where there are data, since the curve's own peak may lie far from all of them. */
  private static List<Point> extremes(double[] angles, DoubleUnaryOperator curve) {
    Comparator<Point> height = Comparator.comparingDouble(Point::second);
    return Stream.of(height, height.reversed())
        .map(order -> Arrays.stream(angles).mapToObj(x -> at(x, curve)).max(order).orElseThrow())
        .toList();
  }

  /** With the circle cut opposite the mean direction. */
  private static DoubleStream quartiles(double[] angles) {
    double mean = UnitVectors.of(angles, angles.length).meanDirection();
    double[] turns = Arrays.stream(angles).map(x -> Angles.difference(x, mean)).sorted().toArray();
    return IntStream.rangeClosed(1, 3)
        .mapToDouble(quarter -> Angles.wrap(mean + turns[(int) (quarter / 4.0 * turns.length)]))
        .distinct();
  }

  private static Point at(double first, DoubleUnaryOperator likeliest) {
    return new Point(first, likeliest.applyAsDouble(first));
  }

  /** The angles turn one way only if every step does, and the data's correlation has that sign. */
  private static Kind turn(List<Point> points, double correlation) {
    boolean steady =
        points.size() > 1
            && IntStream.range(1, points.size())
                .mapToDouble(i -> Angles.difference(points.get(i).second, points.get(i - 1).second))
                .allMatch(step -> step * correlation > 0);
    return !steady ? Kind.OTHER : correlation > 0 ? Kind.TOGETHER : Kind.AGAINST;
  }
}
