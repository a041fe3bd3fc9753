package org.circpower.internal.likelihood;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Finds a local maximum of a smooth log-likelihood from its values alone, by the BFGS method, which
 * Commons Math lacks.
 *
 * <p>Differences are taken along axes in which the observed information is the identity. So their
 * steps suit any concentration and any ridge, and at the maximum the axes give the standard errors.
 */
public final class BfgsMaximizer {
  /** The steps of the differences, in standard errors. */
  private static final double GRADIENT_STEP = 1e-4;

  private static final double CURVATURE_STEP = 1e-2;

  private static final double FIRST_AXIS = 1e-2;

  /** The length of an axis along which the function is flat. */
  private static final double LONGEST_AXIS = 10;

  private static final double LONGEST_MOVE = 1;
  private static final int MOST_MOVES = 100;
  private static final int MOST_SHORTENINGS = 12;
  private static final int MOST_ROUNDS = 12;

  private final ToDoubleFunction<double[]> function;
  private final int size;
  private RealVector point;
  private double logLikelihood;

  /** One in each column. */
  private RealMatrix axes;

  /** Whether their last alignment changed their lengths little, and so was accurate. */
  private boolean axesSettled;

  /** The function may be −∞ where there is no likelihood. */
  BfgsMaximizer(ToDoubleFunction<double[]> function, double[] start) {
    this.function = function;
    size = start.length;
    point = new ArrayRealVector(start);
    logLikelihood = at(point);
    axes = MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(FIRST_AXIS);
  }

  /**
   * Roughly, the maximum of a resample's function, whose standard errors are so many times ours.
   */
  double[] nearbyMaximum(ToDoubleFunction<double[]> other, double scale) {
    BfgsMaximizer nearby = new BfgsMaximizer(other, point());
    nearby.axes = axes.scalarMultiply(scale);
    nearby.maximize(1e-2);
    return nearby.point();
  }

  /** Goes near enough to the local maximum to compare it with others. */
  BfgsMaximizer explore() {
    for (int round = 0; round < MOST_ROUNDS && alignAxes(); round++) {
      double before = logLikelihood;
      if (maximize(1e-4) || logLikelihood - before < 1e-3) {
        break;
      }
    }
    return this;
  }

  /** Goes to the local maximum, and leaves the axes as they are there. */
  BfgsMaximizer polish() {
    for (int round = 0; round < MOST_ROUNDS && alignAxes(); round++) {
      double before = logLikelihood;
      maximize(1e-9);
      if (axesSettled && logLikelihood - before < 1e-5) {
        break;
      }
    }
    return this;
  }

  double[] point() {
    return point.toArray();
  }

  double logLikelihood() {
    return logLikelihood;
  }

  double standardError(int coordinate) {
    return axes.getRowVector(coordinate).getNorm();
  }

  /** False if the function is not finite all around. */
  private boolean alignAxes() {
    RealVector[] steps = new RealVector[size];
    double[] rises = new double[size];
    RealMatrix curvature = MatrixUtils.createRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      steps[i] = axes.getColumnVector(i).mapMultiply(CURVATURE_STEP);
      rises[i] = at(point.add(steps[i])) - logLikelihood;
      curvature.setEntry(i, i, logLikelihood - at(point.subtract(steps[i])) - rises[i]);
      for (int j = 0; j < i; j++) {
        double cross =
            rises[i] + rises[j] + (logLikelihood - at(point.add(steps[i]).add(steps[j])));
        curvature.setEntry(i, j, cross);
        curvature.setEntry(j, i, cross);
      }
    }
    if (!Double.isFinite(curvature.getFrobeniusNorm())) {
      return false;
    }
    EigenDecomposition eigen = new EigenDecomposition(curvature);
    axes = axes.multiply(eigen.getV());
    axesSettled = true;
    for (int i = 0; i < size; i++) {
      RealVector axis = axes.getColumnVector(i);
      double unit = CURVATURE_STEP / Math.sqrt(Math.abs(eigen.getRealEigenvalue(i)));
      double stretch = Math.min(unit, LONGEST_AXIS / axis.getNorm());
      axes.setColumnVector(i, axis.mapMultiply(stretch));
      axesSettled &= Math.abs(stretch - 1) < 0.2;
    }
    return true;
  }

  /** True once twice the gain that a step promises is below the tolerance. */
  private boolean maximize(double tolerance) {
    RealMatrix inverse = MatrixUtils.createRealIdentityMatrix(size);
    RealVector gradient = gradient();
    for (int move = 0; move < MOST_MOVES; move++) {
      RealVector direction = inverse.operate(gradient);
      double promise = direction.dotProduct(gradient);
      if (promise < tolerance) {
        return true;
      }
      double share = Double.isFinite(promise) ? advance(axes.operate(direction), promise) : 0;
      if (share == 0) {
        return false;
      }
      RealVector next = gradient();
      inverse = updated(inverse, direction.mapMultiply(share), gradient.subtract(next));
      gradient = next;
    }
    return false;
  }

  /** Takes as much of the step as gains by Armijo's rule, and returns that share. */
  private double advance(RealVector step, double promise) {
    double share = Math.min(1, LONGEST_MOVE / step.getLInfNorm());
    for (int attempt = 0; attempt < MOST_SHORTENINGS; attempt++, share /= 3) {
      RealVector trial = point.combine(1, share, step);
      double reached = at(trial);
      if (reached > logLikelihood + 1e-4 * share * promise) {
        point = trial;
        logLikelihood = reached;
        return share;
      }
    }
    return 0;
  }

  /** Nocedal and Wright (2006), equation 6.17. Where the function is convex, steps just grow. */
  private static RealMatrix updated(RealMatrix inverse, RealVector step, RealVector fall) {
    double curvature = step.dotProduct(fall);
    if (!(curvature > 0)) {
      return inverse.add(step.outerProduct(step).scalarMultiply(1 / step.dotProduct(step)));
    }
    RealVector image = inverse.operate(fall);
    RealVector half = step.combine((1 + fall.dotProduct(image) / curvature) / 2, -1, image);
    RealMatrix change = step.mapDivide(curvature).outerProduct(half);
    return inverse.add(change).add(change.transpose());
  }

  /** Forward differences, corrected for the curvature of −1. */
  private RealVector gradient() {
    RealVector gradient = new ArrayRealVector(size);
    for (int i = 0; i < size; i++) {
      double rise = at(point.combine(1, GRADIENT_STEP, axes.getColumnVector(i))) - logLikelihood;
      gradient.setEntry(i, rise / GRADIENT_STEP + GRADIENT_STEP / 2);
    }
    return gradient;
  }

  private double at(RealVector where) {
    return function.applyAsDouble(where.toArray());
  }
}
