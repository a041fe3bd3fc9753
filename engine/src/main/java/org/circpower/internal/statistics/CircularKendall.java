package org.circpower.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.numerics.PairCounts;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.sample.Orders;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.sample.SampleCache;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.ResampledStatistic;
import org.circpower.internal.spec.Statistic;
import org.jspecify.annotations.Nullable;

/**
 * r6, the circular Kendall's tau, in O(n log n). Its sum over triples is n·S − ΣAᵢBᵢ, with S
 * Kendall's score and A and B the centred ranks. A triple with a tie counts 0.
 */
final class CircularKendall extends SampleCache {
  private static final Statistic BY_RANKS =
      Statistic.from(CircularKendall::of, kendall -> kendall.r6);

  static final Statistic STATISTIC =
      new InLanes().permutedBy((orders, known) -> new Permuted(orders));

  private double r6;
  private final int n;
  private final Ranks ranks;

  /** The second ranks in order of the first. */
  private final int[] permutation;

  private final int[] rowsBySecond;
  private final int[] nextPlace;

  /** The ranks seen so far, as bits, under a binary tree of the words' counts. */
  private final long[] seen;

  private final int[] tree;

  private CircularKendall(Sample sample) {
    super(sample);
    n = sample.size();
    ranks = Ranks.of(sample);
    permutation = new int[n];
    rowsBySecond = new int[n];
    nextPlace = new int[n];
    seen = new long[(n + 63) / 64];
    tree = new int[2 * Integer.highestOneBit(2 * seen.length - 1)];
  }

  private static CircularKendall of(Sample sample) {
    return sample.shared(CircularKendall.class, CircularKendall::new);
  }

  @Override
  protected void compute() {
    ranks.refresh();
    r6 = at(ranks.below(1), rankProducts());
  }

  /** With these ranks in the second column. */
  private double at(int[] second, double rankProducts) {
    long pairs = (long) n * (n - 1) / 2;
    long tiedPairs = ranks.hasTies() ? arrangeWithTies(second) : arrange(second);
    long discordant = pairs - (n <= 2 * Long.SIZE ? ascendingPairsInTwoWords() : ascendingPairs());
    return r6(n, tiedPairs, discordant, rankProducts);
  }

  private static double r6(int n, long tiedPairs, long discordant, double rankProducts) {
    long pairs = (long) n * (n - 1) / 2;
    long score = pairs - tiedPairs - 2 * discordant;
    return ((double) n * score - rankProducts) / (pairs * (n - 2.0) / 3);
  }

  /** Fills the permutation, and returns the number of tied pairs. */
  private long arrange(int[] second) {
    int[] first = ranks.below(0);
    for (int row = 0; row < n; row++) {
      permutation[first[row]] = second[row];
    }
    return 0;
  }

  /** Like {@link #arrange}, but breaks every tie so that the pair ascends (Knight, 1966). */
  private long arrangeWithTies(int[] second) {
    int[] first = ranks.below(0);
    resetPlaces();
    for (int row = 0; row < n; row++) {
      rowsBySecond[nextPlace[second[row]]++] = row;
    }
    resetPlaces();
    for (int row : rowsBySecond) {
      permutation[nextPlace[first[row]]++] = row;
    }
    resetPlaces();
    long tied = 0;
    int runStart = 0;
    int previous = permutation[0];
    for (int place = 0; place < n; place++) {
      int row = permutation[place];
      if (first[row] != first[previous] || second[row] != second[previous]) {
        runStart = place;
      }
      permutation[place] = nextPlace[second[row]]++;
      // Earlier rows tied in θ₁, plus those tied in θ₂, less those tied in both.
      tied += (place - first[row]) + (permutation[place] - second[row]) - (place - runStart);
      previous = row;
    }
    return tied;
  }

  private void resetPlaces() {
    for (int rank = 0; rank < n; rank++) {
      nextPlace[rank] = rank;
    }
  }

  private long ascendingPairsInTwoWords() {
    long low = 0;
    long high = 0;
    int count = 0;
    for (int rank : permutation) {
      long bit = 1L << (rank & 63);
      long isHigh = -(rank >>> 6);
      count += Long.bitCount(low & ((bit - 1) | isHigh)) + Long.bitCount(high & (bit - 1) & isHigh);
      low |= bit & ~isHigh;
      high |= bit & isHigh;
    }
    return count;
  }

  private long ascendingPairs() {
    Arrays.fill(seen, 0);
    Arrays.fill(tree, 0);
    int leaves = tree.length / 2;
    long count = 0;
    for (int rank : permutation) {
      int word = rank >>> 6;
      long bit = 1L << (rank & 63);
      count += Long.bitCount(seen[word] & (bit - 1));
      seen[word] |= bit;
      // The same number of steps for every rank, so no branch is mispredicted.
      for (int node = leaves + word; node > 1; node >>= 1) {
        count += tree[node - 1] & -(node & 1);
        tree[node]++;
      }
    }
    return count;
  }

  /** In a double, which is exact to n = 200,000 and cannot overflow beyond. */
  private double rankProducts() {
    double sum = 0;
    for (int row = 0; row < n; row++) {
      sum += (double) ranks.centred(0, row) * ranks.centred(1, row);
    }
    return sum;
  }

  /** A permutation only deals the second ranks anew. */
  private static final class Permuted extends ResampledStatistic {
    private final Orders orders;
    private final CircularKendall kendall;
    private final Ranks ranks;
    private final int n;
    private final int[] dealt;
    private final int[] rowsByFirst;

    Permuted(Orders orders) {
      this.orders = orders;
      kendall = of(orders.sample());
      ranks = kendall.ranks;
      n = kendall.n;
      dealt = new int[n];
      rowsByFirst = new int[Math.min(n, Long.SIZE)];
    }

    @Override
    public void load() {
      ranks.refresh();
      for (int row = 0; fitsInAWord() && row < n; row++) {
        rowsByFirst[ranks.below(0)[row]] = row;
      }
    }

    @Override
    public void evaluate(double[] values) {
      for (int k = 0; k < orders.count(); k++) {
        values[k] = fitsInAWord() ? inOneWord(orders.get(k)) : inGeneral(orders.get(k));
      }
    }

    private boolean fitsInAWord() {
      return n <= Long.SIZE && !ranks.hasTies();
    }

    private double inOneWord(int[] order) {
      int[] second = ranks.below(1);
      long seen = 0;
      int discordant = 0;
      int products = 0;
      for (int place = 0; place < rowsByFirst.length; place++) {
        int rank = second[order[rowsByFirst[place]]];
        discordant += Long.bitCount(seen >>> rank);
        seen |= 1L << rank;
        products += place * rank;
      }
      return r6(n, 0, discordant, 4.0 * products - n * (n - 1.0) * (n - 1));
    }

    private double inGeneral(int[] order) {
      int[] second = ranks.below(1);
      double products = 0;
      for (int row = 0; row < n; row++) {
        dealt[row] = second[order[row]];
        products += (double) ranks.centred(0, row) * ranks.centred(1, order[row]);
      }
      return kendall.at(dealt, products);
    }
  }

  /**
   * r6 in a batch of small samples, by comparing all pairs in eight samples at once. Larger
   * samples, and those with ties, are ranked. Both count exactly, so they give the same bits, and
   * the hardware may decide where one takes over.
   */
  private static final class InLanes implements Statistic {
    @Override
    public DoubleSupplier bind(Sample sample, Cell known) {
      return BY_RANKS.bind(sample, known);
    }

    @Override
    public Runnable bindBatch(
        Batch batch, Cell known, double[] values, @Nullable RuntimeException[] failures) {
      Loops loops = Loops.create();
      int n = batch.sample().size();
      if (n > loops.pairingLimit()) {
        return BY_RANKS.bindBatch(batch, known, values, failures);
      }
      DoubleSupplier withTies = bind(batch.sample(), known);
      PairCounts counts = new PairCounts(n);
      List<LaneGroup> groups = batch.groups();
      return () -> {
        for (int g = 0; g < groups.size() && groups.get(g).count() > 0; g++) {
          LaneGroup group = groups.get(g);
          loops.countPairs(group.column(0), group.column(1), counts);
          for (int lane = 0; lane < group.count(); lane++) {
            int position = group.offset() + lane;
            if (counts.hasTie(lane)) {
              batch.load(position);
              values[position] = withTies.getAsDouble();
            } else {
              values[position] =
                  r6(n, 0, counts.discordant(lane), (double) counts.rankProducts(lane));
            }
          }
        }
      };
    }
  }
}
