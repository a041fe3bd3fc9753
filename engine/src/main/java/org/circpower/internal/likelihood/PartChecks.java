package org.circpower.internal.likelihood;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.circpower.distributions.CircularDistribution;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FittedDistribution;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.spec.Sampler;

/**
 * Tests the fit of a model of two angles that has three {@linkplain FittedDistribution#parts
 * parts}.
 *
 * <p>If the model is right, the probabilities of each part are uniform, and those of the first and
 * the last are independent. So their sum and their difference, modulo 1, are uniform too; a fourth
 * test takes the worse of the two.
 *
 * @param population gives a sampler of the fitted model for one thread
 */
public record PartChecks(Supplier<Sampler> population, Function<Sample, FittedDistribution> refit) {
  List<Estimator.FitCheck> test(
      Observations data, FittedDistribution fitted, int resamples, long seed) {
    return new WatsonBootstrap(
            List.of("margin1", "margin2", "conditional", "dependence"),
            List.of(
                data.quoted(0),
                data.quoted(1),
                "one angle given the other",
                "the form of the dependence"),
            population,
            resample -> statistics(refit.apply(resample), resample))
        .test(statistics(fitted, data.toSample()), data.size(), resamples, seed);
  }

  private static double[] statistics(FittedDistribution fitted, Sample sample) {
    double[][] parts =
        fitted.parts().stream().map(part -> probabilities(part, sample)).toArray(double[][]::new);
    double dependence =
        Math.max(
            WatsonBootstrap.uSquared(combined(parts[0], 1, parts[2])),
            WatsonBootstrap.uSquared(combined(parts[0], -1, parts[2])));
    return new double[] {
      WatsonBootstrap.uSquared(parts[0]),
      WatsonBootstrap.uSquared(parts[1]),
      WatsonBootstrap.uSquared(parts[2]),
      dependence
    };
  }

  public static double[] probabilities(FittedDistribution.Part part, Sample sample) {
    CircularDistribution angle = Objects.requireNonNull(part.angle());
    return IntStream.range(0, sample.size())
        .mapToDouble(
            i -> angle.cdf(part.value().applyAsDouble(sample.first()[i], sample.second()[i])))
        .toArray();
  }

  private static double[] combined(double[] one, int sign, double[] other) {
    return IntStream.range(0, one.length)
        .mapToDouble(i -> (1 + one[i] + sign * other[i]) % 1)
        .toArray();
  }
}
