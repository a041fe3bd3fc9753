package org.circpower.internal.statistics;

import static org.circpower.internal.spec.Calibration.ASYMPTOTIC;
import static org.circpower.internal.statistics.BuiltInTest.named;
import static org.circpower.internal.statistics.NullDistributions.chiSquared;
import static org.circpower.internal.statistics.NullDistributions.scaled;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.text.BadInputException;
import org.circpower.internal.text.Formats;

/** The tests for two angles that belong to no model. docs/reference/methods.md defines each. */
public final class TorusTests {
  public static final Statistic R2 = VectorCorrelations.R2;
  private static final Statistic R5 = VectorCorrelations.R5;
  private static final Statistic R6 = CircularKendall.STATISTIC;

  public static final List<HypothesisTest> ALL =
      Stream.of(
              named(
                      "r1",
                      "Stephens: best agreement after a rotation or reflection",
                      VectorCorrelations.R1)
                  .inWords("Stephens's agreement after a rotation or reflection")
                  .version(2),
              named(
                      "r1plus",
                      "Stephens: best agreement after a rotation",
                      VectorCorrelations.R1_PLUS)
                  .inWords("Stephens's agreement after a rotation")
                  .version(2),
              named("r2", "Fisher-Lee correlation, one-sided", R2).oneSided().version(2),
              named("r3", "Largest squared canonical correlation", VectorCorrelations.R3)
                  .inWords("the largest canonical correlation of the angles' unit vectors")
                  .version(2),
              named("r4", "Sum of the squared canonical correlations", VectorCorrelations.R4)
                  .inWords(
                      "the sum of the squared canonical correlations of the angles' unit vectors")
                  .version(2)
                  .with(ASYMPTOTIC, cell -> scaled(cell.n(), chiSquared(4))),
              named("r5", "Centred Fisher-Lee correlation, one-sided", R5).oneSided().version(2),
              named("r6", "Circular Kendall's tau, one-sided", R6)
                  .oneSided()
                  .costing(n -> (n <= 64 ? 4.0 : 10.0) * n)
                  .costingPerPermutation(n -> (n <= 64 ? 2.0 : 8.0) * n),
              named("r2_abs", "Fisher-Lee correlation, two-sided", R2)
                  .twoSided("r2")
                  .inWords("the absolute value of the Fisher-Lee correlation")
                  .version(2),
              named("r5_abs", "Centred Fisher-Lee correlation, two-sided", R5)
                  .twoSided("r5")
                  .inWords("the absolute value of the centred Fisher-Lee correlation")
                  .version(2),
              named("r6_abs", "Circular Kendall's tau, two-sided", R6)
                  .twoSided("r6")
                  .inWords("the absolute value of the circular Kendall's tau")
                  .costing(n -> (n <= 64 ? 4.0 : 10.0) * n)
                  .costingPerPermutation(n -> (n <= 64 ? 2.0 : 8.0) * n),
              named("uniform_scores", "Mardia's rank test", UniformScores.STATISTIC)
                  .called("Uniform scores")
                  .inWords("Mardia's rank statistic")
                  .with(
                      ASYMPTOTIC,
                      cell ->
                          scaled(
                              2.0 * (cell.n() - 1), NullDistributions.largerOfTwo(chiSquared(2))))
                  .costing(n -> 12.0 * n),
              named("js", "Jammalamadaka-Sarma correlation, two-sided", JammalamadakaSarma.SIGNED)
                  .twoSided("js")
                  .version(2)
                  .called("JS correlation")
                  .inWords("the absolute value of the Jammalamadaka-Sarma correlation")
                  .with(
                      ASYMPTOTIC,
                      JammalamadakaSarma.STUDENTISED,
                      cell -> NullDistributions.halfNormal())
                  .warning(JammalamadakaSarma::nearUniform)
                  .costing(n -> 3.0 * n),
              omnibus(1))
          .map(BuiltInTest.Builder::build)
          .toList();

  private TorusTests() {}

  static BuiltInTest.Builder omnibus(double lambda) {
    Map<String, String> options = lambda == 1 ? Map.of() : Map.of("lambda", Formats.typed(lambda));
    int terms = Omnibus.terms(lambda);
    return named(
            new ComponentName("omnibus", options).toString(),
            "Kernel test against any form of dependence",
            Omnibus.statistic(lambda))
        .called("Omnibus")
        .inWords("the kernel statistic of García-Portugués et al. (2024)")
        .version(3)
        .option(
            "lambda",
            "from 0.01 to 20, and 1 by default. A larger one looks for finer patterns",
            value -> omnibus(lambda(value)).build())
        .costing(n -> terms * (3 + 0.4 * n))
        .costingPerPermutation(
            n -> n <= KernelProduct.LARGEST_SIZE ? KernelProduct.cost(n) : terms * 0.4 * n);
  }

  private static double lambda(String text) {
    double lambda = Formats.parse(text);
    if (!(lambda >= Omnibus.MIN_LAMBDA && lambda <= Omnibus.MAX_LAMBDA)) {
      throw new BadInputException(
          "lambda must be a number from %s to %s, but is '%s'"
              .formatted(
                  Formats.typed(Omnibus.MIN_LAMBDA), Formats.typed(Omnibus.MAX_LAMBDA), text));
    }
    return lambda;
  }
}
