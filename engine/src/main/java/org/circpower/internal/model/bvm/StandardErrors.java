package org.circpower.internal.model.bvm;

import java.util.Arrays;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.statistics.Moments;

/**
 * Standard errors of a bvm fit, in the order of {@link BvmMaximum#PARAMETERS}. They are NaN where
 * the information is singular, as it is with fewer pairs than parameters.
 */
final class StandardErrors {
  private static final int COUNT = 6;
  private static final int MU12 = 4;
  private static final int KAPPA12 = 5;
  private static final int[] ALL = {0, 1, 2, 3, MU12, KAPPA12};
  private static final int[] WITHOUT_MU12 = {0, 1, 2, 3, KAPPA12};

  private final ProfileEvaluator columns;
  private final ProfileLikelihood profile;
  private final BvmMaximum estimate;
  private final double bindingRatio;

  /** For one pair: each parameter's score in its own density, and φ's derivatives. */
  private final double[] own = new double[COUNT];

  private final double[] phiSlopes = new double[COUNT];

  private StandardErrors(Sample sample, BvmMaximum estimate) {
    this.estimate = estimate;
    this.bindingRatio = Bessel.ratio(estimate.kappa12());
    Moments moments = Moments.of(sample);
    moments.refresh();
    columns = ProfileEvaluator.of(moments);
    profile =
        columns.evaluateAlone(
            MarginPoint.of(estimate.mu1(), estimate.kappa1()),
            MarginPoint.of(estimate.mu2(), estimate.kappa2()),
            new Binding(estimate.q(), estimate.mu12()));
  }

  /** From the empirical information, the sum of the outer products of the pairs' scores. */
  static double[] joint(Sample sample, BvmMaximum estimate) {
    return hasNone(estimate) ? none() : new StandardErrors(sample, estimate).fromInformation(ALL);
  }

  /** The same with μ₁₂ held, which gets NaN. */
  static double[] knownBindingMean(Sample sample, BvmMaximum estimate) {
    return hasNone(estimate)
        ? none()
        : new StandardErrors(sample, estimate).fromInformation(WITHOUT_MU12);
  }

  /** The sandwich estimate, which carries the margins' error into the binding density's. */
  static double[] twoStage(Sample sample, BvmMaximum estimate) {
    return hasNone(estimate) ? none() : new StandardErrors(sample, estimate).fromSandwich();
  }

  private double[] fromInformation(int[] free) {
    double[][] information = new double[COUNT][COUNT];
    double[] score = new double[COUNT];
    for (int i = 0; i < profile.n; i++) {
      scorePair(i);
      for (int a = 0; a < COUNT; a++) {
        score[a] = own[a] - own[MU12] * phiSlopes[a];
      }
      addOuterProduct(score, information);
    }
    RealMatrix matrix = MatrixUtils.createRealMatrix(information).getSubMatrix(free, free);
    return roots(invert(matrix), free);
  }

  private double[] fromSandwich() {
    double[][] bread = new double[COUNT][COUNT];
    double[][] meat = new double[COUNT][COUNT];
    for (int i = 0; i < profile.n; i++) {
      scorePair(i);
      addOuterProduct(own, meat);
      for (int a = 0; a < MU12; a++) {
        bread[MU12][a] -= estimate.kappa12() * columns.residuals.cos[i] * phiSlopes[a];
        bread[KAPPA12][a] += columns.residuals.sin[i] * phiSlopes[a];
      }
    }
    double[] values = estimate.values();
    for (int mu = 0; mu < COUNT; mu += 2) {
      double kappa = values[mu + 1];
      bread[mu][mu] = profile.n * kappa * Bessel.ratio(kappa);
      bread[mu + 1][mu + 1] = profile.n * Bessel.ratioDerivative(kappa);
    }
    RealMatrix inverse = invert(MatrixUtils.createRealMatrix(bread));
    return roots(
        inverse.multiply(MatrixUtils.createRealMatrix(meat)).multiply(inverse.transpose()), ALL);
  }

  private void scorePair(int i) {
    scoreMargin(profile.first, columns.first, i, 0, 1);
    scoreMargin(profile.second, columns.second, i, 2, -estimate.q());
    own[MU12] = estimate.kappa12() * columns.residuals.sin[i];
    own[KAPPA12] = columns.residuals.cos[i] - bindingRatio;
  }

  private void scoreMargin(MarginLikelihood margin, MarginColumns side, int i, int mu, int sign) {
    int origin = profile.n;
    double cos = side.phasors.cos[i];
    double sin = side.phasors.sin[i];
    own[mu] = margin.point.kappa * margin.deviationSin(cos, sin);
    own[mu + 1] = margin.deviationCos(cos, sin) - margin.ratio;
    phiSlopes[mu] = -sign * (side.scores.density[i] - side.scores.density[origin]);
    phiSlopes[mu + 1] = sign * (side.scores.slope[i] - side.scores.slope[origin]);
  }

  private static void addOuterProduct(double[] vector, double[][] sum) {
    for (int a = 0; a < COUNT; a++) {
      for (int b = 0; b < COUNT; b++) {
        sum[a][b] += vector[a] * vector[b];
      }
    }
  }

  /** Scales to a unit diagonal first: at large κ the entries differ by a factor κ³. */
  private static RealMatrix invert(RealMatrix matrix) {
    double[] scales = new double[matrix.getRowDimension()];
    Arrays.setAll(scales, a -> 1 / Math.sqrt(Math.max(matrix.getEntry(a, a), 1e-300)));
    RealMatrix scale = new DiagonalMatrix(scales);
    DecompositionSolver solver =
        new LUDecomposition(scale.multiply(matrix).multiply(scale)).getSolver();
    return solver.isNonSingular()
        ? scale.multiply(solver.getInverse()).multiply(scale)
        : matrix.scalarMultiply(Double.NaN);
  }

  private static double[] roots(RealMatrix covariance, int[] parameters) {
    double[] errors = none();
    for (int a = 0; a < parameters.length; a++) {
      errors[parameters[a]] = Math.sqrt(covariance.getEntry(a, a));
    }
    return errors;
  }

  private static boolean hasNone(BvmMaximum estimate) {
    return !Double.isFinite(estimate.lrt());
  }

  private static double[] none() {
    double[] errors = new double[COUNT];
    Arrays.fill(errors, Double.NaN);
    return errors;
  }
}
