package org.circpower.internal.fitting;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Named estimates and their standard errors, in the order in which they were added. */
public final class Estimates {
  private final Map<String, Double> values = new LinkedHashMap<>();
  private final Map<String, Double> standardErrors = new LinkedHashMap<>();

  /** Adds an estimate. A standard error that is not finite counts as none. */
  public Estimates add(String name, double value, double standardError) {
    values.put(name, value);
    standardErrors.put(name, Double.isFinite(standardError) ? standardError : Double.NaN);
    return this;
  }

  public double value(String name) {
    return Objects.requireNonNull(values.get(name), name);
  }

  /** NaN where there is none. */
  public double standardError(String name) {
    return Objects.requireNonNull(standardErrors.get(name), name);
  }

  public Map<String, Double> values() {
    return Collections.unmodifiableMap(values);
  }

  public Map<String, Double> standardErrors() {
    return Collections.unmodifiableMap(standardErrors);
  }
}
