package org.circpower.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.circpower.internal.numerics.Student;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.NoEstimateException;

/**
 * Finds the local maxima that a likelihood's starts lead to. Every search uses all the rows, since
 * a part of them can hide a weak dependence or a small mode.
 */
public final class LikelihoodSearch {
  /** Searches that end closer than this in log-likelihood have found the same local maximum. */
  private static final double SAME_LOG_LIKELIHOOD = 1e-2;

  private final Likelihood likelihood;
  private final List<FreeParameter> free;
  private final Sample sample;

  /** The sample's log-likelihood as a function of the coordinates. */
  private final ToDoubleFunction<double[]> function;

  /** Values of the free parameters, and the log-likelihood there. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  public record LocalMaximum(double[] values, double logLikelihood) {}

  public LikelihoodSearch(Likelihood likelihood, Sample sample) {
    this.likelihood = likelihood;
    this.sample = sample;
    free = likelihood.free();
    function = function(sample);
  }

  /** The distinct local maxima, roughly and from the highest down. There may be none. */
  public List<LocalMaximum> explore(boolean manyStarts) {
    List<LocalMaximum> distinct = new ArrayList<>();
    likelihood.starts(sample, manyStarts).stream()
        .map(start -> new BfgsMaximizer(function, coordinates(start)).explore())
        .filter(maximizer -> Double.isFinite(maximizer.logLikelihood()))
        .map(maximizer -> new LocalMaximum(values(maximizer.point()), maximizer.logLikelihood()))
        .filter(maximum -> !likelihood.isSpurious(maximum.values, sample.size()))
        .sorted(Comparator.comparingDouble(LocalMaximum::logLikelihood).reversed())
        .forEachOrdered(
            maximum -> {
              if (distinct.stream()
                  .allMatch(
                      other -> other.logLikelihood - maximum.logLikelihood > SAME_LOG_LIKELIHOOD)) {
                distinct.add(maximum);
              }
            });
    return distinct;
  }

  /** The local maximum near these values. */
  public BfgsMaximizer polish(double[] values) {
    return new BfgsMaximizer(function, coordinates(values)).polish();
  }

  /** With errors from the observed information. Throws if the search ran off to infinity. */
  List<Estimate> estimates(BfgsMaximizer maximum, boolean signChosen) {
    double[] point = maximum.point();
    for (int i = 0; i < point.length; i++) {
      if (free.get(i).room(point[i]) < 1) {
        throw new NoEstimateException(
            "the likelihood has no maximum in %s, as when an angle is constant or determines the other"
                .formatted(free.get(i).parameter().name()));
      }
    }
    double[] values = values(point);
    double widening = Student.widening(sample.size(), free.size() / 2);
    List<Estimate> estimates =
        IntStream.range(0, values.length)
            .mapToObj(i -> free.get(i).estimate(values[i], maximum.standardError(i), widening))
            .toList();
    return MeanVectors.correct(estimates, widening, signChosen);
  }

  /** The values that fit a resample, from the maximum for this search's own sample. */
  public double[] refit(BfgsMaximizer maximum, Sample resample) {
    double scale = Math.sqrt((double) sample.size() / resample.size());
    return values(maximum.nearbyMaximum(function(resample), scale));
  }

  /** The log-likelihood as a function of the coordinates. */
  private ToDoubleFunction<double[]> function(Sample rows) {
    ToDoubleFunction<double[]> logLikelihood = likelihood.of(rows);
    return point -> {
      for (int i = 0; i < point.length; i++) {
        if (!(free.get(i).room(point[i]) > 0)) {
          return Double.NEGATIVE_INFINITY;
        }
      }
      return logLikelihood.applyAsDouble(values(point));
    };
  }

  List<FreeParameter> free() {
    return free;
  }

  double logLikelihoodAt(double[] point) {
    return function.applyAsDouble(point);
  }

  public double[] values(BfgsMaximizer maximum) {
    return values(maximum.point());
  }

  double[] values(double[] point) {
    double[] values = new double[point.length];
    Arrays.setAll(values, i -> free.get(i).value(point[i]));
    return likelihood.canonical(values);
  }

  double[] coordinates(double[] values) {
    double[] point = new double[values.length];
    Arrays.setAll(point, i -> free.get(i).coordinate(values[i]));
    return point;
  }
}
