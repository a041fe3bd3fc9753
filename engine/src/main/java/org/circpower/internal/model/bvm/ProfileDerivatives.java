package org.circpower.internal.model.bvm;

import org.circpower.internal.numerics.Bessel;
import org.circpower.internal.numerics.LaneValues;

/**
 * The gradient and curvature of a {@link ProfileLikelihood} where it was last evaluated, in the
 * variables (κ₁, κ₂, μ₁, μ₂), or in the first two alone.
 *
 * <p>The profile is the margins' part plus h(M), with h′ = κ₁₂ and h″ = 1/A′(κ₁₂). Write c and s
 * for the cosine and sine of φ − μ₁₂, ⟨·⟩ for a mean, and dₐ for ∂(φ − μ₁₂)/∂a. Then Mₐ = −⟨s dₐ⟩
 * and M_ab = −⟨c dₐ d_b⟩ − ⟨s d_ab⟩. The scores' second derivatives need no series: with t = θ − μ
 * and f = ∂u/∂θ, Bessel's equation gives u_κκ = (f sin t − u_κ)/κ − 2A u_κ, and u_κμ = −f (cos t −
 * A) and u_μμ = −κ f sin t.
 */
final class ProfileDerivatives {
  static final int SIZE = 4;

  final double[] gradient = new double[SIZE];

  /** The lower triangle of minus the Hessian, without the term h″MₐM_b. */
  final double[] curvature = new double[SIZE * SIZE];

  /** Mₐ. */
  final double[] meanCosSlope = new double[SIZE];

  /** h″. */
  double bend;

  private final ProfileEvaluator evaluator;
  private final int lane;
  private final Binding binding;
  private final ProfileLikelihood profile;

  /**
   * dₐ is the scores' derivative less this: its value at the angle 0, or the move of a free μ₁₂.
   */
  private final double[] centre = new double[SIZE];

  /** ⟨c·⟩ and ⟨s·⟩ of the scores' derivatives. */
  private final double[] cosMeans = new double[SIZE];

  private final double[] sinMeans = new double[SIZE];

  ProfileDerivatives(ProfileEvaluator evaluator, int lane, Binding binding) {
    this.evaluator = evaluator;
    this.lane = lane;
    this.binding = binding;
    profile = evaluator.profile(lane);
  }

  static int at(int row, int column) {
    return row * SIZE + column;
  }

  /** Call this after {@link ProfileEvaluator#sumForDerivatives}. */
  void compute(int variables) {
    boolean means = variables == SIZE;
    int sign = -binding.q();
    double kappa12 = profile.kappa12();
    double meanCos = profile.meanCos();
    bend = kappa12 == 0 ? 0 : 1 / Bessel.ratioDerivative(kappa12, meanCos);
    averageWithinMargin(profile.first, evaluator.first, evaluator.firstSums, 0, 1, means);
    averageWithinMargin(profile.second, evaluator.second, evaluator.secondSums, 1, sign, means);
    averageAcrossMargins(sign, means);
    applyChainRule(0);
    applyChainRule(1);
    if (means) {
      applyChainRule(2);
      applyChainRule(3);
    }
    addOwnLikelihood(profile.first, 0, means);
    addOwnLikelihood(profile.second, 1, means);
  }

  /** Holds κ₁ or κ₂ fixed, in a search over only these two. */
  void hold(int k) {
    gradient[k] = 0;
    meanCosSlope[k] = 0;
    curvature[at(1, 0)] = 0;
    curvature[at(k, k)] = 1;
  }

  /** M after a step, to first order. */
  double meanCosAfter(double[] step) {
    double meanCos = profile.meanCos();
    for (int a = 0; a < SIZE; a++) {
      meanCos += meanCosSlope[a] * step[a];
    }
    return meanCos;
  }

  /** Starts the margin's block of the curvature as ⟨c dₐ d_b⟩ + ⟨s d_ab⟩, not yet centred. */
  private void averageWithinMargin(
      MarginLikelihood margin,
      MarginColumns columns,
      LaneValues sums,
      int k,
      int sign,
      boolean means) {
    int origin = evaluator.origin(lane);
    double slope = columns.scores.slope[origin];
    double density = columns.scores.density[origin];
    double s = profile.meanSin();
    double sSlope = mean(sums, 0) - s * slope;
    double sfSin = mean(sums, 2) - s * density * columns.phasors.sin[origin];
    double sfCos = mean(sums, 3) - s * density * columns.phasors.cos[origin];
    double sDensitySin = margin.deviationSin(sfCos, sfSin);
    double kappa = margin.point.kappa;
    boolean free = binding.isFree() && profile.meanCos() > 0;
    double perMeanCos = free ? 1 / profile.meanCos() : 0;

    sinMeans[k] = sign * mean(sums, 0);
    cosMeans[k] = sign * mean(sums, 4);
    centre[k] = free ? cosMeans[k] * perMeanCos : sign * slope;
    curvature[at(k, k)] =
        mean(sums, 6) + sign * ((sDensitySin - sSlope) / kappa - 2 * margin.ratio * sSlope);
    if (means) {
      int m = k + 2;
      double sDensity = mean(sums, 1) - s * density;
      double sDensityCos = margin.deviationCos(sfCos, sfSin);
      sinMeans[m] = -sign * mean(sums, 1);
      cosMeans[m] = -sign * mean(sums, 5);
      centre[m] = free ? cosMeans[m] * perMeanCos : -sign * density;
      curvature[at(m, k)] = -mean(sums, 7) - sign * (sDensityCos - margin.ratio * sDensity);
      curvature[at(m, m)] = mean(sums, 8) - sign * kappa * sDensitySin;
    }
  }

  private void averageAcrossMargins(int sign, boolean means) {
    LaneValues sums = evaluator.crossSums;
    curvature[at(1, 0)] = sign * mean(sums, 0);
    if (means) {
      curvature[at(3, 0)] = -sign * mean(sums, 1);
      curvature[at(2, 1)] = -sign * mean(sums, 2);
      curvature[at(3, 2)] = sign * mean(sums, 3);
    }
  }

  private double mean(LaneValues sums, int row) {
    return sums.total(row, lane) * profile.inverseSize;
  }

  /** Centres a row's means, which gives Mₐ and −M_ab, and makes them the derivatives of h(M). */
  private void applyChainRule(int a) {
    double kappa12 = profile.kappa12();
    double slope = centre[a] * profile.meanSin() - sinMeans[a];
    meanCosSlope[a] = slope;
    gradient[a] = kappa12 * slope;
    for (int b = 0; b <= a; b++) {
      double centring =
          centre[a] * (centre[b] * profile.meanCos() - cosMeans[b]) - centre[b] * cosMeans[a];
      curvature[at(a, b)] = kappa12 * (curvature[at(a, b)] + centring);
    }
  }

  private void addOwnLikelihood(MarginLikelihood margin, int k, boolean means) {
    double meanCos = 1 - margin.meanVersine;
    gradient[k] += meanCos - margin.ratio;
    curvature[at(k, k)] += margin.information;
    if (means) {
      int m = k + 2;
      gradient[m] += margin.point.kappa * margin.meanSine;
      curvature[at(m, k)] -= margin.meanSine;
      curvature[at(m, m)] += margin.point.kappa * meanCos;
    }
  }

  /**
   * Replaces a margin's μ by the Cartesian coordinate across its mean direction. With κ, the one
   * along it, the likelihood is then smooth through κ = 0.
   *
   * @param inverse 1/κ
   */
  void toCartesian(int k, double inverse) {
    int m = k + 2;
    gradient[m] *= inverse;
    meanCosSlope[m] *= inverse;
    for (int other = 0; other < SIZE; other++) {
      curvature[at(Math.max(m, other), Math.min(m, other))] *= inverse;
    }
    curvature[at(m, k)] += gradient[m] * inverse;
    curvature[at(m, m)] = (curvature[at(m, m)] - gradient[k]) * inverse;
  }
}
