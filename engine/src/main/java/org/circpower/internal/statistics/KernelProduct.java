package org.circpower.internal.statistics;

import static org.circpower.internal.numerics.Columns.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.circpower.internal.numerics.BlockLoops;
import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Threshold;

/**
 * The inner product ⟨K, L⟩ of two centred kernel matrices under permutations, from factors K = FF′
 * and L = GG′ that are found once for a sample.
 *
 * <p>⟨K, L⟩ is the sum of the squared entries of F′G, and is taken a block of eight columns of each
 * at a time. No block is negative, and Cauchy and Schwarz's inequality bounds each one from above.
 * So the sum stops once it is known to be on one side of the threshold. With the factors turned
 * towards their principal axes, that is nearly always after the first block.
 */
final class KernelProduct extends ResampledStatistic {
  /** The factors take about a kilobyte for each row. */
  static final int LARGEST_SIZE = 4096;

  /** Blocks are left out while their bounds sum to less than this share of the values' spread. */
  private static final double NEGLIGIBLE = 1e-10;

  /**
   * A factor is left as it is if its later blocks have less than this share of its trace, over n.
   */
  private static final double LEFT_UNTURNED = 0.5;

  /** Allows for the rounding of a bound. */
  private static final double SLACK = 1 + 1e-9;

  /** Fills a factor from one side of the sample. */
  @FunctionalInterface
  interface Source {
    /** Returns the number of columns that it has written, or 0 if the product is undefined. */
    int factorise(int side, Factor factor);
  }

  /** The blocks of F and G with these numbers, and the most that they can add. */
  private record Term(int first, int second, double bound) {}

  private final Orders orders;
  private final Source source;
  private final BlockLoops loops = BlockLoops.create();
  private final Factor first;
  private final Factor second;
  private Term[] terms = {};

  /** The most that the terms after each one can add. */
  private double[] rests = {};

  KernelProduct(Orders orders, Source source) {
    this.orders = orders;
    this.source = source;
    first = new Factor(orders.sample().size());
    second = new Factor(orders.sample().size());
  }

  /** Rough nanoseconds for a permutation. A large sample more often needs further blocks. */
  static double cost(int n) {
    return 30 + n * (n <= 128 ? 2.5 : 6);
  }

  @Override
  public void load() {
    first.prepare(source.factorise(0, first));
    second.prepare(source.factorise(1, second));
    List<Term> all = new ArrayList<>();
    for (int f = 0; f < first.blocksInUse; f++) {
      for (int g = 0; g < second.blocksInUse; g++) {
        all.add(new Term(f, g, first.norms[f] * second.norms[g]));
      }
    }
    all.sort(Comparator.comparingDouble(term -> -term.bound));
    // Over all permutations, the product's deviation is about ‖K‖‖L‖/n.
    double spare = all.isEmpty() ? 0 : NEGLIGIBLE * all.get(0).bound / first.n;
    while (all.size() > 1 && all.get(all.size() - 1).bound <= spare) {
      spare -= all.remove(all.size() - 1).bound;
    }
    terms = all.toArray(Term[]::new);
    rests = new double[terms.length];
    for (int t = terms.length - 1; t > 0; t--) {
      rests[t - 1] = rests[t] + terms[t].bound;
    }
  }

  @Override
  public void evaluate(double[] values) {
    for (int k = 0; k < orders.count(); k++) {
      double sum = terms.length == 0 ? Double.NaN : 0;
      for (Term term : terms) {
        sum += value(term, orders.get(k));
      }
      values[k] = sum;
    }
  }

  @Override
  public int reaching(Threshold threshold, int count) {
    int bits = 0;
    for (int k = 0; k < count; k++) {
      bits |= reaches(threshold, orders.get(k)) ? 1 << k : 0;
    }
    return bits;
  }

  private boolean reaches(Threshold threshold, int[] order) {
    double sum = 0;
    for (int t = 0; t < terms.length; t++) {
      sum += value(terms[t], order);
      if (!threshold.isReachedBy((sum + rests[t]) * SLACK)) {
        return false;
      }
      if (threshold.isReachedBy(sum)) {
        return true;
      }
    }
    return terms.length == 0;
  }

  private double value(Term term, int[] order) {
    return loops.squaredProduct(first.blocks[term.first], second.blocks[term.second], order);
  }

  /** One side's factor, with a row for each row of the sample. */
  static final class Factor {
    private final int n;
    private final Loops loops = Loops.create();
    private final BlockLoops blockLoops = BlockLoops.create();
    private double[][] columns = {};
    private final double[] ones;
    private final double[] image;
    private final int[] ownOrder;
    private double[][] blocks = {};

    /** ‖B′B‖ of each block B. */
    private double[] norms = {};

    private int blocksInUse;

    private Factor(int n) {
      this.n = n;
      ones = Columns.ones(n);
      image = Columns.zeros(n);
      ownOrder = IntStream.range(0, n).toArray();
    }

    /** A {@linkplain Columns padded column} to write to. It need not be centred. */
    double[] column(int index) {
      while (columns.length <= index) {
        columns = Arrays.copyOf(columns, columns.length + 1);
        columns[columns.length - 1] = Columns.zeros(n);
      }
      return columns[index];
    }

    private void prepare(int rank) {
      for (int a = 0; a < rank; a++) {
        double[] column = columns[a];
        Arrays.fill(column, n, column.length, 0);
        loops.combine(1, column, -loops.dot(column, ones) / n, ones, 0, column);
      }
      double[] lengths = new double[rank];
      Arrays.setAll(lengths, a -> loops.dot(columns[a], columns[a]));
      boolean isTurned = sumFrom(LANES, lengths) * n > LEFT_UNTURNED * sumFrom(0, lengths);
      for (int a = 0; isTurned && a < LANES; a++) {
        turnTowardsPrincipalAxis(a, lengths);
      }
      pack(rank);
    }

    /**
     * Reflects the columns from this one on, which leaves FF′ as it is, so that the first of them
     * takes up the longest one and all that the others share with it. This is a step of Stewart's
     * QLP decomposition. {@code lengths} only chooses the column, and so may be rough.
     */
    private void turnTowardsPrincipalAxis(int from, double[] lengths) {
      int rank = lengths.length;
      int longest = from;
      for (int a = from; a < rank; a++) {
        longest = lengths[a] > lengths[longest] ? a : longest;
      }
      double[] normal = new double[rank];
      double squaredLength = 0;
      for (int a = from; a < rank; a++) {
        normal[a] = loops.dot(columns[a], columns[longest]);
        squaredLength += normal[a] * normal[a];
      }
      if (!(squaredLength > Double.MIN_NORMAL)) {
        return;
      }
      double length = Math.copySign(Math.sqrt(squaredLength), normal[from]);
      normal[from] += length;
      Arrays.fill(image, 0);
      for (int a = from; a < rank; a++) {
        loops.combine(1, image, normal[a], columns[a], 0, image);
      }
      for (int a = from; a < rank; a++) {
        loops.combine(1, columns[a], -normal[a] / (length * normal[from]), image, 0, columns[a]);
        lengths[a] = loops.dot(columns[a], columns[a]);
      }
    }

    private static double sumFrom(int first, double[] values) {
      double sum = 0;
      for (int a = first; a < values.length; a++) {
        sum += values[a];
      }
      return sum;
    }

    private void pack(int rank) {
      blocksInUse = (rank + LANES - 1) / LANES;
      if (blocks.length < blocksInUse) {
        blocks = new double[blocksInUse][n * LANES];
        norms = new double[blocksInUse];
      }
      Arrays.fill(image, 0);
      for (int a = 0; a < blocksInUse * LANES; a++) {
        double[] column = a < rank ? columns[a] : image;
        double[] block = blocks[a / LANES];
        for (int row = 0; row < n; row++) {
          block[row * LANES + a % LANES] = column[row];
        }
      }
      for (int b = 0; b < blocksInUse; b++) {
        norms[b] = Math.sqrt(blockLoops.squaredProduct(blocks[b], blocks[b], ownOrder));
      }
    }
  }
}
