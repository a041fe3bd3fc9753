package org.circpower.internal.statistics;

import java.util.Arrays;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.sample.SampleCache;

/** The ranks of both angles, counted from 0. Side 0 is θ₁. */
public final class Ranks extends SampleCache {
  private final Ranker ranker;
  private final int[][] below;

  /** At index k, how many angles have exactly k below them. Kept only for a side with ties. */
  private final int[][] groupSizes;

  private final boolean[] distinct = new boolean[2];

  private Ranks(Sample sample) {
    super(sample);
    ranker = new Ranker(sample.size());
    below = new int[][] {ranker.newColumn(), ranker.newColumn()};
    groupSizes = new int[2][sample.size()];
  }

  public static Ranks of(Sample sample) {
    return sample.shared(Ranks.class, Ranks::new);
  }

  @Override
  protected void compute() {
    rank(sample.first(), 0);
    rank(sample.second(), 1);
  }

  private void rank(double[] angles, int side) {
    distinct[side] = ranker.countBelow(angles, below[side]);
    if (!distinct[side]) {
      Arrays.fill(groupSizes[side], 0);
      for (int i = 0; i < sample.size(); i++) {
        groupSizes[side][below[side][i]]++;
      }
    }
  }

  boolean hasTies() {
    return !(distinct[0] && distinct[1]);
  }

  /** For each row, the number of angles strictly below its own. */
  int[] below(int side) {
    return below[side];
  }

  /** The number of angles equal to this row's, its own included. */
  int multiplicity(int side, int row) {
    return distinct[side] ? 1 : groupSizes[side][below[side][row]];
  }

  /** The angles below this row's less those above: twice its midrank, less n + 1. */
  public int centred(int side, int row) {
    return 2 * below[side][row] + multiplicity(side, row) - sample.size();
  }
}
