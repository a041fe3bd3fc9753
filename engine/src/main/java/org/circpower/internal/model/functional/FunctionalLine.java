package org.circpower.internal.model.functional;

import org.apache.commons.math3.util.FastMath;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.sample.SampleCache;
import org.circpower.internal.spec.NoEstimateException;

/**
 * The line and the true angles of Hussin's model. Whatever κ is, they minimise the misfit
 *
 * <pre>Σ [1 − cos(xᵢ − Xᵢ)] + λ Σ [1 − cos(yᵢ − α − βXᵢ)].</pre>
 *
 * <p>The minimum wanted is the local one reached from β = 1 and X = x, with the Xᵢ never wrapped.
 * Newton's method on (α, β), with each Xᵢ profiled out, gets there in about four steps. No step
 * moves a point far, so the search stays in its valley.
 */
final class FunctionalLine extends SampleCache {
  private static final double MAX_MOVE = 0.5;
  private static final int MAX_STEPS = 200;
  private static final int MAX_HALVINGS = 40;
  private static final double VERTICAL = 1e4;

  /** A mean misfit below this is rounding error. */
  private static final double EXACT_FIT = 1e-26;

  private final double lambda;
  private final double[] trueAngles;
  private final double[] lastAccepted;

  /** The line is y = level + β(X − centre), which keeps its two coefficients uncorrelated. */
  private double centre;

  private double level;
  private double beta;
  private Misfit profile = new Misfit();

  FunctionalLine(Sample sample, double lambda) {
    super(sample);
    this.lambda = lambda;
    trueAngles = new double[sample.size()];
    lastAccepted = new double[sample.size()];
  }

  int size() {
    return sample.size();
  }

  double lambda() {
    return lambda;
  }

  double alpha() {
    return Angles.wrap(level - beta * centre);
  }

  double beta() {
    return beta;
  }

  /** The misfit of an average pair: 1 + λ − c, in the paper's notation. */
  double meanMisfit() {
    return profile.misfit / size();
  }

  double meanTrueAngle() {
    return centre + profile.offsets / size();
  }

  double trueAngleVariance() {
    double mean = profile.offsets / size();
    return profile.squaredOffsets / size() - mean * mean;
  }

  @Override
  protected void compute() {
    start();
    for (int step = 0; step < MAX_STEPS && Math.abs(beta) < VERTICAL; step++) {
      boolean converged = descend();
      if (meanMisfit() < EXACT_FIT * (1 + lambda)) {
        throw new NoEstimateException(
            "the pairs lie exactly on a line, so the likelihood is unbounded in kappa");
      }
      if (converged) {
        return;
      }
    }
    throw new NoEstimateException(
        "the likelihood has no maximum near beta = 1: the line turns vertical");
  }

  private void start() {
    double[] x = sample.first();
    double[] y = sample.second();
    double sum = 0;
    double cos = 0;
    double sin = 0;
    boolean varies = false;
    for (int i = 0; i < size(); i++) {
      trueAngles[i] = x[i];
      sum += x[i];
      cos += FastMath.cos(y[i] - x[i]);
      sin += FastMath.sin(y[i] - x[i]);
      varies |= x[i] != x[0];
    }
    if (!varies) {
      throw new NoEstimateException("the first angle is constant, so the line has no slope");
    }
    centre = sum / size();
    level = centre + Angles.direction(cos, sin);
    beta = 1;
    profile = profileTrueAngles();
  }

  /** One damped Newton step. Returns whether nothing is left to gain. */
  private boolean descend() {
    Misfit from = profile;
    LineStep step = from.isConvex() ? from.newtonStep() : from.scoringStep();
    boolean last = step.level * from.byLevel + step.beta * from.byBeta <= 1e-12 * from.misfit;
    double move = Math.abs(step.level) + Math.abs(step.beta) * from.reach;
    double share = Math.min(1, MAX_MOVE / move);
    double fromLevel = level;
    double fromBeta = beta;
    System.arraycopy(trueAngles, 0, lastAccepted, 0, size());
    for (int halving = 0; halving < MAX_HALVINGS; halving++, share /= 2) {
      level = fromLevel + share * step.level;
      beta = fromBeta + share * step.beta;
      profile = profileTrueAngles();
      if (last || profile.misfit < from.misfit) {
        return last;
      }
      System.arraycopy(lastAccepted, 0, trueAngles, 0, size());
    }
    return true;
  }

  private Misfit profileTrueAngles() {
    Misfit sums = new Misfit();
    for (int i = 0; i < size(); i++) {
      settle(i, sums);
    }
    return sums;
  }

  /** Moves one true angle to the nearest minimum of its misfit (the paper's equation 2). */
  private void settle(int i, Misfit sums) {
    double maxMove = MAX_MOVE / Math.max(1, Math.abs(beta));
    for (int step = 0; ; step++) {
      double offset = trueAngles[i] - centre;
      double delta = sample.first()[i] - trueAngles[i];
      double epsilon = sample.second()[i] - level - beta * offset;
      double sinDelta = FastMath.sin(delta);
      double cosDelta = FastMath.cos(delta);
      double sinEpsilon = FastMath.sin(epsilon);
      double cosEpsilon = FastMath.cos(epsilon);
      double pull = sinDelta + lambda * beta * sinEpsilon;
      double curvature = cosDelta + lambda * beta * beta * cosEpsilon;
      double move = pull == 0 ? 0 : pull / Math.max(curvature, Math.abs(pull) / maxMove);
      if (Math.abs(move) < 1e-12 * maxMove || step == MAX_STEPS) {
        sums.misfit += versine(cosDelta, sinDelta) + lambda * versine(cosEpsilon, sinEpsilon);
        sums.add(offset, lambda * cosEpsilon, lambda * sinEpsilon, curvature);
        return;
      }
      trueAngles[i] += move;
    }
  }

  private static double versine(double cos, double sin) {
    return cos > 0 ? sin * sin / (1 + cos) : 1 - cos;
  }

  private record LineStep(double level, double beta) {}

  /** The misfit at the best true angles, with its negated gradient and its Hessian. */
  private final class Misfit {
    double misfit;
    double byLevel;
    double byBeta;
    double levelLevel;
    double levelBeta;
    double betaBeta;
    double offsets;
    double squaredOffsets;
    double reach;

    /** Adds a pair, given λ cos ε, λ sin ε and the misfit's second derivative in its X. */
    void add(double offset, double cos, double sin, double curvature) {
      double levelCoupling = beta * cos;
      double betaCoupling = beta * cos * offset - sin;
      byLevel += sin;
      byBeta += sin * offset;
      levelLevel += cos - levelCoupling * levelCoupling / curvature;
      levelBeta += cos * offset - levelCoupling * betaCoupling / curvature;
      betaBeta += cos * offset * offset - betaCoupling * betaCoupling / curvature;
      offsets += offset;
      squaredOffsets += offset * offset;
      reach = Math.max(reach, Math.abs(offset));
    }

    boolean isConvex() {
      return levelLevel > 0 && levelLevel * betaBeta > levelBeta * levelBeta;
    }

    LineStep newtonStep() {
      return solve(levelLevel, levelBeta, betaBeta);
    }

    /**
     * The step with the Hessian that would hold if the errors were small. That Hessian is always
     * positive definite.
     */
    LineStep scoringStep() {
      double weight = lambda / (1 + lambda * beta * beta);
      return solve(weight * size(), weight * offsets, weight * squaredOffsets);
    }

    private LineStep solve(double first, double cross, double second) {
      double determinant = first * second - cross * cross;
      if (!(determinant > 0)) {
        throw new NoEstimateException("the fitted true angles coincide, so the line has no slope");
      }
      return new LineStep(
          (second * byLevel - cross * byBeta) / determinant,
          (first * byBeta - cross * byLevel) / determinant);
    }
  }
}
