package org.circpower.internal.statistics;

/**
 * Three sums of a doubly centred n × n matrix K. Those of two such matrices give the mean and
 * variance of ⟨K, L⟩ over all permutations of the rows and columns of one.
 */
public final class GramSums {
  public double trace;
  public double squaredNorm;

  /** The sum of the diagonal's squares. */
  public double squaredDiagonal;

  private final double n;

  public GramSums(int n) {
    this.n = n;
  }

  double meanProduct(GramSums other) {
    return trace * other.trace / (n - 1);
  }

  /** A term for how the eigenvalues differ, and one for how the diagonal's entries do. */
  double varianceOfProduct(GramSums other) {
    double spectra =
        2 * spectralSpread() * other.spectralSpread() / ((n - 1) * (n - 1) * (n + 1) * (n - 2));
    double diagonals = diagonalSpread() * other.diagonalSpread();
    return n < 4 ? spectra : spectra + diagonals / ((n + 1) * n * (n - 1) * (n - 2) * (n - 3));
  }

  /** The standard normal value that is about as rare as this value of ⟨K, L⟩. */
  public double normalScore(double product, GramSums other) {
    return Surprisal.normalScore(product, meanProduct(other), varianceOfProduct(other));
  }

  private double spectralSpread() {
    return (n - 1) * squaredNorm - trace * trace;
  }

  private double diagonalSpread() {
    return n * (n + 1) * squaredDiagonal - (n - 1) * (trace * trace + 2 * squaredNorm);
  }
}
