package org.circpower.internal.statistics;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.spec.Sample;

/**
 * The omnibus statistic of García-Portugués et al. (2024) with λ = 1, in O(n): n Σ pⱼ pₖ ‖Dⱼₖ‖²
 * over j, k ≥ 1, with Poisson weights p and Dⱼₖ the 2 × 2 covariance of the harmonics (cos,
 * sin)(jθ₁) and (cos, sin)(kθ₂). Rows are taken a tile at a time, so that memory does not grow with
 * n.
 */
final class Omnibus implements DoubleSupplier {
  private static final int HARMONICS = 16;
  private static final int TILE = 255;

  /** Tight data scale a term by (jk)². It is left out when even then its weight is below this. */
  private static final double NEGLIGIBLE = 1e-12;

  private static final double[] POISSON = new double[HARMONICS];

  /** For each harmonic of θ₁, how many of θ₂ matter. */
  private static final int[] PARTNERS = new int[HARMONICS];

  static {
    double weight = StrictMath.exp(-1);
    for (int j = 0; j < HARMONICS; j++) {
      weight /= j + 1;
      POISSON[j] = weight;
    }
    for (int j = 0; j < HARMONICS; j++) {
      for (int k = 0; k < HARMONICS; k++) {
        double scale = (j + 1) * (k + 1);
        PARTNERS[j] += POISSON[j] * POISSON[k] * scale * scale >= NEGLIGIBLE ? 1 : 0;
      }
    }
  }

  private final Sample sample;
  private final int rows;
  private final Loops loops = Loops.create();
  private final double[] weights;
  private final double[] offsets;
  private final double[] multiples;
  private final Harmonics first;
  private final Harmonics second;
  private final double[] tileSums = new double[4];
  private final double[] products = new double[HARMONICS * HARMONICS * 4];

  Omnibus(Sample sample) {
    this.sample = sample;
    rows = Math.min(TILE, sample.size());
    weights = Columns.ones(rows);
    offsets = Columns.zeros(rows);
    multiples = Columns.zeros(rows);
    first = new Harmonics(sample.first());
    second = new Harmonics(sample.second());
  }

  @Override
  public double getAsDouble() {
    Arrays.fill(products, 0);
    Arrays.fill(first.sums, 0);
    Arrays.fill(second.sums, 0);
    for (int start = 0; start < sample.size(); start += rows) {
      first.load(start);
      second.load(start);
      addProducts();
    }
    double total = 0;
    for (int j = 0; j < HARMONICS; j++) {
      for (int k = 0; k < PARTNERS[j]; k++) {
        total += POISSON[j] * POISSON[k] * squaredNorm(j, k);
      }
    }
    return total / sample.size();
  }

  private void addProducts() {
    for (int j = 0; j < HARMONICS; j++) {
      Phasors x = first.tiles[j];
      for (int k = 0; k < PARTNERS[j]; k++) {
        Phasors y = second.tiles[k];
        loops.crossSums(weights, x.cos, x.sin, y.cos, y.sin, tileSums);
        for (int entry = 0; entry < 4; entry++) {
          products[(j * HARMONICS + k) * 4 + entry] += tileSums[entry];
        }
      }
    }
  }

  /** ‖n Dⱼₖ‖². */
  private double squaredNorm(int j, int k) {
    double inverseSize = 1.0 / sample.size();
    double norm = 0;
    for (int entry = 0; entry < 4; entry++) {
      double means = first.sums[2 * j + entry / 2] * second.sums[2 * k + entry % 2] * inverseSize;
      double centred = products[(j * HARMONICS + k) * 4 + entry] - means;
      norm += centred * centred;
    }
    return norm;
  }

  /**
   * (cos jt − 1, sin jt) for one tile, with t measured from the first row. The norms do not change,
   * tight data keep their digits, and the padding is 0.
   */
  private final class Harmonics {
    private final double[] angles;
    private final Phasors[] tiles = new Phasors[HARMONICS];
    private final double[] sums = new double[2 * HARMONICS];

    Harmonics(double[] angles) {
      this.angles = angles;
      Arrays.setAll(tiles, j -> new Phasors(rows));
    }

    void load(int start) {
      for (int i = 0; i < rows; i++) {
        offsets[i] = start + i < sample.size() ? angles[start + i] - angles[0] : 0;
      }
      for (int j = 0; j < HARMONICS; j++) {
        Phasors tile = tiles[j];
        loops.combine(j + 1, offsets, 0, offsets, 0, multiples);
        loops.cosSin(multiples, tile);
        loops.combine(1, tile.cos, -1, weights, 0, tile.cos);
        sums[2 * j] += loops.dot(tile.cos, weights);
        sums[2 * j + 1] += loops.dot(tile.sin, weights);
      }
    }
  }
}
