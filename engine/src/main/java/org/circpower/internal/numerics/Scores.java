package org.circpower.internal.numerics;

/** A column of uniform scores u = 2πF(θ), up to a common shift, with their first derivatives. */
public final class Scores {
  public final double[] value;

  /** ∂u/∂κ. */
  public final double[] slope;

  /** ∂u/∂θ, which is 2π times the density. */
  public final double[] density;

  public Scores(int n) {
    value = Columns.zeros(n);
    slope = Columns.zeros(n);
    density = Columns.zeros(n);
  }
}
