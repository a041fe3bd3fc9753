package org.circpower.internal.power;

import org.circpower.internal.comparison.Evidence;
import org.circpower.internal.comparison.SizeChecks;
import org.circpower.internal.numerics.Normal;
import org.circpower.internal.resampling.Permutations;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.SizeVerdict;

/**
 * Judges the size of one rejection rule. The verdict makes no correction for the study's other
 * rules, so that a row is the same in every study.
 */
final class Sizes {

  /** The evidence for a departure. At the edge of the tolerance, 1 rule in 1,000 reaches it. */
  private static final double DEPARTURE = Normal.quantile(0.999);

  private static final double CONFIRMATION = Normal.quantile(0.95);

  private Sizes() {}

  /** The size of a critical value that does not depend on these null replicates. */
  static ActualSize counted(double alpha, long rejections, long trials) {
    if (trials == 0) {
      return ActualSize.UNMEASURED;
    }
    double rate = (double) rejections / trials;
    return new ActualSize(
        rate,
        Math.sqrt(rate * (1 - rate) / trials),
        verdict(alpha, (double) rejections, (double) trials));
  }

  /**
   * The size of a critical value that is one of these null replicates. A new replicate is as likely
   * to have any rank among them as any other, so even their maximum is exceeded once in {@code
   * trials + 1}.
   */
  static ActualSize ofOrderStatistic(double alpha, long above, long trials) {
    ActualSize size = counted(alpha, above + 1, trials + 1);
    return size.rate() > SizeChecks.CEILING * alpha
        ? new ActualSize(size.rate(), size.mcse(), SizeVerdict.LIBERAL)
        : size;
  }

  /** The largest p-value that is at most the level. Ties can only make the size smaller. */
  static ActualSize ofPermutations(double alpha, Permutations permutations) {
    long outcomes = Math.round(1 / permutations.smallestPValue());
    return known(alpha, (double) (outcomes - CriticalValue.rank(alpha, outcomes)) / outcomes);
  }

  /** For a rule whose size is known, and is no more than its level. */
  static ActualSize known(double alpha, double rate) {
    boolean low = rate < (1 - Evidence.TOLERANCE) * alpha;
    return new ActualSize(rate, 0, low ? SizeVerdict.CONSERVATIVE : SizeVerdict.HOLDS);
  }

  private static SizeVerdict verdict(double alpha, double rejections, double trials) {
    if (Evidence.above(rejections, trials, (1 + Evidence.TOLERANCE) * alpha) > DEPARTURE) {
      return SizeVerdict.LIBERAL;
    }
    if (Evidence.below(rejections, trials, (1 - Evidence.TOLERANCE) * alpha) > DEPARTURE) {
      return SizeVerdict.CONSERVATIVE;
    }
    double ceiling = SizeChecks.CEILING * alpha;
    return ceiling >= 1 || Evidence.below(rejections, trials, ceiling) > CONFIRMATION
        ? SizeVerdict.HOLDS
        : SizeVerdict.UNDECIDED;
  }
}
