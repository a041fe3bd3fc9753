package org.circpower.internal.statistics;

import java.util.Arrays;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.sample.SampleCache;
import org.circpower.internal.spec.Design;

/**
 * A sample as its two margins and the way they are paired. A number is first mapped linearly to [0,
 * 1], where it can be ranked as an angle is and no power of it overflows.
 */
final class SortedSample extends SampleCache {
  final SortedMargin first;
  final SortedMargin second;

  /** For each place in the first margin, the place of its partner in the second. */
  final int[] partners;

  private final Sample scaled;
  private final Ranks ranks;

  private SortedSample(Sample sample, Design design) {
    super(sample);
    int n = sample.size();
    first = new SortedMargin(n, true);
    second = new SortedMargin(n, design.isAngle(1));
    partners = new int[n];
    scaled = second.isAngle ? sample : new Sample(n);
    ranks = Ranks.of(scaled);
  }

  /** All statistics of one sample have the same design. */
  static SortedSample of(Sample sample, Design design) {
    return sample.shared(SortedSample.class, same -> new SortedSample(same, design));
  }

  boolean hasConstantMargin() {
    return first.isConstant() || second.isConstant();
  }

  @Override
  protected void compute() {
    if (!second.isAngle) {
      scale();
    }
    ranks.refresh();
    sort(first, scaled.first(), 0);
    sort(second, scaled.second(), 1);
    for (int row = 0; row < partners.length; row++) {
      partners[first.places[row]] = second.places[row];
    }
  }

  private void sort(SortedMargin margin, double[] values, int side) {
    Arrays.fill(partners, 0); // free until the margins are sorted
    margin.sort(values, ranks.below(side), partners);
  }

  private void scale() {
    double[] numbers = sample.second();
    double least = numbers[0];
    double most = numbers[0];
    for (int row = 1; row < partners.length; row++) {
      least = Math.min(least, numbers[row]);
      most = Math.max(most, numbers[row]);
    }
    double halfRange = most > least ? most / 2 - least / 2 : 1;
    System.arraycopy(sample.first(), 0, scaled.first(), 0, partners.length);
    for (int row = 0; row < partners.length; row++) {
      scaled.second()[row] = (numbers[row] / 2 - least / 2) / halfRange;
    }
    scaled.changed();
  }
}
