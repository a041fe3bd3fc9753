package org.circpower.internal.fitting;

import java.util.function.DoubleSupplier;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Sample;

/** Shieh and Johnson's Case 1: the likelihood ratio with both margins known. */
public final class KnownMarginsRatio implements DoubleSupplier {
  private final Moments moments;
  private final ProfileLikelihood profile;
  private final Binding binding;
  private final MarginPoint first;
  private final MarginPoint second;

  private KnownMarginsRatio(Sample sample, Cell known, Binding binding) {
    this.moments = Moments.of(sample);
    this.profile = ProfileLikelihood.of(sample);
    this.binding = binding;
    first = MarginPoint.of(known.get("mu1"), known.get("kappa1"));
    second = MarginPoint.of(known.get("mu2"), known.get("kappa2"));
  }

  public static KnownMarginsRatio withFreeBindingMean(Sample sample, Cell known) {
    return new KnownMarginsRatio(sample, known, Binding.free((int) known.get("q")));
  }

  public static KnownMarginsRatio withKnownBindingMean(Sample sample, Cell known) {
    return new KnownMarginsRatio(
        sample, known, new Binding((int) known.get("q"), known.get("mu12")));
  }

  @Override
  public double getAsDouble() {
    moments.refresh();
    profile.first.moveTo(first, 0);
    profile.second.moveTo(second, 0);
    return 2.0 * profile.n * profile.bindingGain(binding);
  }
}
