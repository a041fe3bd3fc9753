package org.circpower.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The smooth part of features, as a polynomial in time or in a column that all groups share. */
final class Trends {
  /** A parabola follows a drift, and most of one slow cycle such as a year's. */
  private static final int SLOW_DEGREE = 2;

  /**
   * A weighted sum of squared normal variables passes this multiple of its mean 2.5% of the time at
   * most.
   */
  private static final double BEYOND_CHANCE = 5;

  /** Orthonormal, and centred in each group. */
  private final List<double[]> basis = new ArrayList<>();

  private Trends(double[] abscissa, int degree, Timeline timeline) {
    double[] x = timeline.centre(abscissa.clone());
    double[] next = x.clone();
    while (basis.size() < degree) {
      double before = dot(next, next);
      double[] rest = residuals(timeline.centre(next));
      double after = dot(rest, rest);
      if (!(after > 1e-12 * before)) {
        break; // x has too few different values for a higher degree
      }
      double[] unit = Arrays.stream(rest).map(value -> value / Math.sqrt(after)).toArray();
      basis.add(unit);
      Arrays.setAll(next, row -> x[row] * unit[row]);
    }
  }

  /**
   * Whether a slow trend in each of two features makes up over half of their covariance, and what
   * is left of it could be chance.
   */
  static boolean explainCovariance(Feature one, Feature other, Timeline timeline) {
    double[] time = Arrays.stream(timeline.times()).asDoubleStream().toArray();
    Trends trends = new Trends(time, SLOW_DEGREE, timeline);
    Feature first = trends.residuals(one);
    Feature second = trends.residuals(other);
    double whole = 0;
    double shared = 0;
    double left = 0;
    for (int a = 0; a < one.components().size(); a++) {
      for (int b = 0; b < other.components().size(); b++) {
        double covariance = dot(one.components().get(a), other.components().get(b));
        double rest = dot(first.components().get(a), second.components().get(b));
        whole += covariance * covariance;
        shared += covariance * (covariance - rest);
        left += rest * rest;
      }
    }
    return shared > whole / 2 && left <= BEYOND_CHANCE * byChance(first, second, timeline);
  }

  /** The mean of the squared sums of products of two unrelated series, by Bartlett's formula. */
  private static double byChance(Feature one, Feature other, Timeline timeline) {
    int lags = Math.max(1, Math.min(100, timeline.longest() / 4));
    SerialCorrelation first = SerialCorrelation.of(one, timeline, 1, lags);
    SerialCorrelation second = SerialCorrelation.of(other, timeline, 1, lags);
    double products =
        IntStream.rangeClosed(1, lags).mapToDouble(lag -> first.at(lag) * second.at(lag)).sum();
    return Math.max(1, 1 + 2 * products) * squares(one) * squares(other) / timeline.size();
  }

  private static double squares(Feature feature) {
    return feature.components().stream().mapToDouble(values -> dot(values, values)).sum();
  }

  /**
   * Whether a feature's neighbouring rows resemble each other by more than a smooth function of the
   * abscissa explains. In independent rows that were sorted by the abscissa, they do not.
   */
  static boolean leaveSerialCorrelation(Feature feature, double[] abscissa, Timeline timeline) {
    Trends trends = new Trends(abscissa, Math.max(4, Math.min(10, abscissa.length / 6)), timeline);
    Feature rest = trends.residuals(feature);
    SerialCorrelation serial = SerialCorrelation.of(rest, timeline, 1, 1);
    return serial.score(1) > 2.5 && serial.at(1) > 0.15;
  }

  private Feature residuals(Feature feature) {
    return new Feature(feature.components().stream().map(this::residuals).toList());
  }

  private double[] residuals(double[] values) {
    double[] rest = values.clone();
    for (double[] unit : basis) {
      double coefficient = dot(rest, unit);
      Arrays.setAll(rest, row -> rest[row] - coefficient * unit[row]);
    }
    return rest;
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int row = 0; row < one.length; row++) {
      sum += one[row] * other[row];
    }
    return sum;
  }
}
