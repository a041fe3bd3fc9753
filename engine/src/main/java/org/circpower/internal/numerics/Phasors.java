package org.circpower.internal.numerics;

/** The cosines and sines of a column of angles. */
public final class Phasors {
  public final double[] cos;
  public final double[] sin;

  public Phasors(int n) {
    cos = Columns.zeros(n);
    sin = Columns.zeros(n);
  }
}
