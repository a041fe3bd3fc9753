package org.circpower.internal.statistics;

import static org.circpower.internal.spec.Calibration.ASYMPTOTIC;
import static org.circpower.internal.spec.Calibration.PUBLISHED;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.circpower.internal.fitting.BvmFitter;
import org.circpower.internal.fitting.KnownMarginsRatio;
import org.circpower.internal.fitting.KnownMeansRatio;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.IndependenceTest;
import org.circpower.internal.spec.NullLaw;
import org.circpower.internal.spec.Statistic;

/** The built-in tests for two angles, with their calibrations. docs/methods.md defines each. */
public final class TorusTests {
  private static final NullLaw CHI_SQUARED_2 = Laws.chiSquared(2);

  /** The law of a likelihood ratio whose one extra parameter lies on its boundary. */
  private static final NullLaw BOUNDARY = Laws.chiSquaredMixture(0.5, 0.5);

  public static final IndependenceTest R1 =
      TorusTest.of(
          "r1",
          "Stephens: best agreement after a rotation or reflection",
          Statistic.from(VectorCorrelations::of, r -> r.r1));

  public static final IndependenceTest R1_PLUS =
      TorusTest.of(
          "r1plus",
          "Stephens: best agreement after a rotation",
          Statistic.from(VectorCorrelations::of, r -> r.r1plus));

  public static final IndependenceTest R2 =
      TorusTest.of(
          "r2",
          "Fisher-Lee correlation, one-sided",
          Statistic.from(VectorCorrelations::of, r -> r.r2));

  public static final IndependenceTest R3 =
      TorusTest.of(
          "r3",
          "Largest squared canonical correlation",
          Statistic.from(VectorCorrelations::of, r -> r.r3));

  public static final IndependenceTest R4 =
      TorusTest.of(
              "r4",
              "Sum of the squared canonical correlations",
              Statistic.from(VectorCorrelations::of, r -> r.r4))
          .with(ASYMPTOTIC, cell -> Laws.scaled(cell.n(), Laws.chiSquared(4)));

  public static final IndependenceTest R5 =
      TorusTest.of(
          "r5",
          "Centred Fisher-Lee correlation, one-sided",
          Statistic.from(VectorCorrelations::of, r -> r.r5));

  public static final IndependenceTest R6 =
      TorusTest.of(
              "r6",
              "Circular Kendall's tau, one-sided",
              Statistic.from(CircularKendall::of, r -> r.r6))
          .costing(n -> 10.0 * n);

  public static final IndependenceTest R2_ABS =
      TorusTest.of("r2_abs", "Fisher-Lee correlation, two-sided", absolute(R2.statistic()));

  public static final IndependenceTest R5_ABS =
      TorusTest.of("r5_abs", "Centred Fisher-Lee correlation, two-sided", absolute(R5.statistic()));

  public static final IndependenceTest R6_ABS =
      TorusTest.of("r6_abs", "Circular Kendall's tau, two-sided", absolute(R6.statistic()))
          .costing(n -> 10.0 * n);

  public static final IndependenceTest LRT_CASE1_UMP =
      TorusTest.of(
              "lrt_case1_ump",
              "Likelihood ratio with the margins and mu12 known",
              KnownMarginsRatio::withKnownBindingMean)
          .with(ASYMPTOTIC, cell -> BOUNDARY)
          .knowingParameters()
          .costing(n -> 7.0 * n);

  public static final IndependenceTest LRT_CASE1 =
      TorusTest.of(
              "lrt_case1",
              "Likelihood ratio with the margins known",
              KnownMarginsRatio::withFreeBindingMean)
          .with(ASYMPTOTIC, cell -> CHI_SQUARED_2)
          .with(PUBLISHED, cell -> BOUNDARY)
          .knowingParameters()
          .costing(n -> 7.0 * n);

  public static final IndependenceTest LRT_CASE2 =
      TorusTest.of("lrt_case2", "Likelihood ratio with the three means known", KnownMeansRatio::new)
          .with(ASYMPTOTIC, cell -> BOUNDARY)
          .knowingParameters()
          .costing(n -> n < 30 ? 10_000 : 400 + 25.0 * n);

  public static final IndependenceTest LRT_CASE3 =
      TorusTest.of(
              "lrt_case3",
              "Likelihood ratio with all six parameters estimated jointly",
              (sample, known) -> new BvmFitter(sample, sign(known))::jointRatio)
          .with(ASYMPTOTIC, cell -> CHI_SQUARED_2)
          .with(PUBLISHED, TorusTests::publishedCase3)
          .costing(n -> n < 10 ? 60_000 : n < 20 ? 10_000 : 800 + 25.0 * n);

  public static final IndependenceTest LRT_TWO_STAGE =
      TorusTest.of(
              "lrt_two_stage",
              "Likelihood ratio with each margin's own estimates plugged in",
              (sample, known) -> new BvmFitter(sample, sign(known))::twoStageRatio)
          .with(ASYMPTOTIC, cell -> CHI_SQUARED_2)
          .costing(n -> 10.0 * n);

  public static final IndependenceTest UNIFORM_SCORES =
      TorusTest.of(
              "uniform_scores", "Mardia's rank test", (sample, known) -> new UniformScores(sample))
          .with(
              ASYMPTOTIC,
              cell -> Laws.scaled(2.0 * (cell.n() - 1), Laws.largerOfTwo(CHI_SQUARED_2)))
          .costing(n -> 12.0 * n);

  public static final IndependenceTest JS =
      TorusTest.of(
              "js",
              "Jammalamadaka-Sarma correlation, two-sided",
              absolute(JammalamadakaSarma.SIGNED))
          .with(ASYMPTOTIC, JammalamadakaSarma.STUDENTISED, cell -> Laws.halfNormal())
          .costing(n -> 3.0 * n);

  public static final IndependenceTest OMNIBUS =
      TorusTest.of(
              "omnibus",
              "Kernel test against any form of dependence",
              (sample, known) -> new Omnibus(sample))
          .costing(n -> 3000 + 80.0 * n);

  public static final List<IndependenceTest> ALL =
      List.of(
          R1,
          R1_PLUS,
          R2,
          R3,
          R4,
          R5,
          R6,
          R2_ABS,
          R5_ABS,
          R6_ABS,
          LRT_CASE1_UMP,
          LRT_CASE1,
          LRT_CASE2,
          LRT_CASE3,
          LRT_TWO_STAGE,
          UNIFORM_SCORES,
          JS,
          OMNIBUS);

  /** The tests that take no parameter but q as known. */
  public static final List<IndependenceTest> FOR_DATA =
      ALL.stream().filter(test -> !((TorusTest) test).knowsParameters()).toList();

  private TorusTests() {}

  private static Statistic absolute(Statistic signed) {
    return (sample, known) -> {
      DoubleSupplier value = signed.bind(sample, known);
      return () -> Math.abs(value.getAsDouble());
    };
  }

  /** A model that has no q is tested for angles that turn together. */
  private static int sign(Cell known) {
    return known.has("q") && known.get("q") == -1 ? -1 : 1;
  }

  /** Shieh and Johnson's three sub-cases, by the number of uniform margins. */
  private static NullLaw publishedCase3(Cell known) {
    long uniformMargins =
        Stream.of("kappa1", "kappa2")
            .filter(name -> known.has(name) && known.get(name) == 0)
            .count();
    if (uniformMargins == 0) {
      return BOUNDARY;
    }
    return uniformMargins == 1
        ? Laws.chiSquaredMixture(0, 0.5, 0.5)
        : Laws.chiSquaredMixture(0, 0, 0, 0.125, 0.375, 0.375, 0.125);
  }
}
