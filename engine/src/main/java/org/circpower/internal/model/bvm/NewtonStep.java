package org.circpower.internal.model.bvm;

import static org.circpower.internal.model.bvm.ProfileDerivatives.SIZE;
import static org.circpower.internal.model.bvm.ProfileDerivatives.at;

/**
 * An ascending step from given derivatives: Newton's where the profile is concave, else a damped
 * one.
 */
final class NewtonStep {
  final double[] direction = new double[SIZE];

  /** The margins' Fisher information, which gives the variables a common scale. */
  final double[] metric = new double[SIZE];

  private final ProfileDerivatives derivatives;
  private final int variables;

  private boolean exact;
  private double gain;
  private double flatness;

  NewtonStep(ProfileDerivatives derivatives, int variables) {
    this.derivatives = derivatives;
    this.variables = variables;
  }

  /** Sets the direction, and returns the gain that the quadratic model promises for it. */
  double compute() {
    exact = solve(1, 0);
    return exact ? gain : computeDamped();
  }

  /** Whether the step used the true Hessian, so that a small gain marks a maximum. */
  boolean isExact() {
    return exact;
  }

  /**
   * For a search in two variables: the determinant of {@link #metric} over that of the curvature.
   * It is large at a flat maximum.
   */
  double flatness() {
    return flatness;
  }

  /** The squared length of the step, measured by the information in one observation. */
  double squaredLength() {
    double square = 0;
    for (int a = 0; a < SIZE; a++) {
      square += metric[a] * direction[a] * direction[a];
    }
    return square;
  }

  private double computeDamped() {
    // Without the rank-one term this is Gauss and Newton's step, which is right when φ is tight.
    double weight = 0.75;
    double damping = 0;
    while (!solve(weight, damping)) {
      damping = weight > 0 ? 0 : 4 * damping + 0.5;
      weight = 0;
      if (Double.isInfinite(damping)) {
        return Double.NaN;
      }
    }
    return gain;
  }

  /**
   * Solves by the factorisation LDL′, unless the matrix is not positive definite. It is written out
   * because loops this short cost more than their arithmetic: i is 1/D, e is LD and z is L⁻¹g.
   */
  private boolean solve(double weight, double damping) {
    double[] g = derivatives.gradient;
    double i0 = 1 / diagonal(0, weight, damping);
    double e10 = entry(1, 0, weight);
    double l10 = e10 * i0;
    double i1 = 1 / (diagonal(1, weight, damping) - e10 * l10);
    double z0 = g[0];
    double z1 = g[1] - l10 * z0;
    if (variables == 2) {
      direction[1] = z1 * i1;
      direction[0] = z0 * i0 - l10 * direction[1];
      gain = (z0 * z0 * i0 + z1 * z1 * i1) / 2;
      flatness = metric[0] * i0 * metric[1] * i1;
      return isPivot(i0) && isPivot(i1);
    }
    double e20 = entry(2, 0, weight);
    double e21 = entry(2, 1, weight) - e20 * l10;
    double l20 = e20 * i0;
    double l21 = e21 * i1;
    double i2 = 1 / (diagonal(2, weight, damping) - e20 * l20 - e21 * l21);
    double e30 = entry(3, 0, weight);
    double e31 = entry(3, 1, weight) - e30 * l10;
    double e32 = entry(3, 2, weight) - e30 * l20 - e31 * l21;
    double l30 = e30 * i0;
    double l31 = e31 * i1;
    double l32 = e32 * i2;
    double i3 = 1 / (diagonal(3, weight, damping) - e30 * l30 - e31 * l31 - e32 * l32);
    double z2 = g[2] - l20 * z0 - l21 * z1;
    double z3 = g[3] - l30 * z0 - l31 * z1 - l32 * z2;
    direction[3] = z3 * i3;
    direction[2] = z2 * i2 - l32 * direction[3];
    direction[1] = z1 * i1 - l21 * direction[2] - l31 * direction[3];
    direction[0] = z0 * i0 - l10 * direction[1] - l20 * direction[2] - l30 * direction[3];
    gain = (z0 * z0 * i0 + z1 * z1 * i1 + z2 * z2 * i2 + z3 * z3 * i3) / 2;
    return isPivot(i0) && isPivot(i1) && isPivot(i2) && isPivot(i3);
  }

  private double entry(int a, int b, double rankOneWeight) {
    double[] slope = derivatives.meanCosSlope;
    return derivatives.curvature[at(a, b)]
        - slope[a] * slope[b] * (rankOneWeight * derivatives.bend);
  }

  private double diagonal(int a, double rankOneWeight, double damping) {
    return entry(a, a, rankOneWeight) + damping * metric[a];
  }

  private static boolean isPivot(double inverse) {
    return inverse > 0 && inverse < Double.POSITIVE_INFINITY;
  }
}
