package org.circpower.inference;

import java.util.Map;
import org.circpower.internal.fitting.ErrorConcentration;
import org.circpower.internal.fitting.Estimates;
import org.circpower.internal.fitting.FunctionalEstimate;
import org.circpower.internal.fitting.FunctionalLine;
import org.circpower.models.FunctionalRelationship;

/**
 * The fit of a {@link FunctionalRelationship} with known λ: the local maximum of the likelihood
 * that is reached from β = 1. Instances are immutable.
 *
 * <p>λ cannot be estimated. Left free, it lets the true angles follow one instrument exactly, and
 * the likelihood is unbounded.
 *
 * <p>The line is cut where x is 0. If errors can carry x across that cut, β is biased upwards, by
 * about 1/(κ var x), and its interval covers too seldom. Where x leaves a gap on the circle,
 * measure it from there.
 */
public final class FunctionalFit {
  /** How to solve A(κ) + λA(λκ) = c. The line does not depend on the choice. */
  public enum KappaSolver {
    EXACT,
    /** Dobson's approximation to A⁻¹, for λ = 1 only. */
    DOBSON,
    /** Hussin's cubic, from the expansion of A at large κ. */
    CUBIC
  }

  private final Estimates estimates;
  private final double logLikelihood;
  private final double lambda;

  private FunctionalFit(FunctionalEstimate estimate, double lambda) {
    this.estimates = estimate.estimates();
    this.logLikelihood = estimate.logLikelihood();
    this.lambda = lambda;
  }

  /** The fit with {@link KappaSolver#EXACT}. */
  public static FunctionalFit of(double[] x, double[] y, double lambda) {
    return of(x, y, lambda, KappaSolver.EXACT);
  }

  /**
   * Fits two measurements, in radians, of each direction.
   *
   * @param lambda the concentration of the errors in y over that of the errors in x
   * @throws IllegalArgumentException if λ is not from 1e-6 to 1e6 or does not suit the solver,
   *     there are under 3 pairs, a value is not finite, or the likelihood has no maximum
   */
  public static FunctionalFit of(double[] x, double[] y, double lambda, KappaSolver solver) {
    if (!(lambda >= 1e-6 && lambda <= 1e6)) {
      throw new IllegalArgumentException("lambda must be from 1e-6 to 1e6, but is " + lambda);
    }
    FunctionalLine line = new FunctionalLine(AnglePairs.toSample(x, y), lambda);
    return new FunctionalFit(
        new FunctionalEstimate(line, ErrorConcentration.valueOf(solver.name())), lambda);
  }

  /**
   * {@code alpha}, {@code beta}, the maximum likelihood {@code kappa}, which tends to twice the
   * truth, and {@code kappa_corrected}, which is half of it.
   */
  public Map<String, Double> estimates() {
    return estimates.values();
  }

  /**
   * Under the names of {@link #estimates}. All allow for the true angles having been estimated, so
   * they are about √2 times Hussin's. Those of α and β are NaN if noise explains all of x's spread.
   */
  public Map<String, Double> standardErrors() {
    return estimates.standardErrors();
  }

  /** The fitted line, with the corrected κ. */
  public FunctionalRelationship relationship() {
    return FunctionalRelationship.of(
        estimates.value("alpha"),
        estimates.value("beta"),
        estimates.value("kappa_corrected"),
        lambda);
  }

  /** At the uncorrected κ and the fitted true angles. */
  public double logLikelihood() {
    return logLikelihood;
  }
}
