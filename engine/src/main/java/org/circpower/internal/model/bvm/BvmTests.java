package org.circpower.internal.model.bvm;

import static org.circpower.internal.spec.Calibration.ASYMPTOTIC;
import static org.circpower.internal.spec.Calibration.PUBLISHED;
import static org.circpower.internal.statistics.BuiltInTest.named;
import static org.circpower.internal.statistics.NullDistributions.chiSquaredMixture;

import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.NullDistribution;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.statistics.NullDistributions;

/**
 * The likelihood ratio tests of Shieh and Johnson (2005). docs/reference/methods.md defines each.
 */
final class BvmTests {
  private static final NullDistribution CHI_SQUARED_2 = NullDistributions.chiSquared(2);

  /** The limit of a likelihood ratio whose one extra parameter lies on its boundary. */
  private static final NullDistribution BOUNDARY = chiSquaredMixture(0.5, 0.5);

  static final List<HypothesisTest> ALL =
      List.of(
          named(
                  "lrt_case1_ump",
                  "Likelihood ratio with the margins and mu12 known",
                  Case1Lrt.KNOWN_BINDING_MEAN)
              .called("LRT case 1 UMP", "margins, mu12 and q known")
              .with(ASYMPTOTIC, cell -> BOUNDARY)
              .knowingParametersOf(BvmModel.class)
              .costing(n -> 100 + 5.0 * n)
              .version(2)
              .build(),
          named("lrt_case1", "Likelihood ratio with the margins known", Case1Lrt.FREE_BINDING_MEAN)
              .called("LRT case 1", "margins and q known")
              .with(ASYMPTOTIC, cell -> CHI_SQUARED_2)
              .with(PUBLISHED, cell -> BOUNDARY)
              .knowingParametersOf(BvmModel.class)
              .costing(n -> 100 + 5.0 * n)
              .version(2)
              .build(),
          named("lrt_case2", "Likelihood ratio with the three means known", Case2Lrt.STATISTIC)
              .called("LRT case 2", "means and q known")
              .with(ASYMPTOTIC, cell -> BOUNDARY)
              .knowingParametersOf(BvmModel.class)
              .costing(n -> (n < 8 ? 4000 : n < 10 ? 1200 : n < 30 ? 500 : 300) + 15.0 * n)
              .permutingCopies()
              .version(4)
              .build(),
          case3(SignOption.OF_CELL),
          twoStage(SignOption.OF_CELL));

  private BvmTests() {}

  static HypothesisTest case3(SignOption q) {
    Statistic ratio = q.maximise(BvmLikelihood::jointRatios);
    return named(
            q.name("lrt_case3"),
            "Likelihood ratio with all six parameters estimated jointly",
            ratio)
        .called("LRT case 3", q.told())
        .inWords("the likelihood ratio of a bivariate von Mises model")
        .with(ASYMPTOTIC, cell -> q.maximise(CHI_SQUARED_2))
        .with(PUBLISHED, cell -> q.maximise(publishedCase3(cell)))
        .option("q", SignOption.IN_WORDS, value -> case3(SignOption.of(value)))
        .costing(n -> q.fits() * (n < 10 ? 50_000 : n < 20 ? 7000 : 400 + 18.0 * n))
        .permutingCopies()
        .version(4)
        .build();
  }

  static HypothesisTest twoStage(SignOption q) {
    Statistic ratio =
        q.maximise(
                (groups, sign, values, ceiling) ->
                    BvmLikelihood.twoStageRatios(groups, sign, values))
            .permutedBy(
                (orders, known) -> PermutedBinding.ofFittedMargins(orders, q.candidates(known)));
    return named(
            q.name("lrt_two_stage"),
            "Likelihood ratio with each margin's own estimates plugged in",
            ratio)
        .called("Two-stage LRT", q.told())
        .inWords("the two-stage likelihood ratio of a bivariate von Mises model")
        .with(ASYMPTOTIC, cell -> q.maximise(CHI_SQUARED_2))
        .option("q", SignOption.IN_WORDS, value -> twoStage(SignOption.of(value)))
        .costing(n -> q.fits() * (100 + 6.0 * n))
        .version(2)
        .build();
  }

  /** Shieh and Johnson's three sub-cases, by the number of uniform margins. */
  private static NullDistribution publishedCase3(Cell known) {
    long uniformMargins =
        Stream.of("kappa1", "kappa2")
            .filter(name -> known.has(name) && known.get(name) == 0)
            .count();
    if (uniformMargins == 0) {
      return BOUNDARY;
    }
    return uniformMargins == 1
        ? chiSquaredMixture(0, 0.5, 0.5)
        : chiSquaredMixture(0, 0, 0, 0.125, 0.375, 0.375, 0.125);
  }
}
