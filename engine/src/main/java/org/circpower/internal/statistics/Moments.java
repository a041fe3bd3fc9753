package org.circpower.internal.statistics;

import java.util.List;
import java.util.stream.IntStream;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.numerics.LaneValues;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.sample.Sample;

/**
 * The means and covariances of a sample's two unit vectors. Side 0 is θ₁ and side 1 is θ₂.
 *
 * <p>Each angle is measured from its side's mean direction, as t₁ or t₂, and products are centred
 * before they are summed, so that tight data keep their digits. Variables 0 to 3 are cos t₁, sin
 * t₁, cos t₂ and sin t₂.
 */
public final class Moments {
  /** Row i of the upper triangle holds column j at ROW[i] + j. */
  private static final int[] ROW = {0, 3, 5, 6};

  private final GroupMoments all;
  private final LaneGroup group;
  private final int sample;

  /** The unit vectors of the mean directions, as cosine and sine for each side. */
  private final double[] directions = new double[4];

  private final double[] means = new double[4];
  private final double[] covariances = new double[10];
  private final double inverseSize;

  Moments(GroupMoments all, LaneGroup group, int sample) {
    this.all = all;
    this.group = group;
    this.sample = sample;
    inverseSize = 1.0 / group.size();
  }

  public static Moments of(Sample sample) {
    return GroupMoments.of(sample.group()).get(0);
  }

  /** Those of each position in the groups. */
  public static Moments[] of(List<LaneGroup> groups) {
    return groups.stream()
        .flatMap(
            group -> IntStream.range(0, group.capacity()).mapToObj(GroupMoments.of(group)::get))
        .toArray(Moments[]::new);
  }

  /** Refreshes those of the samples in use, which come first, and returns their number. */
  public static int refresh(Moments[] positions) {
    int count = 0;
    while (count < positions.length && positions[count].sample < positions[count].group.count()) {
      positions[count++].refresh();
    }
    return count;
  }

  /** Brings the values up to date with the sample. */
  public void refresh() {
    all.refresh();
  }

  public LaneGroup group() {
    return group;
  }

  /** Which of its group's samples this is. */
  public int sample() {
    return sample;
  }

  /** Its place in its batch. */
  public int position() {
    return group.offset() + sample;
  }

  void setDirection(int side, LaneValues sums) {
    double cos = sums.total(2 * side, sample) * inverseSize;
    double sin = sums.total(2 * side + 1, sample) * inverseSize;
    double length = Math.sqrt(cos * cos + sin * sin);
    directions[2 * side] = length > 0 ? cos / length : 1;
    directions[2 * side + 1] = length > 0 ? sin / length : 0;
    means[2 * side] = length;
  }

  void setCovariances(LaneValues products) {
    for (int entry = 0; entry < 10; entry++) {
      covariances[entry] = products.total(entry, sample) * inverseSize;
    }
  }

  public double mean(int variable) {
    return means[variable];
  }

  /** With divisor n, for row ≤ column. */
  public double covariance(int row, int column) {
    return covariances[ROW[row] + column];
  }

  /** The total variance of one side's unit vector, which is 1 − R̄². */
  public double variance(int side) {
    return covariance(2 * side, 2 * side) + covariance(2 * side + 1, 2 * side + 1);
  }

  /** The mean resultant length R̄, never above 1. */
  public double resultant(int side) {
    return means[2 * side] < 0.9 ? means[2 * side] : Math.sqrt(1 - variance(side));
  }

  /** The mean direction, which is 0 if the resultant is. */
  public double meanDirection(int side) {
    return Angles.direction(directionCos(side), directionSin(side));
  }

  /** The cosines and sines of t, in the columns of the whole group. */
  public Phasors phasors(int side) {
    return all.phasors(side);
  }

  public double directionCos(int side) {
    return directions[2 * side];
  }

  public double directionSin(int side) {
    return directions[2 * side + 1];
  }
}
