package org.circpower.internal.spec;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What an estimator makes of one sample. A study scores it, and {@code fit} prints it.
 *
 * @param constants what the fit took as given or chose from a list, such as q
 * @param logLikelihood +∞ where the likelihood is unbounded
 * @param freeParameters or {@link #UNCOUNTED}
 * @param likelihoodRatio the statistic for the null hypothesis, or NaN if the fit gives none
 * @param fitted null where the likelihood is unbounded
 */
public record FitResult(
    List<Estimate> estimates,
    Map<String, Number> constants,
    double logLikelihood,
    int freeParameters,
    double likelihoodRatio,
    @Nullable FittedDistribution fitted) {
  /** For a fit whose parameters cannot be counted. It has no AIC. */
  public static final int UNCOUNTED = -1;

  public Estimate estimate(String name) {
    return estimates.stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
  }

  public double constant(String name) {
    return Objects.requireNonNull(constants.get(name), name).doubleValue();
  }

  /** One field of each estimate, by its name. */
  public <T> Map<String, T> byName(Function<Estimate, T> field) {
    Map<String, T> fields = new LinkedHashMap<>();
    estimates.forEach(estimate -> fields.put(estimate.name(), field.apply(estimate)));
    return Collections.unmodifiableMap(fields);
  }

  /** The estimates, followed by the constants. */
  public Map<String, Number> values() {
    Map<String, Number> values = new LinkedHashMap<>(byName(Estimate::value));
    values.putAll(constants);
    return values;
  }

  public double aic() {
    return freeParameters == UNCOUNTED ? Double.NaN : 2 * (freeParameters - logLikelihood);
  }

  public boolean isUnbounded() {
    return fitted == null;
  }

  /** The fitted distribution, or else a {@link NoEstimateException}. */
  public FittedDistribution distribution() {
    if (fitted == null) {
      throw new NoEstimateException("the likelihood is unbounded");
    }
    return fitted;
  }
}
