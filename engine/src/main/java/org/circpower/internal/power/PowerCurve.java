package org.circpower.internal.power;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.power.SampleSizeSearch.Answer;
import org.circpower.internal.study.PowerTarget;

/**
 * Finds where a power that rises with n reaches a target, from about two precise estimates.
 *
 * <p>The normal quantile of a power is nearly a straight line in √n. Rough estimates follow that
 * line to the neighbourhood of the answer, and precise ones on both sides of it are interpolated.
 * The search of {@code solve} assumes no such shape, and takes several times as long.
 */
final class PowerCurve {
  /** The most that one rough step multiplies or divides n by. */
  private static final double LONGEST_STEP = 4;

  /** A rough estimate cannot tell sizes apart whose ratio is smaller than this. */
  private static final double ROUGH_RATIO = 1.3;

  /** The precise estimates are this factor to either side of the rough answer. */
  private static final double MARGIN = 1.2;

  /** Below this n the power rises in uneven steps, so the answer itself is simulated. */
  private static final int SMALLEST_INTERPOLATED = 16;

  /** At n = 0, the line lies about this far below the quantile of the level. */
  private static final double START_BELOW_LEVEL = 0.4;

  private final int smallest;
  private final int largest;
  private final double target;
  private final double intercept;
  private final IntFunction<PowerEstimate> rough;
  private final IntFunction<PowerEstimate> precise;
  private final NavigableMap<Integer, PowerEstimate> known = new TreeMap<>();

  PowerCurve(
      int smallest,
      int largest,
      double alpha,
      double target,
      IntFunction<PowerEstimate> rough,
      IntFunction<PowerEstimate> precise) {
    this.smallest = smallest;
    this.largest = largest;
    this.target = target;
    this.rough = rough;
    this.precise = precise;
    intercept = Normal.quantile(alpha) - START_BELOW_LEVEL;
  }

  /** Empty if the largest n does not reach the target. */
  Optional<Answer> solve() {
    OptionalDouble guess = guess();
    if (guess.isEmpty()) {
      return Optional.empty();
    }
    estimate(Math.floor(guess.getAsDouble() / MARGIN));
    estimate(Math.ceil(guess.getAsDouble() * MARGIN));
    while (true) {
      Optional<PowerEstimate> enough =
          known.values().stream().filter(one -> one.power() >= target).findFirst();
      if (enough.isEmpty()) {
        if (known.lastKey() == largest) {
          return Optional.empty();
        }
        estimate(Math.ceil(known.lastKey() * MARGIN * MARGIN));
        continue;
      }
      PowerEstimate above = enough.get();
      if (above.n() == smallest) {
        return Optional.of(new Answer(smallest, smallest, smallest));
      }
      if (above.n() == known.firstKey()) {
        estimate(Math.floor(above.n() / MARGIN / MARGIN));
        continue;
      }
      PowerEstimate below = known.lowerEntry(above.n()).getValue();
      Answer answer = interpolate(below, above);
      if (answer.n() >= SMALLEST_INTERPOLATED || above.n() == below.n() + 1) {
        return Optional.of(answer);
      }
      estimate(Math.min(answer.n(), above.n() - 1));
    }
  }

  /** Empty if the answer is clearly beyond the largest n. */
  private OptionalDouble guess() {
    double tooFew = 0;
    double enough = Double.POSITIVE_INFINITY;
    for (int n = allowed(PowerTarget.FIRST_SIZE); ; ) {
      PowerEstimate estimate = rough.apply(n);
      double rootRatio =
          (Normal.quantile(target) - intercept) / Math.max(0, quantile(estimate) - intercept);
      double step = Math.max(1 / LONGEST_STEP, Math.min(LONGEST_STEP, rootRatio * rootRatio));
      if (Math.max(step, 1 / step) < ROUGH_RATIO) {
        return OptionalDouble.of(n * step);
      }
      if (step > 1) {
        tooFew = n;
      } else {
        enough = n;
      }
      int next = allowed(Math.rint(n * step));
      if (next == n) {
        return n == largest && step > 1 ? OptionalDouble.empty() : OptionalDouble.of(n);
      }
      if (next <= tooFew || next >= enough) { // the curve is steeper than the line
        next = allowed(Math.rint(Math.sqrt(tooFew * enough)));
        if (enough < ROUGH_RATIO * tooFew || next == tooFew || next == enough) {
          return OptionalDouble.of(next);
        }
      }
      n = next;
    }
  }

  /** The interval takes its slope from the outermost estimates, since near ones give a poor one. */
  private Answer interpolate(PowerEstimate below, PowerEstimate above) {
    double rise = quantile(above) - quantile(below);
    double share = rise > 0 ? (Normal.quantile(target) - quantile(below)) / rise : 1;
    share = Math.max(0, Math.min(1, share));
    double root = (1 - share) * Math.sqrt(below.n()) + share * Math.sqrt(above.n());
    int n = (int) Math.max(below.n() + 1, Math.min(above.n(), Math.ceil(root * root)));
    double slope = slope(known.firstEntry().getValue(), known.lastEntry().getValue());
    if (!(slope > 0)) {
      return new Answer(n, smallest, Double.POSITIVE_INFINITY);
    }
    double error =
        StrictMath.hypot((1 - share) * quantileError(below), share * quantileError(above));
    double low = Math.max(0, root - Normal.UPPER_POINT * error / slope);
    double high = root + Normal.UPPER_POINT * error / slope;
    return new Answer(
        n,
        Math.min(n, Math.max(smallest, Math.ceil(low * low))),
        Math.max(n, Math.ceil(high * high)));
  }

  private void estimate(double n) {
    known.computeIfAbsent(allowed(n), precise::apply);
  }

  private int allowed(double n) {
    return (int) Math.max(smallest, Math.min(largest, n));
  }

  private static double slope(PowerEstimate from, PowerEstimate to) {
    return (quantile(to) - quantile(from)) / (Math.sqrt(to.n()) - Math.sqrt(from.n()));
  }

  /** A power of 0 or 1 is moved inwards by half of its error, so that its quantile is finite. */
  private static double quantile(PowerEstimate estimate) {
    double inset = Math.min(0.25, estimate.error() / 2);
    return Normal.quantile(Math.max(inset, Math.min(1 - inset, estimate.power())));
  }

  /** By the delta method. */
  private static double quantileError(PowerEstimate estimate) {
    double z = quantile(estimate);
    return estimate.error() * Math.sqrt(2 * Math.PI) * StrictMath.exp(z * z / 2);
  }
}
