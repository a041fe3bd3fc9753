package org.circpower.internal.spec;

import java.util.random.RandomGenerator;

/** Draws samples from one cell of a model. */
@FunctionalInterface
public interface Sampler {
  /** Fills the sample's {@code size()} pairs, and calls its {@code changed()}. */
  void draw(RandomGenerator random, Sample sample);
}
