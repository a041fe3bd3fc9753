package org.circpower.internal.fitting;

import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;

/**
 * The estimates of Hussin's model, valid until the line's sample changes.
 *
 * <p>Fitting each true angle uses up one of a pair's two errors. So, for any λ and large κ, 2κ
 * times a pair's misfit is χ²₁ where the likelihood expects χ²₂: κ̂ tends to twice the truth, and
 * its variance is twice what the information says.
 */
public final class FunctionalEstimate {
  private final FunctionalLine line;
  private final double lambda;
  private final double kappa;

  /** Fits the sample's current contents, or throws {@link NoEstimateException}. */
  public FunctionalEstimate(FunctionalLine line, ErrorConcentration solver) {
    solver.check(line.lambda());
    line.refresh();
    this.line = line;
    this.lambda = line.lambda();
    this.kappa = solver.solve(line.meanMisfit(), lambda);
  }

  /** At the uncorrected κ̂ and the fitted true angles. */
  public double logLikelihood() {
    double normalisers = Bessel.logScaledI0(kappa) + Bessel.logScaledI0(lambda * kappa);
    return -line.size()
        * (2 * StrictMath.log(Angles.TAU) + normalisers + kappa * line.meanMisfit());
  }

  public Estimates estimates() {
    int n = line.size();
    double corrected = kappa / 2;
    double firstVariance = errorVariance(corrected);
    double secondVariance = errorVariance(lambda * corrected);
    double residualVariance = secondVariance + line.beta() * line.beta() * firstVariance;

    // The fitted true angles carry noise, which widens their spread but says nothing of the slope.
    double noise = firstVariance * secondVariance / residualVariance;
    double fittedSpread = line.trueAngleVariance();
    double spread = Math.max(0, fittedSpread - noise);
    double betaVariance = residualVariance * fittedSpread / (n * spread * spread);
    double mean = line.meanTrueAngle();
    double alphaVariance = residualVariance / n + mean * mean * betaVariance;

    double information =
        Bessel.ratioDerivative(kappa) + lambda * lambda * Bessel.ratioDerivative(lambda * kappa);
    double kappaError = Math.sqrt(2 / (n * information));
    return new Estimates()
        .add("alpha", line.alpha(), Math.sqrt(alphaVariance))
        .add("beta", line.beta(), Math.sqrt(betaVariance))
        .add("kappa", kappa, kappaError)
        .add("kappa_corrected", corrected, kappaError / 2);
  }

  /** The inverse of the information that one von Mises error holds on its mean. */
  private static double errorVariance(double concentration) {
    return 1 / (concentration * Bessel.ratio(concentration));
  }
}
