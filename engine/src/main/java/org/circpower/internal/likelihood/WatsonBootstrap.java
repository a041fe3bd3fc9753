package org.circpower.internal.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.Sampler;

/**
 * Tests of fit by Watson's U², with p-values from a parametric bootstrap that fits every resample
 * again.
 *
 * @param keys name the tests in JSON, in the order of their statistics
 * @param labels name them in a sentence
 * @param population gives a sampler of the fitted model for one thread
 * @param refit gives the statistics of a sample against its own fit, on any thread
 */
public record WatsonBootstrap(
    List<String> keys,
    List<String> labels,
    Supplier<Sampler> population,
    Function<Sample, double[]> refit) {
  /** By this size U² has settled to its limit, so resamples need be no larger. */
  private static final int SETTLED = 400;

  /** Compares the statistics of n rows of data with those of the resamples. */
  public List<Estimator.FitCheck> test(double[] observed, int n, int resamples, long seed) {
    long[] asLarge =
        IntStream.range(0, resamples)
            .parallel()
            .mapToObj(index -> resampled(Math.min(n, SETTLED), seed, index))
            // A statistic that is NaN counts as large, which errs towards accepting the model.
            .map(values -> counts(part -> values[part] < observed[part] ? 0 : 1))
            .reduce(new long[keys.size()], (one, other) -> counts(part -> one[part] + other[part]));
    return IntStream.range(0, keys.size())
        .mapToObj(
            i ->
                new Estimator.FitCheck(
                    keys.get(i),
                    labels.get(i),
                    observed[i],
                    (1.0 + asLarge[i]) / (1.0 + resamples)))
        .toList();
  }

  private long[] counts(IntToLongFunction ofPart) {
    return IntStream.range(0, keys.size()).mapToLong(ofPart).toArray();
  }

  private double[] resampled(int size, long seed, int index) {
    ReplicateRandom random = new ReplicateRandom("watson " + seed);
    random.startReplicate(index);
    Sample resample = new Sample(size);
    population.get().draw(random, resample);
    return refit.apply(resample);
  }

  /** Watson (1961). Sorts its argument. */
  public static double uSquared(double[] probabilities) {
    Arrays.sort(probabilities);
    int n = probabilities.length;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < n; i++) {
      double gap = probabilities[i] - (i + 0.5) / n;
      sum += gap;
      squares += gap * gap;
    }
    return squares - sum * sum / n + 1.0 / (12.0 * n);
  }
}
