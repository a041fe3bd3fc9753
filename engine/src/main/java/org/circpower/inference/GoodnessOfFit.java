package org.circpower.inference;

import org.circpower.internal.fitting.NoEstimateException;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.spec.Sample;
import org.circpower.internal.statistics.WatsonStatistics;
import org.circpower.models.BivariateVonMises;

/**
 * Watson's U² tests of the three parts of a {@link BivariateVonMises}: is each margin von Mises,
 * and does φ follow the binding density? Instances are immutable.
 *
 * <p>Each part is compared with its two-stage estimate, so a margin's test does not depend on the
 * other parts being right. The p-values come from a parametric bootstrap that fits every resample
 * again. They assume continuous data: coarse rounding counts as misfit.
 */
public final class GoodnessOfFit {
  /** One test. Its p-value is (1 + resamples with a statistic as large)/(1 + resamples). */
  public record Watson(double statistic, double pValue) {}

  /** By this size U² has settled to its limit law, so resamples need be no larger. */
  private static final int SETTLED = 400;

  private final Watson[] tests = new Watson[3];

  private GoodnessOfFit(Sample sample, int q, boolean uniformBinding, int resamples, long seed) {
    AnglePairs.checkSign(q);
    if (resamples < 1) {
      throw new IllegalArgumentException("resamples must be at least 1, but is " + resamples);
    }
    WatsonStatistics statistics = new WatsonStatistics(sample, q, uniformBinding);
    double[] observed = statistics.values();
    BivariateVonMises population = statistics.population();

    Sample resample = new Sample(Math.min(sample.size(), SETTLED));
    WatsonStatistics resampled = new WatsonStatistics(resample, q, uniformBinding);
    double[] first = new double[resample.size()];
    double[] second = new double[resample.size()];
    ReplicateRandom random = new ReplicateRandom("watson " + seed);
    long[] asLarge = new long[tests.length];
    for (int index = 0; index < resamples; index++) {
      random.startReplicate(index);
      population.sample(random, first, second);
      System.arraycopy(first, 0, resample.first(), 0, first.length);
      System.arraycopy(second, 0, resample.second(), 0, second.length);
      resample.changed();
      count(resampled, observed, asLarge);
    }
    for (int part = 0; part < tests.length; part++) {
      tests[part] = new Watson(observed[part], (1.0 + asLarge[part]) / (1.0 + resamples));
    }
  }

  /**
   * Tests pairs of angles, in radians, against von Mises margins and binding density.
   *
   * @throws IllegalArgumentException if there are under 3 pairs, a value is not finite, q is not 1
   *     or −1, or a fitted concentration is infinite
   */
  public static GoodnessOfFit of(double[] first, double[] second, int q, int resamples, long seed) {
    return new GoodnessOfFit(AnglePairs.toSample(first, second), q, false, resamples, seed);
  }

  /** The same with a uniform binding density, whose test is then one of independence. */
  public static GoodnessOfFit ofUniformBinding(
      double[] first, double[] second, int q, int resamples, long seed) {
    return new GoodnessOfFit(AnglePairs.toSample(first, second), q, true, resamples, seed);
  }

  public Watson first() {
    return tests[0];
  }

  public Watson second() {
    return tests[1];
  }

  public Watson binding() {
    return tests[2];
  }

  /** A resample that cannot be fitted counts as large, which errs towards accepting the model. */
  private static void count(WatsonStatistics resampled, double[] observed, long[] asLarge) {
    double[] values;
    try {
      values = resampled.values();
    } catch (NoEstimateException e) {
      values = observed;
    }
    for (int part = 0; part < asLarge.length; part++) {
      asLarge[part] += values[part] >= observed[part] ? 1 : 0;
    }
  }
}
