package org.circpower.internal.spec;

import java.util.List;
import java.util.random.RandomGenerator;

/** An estimator, as an estimation study sees it. */
public interface Estimator extends Definition {
  boolean appliesTo(Model model);

  /** The rows of the estimation table: parameters, and perhaps {@code density}. */
  List<String> quantities();

  /** Allocates the work space for fitting this sample, drawn from the given cell. */
  Scorer bind(Sample sample, Cell truth);

  /** Fits the sample's current contents and compares the fit with the truth. */
  @FunctionalInterface
  interface Scorer {
    /**
     * Writes one entry for each quantity.
     *
     * @param random a stream of this replicate's own, for fresh draws; alike for all estimators
     * @param error the estimate less the truth, or NaN where the fit failed
     * @param squaredError for a parameter, the square of the error
     * @param covered 1 or 0 as the 95% interval holds the truth, or NaN where there is none
     */
    void score(RandomGenerator random, double[] error, double[] squaredError, double[] covered);
  }
}
