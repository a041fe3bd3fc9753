package org.circpower.internal.model.bvm;

import org.circpower.internal.statistics.Moments;

/**
 * Newton's method with backtracking on the profile likelihood, from one start to one maximum. It
 * has one lane of a {@link NewtonMaximizer}, and stops whenever it needs an evaluation.
 */
final class NewtonSearch {
  /** What a search may change, and the smallest κ at which its derivatives keep their digits. */
  enum FreeParameters {
    NONE(0, 0),
    CONCENTRATIONS(2, 1e-10),
    MEANS_AND_CONCENTRATIONS(4, 1e-6);

    final int variables;
    private final double floor;

    FreeParameters(int variables, double floor) {
      this.variables = variables;
      this.floor = floor;
    }
  }

  /** What the last evaluation showed. */
  private enum Verdict {
    HIGHER,
    TOO_FAR,
    ENDED
  }

  /** A gain in total log-likelihood too small to tell from the error of the scores. */
  private static final double IMPERCEPTIBLE = 1e-10;

  private static final double SHARP = 2.5;
  private static final int MAX_STEPS = 500;
  private static final double MAX_STEP_LENGTH = 1;

  /** The highest point so far, and in the end the maximum. */
  final MarginPoint first = new MarginPoint();

  final MarginPoint second = new MarginPoint();

  /** The last evaluation. */
  final ProfileLikelihood profile;

  /** The likelihood ratio, against the margins at the start, above which the search ends. */
  double ceiling = Double.POSITIVE_INFINITY;

  private final ProfileEvaluator evaluator;
  private final int lane;
  private final FreeParameters free;
  private final ProfileDerivatives derivatives;
  private final NewtonStep step;
  private final MarginPoint trialFirst = new MarginPoint();
  private final MarginPoint trialSecond = new MarginPoint();
  private double tolerance;
  private boolean fromMarginalFit;
  private Verdict verdict = Verdict.ENDED;
  private int steps;
  private double value;
  private double marginsAtStart;
  private double gain;
  private double share;

  NewtonSearch(ProfileEvaluator evaluator, int lane, Binding binding, FreeParameters free) {
    this.evaluator = evaluator;
    this.lane = lane;
    this.free = free;
    profile = evaluator.profile(lane);
    derivatives = new ProfileDerivatives(evaluator, lane, binding);
    step = new NewtonStep(derivatives, free.variables);
  }

  /**
   * Starts from {@link #first} and {@link #second}.
   *
   * @param promise the search ends when a step's predicted gain in total log-likelihood is below
   *     this, and adds that gain without evaluating it
   * @param atMarginalFit whether the start maximises the margins' own likelihood
   */
  void begin(Moments sample, double promise, boolean atMarginalFit) {
    tolerance = promise;
    fromMarginalFit = atMarginalFit;
    steps = 0;
    evaluator.load(lane, sample).moveTo(first, second, free.floor);
  }

  /** Takes in an evaluation, and returns whether it is a new highest point to go on from. */
  boolean judge() {
    if (steps == 0) {
      marginsAtStart = profile.marginsValue();
    } else if (!(profile.value() > value)) {
      verdict = Verdict.TOO_FAR;
      return false;
    }
    value = profile.value();
    verdict = Verdict.ENDED;
    if (free == FreeParameters.NONE || (steps == 0 && fromMarginalFit && profile.kappa12() == 0)) {
      return false;
    }
    first.set(profile.first.point);
    second.set(profile.second.point);
    if (value != Double.POSITIVE_INFINITY && !isAboveCeiling() && ++steps <= MAX_STEPS) {
      verdict = Verdict.HIGHER;
    }
    return verdict == Verdict.HIGHER;
  }

  /** Call this after {@link #judge} and {@link ProfileEvaluator#sumForDerivatives}. */
  void differentiate() {
    if (verdict == Verdict.HIGHER) {
      derivatives.compute(free.variables);
      prepare(profile.first, 0);
      prepare(profile.second, 1);
    }
  }

  boolean isAboveCeiling() {
    return 2.0 * profile.n * (value - marginsAtStart) > ceiling;
  }

  /** Call this after {@link #differentiate}. */
  void planStep() {
    if (verdict == Verdict.HIGHER) {
      gain = step.compute();
    }
  }

  /**
   * Call this after {@link #planStep}. Returns whether the search has moved to a point that needs
   * evaluating.
   */
  boolean proceed() {
    if (verdict != Verdict.HIGHER) {
      share /= 2;
      return verdict == Verdict.TOO_FAR && tryStep();
    }
    if (gain * profile.n < tolerance && step.isExact() && crossesNoBoundary()) {
      move(first, 0, 1, first);
      move(second, 1, 1, second);
      value += gain;
      return false;
    }
    double squaredLength = step.squaredLength();
    share = squaredLength > MAX_STEP_LENGTH ? Math.sqrt(MAX_STEP_LENGTH / squaredLength) : 1;
    return tryStep();
  }

  /** The sample's position in its batch. */
  int position() {
    return profile.moments.position();
  }

  /** The profile at the maximum, or +∞ where it is unbounded. */
  double value() {
    return value;
  }

  /** The margins' own log-likelihood at the start. */
  double marginsAtStart() {
    return marginsAtStart;
  }

  /**
   * Whether the maximum over κ₁ and κ₂ is inside their range, and too sharp to have a close rival.
   */
  boolean isSharp() {
    return verdict == Verdict.HIGHER
        && profile.kappa12() > 0
        && first.kappa > free.floor
        && second.kappa > free.floor
        && step.isExact()
        && step.flatness() < SHARP;
  }

  /** The variance of φ at the angles (0, 0) that results from the error in κ₁ and κ₂. */
  double squaredTurn() {
    double firstSlope = evaluator.first.scores.slope[evaluator.origin(lane)];
    double secondSlope = evaluator.second.scores.slope[evaluator.origin(lane)];
    return firstSlope * firstSlope / profile.first.information
        + secondSlope * secondSlope / profile.second.information;
  }

  /** The variance of M, the mean of cos(φ − μ₁₂), that results from the error in κ₁ and κ₂. */
  double squaredSlope() {
    if (verdict != Verdict.HIGHER) {
      evaluator.sumForDerivatives();
      derivatives.compute(free.variables);
    }
    double[] slope = derivatives.meanCosSlope;
    return slope[0] * slope[0] / profile.first.information
        + slope[1] * slope[1] / profile.second.information;
  }

  private void prepare(MarginLikelihood margin, int k) {
    double kappa = margin.point.kappa;
    step.metric[k] = margin.information;
    if (free == FreeParameters.MEANS_AND_CONCENTRATIONS) {
      double inverse = 1 / kappa;
      step.metric[k + 2] = margin.ratio * inverse;
      derivatives.toCartesian(k, inverse);
    } else if (kappa <= free.floor && derivatives.gradient[k] <= 0) {
      derivatives.hold(k);
    }
  }

  /** Whether the step stays clear of κ₁, κ₂ or κ₁₂ = 0, where the quadratic model ends. */
  private boolean crossesNoBoundary() {
    return (derivatives.meanCosAfter(step.direction) > 0) == (profile.meanCos() > 0)
        && (free != FreeParameters.CONCENTRATIONS
            || (first.kappa + step.direction[0] >= 0 && second.kappa + step.direction[1] >= 0));
  }

  private boolean tryStep() {
    if (!(share * gain * profile.n > IMPERCEPTIBLE)) {
      return false;
    }
    move(first, 0, share, trialFirst);
    move(second, 1, share, trialSecond);
    profile.moveTo(trialFirst, trialSecond, free.floor);
    return true;
  }

  private void move(MarginPoint from, int k, double part, MarginPoint to) {
    double along = from.kappa + part * step.direction[k];
    if (free == FreeParameters.CONCENTRATIONS) {
      to.set(from);
      to.kappa = along > 0 ? along : 0;
    } else {
      double across = part * step.direction[k + 2];
      to.setCartesian(along * from.cos - across * from.sin, along * from.sin + across * from.cos);
    }
  }
}
