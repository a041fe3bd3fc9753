package org.circpower.internal.sample;

/** Values derived from one sample, computed at most once for each of its contents. */
public abstract class SampleCache extends GroupCache {
  protected final Sample sample;

  protected SampleCache(Sample sample) {
    super(sample.group());
    this.sample = sample;
  }
}
