package org.circpower.internal.statistics;

import org.circpower.internal.design.Paired;
import org.circpower.internal.numerics.Phasors;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.sample.SampleCache;

/** The mean and variance of {@link Omnibus} at λ = 1 over all permutations of a sample. */
final class OmnibusMoments extends SampleCache {
  private final SortedSample sorted;
  private final Gram first;
  private final Gram second;

  private OmnibusMoments(Sample sample) {
    super(sample);
    sorted = SortedSample.of(sample, Paired.TWO_ANGLES);
    first = new HarmonicFactor(sorted.first);
    second = new HarmonicFactor(sorted.second);
  }

  static OmnibusMoments of(Sample sample) {
    return sample.shared(OmnibusMoments.class, OmnibusMoments::new);
  }

  double mean() {
    refresh();
    return first.sums.meanProduct(second.sums) / sample.size();
  }

  double variance() {
    refresh();
    return first.sums.varianceOfProduct(second.sums) / sample.size() / sample.size();
  }

  @Override
  protected void compute() {
    sorted.refresh();
    first.refresh();
    second.refresh();
  }

  /**
   * The kernel of {@link Omnibus} at λ = 1, by the cosines and sines of an angle's first multiples.
   */
  private static final class HarmonicFactor extends GramFactor {
    /** The others add under 0.01% to the trace, even of tight data. */
    private static final int HARMONICS = 8;

    private static final int MOST_BINS = 4096;

    /** The root of the first Poisson weight. */
    private static final double FIRST_SCALE = StrictMath.exp(-0.5);

    private final Phasors unit = new Phasors(values.length - 1);

    HarmonicFactor(SortedMargin margin) {
      super(margin, MOST_BINS, 2 * HARMONICS);
    }

    @Override
    void factorise() {
      rank = columns.length;
      loops.cosSin(values, unit);
      loops.combine(FIRST_SCALE, unit.cos, 0, unit.cos, 0, columns[0]);
      loops.combine(FIRST_SCALE, unit.sin, 0, unit.sin, 0, columns[1]);
      for (int j = 1; j < HARMONICS; j++) {
        double[] cos = columns[2 * j - 2];
        double[] sin = columns[2 * j - 1];
        double scale = 1 / Math.sqrt(j + 1);
        for (int bin = 0; bin < values.length; bin++) {
          columns[2 * j][bin] = scale * (cos[bin] * unit.cos[bin] - sin[bin] * unit.sin[bin]);
          columns[2 * j + 1][bin] = scale * (sin[bin] * unit.cos[bin] + cos[bin] * unit.sin[bin]);
        }
      }
    }
  }
}
