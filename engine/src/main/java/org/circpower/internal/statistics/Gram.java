package org.circpower.internal.statistics;

/**
 * A margin's doubly centred matrix K of kernel values, in some form. Three sums of each of two such
 * matrices give the mean and variance of ⟨K, L⟩ over all permutations of one variable.
 */
abstract class Gram extends SortedMarginCache {
  double trace;
  double squaredNorm;

  /** The sum of the diagonal's squares. */
  double squaredDiagonal;

  Gram(SortedMargin margin) {
    super(margin);
  }

  final double meanProduct(Gram other) {
    return trace * other.trace / (margin.size() - 1);
  }

  /** A term for how the eigenvalues differ, and one for how the diagonal's entries do. */
  final double varianceOfProduct(Gram other) {
    double n = margin.size();
    double spectra =
        2 * spectralSpread() * other.spectralSpread() / ((n - 1) * (n - 1) * (n + 1) * (n - 2));
    double diagonals = diagonalSpread() * other.diagonalSpread();
    return n < 4 ? spectra : spectra + diagonals / ((n + 1) * n * (n - 1) * (n - 2) * (n - 3));
  }

  private double spectralSpread() {
    return (margin.size() - 1) * squaredNorm - trace * trace;
  }

  private double diagonalSpread() {
    double n = margin.size();
    return n * (n + 1) * squaredDiagonal - (n - 1) * (trace * trace + 2 * squaredNorm);
  }
}
