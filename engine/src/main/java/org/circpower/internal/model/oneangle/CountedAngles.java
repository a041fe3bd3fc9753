package org.circpower.internal.model.oneangle;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.densities.Deviation;
import org.circpower.internal.likelihood.UnitVectors;
import org.circpower.internal.likelihood.WatsonBootstrap;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.GaussLegendre;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.sample.Sample;

/**
 * A sample of one angle as its distinct values and their counts. A value that was rounded stands
 * for all the angles within half a step of it.
 */
final class CountedAngles {
  /** With more distinct values than this, rounding is too fine to matter, and a search too slow. */
  private static final int MOST_VALUES = 4000;

  /** A summary's runs hold at most this part of the angles, and span this part of their range. */
  private static final int RUNS = 400;

  /** A difference of two probabilities that is smaller than this has too few right digits. */
  private static final double SMALL_PROBABILITY = 1e-5;

  /** The mean resultant length of the angles' places within a step, if they share its multiples. */
  private static final double NEAR_MULTIPLES = 0.6;

  private final UnitVectors values;
  private final double[] counts;
  private final double step;

  /**
   * Where the step's multiples start. NaN if the angles are not rounded, or were turned unequally
   * since.
   */
  private final double origin;

  private CountedAngles(double[] values, double[] counts, double step, double origin) {
    this.origin = origin;
    this.values = UnitVectors.of(values, values.length);
    this.counts = counts;
    this.step = step;
  }

  /** {@code step} is 0 for angles that are not rounded. */
  static CountedAngles of(Sample sample, double step) {
    double[] values = Arrays.copyOf(sample.first(), sample.size());
    double origin = step > 0 ? origin(values, step) : Double.NaN;
    if (!Double.isNaN(origin)) {
      round(values, values.length, origin, step);
    }
    Arrays.sort(values);
    double[] counts = new double[values.length];
    int distinct = 0;
    for (int row = 0; row < values.length; row++) {
      if (distinct == 0 || values[row] != values[distinct - 1]) {
        values[distinct++] = values[row];
      }
      counts[distinct - 1]++;
    }
    return new CountedAngles(
        Arrays.copyOf(values, distinct),
        Arrays.copyOf(counts, distinct),
        distinct > MOST_VALUES ? 0 : step,
        origin);
  }

  /**
   * Compass points that were written as whole degrees are near their multiples, but not on them.
   */
  private static double origin(double[] angles, double step) {
    double x = 0;
    double y = 0;
    for (double angle : angles) {
      double multiple = (angle - angles[0]) / step;
      double phase = Angles.TAU * (multiple - Math.rint(multiple));
      x += Trigonometry.cos(phase);
      y += Trigonometry.sin(phase);
    }
    return Math.sqrt(x * x + y * y) > NEAR_MULTIPLES * angles.length
        ? angles[0] + step * FastMath.atan2(y, x) / Angles.TAU
        : Double.NaN;
  }

  private static void round(double[] angles, int n, double origin, double step) {
    for (int row = 0; row < n; row++) {
      double turn = Angles.wrap(angles[row] - origin + step / 2);
      angles[row] = Angles.wrap(origin + step * Math.floor(turn / step));
    }
  }

  /** The step that the likelihood allows for. */
  double step() {
    return step;
  }

  /**
   * A few thousand values with nearly the same likelihood, for a search. Each run of neighbours
   * keeps its two ends, and two values with the mean and the variance of those between.
   */
  CountedAngles summary() {
    double[] all = values.angles();
    if (all.length <= MOST_VALUES) {
      return this;
    }
    double widest = range() / RUNS;
    DoubleStream.Builder kept = DoubleStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    int first = 0;
    while (first < all.length) {
      int last = first;
      while (last + 1 < Math.min(all.length, first + all.length / RUNS)
          && all[last + 1] - all[first] < widest) {
        last++;
      }
      summarise(first, last, kept, weights);
      first = last + 1;
    }
    return new CountedAngles(kept.build().toArray(), weights.build().toArray(), 0, Double.NaN);
  }

  private void summarise(int first, int last, DoubleConsumer kept, DoubleConsumer weights) {
    double[] all = values.angles();
    boolean isShort = last - first < 4;
    for (int i = first; i <= last; i += isShort ? 1 : last - first) {
      kept.accept(all[i]);
      weights.accept(counts[i]);
    }
    if (!isShort) {
      int between = last - first - 1;
      double count = StatUtils.sum(counts, first + 1, between);
      double mean = new Mean().evaluate(all, counts, first + 1, between);
      double spread =
          Math.sqrt(new Variance(false).evaluate(all, counts, mean, first + 1, between));
      for (double value : new double[] {mean - spread, mean + spread}) {
        kept.accept(Math.max(all[first], Math.min(all[last], value)));
        weights.accept(count / 2);
      }
    }
  }

  /** The shortest arc that holds all the angles. */
  private double range() {
    double[] all = values.angles();
    double range = all[all.length - 1] - all[0];
    for (int i = 1; i < all.length; i++) {
      range = Math.min(range, Angles.TAU - (all[i] - all[i - 1]));
    }
    return range;
  }

  /**
   * For rounded angles, each term is the mean density over a step. So no spike on a tie can raise
   * it without bound, and it is per radian like that of exact angles.
   */
  double logLikelihood(double centre, Deviation deviation) {
    double sum = 0;
    if (step > 0) {
      double[][] ends = probabilitiesAtEnds(centre, deviation);
      for (int i = 0; i < counts.length; i++) {
        double probability = ends[1][i] - ends[0][i];
        sum +=
            counts[i]
                * (probability > SMALL_PROBABILITY
                    ? FastMath.log(probability / step)
                    : logMeanDensity(deviation, values.angles()[i] - centre));
      }
      return sum;
    }
    double centreCos = Trigonometry.cos(centre);
    double centreSin = Trigonometry.sin(centre);
    for (int i = 0; i < counts.length; i++) {
      double cos = values.cos()[i] * centreCos + values.sin()[i] * centreSin;
      double sin = values.sin()[i] * centreCos - values.cos()[i] * centreSin;
      sum += counts[i] * deviation.logDensity(reduced(values.angles()[i] - centre), cos, sin);
    }
    return sum;
  }

  /** The distribution function half a step below each value, and half a step above it. */
  private double[][] probabilitiesAtEnds(double centre, Deviation deviation) {
    double[] all = values.angles();
    double[] below = new double[all.length];
    double[] above = new double[all.length];
    for (int i = 0; i < all.length; i++) {
      boolean adjoins = i > 0 && Math.abs(all[i] - all[i - 1] - step) < 1e-13;
      below[i] = adjoins ? above[i - 1] : deviation.unwrappedCdf(all[i] - centre - step / 2);
      above[i] = step == 0 ? below[i] : deviation.unwrappedCdf(all[i] - centre + step / 2);
    }
    return new double[][] {below, above};
  }

  /** Over the step around t, by quadrature. A steep density gets more pieces. */
  private double logMeanDensity(Deviation deviation, double t) {
    double from = t - step / 2;
    double atStart = deviation.logDensity(reduced(from));
    double atEnd = deviation.logDensity(reduced(from + step));
    int pieces = 1 + (int) Math.min(7, Math.abs(atEnd - atStart) / 3);
    double logSum = Double.NEGATIVE_INFINITY;
    for (int piece = 0; piece < pieces; piece++) {
      for (int k = 0; k < GaussLegendre.POINTS; k++) {
        double x = from + step * GaussLegendre.node(k, piece, piece + 1) / pieces;
        double term =
            deviation.logDensity(reduced(x))
                + FastMath.log(GaussLegendre.weight(k, 0, 1.0 / pieces));
        logSum = Math.max(term, logSum) + FastMath.log1p(FastMath.exp(-Math.abs(term - logSum)));
      }
    }
    return logSum;
  }

  private static double reduced(double t) {
    return t - Angles.TAU * Math.rint(t * (1 / Angles.TAU));
  }

  /**
   * Watson's U² against a distribution. Angles that were rounded to one value are spread evenly
   * over its probability, so their ties add nothing.
   */
  double uSquared(double centre, Deviation deviation) {
    double[][] ends = probabilitiesAtEnds(centre, deviation);
    DoubleStream.Builder probabilities = DoubleStream.builder();
    for (int i = 0; i < counts.length; i++) {
      for (int k = 0; k < counts[i]; k++) {
        double p = ends[0][i] + (ends[1][i] - ends[0][i]) * (k + 0.5) / counts[i];
        probabilities.add(p - Math.floor(p));
      }
    }
    return WatsonBootstrap.uSquared(probabilities.build().toArray());
  }

  /** Rounds a resample to the values that these angles could have taken. */
  void roundAlike(Sample resample) {
    if (step > 0 && !Double.isNaN(origin)) {
      round(resample.first(), resample.size(), origin, step);
      resample.changed();
    }
  }
}
