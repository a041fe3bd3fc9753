package org.circpower.internal.fitting;

import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.spec.Sample;
import org.circpower.internal.spec.Summary;

/**
 * The means and covariances of a sample's two unit vectors. Variables 0 to 3 are cos θ₁, sin θ₁,
 * cos θ₂ and sin θ₂. Covariances are centred before summing, so that tight data keep their digits.
 */
public final class Moments extends Summary {
  /** Row i of the upper triangle holds column j at ROW[i] + j. */
  private static final int[] ROW = {0, 3, 5, 6};

  private final Loops loops = Loops.create();
  private final double[] weights;
  private final Phasors first;
  private final Phasors second;
  private final double[] means = new double[4];
  private final double[] products = new double[10];
  private final double inverseSize;

  private Moments(Sample sample) {
    super(sample);
    weights = Columns.ones(sample.size());
    first = new Phasors(sample.size());
    second = new Phasors(sample.size());
    inverseSize = 1.0 / sample.size();
  }

  public static Moments of(Sample sample) {
    return sample.shared(Moments.class, Moments::new);
  }

  @Override
  protected void compute() {
    loops.cosSin(sample.first(), first);
    loops.cosSin(sample.second(), second);
    means[0] = loops.dot(first.cos, weights) * inverseSize;
    means[1] = loops.dot(first.sin, weights) * inverseSize;
    means[2] = loops.dot(second.cos, weights) * inverseSize;
    means[3] = loops.dot(second.sin, weights) * inverseSize;
    loops.covariances(first, second, means, weights, products);
  }

  public double mean(int variable) {
    return means[variable];
  }

  /** With divisor n, for row ≤ column. */
  public double covariance(int row, int column) {
    return products[ROW[row] + column] * inverseSize;
  }

  /** The total variance of one side's unit vector, which is 1 − R̄². Side 0 is θ₁. */
  public double variance(int side) {
    return covariance(2 * side, 2 * side) + covariance(2 * side + 1, 2 * side + 1);
  }

  /** The mean resultant length R̄ of one side, never above 1. */
  public double resultant(int side) {
    double cos = means[2 * side];
    double sin = means[2 * side + 1];
    double square = cos * cos + sin * sin;
    return Math.sqrt(square < 0.5 ? square : 1 - variance(side));
  }

  public Phasors phasors(int side) {
    return side == 0 ? first : second;
  }

  /** 1 for each observation and 0 for the padding. */
  double[] weights() {
    return weights;
  }
}
