package org.circpower.internal.estimators;

import java.util.random.RandomGenerator;
import org.circpower.internal.models.BvmModel;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Sample;
import org.circpower.internal.spec.Sampler;
import org.circpower.models.BivariateVonMises;

/** The error of a fitted density, averaged over fresh draws from the true one. */
final class DensityError {
  /** More would gain little: the scatter from one fit to the next already dominates. */
  private static final int DRAWS = 32;

  private final BivariateVonMises truth;
  private final Sampler sampler;
  private final Sample points = new Sample(DRAWS);

  DensityError(Cell cell) {
    truth = BvmModel.distribution(cell);
    sampler = BvmModel.INSTANCE.sampler(cell.withSize(DRAWS));
  }

  /** Writes the means of f̂ − f and of its square to the given entry. */
  void score(
      BivariateVonMises fitted,
      RandomGenerator random,
      int entry,
      double[] error,
      double[] squaredError) {
    sampler.draw(random, points);
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < DRAWS; i++) {
      double theta1 = points.first()[i];
      double theta2 = points.second()[i];
      double miss = fitted.density(theta1, theta2) - truth.density(theta1, theta2);
      sum += miss;
      squares += miss * miss;
    }
    error[entry] = sum / DRAWS;
    squaredError[entry] = squares / DRAWS;
  }
}
