package org.circpower.internal.statistics;

import java.util.Arrays;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Statistic;

/**
 * The distance correlation, exactly and in O(n log n). The product of two {@link Distances} splits
 * into four products of a term of each row, with a sign that says whether the two rows are in the
 * same order in both margins. A Fenwick tree sums the terms of the rows that are.
 */
final class DistanceCorrelation implements PairingStatistic.Formula {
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
    return new PairingStatistic(design, DistanceCorrelation::new) {
      @Override
      public ResampledStatistic bindPermutations(Orders orders, Cell known) {
        return orders.sample().size() <= DistancesInLanes.LARGEST_SIZE
            ? new DistancesInLanes(SortedSample.of(orders.sample(), design), orders)
            : super.bindPermutations(orders, known);
      }
    };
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
    return Math.sqrt(Math.max(0, centred) / Math.sqrt(x.squaredNorm * y.squaredNorm));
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
}
