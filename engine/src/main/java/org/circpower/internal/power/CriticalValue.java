package org.circpower.internal.power;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.CriticalValueRow;
import org.circpower.internal.tally.Pending;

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

  static CriticalValue exactly(double value) {
    return new CriticalValue(value, value, value, 2 * Z, 0, 0);
  }

  /**
   * The order statistic of rank ⌈(1 − α)N⌉ among the N replicates that did not fail.
   *
   * @param sorted requests the value of a rank, counted from 1
   */
  static Pending<CriticalValue> estimate(
      double alpha, long replicates, long size, Function<Long, Pending<Double>> sorted) {
    if (size == 0) {
      return Pending.ready(
          new CriticalValue(Double.NaN, Double.NaN, Double.NaN, 2 * Z, replicates, replicates));
    }
    long rank = rank(alpha, size);
    double deviation = Math.sqrt(size * alpha * (1 - alpha));
    long reach = (long) Math.ceil(Z * deviation);
    Function<Long, Pending<Double>> orInfinite =
        at ->
            at >= 1 && at <= size
                ? sorted.apply(at)
                : Pending.ready(at < 1 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    return Pending.all(List.of(rank, rank - reach, rank + reach), orInfinite)
        .map(
            x ->
                new CriticalValue(
                    x.get(0),
                    x.get(1),
                    x.get(2),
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

  /** The thresholds at which a {@link RejectionRate} counts. */
  List<Double> thresholds() {
    return List.of(value, low, high);
  }

  CriticalValueRow row(Cell nullCell, RejectionRule rule) {
    return new CriticalValueRow(
        nullCell,
        rule.test().id(),
        rule.calibration(),
        rule.alpha(),
        value,
        low,
        high,
        replicates,
        failures);
  }
}
