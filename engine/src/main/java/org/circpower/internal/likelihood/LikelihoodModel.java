package org.circpower.internal.likelihood;

import java.util.List;
import org.circpower.internal.design.Paired;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.FittedDistribution;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.PairDensity;
import org.circpower.internal.text.Text;

/** A model of two angles whose fit is a numerical search of its likelihood. */
public abstract class LikelihoodModel implements Model {

  /** Two margins and then the second angle's dependence on the first are its parts. */
  public abstract FittedDistribution distribution(Cell cell);

  /**
   * The likelihood of all parameters but a sign.
   *
   * @param given holds that sign. In a study it is the true cell, which may only settle labels
   */
  protected abstract Likelihood likelihood(Cell given);

  /** Rough nanoseconds for one fit in a study. */
  protected abstract double fitCost(int n);

  /** Sentences that say what was fitted. */
  protected abstract Text describe(FitResult fit);

  /** See {@link Estimator#doubtfulIntervals}. */
  protected abstract List<String> doubtfulIntervals(FitResult fit, int n);

  @Override
  public Design design() {
    return Paired.TWO_ANGLES;
  }

  @Override
  public double cost(Cell cell) {
    return 15.0 * cell.n();
  }

  @Override
  public boolean hasDensity() {
    return true;
  }

  @Override
  public PairDensity density(Cell cell) {
    return distribution(cell).density().orElseThrow();
  }

  @Override
  public List<Estimator> estimators() {
    return List.of(new LikelihoodEstimator(this));
  }
}
