package org.circpower.internal.model.oneangle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.circpower.internal.families.AngleFamily;
import org.circpower.internal.families.Role;
import org.circpower.internal.likelihood.FreeParameter;
import org.circpower.internal.likelihood.Likelihood;
import org.circpower.internal.likelihood.UnitVectors;
import org.circpower.internal.sample.Sample;

/**
 * The likelihood of a family for one angle.
 *
 * @param step to which the angles are rounded, or 0
 * @param labelled see {@link AngleFamily#canonical}
 */
record AngleLikelihood(AngleFamily family, double step, double labelled) implements Likelihood {
  @Override
  public List<FreeParameter> free() {
    return family.parameters(Role.ONLY);
  }

  @Override
  public ToDoubleFunction<double[]> of(Sample sample) {
    CountedAngles angles = CountedAngles.of(sample, step).summary();
    return values -> angles.logLikelihood(values[0], family.deviation(values));
  }

  /** A study uses them all too, since a maximum that is missed makes an interval too short. */
  @Override
  public List<double[]> starts(Sample sample, boolean many) {
    UnitVectors angles = UnitVectors.of(sample.first(), sample.size());
    List<double[]> starts = new ArrayList<>(family.starts(angles));
    starts.addAll(family.furtherStarts(angles));
    return starts;
  }

  @Override
  public double[] canonical(double[] values) {
    return family.canonical(values, labelled);
  }

  @Override
  public boolean isSpurious(double[] values, int n) {
    return family.isSpurious(values, n, step);
  }
}
