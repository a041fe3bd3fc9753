package org.circpower.internal.inquiry;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.CriticalValueRow;

/**
 * A critical value with a 95% interval, whose ends are two more order statistics. It is NaN if
 * every null replicate failed.
 *
 * @param deviations the distance between the ends, in standard deviations of the estimate's rank
 */
record CriticalValue(
    double value, double low, double high, double deviations, long replicates, long failures) {
  /** The upper 2.5% point of the normal distribution. */
  static final double Z = Normal.UPPER_POINT;

  /** Finds the value of a rank, counted from 1, unless more replicates must be drawn first. */
  @FunctionalInterface
  interface OrderStatistics {
    OptionalDouble at(long rank);
  }

  static CriticalValue exactly(double value) {
    return new CriticalValue(value, value, value, 2 * Z, 0, 0);
  }

  /** The order statistic of rank ⌈(1 − α)N⌉ among the N replicates that did not fail. */
  static Optional<CriticalValue> estimate(
      double alpha, long replicates, long size, OrderStatistics sorted) {
    if (size == 0) {
      return Optional.of(
          new CriticalValue(Double.NaN, Double.NaN, Double.NaN, 2 * Z, replicates, replicates));
    }
    long rank = rank(alpha, size);
    double deviation = Math.sqrt(size * alpha * (1 - alpha));
    long reach = (long) Math.ceil(Z * deviation);
    OptionalDouble value = sorted.at(rank);
    OptionalDouble low =
        rank - reach < 1 ? OptionalDouble.of(Double.NEGATIVE_INFINITY) : sorted.at(rank - reach);
    OptionalDouble high =
        rank + reach > size ? OptionalDouble.of(Double.POSITIVE_INFINITY) : sorted.at(rank + reach);
    if (value.isEmpty() || low.isEmpty() || high.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new CriticalValue(
            value.getAsDouble(),
            low.getAsDouble(),
            high.getAsDouble(),
            2 * reach / deviation,
            replicates,
            replicates - size));
  }

  /** In decimal, because in binary (1 − 0.07) × 100 falls short of 93 and others overshoot. */
  static long rank(double alpha, long size) {
    BigDecimal level = new BigDecimal(alpha, new MathContext(15));
    BigDecimal rank = BigDecimal.ONE.subtract(level).multiply(BigDecimal.valueOf(size));
    return Math.max(1, rank.setScale(0, RoundingMode.CEILING).longValueExact());
  }

  /** The thresholds at which a {@link Rate} counts. */
  List<Double> thresholds() {
    return List.of(value, low, high);
  }

  CriticalValueRow row(Cell nullCell, Criterion criterion) {
    return new CriticalValueRow(
        nullCell,
        criterion.test().id(),
        criterion.calibration(),
        criterion.alpha(),
        value,
        low,
        high,
        replicates,
        failures);
  }
}
