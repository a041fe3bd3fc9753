package org.circpower.internal.model.functional;

import java.util.List;
import java.util.Map;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.numerics.Student;
import org.circpower.internal.spec.Estimate;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Parameter;

/**
 * The estimates of Hussin's model, valid until the line's sample changes.
 *
 * <p>Fitting each true angle uses up one of a pair's two errors. So, for any λ and large κ, 2κ
 * times a pair's misfit is χ²₁ where the likelihood expects χ²₂: κ̂ tends to twice the truth, and
 * its variance is twice what the information says.
 */
record FunctionalMaximum(FunctionalLine line, double lambda, double kappa) {

  private static final Parameter CORRECTED =
      Parameter.concentration(
          "kappa_corrected", "half of kappa, and the better estimate of that concentration");

  FitResult result() {
    NoisyLine fitted = NoisyLine.of(line.alpha(), line.beta(), kappa / 2, lambda);
    return new FitResult(
        estimates(),
        Map.of("lambda", lambda),
        logLikelihood(),
        FitResult.UNCOUNTED,
        Double.NaN,
        fitted);
  }

  /** At the uncorrected κ̂ and the fitted true angles. */
  private double logLikelihood() {
    double normalisers = Bessel.logScaledI0(kappa) + Bessel.logScaledI0(lambda * kappa);
    return -line.size()
        * (2 * StrictMath.log(Angles.TAU) + normalisers + kappa * line.meanMisfit());
  }

  private List<Estimate> estimates() {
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
    double widening = Student.widening(n, 2);
    return List.of(
        Estimate.of(FunctionalModel.ALPHA, line.alpha(), Math.sqrt(alphaVariance))
            .widened(widening),
        Estimate.of(FunctionalModel.BETA, line.beta(), Math.sqrt(betaVariance)).widened(widening),
        Estimate.of(FunctionalModel.KAPPA, kappa, kappaError),
        Estimate.of(CORRECTED, corrected, kappaError / 2));
  }

  /** The inverse of the information that one von Mises error holds on its mean. */
  private static double errorVariance(double concentration) {
    return 1 / (concentration * Bessel.ratio(concentration));
  }
}
