package org.circpower.internal.statistics;

import java.util.Arrays;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.sample.SampleCache;
import org.circpower.internal.spec.Statistic;

/**
 * r6, the circular Kendall's tau, in O(n log n). Its sum over triples is n·S − ΣAᵢBᵢ, with S
 * Kendall's score and A and B the centred ranks. A triple with a tie counts 0.
 */
final class CircularKendall extends SampleCache {
  static final Statistic BY_RANKS = Statistic.from(CircularKendall::of, kendall -> kendall.r6);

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
    long pairs = (long) n * (n - 1) / 2;
    long tiedPairs = ranks.hasTies() ? arrangeWithTies() : arrange();
    long discordant = pairs - (n <= 2 * Long.SIZE ? ascendingPairsInTwoWords() : ascendingPairs());
    r6 = r6(n, tiedPairs, discordant, rankProducts());
  }

  static double r6(int n, long tiedPairs, long discordant, double rankProducts) {
    long pairs = (long) n * (n - 1) / 2;
    long score = pairs - tiedPairs - 2 * discordant;
    return ((double) n * score - rankProducts) / (pairs * (n - 2.0) / 3);
  }

  /** Fills the permutation, and returns the number of tied pairs. */
  private long arrange() {
    int[] first = ranks.below(0);
    int[] second = ranks.below(1);
    for (int row = 0; row < n; row++) {
      permutation[first[row]] = second[row];
    }
    return 0;
  }

  /** The same, breaking every tie so that the pair ascends (Knight, 1966). */
  private long arrangeWithTies() {
    int[] first = ranks.below(0);
    int[] second = ranks.below(1);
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
}
