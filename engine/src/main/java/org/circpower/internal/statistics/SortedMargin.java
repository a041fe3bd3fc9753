package org.circpower.internal.statistics;

import org.circpower.internal.numerics.Trigonometry;

/** One variable of a sample, in ascending order. Rearranging the pairs leaves it as it is. */
final class SortedMargin {
  final boolean isAngle;
  final double[] sorted;

  /** For each row, where its value is among the sorted ones. */
  final int[] places;

  private long version;

  SortedMargin(int n, boolean isAngle) {
    this.isAngle = isAngle;
    sorted = new double[n];
    places = new int[n];
  }

  int size() {
    return sorted.length;
  }

  boolean isConstant() {
    return sorted[0] == sorted[sorted.length - 1];
  }

  /** Differs for each of the sorted contents. */
  long version() {
    return version;
  }

  /** Between values that differ by this much: half the chord, or the difference's size. */
  double distance(double difference) {
    return Math.abs(isAngle ? Trigonometry.sin(difference / 2) : difference);
  }

  /** Takes in the values, given how many are below each and an array of zeros to count ties in. */
  void sort(double[] values, int[] below, int[] tiesSeen) {
    boolean changed = false;
    for (int row = 0; row < places.length; row++) {
      int place = below[row] + tiesSeen[below[row]]++;
      places[row] = place;
      changed |= sorted[place] != values[row];
      sorted[place] = values[row];
    }
    version += changed ? 1 : 0;
  }
}
