package org.circpower.jobs.analysis;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.circpower.internal.spec.NullLaw;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.statistics.Laws;

/** The user's q: whether the angles turn together, against each other, or either way. */
public enum Sign {
  POSITIVE,
  NEGATIVE,
  AUTO;

  /** The values of q to try. */
  List<Integer> candidates() {
    return this == AUTO ? List.of(1, -1) : List.of(this == POSITIVE ? 1 : -1);
  }

  /** The largest value of a statistic over the candidates. Every permutation chooses anew. */
  Statistic maximise(Statistic statistic) {
    return (sample, known) -> {
      List<DoubleSupplier> bound =
          candidates().stream().map(q -> statistic.bind(sample, known.with("q", q))).toList();
      return () -> {
        double largest = Double.NEGATIVE_INFINITY;
        for (DoubleSupplier value : bound) {
          largest = Math.max(largest, value.getAsDouble());
        }
        return largest;
      };
    };
  }

  /** The law of that maximum. The two signs' scores are orthogonal, so independent in the limit. */
  NullLaw maximise(NullLaw law) {
    return this == AUTO ? Laws.largerOfTwo(law) : law;
  }

  /** The q of a fit, in words. */
  String describe(int q) {
    return "q = %s (the angles turn %s%s)"
        .formatted(
            q,
            q == 1 ? "together" : "against each other",
            this == AUTO ? "; this sign fits better" : "");
  }

  @Override
  public String toString() {
    return this == AUTO ? "auto" : candidates().get(0).toString();
  }
}
