package org.circpower.jobs.analysis;

import java.util.List;
import java.util.Map;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Normal;
import org.circpower.jobs.data.AngleUnit;
import org.jspecify.annotations.Nullable;

/**
 * An estimate with its 95% Wald interval. NaN stands for what it lacks.
 *
 * @param low for an angle, where the interval starts: it may run through 0 to {@code high}
 * @param unit for an angle, the unit in which people should see it
 */
record Estimate(
    String name,
    double value,
    double standardError,
    double low,
    double high,
    @Nullable AngleUnit unit) {
  private static final double Z = Normal.UPPER_POINT;

  /** The estimates of a fit, where {@code angles} names those that are angles. */
  static List<Estimate> of(
      Map<String, Double> values, Map<String, Double> errors, Map<String, AngleUnit> angles) {
    return values.entrySet().stream()
        .map(
            entry -> {
              String name = entry.getKey();
              double error = errors.getOrDefault(name, Double.NaN);
              AngleUnit unit = angles.get(name);
              return unit == null
                  ? number(name, entry.getValue(), error)
                  : angle(name, entry.getValue(), error, unit);
            })
        .toList();
  }

  private static Estimate angle(String name, double value, double error, AngleUnit unit) {
    double reach = Z * error;
    return reach >= Math.PI
        ? new Estimate(name, value, error, 0, Angles.TAU, unit)
        : new Estimate(
            name, value, error, Angles.wrap(value - reach), Angles.wrap(value + reach), unit);
  }

  /** The interval stops where the parameter's range does. */
  private static Estimate number(String name, double value, double error) {
    boolean isCorrelation = name.startsWith("rho") || name.equals("r_squared");
    boolean isPositive = name.matches("(kappa|sigma).*|rho|r_squared");
    double least = isPositive ? 0 : isCorrelation ? -1 : Double.NEGATIVE_INFINITY;
    double most = isCorrelation ? 1 : Double.POSITIVE_INFINITY;
    return new Estimate(
        name,
        value,
        error,
        Math.max(least, value - Z * error),
        Math.min(most, value + Z * error),
        null);
  }

  /** With an angle turned from radians into its unit. */
  Estimate inOwnUnit() {
    double scale = unit == null ? 1 : unit.fromRadians(1);
    return new Estimate(
        name, scale * value, scale * standardError, scale * low, scale * high, unit);
  }
}
