package org.circpower.internal.power;

import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.StopReason;
import org.circpower.internal.tally.Exceedances;

/**
 * A rejection rate with both sources of its error: the replicates that were counted, and the null
 * replicates behind the critical value. The second shows in how far the rate moves when the
 * critical value goes to either end of its interval.
 *
 * @param size the replicates that gave a statistic
 * @param most the rejections at the critical value's lower end
 * @param fewest those at its upper end
 */
record RejectionRate(
    RejectionRule rule,
    CriticalValue critical,
    long replicates,
    long size,
    long rejections,
    long most,
    long fewest) {
  private static final double Z = CriticalValue.Z;

  /** From counts at {@link CriticalValue#thresholds}. With no critical value, all have failed. */
  static RejectionRate of(
      RejectionRule rule, CriticalValue critical, long replicates, Exceedances counts) {
    return Double.isNaN(critical.value())
        ? new RejectionRate(rule, critical, replicates, 0, 0, 0, 0)
        : new RejectionRate(
            rule,
            critical,
            replicates,
            counts.size(),
            counts.above(0),
            counts.above(1),
            counts.above(2));
  }

  double power() {
    return (double) rejections / size;
  }

  /** The power after two more rejections and two more acceptances, which is never 0 or 1. */
  double shrunkPower() {
    return (rejections + 2.0) / (size + 4.0);
  }

  double nullVariance() {
    double deviation = (most - fewest) / (size * critical.deviations());
    return deviation * deviation;
  }

  double mcse() {
    return Math.sqrt(variance());
  }

  double variance() {
    return power() * (1 - power()) / size + nullVariance();
  }

  /** Wilson's limit and the critical value's, combined in quadrature (Zou and Donner, 2008). */
  double low() {
    return rejections == 0 && size > 0 ? 0 : Math.max(0, power() - distance(wilson(-Z), fewest));
  }

  double high() {
    return rejections == size && size > 0 ? 1 : Math.min(1, power() + distance(wilson(Z), most));
  }

  private double distance(double binomialLimit, long rejectionsAtEnd) {
    double binomial = binomialLimit - power();
    double fromNull = (double) (rejectionsAtEnd - rejections) / size;
    return Math.sqrt(binomial * binomial + fromNull * fromNull);
  }

  private double wilson(double z) {
    double spread = Math.sqrt(rejections * (1 - power()) + z * z / 4);
    return (rejections + z * z / 2 + z * spread) / (size + z * z);
  }

  PowerRow row(Cell cell, StopReason stopped, ActualSize actualSize) {
    return new PowerRow(
        cell,
        rule.test().id(),
        rule.calibration(),
        rule.alpha(),
        rule.permutes() ? Double.NaN : critical.value(),
        replicates,
        replicates - size,
        rejections,
        power(),
        mcse(),
        low(),
        high(),
        critical.replicates(),
        stopped,
        actualSize);
  }
}
