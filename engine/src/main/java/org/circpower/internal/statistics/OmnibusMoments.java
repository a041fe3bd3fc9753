package org.circpower.internal.statistics;

import org.circpower.internal.design.Paired;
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
    return first.meanProduct(second) / sample.size();
  }

  double variance() {
    refresh();
    return first.varianceOfProduct(second) / sample.size() / sample.size();
  }

  @Override
  protected void compute() {
    sorted.refresh();
    first.refresh();
    second.refresh();
  }
}
