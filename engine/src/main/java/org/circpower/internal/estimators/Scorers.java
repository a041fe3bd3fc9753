package org.circpower.internal.estimators;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.circpower.internal.fitting.Estimates;
import org.circpower.internal.fitting.NoEstimateException;
import org.circpower.internal.spec.Estimator.Scorer;

/** What the estimators' scorers have in common. */
final class Scorers {
  private Scorers() {}

  /** Scores a fit that has parameters only. */
  static Scorer of(List<Target> targets, Supplier<Estimates> fit) {
    return orFailure(
        (random, error, squaredError, covered) ->
            Target.score(targets, fit.get(), error, squaredError, covered));
  }

  /** Turns a sample that has no estimate into a failure in every quantity. */
  static Scorer orFailure(Scorer scorer) {
    return (random, error, squaredError, covered) -> {
      try {
        scorer.score(random, error, squaredError, covered);
      } catch (NoEstimateException e) {
        Arrays.fill(error, Double.NaN);
        Arrays.fill(squaredError, Double.NaN);
        Arrays.fill(covered, Double.NaN);
      }
    };
  }
}
