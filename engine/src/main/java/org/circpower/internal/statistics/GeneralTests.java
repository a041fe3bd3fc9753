package org.circpower.internal.statistics;

import static org.circpower.internal.statistics.BuiltInTest.named;

import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.design.Paired;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Statistic;

/**
 * The tests that exist for two angles and for an angle and a number, under one name. The catalog
 * has an entry for each design. docs/reference/methods.md defines them.
 */
public final class GeneralTests {
  /** On more pairs, dcor and hsic would take longer than all the other tests together. */
  private static final int LARGEST_USUAL_SIZE = 1000;

  private GeneralTests() {}

  public static List<HypothesisTest> onTorus() {
    HypothesisTest omnibus = TorusTests.omnibus(1).build();
    return on(
        Paired.TWO_ANGLES,
        combined("omnibus and uniform_scores", Combined.onTorus(omnibus.statistic()))
            .inWords("the stronger of a kernel statistic and Mardia's rank statistic")
            .costing(n -> omnibus.cost(Cell.ofSize(n)) + 3000 + 60.0 * n)
            .costingPerPermutation(n -> omnibus.permutationCost(Cell.ofSize(n)) + n));
  }

  public static List<HypothesisTest> onCylinder(HypothesisTest regression) {
    return on(
        Paired.ANGLE_AND_NUMBER,
        combined(regression.id() + " and hsic", Combined.onCylinder(regression.statistic()))
            .inWords("the stronger of a regression on the angle and a kernel statistic")
            .costing(GeneralTests::hsicCost)
            .costingPerPermutation(n -> hsicPermutationCost(n) + n));
  }

  private static BuiltInTest.Builder combined(String parts, Statistic statistic) {
    return named("combined", "The stronger of " + parts + ", allowing for the choice", statistic)
        .called("Combined");
  }

  private static List<HypothesisTest> on(Design design, BuiltInTest.Builder combined) {
    return Stream.of(
            named("dcor", "Distance correlation", DistanceCorrelation.on(design))
                .called("Distance correlation")
                .inWords("the distance correlation")
                .usualUpTo(LARGEST_USUAL_SIZE)
                .costing(n -> 80.0 * n)
                .costingPerPermutation(
                    n -> n * (n <= DistanceCorrelation.LARGEST_IN_LANES ? 2 + 0.03 * n : 40)),
            named(
                    "hsic",
                    "Kernel test whose bandwidth is the median distance",
                    Hsic.normalised(design))
                .called("HSIC")
                .inWords("the Hilbert-Schmidt independence criterion")
                .usualUpTo(LARGEST_USUAL_SIZE)
                .costing(GeneralTests::hsicCost)
                .costingPerPermutation(GeneralTests::hsicPermutationCost),
            combined)
        .map(test -> test.on(design, n -> {}).build())
        .toList();
  }

  private static double hsicPermutationCost(int n) {
    return n <= KernelProduct.LARGEST_SIZE ? KernelProduct.cost(n) : 100.0 * n;
  }

  private static double hsicCost(int n) {
    return n * Math.min(20.0 * n, 2000);
  }
}
