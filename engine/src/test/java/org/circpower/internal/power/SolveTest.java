package org.circpower.internal.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.model.cylinder.CylinderModel;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.study.SolutionRow;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Shift;
import org.circpower.testing.Studies;
import org.circpower.testing.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest {
  private static final PowerTarget SIZE = new PowerTarget("n", 0.8);

  /** The z statistic has 80% power at level 0.05 when effect × √n is this. */
  private static final double SHIFT_NEEDED = 1.6448536269514722 + 0.8416212335729143;

  private static SolutionRow solve(Studies study, PowerTarget goal) {
    return InMemoryCluster.rows(
            new InMemoryCluster(2).solve(study.build().toSolve(goal), goal), SolutionRow.class)
        .stream()
        .filter(row -> row.calibration() == Calibration.EMPIRICAL)
        .findFirst()
        .orElseThrow();
  }

  private static Studies shift(double effect, int n) {
    return new Studies(Shift.CHEAP, Shift.cell(effect, n)).tests(Shift.Z).counts(10_000, 20_000);
  }

  /** The answer's standard error is under 0.5, so a right program misses for one seed in 10,000. */
  @Test
  void thePapersCellNeedsFiftyPairsAndAnIndependentRunAgrees() {
    Studies study =
        new Studies(BvmModel.INSTANCE, Studies.bvm(1.5, 1.5, 0.5, 3))
            .testsNamed("lrt_case2")
            .counts(20_000, 100_000);
    SolutionRow row = solve(study, new PowerTarget("n", 0.785));
    assertThat(row.status()).isEqualTo(SolutionRow.Status.SOLVED);
    assertThat(row.cell().n()).isCloseTo(50, within(2));
    PowerRow check =
        InMemoryCluster.rows(
                InMemoryCluster.fresh(study.seed(2).cells(List.of(row.cell())).build()),
                PowerRow.class)
            .get(0);
    assertThat(check.power()).isCloseTo(row.power(), within(4 * Math.sqrt(2) * check.mcse()));
  }

  /** At a true coverage of 95%, fewer than 87 of 100 happens once in 2,000. */
  @ParameterizedTest
  @ValueSource(strings = {"n", "effect"})
  void theIntervalCoversTheExactAnswer(String column) {
    PowerTarget goal = new PowerTarget(column, 0.8);
    double truth = goal.isSize() ? Math.ceil(SHIFT_NEEDED * SHIFT_NEEDED / 0.01) : SHIFT_NEEDED / 5;
    int covered = 0;
    for (int seed = 0; seed < 100; seed++) {
      SolutionRow row = solve(shift(0.1, 25).counts(4000, 8000).seed(seed), goal);
      assertThat(row.solution(goal))
          .isBetween(row.solutionLow(), row.solutionHigh())
          .isCloseTo(truth, withinPercentage(15));
      assertThat(row.solutionHigh() - row.solutionLow()).isLessThan(0.3 * truth);
      covered += row.solutionLow() <= truth && truth <= row.solutionHigh() ? 1 : 0;
    }
    assertThat(covered).isGreaterThanOrEqualTo(87);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "-0.5, 1e9", "0.001, 1e9"})
  void whatNoSizeReachesIsUnreachableAfterFewReplicates(double effect, double mostPairs) {
    AtomicLong pairs = new AtomicLong();
    Statistic counting =
        (sample, known) -> () -> sample.first()[0] + 0 * pairs.addAndGet(sample.size());
    SolutionRow row = solve(shift(effect, 3).tests(new Shift.OfZ("z", "1", counting)), SIZE);
    assertThat(row.status()).isEqualTo(SolutionRow.Status.UNREACHABLE);
    assertThat(row.solution(SIZE)).isNaN();
    assertThat(row.cell().n()).isZero();
    assertThat(pairs.doubleValue()).isLessThanOrEqualTo(mostPairs);
  }

  private static Studies groups(String family, double mu1, double kappa, int n) {
    Model model = Catalog.model("two_groups(family=" + family + ")").orElseThrow();
    Cell cell =
        Cell.defaults(model, n).with("mu1", mu1).with("kappa1", kappa).with("kappa2", kappa);
    return new Studies(model, cell).counts(2000, 4000).calibrations(Calibration.EMPIRICAL);
  }

  /**
   * At this concentration the test is a two-sided z test of the means. The answer's standard error
   * is 1.7%, so a right program misses for about one seed in a million.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 6.27})
  void aShiftIsCountedFromTheFirstGroupsMean(double mu1) {
    PowerTarget goal = new PowerTarget("mu2", 0.8);
    SolutionRow row = solve(groups("von_mises", mu1, 100, 100).testsNamed("watson_williams"), goal);
    assertThat(row.solution(goal)).isBetween(row.solutionLow(), row.solutionHigh());
    assertThat(row.solution(goal) - mu1)
        .isCloseTo((1.96 + 0.8416) * Math.sqrt(4.0 / 100 / 100), withinPercentage(10));
  }

  /** Groups of six modes are alike again after a shift of about 1, and after one of π. */
  @Test
  void aShiftOfSeveralModesIsFoundBeforeItsPowerFalls() {
    Studies study = groups("equal_modes", 0, 500, 400).testsNamed("watson_u2").counts(200, 400);
    Cell cell = study.build().cells().get(0).with("modes1", 6).with("modes2", 6);
    PowerTarget goal = new PowerTarget("mu2", 0.8);
    assertThat(solve(study.cells(List.of(cell)), goal).solution(goal)).isBetween(0.0, Math.PI / 6);
  }

  @Test
  void aTestFacingTheWrongWayReachesNoDependence() {
    SolutionRow row =
        solve(shift(0, 25).tests(Shift.test("minus_z", z -> -z)), new PowerTarget("effect", 0.8));
    assertThat(row.status()).isEqualTo(SolutionRow.Status.UNREACHABLE);
    assertThat(row.cell().get("effect")).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"1.32, solved, 4", "5, at_minimum, 3"})
  void theSmallestSizesAreTriedAndNotAssumed(double effect, String status, int n) {
    SolutionRow row = solve(shift(effect, 3), SIZE);
    assertThat(row.status()).hasToString(status);
    assertThat(row.cell().n()).isEqualTo(n);
  }

  @Test
  void aSearchKeepsToTheValuesThatTheModelAllows() {
    Cell cell = Cell.defaults(CylinderModel.INSTANCE, 4).with("kappa", 1).with("rho2", 0.6);
    assertThat(
            SearchGrid.of(
                    CylinderModel.INSTANCE,
                    Catalog.test("lrt_cylinder").orElseThrow(),
                    cell,
                    new PowerTarget("rho1", 0.8),
                    StudyDefinition.MAX_SIZE)
                .max())
        .isBetween(0.79, 0.8);
    Studies strong =
        new Studies(CylinderModel.INSTANCE, cell.with("rho2", 0.99999))
            .tests(Catalog.test("lrt_cylinder").orElseThrow());
    SolutionRow row = solve(strong, SIZE);
    assertThat(row.status()).isEqualTo(SolutionRow.Status.AT_MINIMUM);
    assertThat(row.cell().n()).as("the test needs four pairs").isEqualTo(4);
  }

  @Test
  void aSearchResumesAndCanStopAtAPrecision() {
    StudyDefinition study =
        shift(0.3, 3).counts(1_000_000, 1_000_000).precision(0.005).build().toSolve(SIZE);
    InMemoryCluster cluster = new InMemoryCluster(2);
    List<ResultRow> first = cluster.solve(study, SIZE).rows();
    StudyResult again = cluster.solve(study, SIZE);
    assertThat(again.rows()).isEqualTo(first);
    assertThat(InMemoryCluster.total(again.metrics().computed())).isZero();
    assertThat(first.get(0).cell().n()).isCloseTo(69, within(4));
  }
}
