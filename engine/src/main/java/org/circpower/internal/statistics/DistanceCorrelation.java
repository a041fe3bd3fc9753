package org.circpower.internal.statistics;

import static org.circpower.internal.numerics.Columns.LANES;

import java.util.Arrays;
import org.circpower.internal.numerics.ChordLoops;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.numerics.RoughChordLoops;
import org.circpower.internal.numerics.Trigonometry;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.spec.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * The distance correlation, exactly and in O(n log n). The product of two {@link Distances} splits
 * into four products of a term of each row, with a sign that says whether the two rows are in the
 * same order in both margins. A Fenwick tree sums the terms of the rows that are.
 */
final class DistanceCorrelation implements PairingStatistic.Formula {
  /** Bounds the matrix of {@link InLanes} at half a megabyte. */
  static final int LARGEST_IN_LANES = 256;

  private static final int TERMS = 4;

  private final int n;
  private final Distances x;
  private final Distances y;

  /** Node 0, which a Fenwick tree leaves free, holds the sums over all rows so far. */
  private final double[] tree;

  private DistanceCorrelation(SortedSample sample) {
    n = sample.partners.length;
    x = new Distances(sample.first);
    y = new Distances(sample.second);
    tree = new double[TERMS * (n + 1)];
  }

  static Statistic on(Design design) {
    Statistic plain = new PairingStatistic(design, DistanceCorrelation::new);
    return plain.permutedBy(
        (orders, known) -> {
          if (orders.sample().size() > LARGEST_IN_LANES) {
            return plain.bindPermutations(orders, known);
          }
          InLanes sums = new InLanes(SortedSample.of(orders.sample(), design), orders);
          return sums.then(orders, sum -> normalised(2 * sum, sums.x, sums.y));
        });
  }

  private static double normalised(double product, Distances x, Distances y) {
    return Math.sqrt(Math.max(0, product) / Math.sqrt(x.squaredNorm * y.squaredNorm));
  }

  @Override
  public double at(int[] partners) {
    x.refresh();
    y.refresh();
    Arrays.fill(tree, 0);
    double products = 0;
    double centreProducts = 0;
    double xCentres = 0;
    double yCentres = 0;
    for (int i = 0; i < n; i++) {
      products += productsWithEarlierRows(i, partners[i]);
      add(i, partners[i]);
      centreProducts += x.centres[i] * y.centres[partners[i]];
      xCentres += x.centres[i];
      yCentres += y.centres[i];
    }
    double centred = 2 * (products - n * centreProducts - xCentres * yCentres);
    return normalised(centred, x, y);
  }

  /** The row has place i in the first margin and k in the second. */
  private double productsWithEarlierRows(int i, int k) {
    double cc = -tree[0] / 2;
    double cs = -tree[1] / 2;
    double sc = -tree[2] / 2;
    double ss = -tree[3] / 2;
    for (int node = k; node > 0; node &= node - 1) {
      cc += tree[TERMS * node];
      cs += tree[TERMS * node + 1];
      sc += tree[TERMS * node + 2];
      ss += tree[TERMS * node + 3];
    }
    return 2 * (x.s[i] * (y.s[k] * cc - y.c[k] * cs) - x.c[i] * (y.s[k] * sc - y.c[k] * ss));
  }

  private void add(int i, int k) {
    double cc = x.c[i] * y.c[k];
    double cs = x.c[i] * y.s[k];
    double sc = x.s[i] * y.c[k];
    double ss = x.s[i] * y.s[k];
    addTo(0, cc, cs, sc, ss);
    for (int node = k + 1; node <= n; node += node & -node) {
      addTo(node, cc, cs, sc, ss);
    }
  }

  private void addTo(int node, double cc, double cs, double sc, double ss) {
    tree[TERMS * node] += cc;
    tree[TERMS * node + 1] += cs;
    tree[TERMS * node + 2] += sc;
    tree[TERMS * node + 3] += ss;
  }

  /**
   * A margin's matrix of distances, in O(n). For places i &gt; j the distance is sᵢcⱼ − cᵢsⱼ: s and
   * c are the sine and cosine of half an angle, or a number and 1.
   */
  private static final class Distances extends SortedMarginCache {
    final double[] s;
    final double[] c;

    /**
     * Each row's mean less half the mean of all. Double centring takes two of them from an entry.
     */
    final double[] centres;

    /** Of the doubly centred matrix. */
    double squaredNorm;

    Distances(SortedMargin margin) {
      super(margin);
      s = new double[margin.size()];
      c = new double[margin.size()];
      centres = new double[margin.size()];
    }

    /** The doubly centred entry of two places. */
    double centred(int i, int j) {
      return Math.abs(s[i] * c[j] - c[i] * s[j]) - centres[i] - centres[j];
    }

    @Override
    void compute() {
      int n = margin.size();
      double origin = margin.sorted[n / 2]; // so that tight data keep their digits
      double sumS = 0;
      double sumC = 0;
      double ss = 0;
      double sc = 0;
      double cc = 0;
      for (int i = 0; i < n; i++) {
        double offset = margin.sorted[i] - origin;
        s[i] = margin.isAngle ? Trigonometry.sin(offset / 2) : offset;
        c[i] = margin.isAngle ? Trigonometry.cos(offset / 2) : 1;
        sumS += s[i];
        sumC += c[i];
        ss += s[i] * s[i];
        sc += s[i] * c[i];
        cc += c[i] * c[i];
      }
      double belowS = 0;
      double belowC = 0;
      double mean = 0;
      for (int i = 0; i < n; i++) {
        centres[i] = (s[i] * (2 * belowC - sumC) - c[i] * (2 * belowS - sumS)) / n;
        mean += centres[i] / n;
        belowS += s[i];
        belowC += c[i];
      }
      squaredNorm = 2 * (ss * cc - sc * sc) + mean * mean * n * n;
      for (int i = 0; i < n; i++) {
        squaredNorm -= 2.0 * n * centres[i] * centres[i];
        centres[i] -= mean / 2;
      }
    }
  }

  /**
   * Half of ⟨K, L⟩ in a small sample, with a permutation in each lane. Computing a distance again
   * in eight lanes is much quicker than fetching it eight times from a permuted matrix. Only the
   * first variable's matrix is centred, which gives the same inner product.
   */
  private static final class InLanes extends ResampledStatistic {

    private final SortedSample sample;
    private final Orders orders;
    private final int n;
    private final int rows;
    private final ChordLoops loops = ChordLoops.create();
    private final Distances x;
    private final Distances y;
    private final double[] weights;
    private final Phasors byRow;
    private final Phasors permuted;
    private final double[] sums = new double[LANES];
    private final @Nullable RoughChordLoops rough = RoughChordLoops.create().orElse(null);
    private final double[] roughSums = new double[RoughChordLoops.ORDERS];
    private double roughError;

    InLanes(SortedSample sample, Orders orders) {
      this.orders = orders;
      this.sample = sample;
      n = sample.partners.length;
      rows = ChordLoops.rows(n);
      x = new Distances(sample.first);
      y = new Distances(sample.second);
      weights = new double[rows * rows];
      byRow = new Phasors(n);
      permuted = new Phasors(rows * LANES);
    }

    @Override
    public void load() {
      sample.refresh();
      x.refresh();
      y.refresh();
      int[] places = sample.first.places;
      for (int i = 0; i < n; i++) {
        byRow.cos[i] = y.c[sample.second.places[i]];
        byRow.sin[i] = y.s[sample.second.places[i]];
        for (int j = 0; j < i; j++) {
          weights[ChordLoops.weightAt(rows, i, j)] = x.centred(places[i], places[j]);
        }
      }
      roughError = rough == null ? Double.POSITIVE_INFINITY : rough.load(weights, byRow, n);
    }

    @Override
    public void evaluate(double[] values) {
      int count = orders.count();
      for (int start = 0; start < count; start += LANES) {
        int used = Math.min(LANES, count - start);
        for (int lane = 0; lane < used; lane++) {
          fill(lane, orders.get(start + lane));
        }
        loops.sumChords(weights, rows, permuted, sums);
        for (int lane = 0; lane < used; lane++) {
          values[start + lane] = sample.hasConstantMargin() ? Double.NaN : sums[lane];
        }
      }
    }

    /** Most orders are so far from the threshold that single precision shows their side. */
    @Override
    public int reaching(Threshold threshold, int count) {
      if (rough == null || !Double.isFinite(roughError)) {
        return super.reaching(threshold, count);
      }
      int bits = 0;
      for (int start = 0; start < count; start += RoughChordLoops.ORDERS) {
        int used = Math.min(RoughChordLoops.ORDERS, count - start);
        for (int lane = 0; lane < used; lane++) {
          rough.fill(lane, orders.get(start + lane));
        }
        rough.sum(roughSums);
        for (int lane = 0; lane < used; lane++) {
          if (threshold.isReachedBy(roughSums[lane] + roughError)) {
            if (!threshold.isReachedBy(roughSums[lane] - roughError)) {
              return super.reaching(threshold, count);
            }
            bits |= 1 << (start + lane);
          }
        }
      }
      return bits;
    }

    private void fill(int lane, int[] order) {
      for (int i = 0; i < n; i++) {
        permuted.cos[i * LANES + lane] = byRow.cos[order[i]];
        permuted.sin[i * LANES + lane] = byRow.sin[order[i]];
      }
    }
  }
}
