package org.circpower.internal.model.oneangle;

import static org.circpower.internal.spec.Calibration.ASYMPTOTIC;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circpower.internal.design.OneAngle;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.NullDistribution;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.statistics.BuiltInTest;
import org.circpower.internal.statistics.NullDistributions;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;

/**
 * The tests of whether one angle is uniform. docs/reference/one-angle-and-groups.md defines each.
 */
final class UniformityTests {
  /** Of a sum of χ²₂ variables, so many have a term in its tail. */
  private static final int TERMS = 24;

  /** Such a sum is below this share of its mean with a probability under 1e-9. */
  private static final double CERTAIN = 0.05;

  private static final int HERMANS_RASSON_WEIGHTS = 2000;

  private static final NullDistribution HERMANS_RASSON =
      sumOfChiSquares(
          IntStream.rangeClosed(1, HERMANS_RASSON_WEIGHTS)
              .mapToDouble(HermansRasson::weight)
              .toArray(),
          HermansRasson.weightsBeyond(HERMANS_RASSON_WEIGHTS));

  private static final NullDistribution PYCKE = sumOfChiSquares(Pycke.WEIGHTS, 0);

  static final List<HypothesisTest> ALL =
      Stream.of(
              named("rayleigh", "Rayleigh's test, for one preferred direction", Resultants.RAYLEIGH)
                  .called("Rayleigh")
                  .inWords("Rayleigh's statistic")
                  .with(
                      ASYMPTOTIC,
                      cell -> NullDistributions.scaled(2, NullDistributions.chiSquared(2))),
              vTest(0),
              named(
                      "kuiper",
                      "Kuiper's test: the range of the distribution function's error",
                      SortedStatistics.KUIPER)
                  .called("Kuiper")
                  .version(2)
                  .inWords("Kuiper's statistic")
                  .with(ASYMPTOTIC, cell -> NullDistributions.fromTail(UniformityTests::kuiperTail))
                  .costing(UniformityTests::sortingCost),
              named(
                      "watson",
                      "Watson's test: the variance of the distribution function's error",
                      SortedStatistics.WATSON)
                  .called("Watson")
                  .inWords("Watson's U² statistic")
                  .with(ASYMPTOTIC, cell -> NullDistributions.watson())
                  .costing(UniformityTests::sortingCost),
              named(
                      "rao_spacing",
                      "Rao's test: how uneven the gaps between the angles are",
                      SortedStatistics.RAO)
                  .called("Rao spacing")
                  .version(2)
                  .inWords("Rao's spacing statistic")
                  .costing(UniformityTests::sortingCost),
              named(
                      "hermans_rasson",
                      "Hermans and Rasson's test, for one or two preferred directions",
                      HermansRasson.STATISTIC)
                  .called("Hermans-Rasson")
                  .version(2)
                  .inWords("Hermans and Rasson's statistic")
                  .with(ASYMPTOTIC, cell -> HERMANS_RASSON)
                  .costing(n -> 3 * sortingCost(n)),
              named(
                      "pycke",
                      "Pycke's test, for any number of preferred directions",
                      Pycke.STATISTIC)
                  .called("Pycke")
                  .inWords("Pycke's statistic")
                  .with(ASYMPTOTIC, cell -> PYCKE)
                  .costing(n -> 50 + 6.0 * n))
          .map(BuiltInTest.Builder::build)
          .toList();

  private UniformityTests() {}

  private static BuiltInTest.Builder named(String id, String description, Statistic statistic) {
    return BuiltInTest.named(id, description, statistic).on(OneAngle.DESIGN, n -> {});
  }

  private static BuiltInTest.Builder vTest(double direction) {
    Map<String, String> options =
        direction == 0 ? Map.of() : Map.of("direction", Formats.typed(direction));
    return named(
            new ComponentName("v_test", options).toString(),
            "Rayleigh's test for a direction that is stated beforehand, in radians",
            Resultants.towards(direction))
        .called("V test")
        .inWords("the V statistic for a direction that is stated beforehand")
        .usualUpTo(0)
        .with(ASYMPTOTIC, cell -> NullDistributions.standardNormal())
        .option(
            "direction",
            "the direction that is expected, in radians, and 0 by default",
            text -> vTest(direction(text)).build());
  }

  private static double direction(String text) {
    double direction = Formats.parse(text);
    if (Double.isNaN(direction)) {
      throw new BadInputException("direction must be a number of radians, but is '" + text + "'");
    }
    return Angles.wrap(direction);
  }

  private static double sortingCost(int n) {
    return n * (n <= Batch.LARGEST_IN_ONE_LANE ? 2.0 : 25);
  }

  /** Below 0.3 it is 1 to within 1e-20, and above that 20 terms suffice. */
  private static double kuiperTail(double x) {
    double sum = 0;
    for (int k = 1; k <= 20; k++) {
      sum += 2 * (4 * k * k * x * x - 1) * StrictMath.exp(-2 * k * k * x * x);
    }
    return x < 0.3 ? 1 : Math.min(1, sum);
  }

  /**
   * The law of Σ wₖχ²₂ with distinct weights, by partial fractions. The weights that are not listed
   * are small, and have the sum {@code rest}.
   */
  private static NullDistribution sumOfChiSquares(double[] weights, double rest) {
    double[] largest =
        DoubleStream.of(weights).map(w -> -w).sorted().limit(TERMS).map(w -> -w).toArray();
    double[] factors = new double[TERMS];
    for (int k = 0; k < TERMS; k++) {
      factors[k] = StrictMath.exp(rest / largest[k]);
      for (double weight : weights) {
        factors[k] *= weight == largest[k] ? 1 : largest[k] / (largest[k] - weight);
      }
    }
    double mean = 2 * (DoubleStream.of(weights).sum() + rest);
    return NullDistributions.fromTail(
        x -> {
          double sum = 0;
          for (int k = 0; k < TERMS; k++) {
            sum += factors[k] * StrictMath.exp(-x / (2 * largest[k]));
          }
          return x < CERTAIN * mean ? 1 : Math.min(1, sum);
        });
  }
}
