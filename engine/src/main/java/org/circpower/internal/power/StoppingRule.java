package org.circpower.internal.power;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.study.StopReason;
import org.circpower.internal.study.StudyDefinition;

/**
 * How many replicates a cell gets. With a precision, the next counts are a function of the cell's
 * own results at the last ones, so they are the same in every run and in every study.
 *
 * <p>A rate's variance is a/R + b/R₀. A first small run estimates a and b, which settles R₀; then R
 * grows until the target is met. R₀ seldom has to grow again, which matters because a new critical
 * value means counting the rejections afresh.
 */
final class StoppingRule {
  private static final long MIN_PILOT = 1000;

  /** A null replicate is cheaper than the others, because several cells share it. */
  private static final double NULL_PRICE = 0.3;

  /** The share of the target variance that the critical value may take, and the share to aim at. */
  private static final double NULL_SHARE_ALLOWED = 0.8;

  private static final double NULL_SHARE_PLANNED = 0.45;

  /** Null counts are these times a power of ten, so that cells tend to agree on them. */
  private static final List<Integer> STEPS =
      List.of(100, 125, 160, 200, 250, 320, 400, 500, 640, 800);

  private static final double MAX_GROWTH = 8;

  private final ReplicateCounts caps;
  private final OptionalDouble precision;
  private final double allowed;
  private final double smallestAlpha;

  StoppingRule(StudyDefinition study) {
    caps = ReplicateCounts.of(study);
    precision = study.precision();
    allowed = precision.orElse(0) * precision.orElse(0);
    smallestAlpha = Collections.min(study.alphas());
  }

  ReplicateCounts first() {
    if (precision.isEmpty()) {
      return caps;
    }
    long pilot = step(Math.max(MIN_PILOT, typicalReplicates() / 32));
    return new ReplicateCounts(pilot, step(Math.max(2.0 * pilot, 50 / smallestAlpha))).atMost(caps);
  }

  /** What a power of one half needs, when the critical value takes half of the variance. */
  double typicalReplicates() {
    return Math.min((double) caps.replicates(), 0.5 / allowed);
  }

  /** Why a finished row with this standard error has no more replicates. */
  StopReason reason(double mcse) {
    if (precision.isEmpty() || Double.isNaN(mcse)) {
      return precision.isEmpty() ? StopReason.FIXED : StopReason.UNDEFINED;
    }
    return mcse <= precision.getAsDouble() ? StopReason.PRECISION : StopReason.CAP;
  }

  /**
   * The counts to go on to, or the same ones if the cell is finished.
   *
   * @param otherError the largest standard error of any estimation row
   */
  ReplicateCounts next(ReplicateCounts now, List<RejectionRate> rates, double otherError) {
    if (precision.isEmpty()) {
      return now;
    }
    List<RejectionRate> unmet =
        rates.stream().filter(rate -> variance(rate) + rate.nullVariance() > allowed).toList();
    boolean pilot = now.equals(first());
    double nullCount = max(unmet, rate -> pilot ? plannedNull(rate) : 0);
    if (step(nullCount) <= now.nullReplicates()) {
      nullCount = max(unmet, rate -> revisedNull(rate, now));
    }
    long nullReplicates = Math.min(caps.nullReplicates(), step(nullCount));
    if (nullReplicates > now.nullReplicates()) {
      return new ReplicateCounts(now.replicates(), nullReplicates);
    }
    double growth = Math.max(max(unmet, this::growth), otherError * otherError / allowed);
    if (!(growth > 1)) {
      return now;
    }
    // Far from the goal the estimates are rough, so stop short of it and look again.
    double factor = growth > 2 ? Math.min(MAX_GROWTH, 0.75 * growth) : 1.01 * growth;
    return new ReplicateCounts(roundUp(factor * now.replicates()), now.nullReplicates())
        .atMost(caps);
  }

  /** The binomial variance, which a run of all rejections or none does not bring to 0. */
  private static double variance(RejectionRate rate) {
    return rate.shrunkPower() * (1 - rate.shrunkPower()) / rate.size();
  }

  /**
   * The R₀ that minimises R + price × R₀. The first run's estimate of b is too noisy for this, so b
   * is that of a normal statistic which the alternative shifts.
   */
  private double plannedNull(RejectionRate rate) {
    if (!rate.rule().isEmpirical()) {
      return 0;
    }
    double alpha = rate.rule().alpha();
    double slope = densityAtQuantile(rate.shrunkPower()) / densityAtQuantile(alpha);
    double rootA = Math.sqrt(variance(rate) * rate.size());
    double rootB = slope * Math.sqrt(alpha * (1 - alpha));
    return rootB * (rootA / Math.sqrt(NULL_PRICE) + rootB) / allowed;
  }

  /** The normal density at its p-quantile, up to a constant. */
  private static double densityAtQuantile(double p) {
    double x = Erf.erfInv(2 * p - 1);
    return FastMath.exp(-x * x);
  }

  /** Until the binomial part alone meets the target, the critical value's is a rough estimate. */
  private boolean isEarly(RejectionRate rate) {
    return variance(rate) > allowed && rate.replicates() < caps.replicates();
  }

  /** A larger R₀ if the critical value leaves too little for any R within the cap, or else 0. */
  private double revisedNull(RejectionRate rate, ReplicateCounts now) {
    double leftAtCap = allowed - variance(rate) * now.replicates() / caps.replicates();
    double room = leftAtCap > 0 ? leftAtCap : allowed;
    if (isEarly(rate) || rate.nullVariance() <= Math.min(NULL_SHARE_ALLOWED * allowed, room)) {
      return 0;
    }
    double growth = rate.nullVariance() / Math.min(NULL_SHARE_PLANNED * allowed, 0.9 * room);
    return now.nullReplicates() * Math.max(1.3, Math.min(MAX_GROWTH, growth));
  }

  /** If the null has reached its cap and alone misses the target, only the binomial part is met. */
  private double growth(RejectionRate rate) {
    double room = allowed - rate.nullVariance();
    if (isEarly(rate)) {
      return variance(rate) / Math.max(room, (1 - NULL_SHARE_PLANNED) * allowed);
    }
    return variance(rate) / (room > 0 ? room : allowed);
  }

  private static double max(List<RejectionRate> rates, ToDoubleFunction<RejectionRate> need) {
    return rates.stream().mapToDouble(need).max().orElse(0);
  }

  /** The step that is nearest, or a little above. */
  private static long step(double count) {
    for (long scale = 1; ; scale *= 10) {
      for (int step : STEPS) {
        if (step * scale >= 0.9 * Math.min(count, 1e15)) {
          return count == 0 ? 0 : step * scale;
        }
      }
    }
  }

  /** To three significant digits. */
  private static long roundUp(double count) {
    return new BigDecimal(count, new MathContext(3, RoundingMode.CEILING)).longValue();
  }
}
