package org.circpower.internal.likelihood;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.circpower.internal.sample.Sample;

/** What a {@link LikelihoodSearch} must know. Values are in the order of {@link #free}. */
public interface Likelihood {

  List<FreeParameter> free();

  /** The log-likelihood of the sample's present contents, at {@link #canonical} values. */
  ToDoubleFunction<double[]> of(Sample sample);

  /** Where searches begin. A study can afford fewer than a fit to data. */
  List<double[]> starts(Sample sample, boolean many);

  /** The values by which the model names this distribution: no concentration is negative. */
  default double[] canonical(double[] values) {
    return values;
  }

  /** Whether a local maximum only follows a few of the n rows, as a mixture's may. */
  default boolean isSpurious(double[] values, int n) {
    return false;
  }
}
