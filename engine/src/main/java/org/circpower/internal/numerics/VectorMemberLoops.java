package org.circpower.internal.numerics;

import static org.circpower.internal.numerics.Columns.LANES;
import static org.circpower.internal.numerics.VectorLoops.LONGS;
import static org.circpower.internal.numerics.VectorLoops.WIDTH;

import jdk.incubator.vector.LongVector;

/** The loops on the Vector API. */
final class VectorMemberLoops extends MemberLoops {
  @Override
  public void sum(long[] members, long[] x, long[] y, long[] sumsX, long[] sumsY, int at) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      LongVector sumX = LongVector.zero(LONGS);
      LongVector sumY = LongVector.zero(LONGS);
      for (int row = 0; row < x.length; row++) {
        LongVector isMember = LongVector.fromArray(LONGS, members, row * LANES + lane);
        sumX = isMember.and(LongVector.broadcast(LONGS, x[row])).add(sumX);
        sumY = isMember.and(LongVector.broadcast(LONGS, y[row])).add(sumY);
      }
      sumX.intoArray(sumsX, at + lane);
      sumY.intoArray(sumsY, at + lane);
    }
  }

  @Override
  public void sumBackwards(
      long[] members,
      int[] rows,
      long[] values,
      int count,
      long[] sums,
      long[] running,
      int at,
      int gap) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      LongVector inside = LongVector.zero(LONGS);
      LongVector outside = LongVector.zero(LONGS);
      LongVector runningInside = LongVector.zero(LONGS);
      LongVector runningOutside = LongVector.zero(LONGS);
      for (int i = count - 1; i >= 0; i--) {
        LongVector isMember = LongVector.fromArray(LONGS, members, rows[i] * LANES + lane);
        LongVector value = LongVector.broadcast(LONGS, values[i]);
        LongVector own = isMember.and(value);
        inside = own.add(inside);
        outside = value.sub(own).add(outside);
        runningInside = isMember.and(inside).add(runningInside);
        runningOutside =
            LongVector.broadcast(LONGS, -1L).sub(isMember).and(outside).add(runningOutside);
      }
      outside.intoArray(sums, at + lane);
      inside.intoArray(sums, at + gap + lane);
      runningOutside.intoArray(running, at + lane);
      runningInside.intoArray(running, at + gap + lane);
    }
  }
}
