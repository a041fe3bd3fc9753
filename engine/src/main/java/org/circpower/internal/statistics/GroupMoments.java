package org.circpower.internal.statistics;

import java.util.Arrays;
import org.circpower.internal.numerics.Columns;
import org.circpower.internal.numerics.LaneValues;
import org.circpower.internal.numerics.Loops;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.sample.GroupCache;
import org.circpower.internal.sample.LaneGroup;

/** Computes the {@link Moments} of all the samples in a lane group at once. */
final class GroupMoments extends GroupCache {
  private final Loops loops = Loops.create();
  private final double[] weights;
  private final Phasors[] phasors;
  private final LaneValues sums;
  private final LaneValues turn;
  private final LaneValues meanCosines;
  private final Moments[] moments;

  private GroupMoments(LaneGroup group) {
    super(group);
    weights = Columns.ones(group.entries());
    phasors = new Phasors[] {new Phasors(group.entries()), new Phasors(group.entries())};
    sums = group.newValues(10);
    turn = group.newValues(2);
    meanCosines = group.newValues(2);
    moments = new Moments[group.capacity()];
    Arrays.setAll(moments, sample -> new Moments(this, group, sample));
  }

  static GroupMoments of(LaneGroup group) {
    return group.shared(GroupMoments.class, GroupMoments::new);
  }

  Moments get(int sample) {
    return moments[sample];
  }

  Phasors phasors(int side) {
    return phasors[side];
  }

  @Override
  protected void compute() {
    sums.clear();
    centre(0);
    centre(1);
    loops.covariances(phasors[0], phasors[1], meanCosines, weights, sums);
    for (Moments one : moments) {
      one.setCovariances(sums);
    }
  }

  private void centre(int side) {
    loops.cosSin(group.column(side), phasors[side]);
    loops.addPhasors(phasors[side], weights, sums, 2 * side);
    for (Moments one : moments) {
      one.setDirection(side, sums);
      turn.set(0, one.sample(), one.directionCos(side));
      turn.set(1, one.sample(), one.directionSin(side));
      meanCosines.set(side, one.sample(), one.mean(2 * side));
    }
    loops.rotate(phasors[side], turn, phasors[side]);
  }
}
