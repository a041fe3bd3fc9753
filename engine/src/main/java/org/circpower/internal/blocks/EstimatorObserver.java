package org.circpower.internal.blocks;

import java.util.List;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.Sample;
import org.circpower.internal.tally.ErrorSums;
import org.circpower.internal.tally.Tally;

/** Fits each replicate and sums the errors. */
final class EstimatorObserver extends Observer {
  private final List<String> complaints;
  private final Estimator.Scorer scorer;
  private final ReplicateRandom random;
  private final ErrorSums.Accumulator sums;
  private final double[] error;
  private final double[] squaredError;
  private final double[] covered;

  EstimatorObserver(Estimator estimator, Sample sample, Cell truth, ReplicateRandom random) {
    super(estimator.id());
    this.random = random;
    complaints =
        estimator.quantities().stream().map("there is no finite estimate of "::concat).toList();
    scorer = bind(estimator, sample, truth);
    sums = new ErrorSums.Accumulator(complaints.size());
    error = new double[complaints.size()];
    squaredError = error.clone();
    covered = error.clone();
  }

  /** An estimator that cannot be set up fails on every replicate. */
  private static Estimator.Scorer bind(Estimator estimator, Sample sample, Cell truth) {
    try {
      return estimator.bind(sample, truth);
    } catch (RuntimeException e) {
      return (random, error, squaredError, covered) -> {
        throw e;
      };
    }
  }

  @Override
  void observe(long index) {
    random.startReplicate(index);
    scorer.score(random, error, squaredError, covered);
    boolean whole = true;
    for (int i = 0; i < error.length; i++) {
      if (!sums.add(i, error[i], squaredError[i], covered[i]) && whole) {
        whole = false;
        fail(index, complaints.get(i));
      }
    }
  }

  @Override
  Tally finish(Query query) {
    return sums.finish();
  }
}
