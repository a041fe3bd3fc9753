package org.circpower.internal.model.oneangle;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.circpower.internal.densities.Deviation;
import org.circpower.internal.densities.ShiftedDeviation;
import org.circpower.internal.families.AngleFamily;
import org.circpower.internal.likelihood.WatsonBootstrap;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FittedDistribution;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.PairDensity;
import org.circpower.internal.spec.Sampler;

/** A fitted distribution of one angle. Its only part is the angle itself. */
record AngleDistribution(double centre, Deviation deviation) implements FittedDistribution {
  static AngleDistribution of(AngleFamily family, double[] values) {
    return new AngleDistribution(values[0], family.deviation(values));
  }

  @Override
  public Optional<PairDensity> density() {
    return Optional.empty();
  }

  @Override
  public List<Part> parts() {
    return List.of(Part.margin(0, new ShiftedDeviation(centre, deviation)));
  }

  /**
   * Tests the fit of this distribution to the data, against resamples that are rounded alike.
   *
   * @param population gives a sampler of this distribution for one thread
   */
  List<Estimator.FitCheck> check(
      Observations data,
      Supplier<Sampler> population,
      Function<Sample, AngleDistribution> refit,
      int resamples,
      long seed) {
    CountedAngles angles = CountedAngles.of(data.toSample(), data.step());
    return new WatsonBootstrap(
            List.of("margin1"),
            List.of(data.quoted(0)),
            population,
            resample -> {
              angles.roundAlike(resample);
              return refit.apply(resample).statistics(CountedAngles.of(resample, angles.step()));
            })
        .test(statistics(angles), data.size(), resamples, seed);
  }

  private double[] statistics(CountedAngles angles) {
    return new double[] {angles.uSquared(centre, deviation)};
  }
}
