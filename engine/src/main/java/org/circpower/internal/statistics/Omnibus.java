package org.circpower.internal.statistics;

import java.util.Arrays;
import java.util.List;
import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.LaneValues;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.spec.LaneStatistic;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Statistic;

/**
 * The omnibus statistic of García-Portugués et al. (2024), in O(n): n Σ pⱼ pₖ ‖Dⱼₖ‖² over j, k ≥ 1,
 * with p the Poisson weights of mean λ and Dⱼₖ the 2 × 2 covariance of the harmonics (cos,
 * sin)(jθ₁) and (cos, sin)(kθ₂). Rows are taken a tile at a time, so that memory does not grow with
 * n.
 */
final class Omnibus implements Runnable {
  static final double MIN_LAMBDA = 0.01;
  static final double MAX_LAMBDA = 20;

  /** Enough for the largest λ. */
  private static final int MAX_HARMONICS = 80;

  private static final int MAX_TILE_ROWS = 64;

  /** Tight data scale a term by (jk)². It is left out when even then it is below this share. */
  private static final double NEGLIGIBLE = 1e-11;

  private final List<LaneGroup> groups;
  private final double[] values;
  private final Loops loops = Loops.create();
  private final double[] poisson;

  /** For each harmonic of θ₁, how many of θ₂ matter. */
  private final int[] partners;

  private final double[] ones;
  private final Harmonics first;
  private final Harmonics second;
  private final LaneValues products;

  private Omnibus(double lambda, List<LaneGroup> groups, double[] values) {
    this.groups = groups;
    this.values = values;
    poisson = poisson(lambda);
    partners = partners(poisson);
    LaneGroup shape = groups.get(0);
    int rows = (shape.entries() + Columns.LANES - 1) / Columns.LANES;
    int tiles = (rows + MAX_TILE_ROWS - 1) / MAX_TILE_ROWS;
    ones = new double[(rows + tiles - 1) / tiles * Columns.LANES];
    Arrays.fill(ones, 1);
    first = new Harmonics(0);
    second = new Harmonics(1);
    products = shape.newValues(4 * Arrays.stream(partners).sum());
  }

  static Statistic statistic(double lambda) {
    LaneStatistic inLanes = (groups, known, values) -> new Omnibus(lambda, groups, values);
    return inLanes.permutedBy(
        (orders, known) ->
            orders.sample().size() <= KernelProduct.LARGEST_SIZE
                ? permuted(lambda, orders)
                : inLanes.bindPermutations(orders, known));
  }

  /**
   * The weighted harmonics are a factor of the kernel's matrix. {@link Harmonics} has their form.
   */
  private static ResampledStatistic permuted(double lambda, Orders orders) {
    double[] poisson = poisson(lambda);
    int harmonics = partners(poisson).length;
    int n = orders.sample().size();
    Loops loops = Loops.create();
    Phasors lowest = new Phasors(n);
    Phasors current = new Phasors(n);
    KernelProduct.Source source =
        (side, factor) -> {
          double[] angles = orders.sample().group().column(side);
          loops.combine(1, angles, 0, angles, -angles[0], lowest.cos);
          loops.cosSin(lowest.cos, lowest);
          loops.combine(1, lowest.cos, 0, lowest.cos, -1, lowest.cos);
          current.clearPadding(0);
          for (int j = 0; j < harmonics; j++) {
            double weight = Math.sqrt(poisson[j]);
            loops.addAngles(current, lowest, current);
            loops.combine(weight, current.cos, 0, current.cos, 0, factor.column(2 * j));
            loops.combine(weight, current.sin, 0, current.sin, 0, factor.column(2 * j + 1));
          }
          return 2 * harmonics;
        };
    return new KernelProduct(orders, source).then(orders, product -> product / n);
  }

  /** The number of pairs (j, k) that are summed. */
  static int terms(double lambda) {
    return Arrays.stream(partners(poisson(lambda))).sum();
  }

  private static double[] poisson(double lambda) {
    double[] weights = new double[MAX_HARMONICS];
    double weight = StrictMath.exp(-lambda);
    for (int j = 0; j < MAX_HARMONICS; j++) {
      weight *= lambda / (j + 1);
      weights[j] = weight;
    }
    return weights;
  }

  private static int[] partners(double[] poisson) {
    double largest = Arrays.stream(poisson).max().orElseThrow();
    int[] counts = new int[MAX_HARMONICS];
    int harmonics = 0;
    for (int j = 0; j < MAX_HARMONICS; j++) {
      for (int k = 0; k < MAX_HARMONICS; k++) {
        double scale = (j + 1) * (k + 1);
        if (poisson[j] * poisson[k] * scale * scale >= NEGLIGIBLE * largest * largest) {
          counts[j] = k + 1;
          harmonics = j + 1;
        }
      }
    }
    return Arrays.copyOf(counts, harmonics);
  }

  @Override
  public void run() {
    for (int g = 0; g < groups.size() && groups.get(g).count() > 0; g++) {
      LaneGroup group = groups.get(g);
      sumProducts(group);
      for (int sample = 0; sample < group.count(); sample++) {
        values[group.offset() + sample] = statistic(sample, group.size());
      }
    }
  }

  private void sumProducts(LaneGroup group) {
    products.clear();
    first.sums.clear();
    second.sums.clear();
    for (int start = 0; start < group.entries(); start += ones.length) {
      first.load(group, start);
      second.load(group, start);
      int row = 0;
      for (int j = 0; j < partners.length; j++) {
        Phasors x = first.tiles[j];
        for (int k = 0; k < partners[j]; k++, row += 4) {
          Phasors y = second.tiles[k];
          loops.addCrossSums(ones, x.cos, x.sin, y.cos, y.sin, products, row);
        }
      }
    }
  }

  private double statistic(int sample, int n) {
    double total = 0;
    int row = 0;
    for (int j = 0; j < partners.length; j++) {
      double xCos = first.sums.total(2 * j, sample) / n;
      double xSin = first.sums.total(2 * j + 1, sample) / n;
      for (int k = 0; k < partners[j]; k++, row += 4) {
        double yCos = second.sums.total(2 * k, sample);
        double ySin = second.sums.total(2 * k + 1, sample);
        double a = products.total(row, sample) - xCos * yCos;
        double b = products.total(row + 1, sample) - xCos * ySin;
        double c = products.total(row + 2, sample) - xSin * yCos;
        double d = products.total(row + 3, sample) - xSin * ySin;
        total += poisson[j] * poisson[k] * ((a * a + b * b) + (c * c + d * d));
      }
    }
    return total / n;
  }

  /**
   * (cos jt − 1, sin jt) for one tile, with t measured from the sample's first row. The norms do
   * not change, tight data keep their digits, and the padding is 0.
   */
  private final class Harmonics {
    private final int side;
    private final Phasors[] tiles = new Phasors[partners.length];
    private final LaneValues sums = groups.get(0).newValues(2 * partners.length);

    Harmonics(int side) {
      this.side = side;
      Arrays.setAll(tiles, j -> new Phasors(new double[ones.length], new double[ones.length]));
    }

    void load(LaneGroup group, int start) {
      Phasors lowest = tiles[0];
      double[] angles = group.column(side);
      int length = Math.min(ones.length, group.entries() - start);
      int sampleMask = group.capacity() - 1;
      for (int i = 0; i < length; i++) {
        lowest.cos[i] = angles[start + i] - angles[i & sampleMask];
      }
      Arrays.fill(lowest.cos, length, ones.length, 0);
      loops.cosSin(lowest.cos, lowest);
      loops.combine(1, lowest.cos, -1, ones, 0, lowest.cos);
      for (int j = 0; j < tiles.length; j++) {
        if (j > 0) {
          loops.addAngles(tiles[j - 1], lowest, tiles[j]);
        }
        loops.addPhasors(tiles[j], ones, sums, 2 * j);
      }
    }
  }
}
