package org.circpower.internal.power;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.circpower.internal.model.bvm.BvmModel;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.statistics.TorusTests;
import org.circpower.internal.study.CriticalValueRow;
import org.circpower.internal.study.CurveRow;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.study.RunMetrics;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Shift;
import org.circpower.testing.Studies;
import org.circpower.testing.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same rows however the work is divided, interrupted or extended, and no work done twice. */
class ReproducibilityTest {
  private static final HypothesisTest ROUNDED = Shift.test("rounded", Math::rint);

  private final Studies study =
      new Studies(Shift.DEAR, Shift.cell(0, 9), Shift.cell(0.5, 9), Shift.cell(0.5, 16))
          .tests(Shift.Z);
  private final InMemoryCluster cluster = new InMemoryCluster(3);

  /** Runs on the checkpoints so far, and checks the rows against a run without any. */
  private RunMetrics extend() {
    StudyResult result = cluster.run(study.build());
    assertThat(result.rows())
        .containsExactlyInAnyOrderElementsOf(InMemoryCluster.fresh(study.build()).rows());
    return result.metrics();
  }

  private static Map<String, Long> phases(long nulls, long powers) {
    return Map.of("null", nulls, "power", powers);
  }

  @Test
  void aCellIsTheSameAloneAndInALargerStudyOnMoreWorkers() {
    Cell cell = Studies.bvm(1.5, 0.5, 0.5, 30);
    Studies bvm =
        new Studies(BvmModel.INSTANCE, cell).testsNamed("r2", "lrt_case2").counts(12_000, 30_000);
    List<ResultRow> alone = new InMemoryCluster(1).run(bvm.build()).rows();
    bvm.cells(List.of(Studies.bvm(3, 3, 1, 10), cell, cell.with("kappa12", 2)));
    bvm.testsNamed("lrt_case2", "r6", "lrt_case1", "r2", "r5").alphas(0.01, 0.05);
    assertThat(new InMemoryCluster(3).run(bvm.build()).rows()).containsAll(alone);
  }

  @Test
  void theVectorModuleChangesNoDigit() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process scalar =
        new ProcessBuilder(
                java, "-cp", System.getProperty("java.class.path"), EveryTest.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String printed = new String(scalar.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(scalar.waitFor()).isZero();
    assertThat(ModuleLayer.boot().findModule("jdk.incubator.vector")).isPresent();
    assertThat(printed).isEqualTo(EveryTest.rows());
  }

  /** Prints a study of every bvm test, from a JVM without the vector module. */
  static final class EveryTest {
    private EveryTest() {}

    public static void main(String[] args) {
      System.out.print(rows());
    }

    static String rows() {
      Studies study =
          new Studies(
              BvmModel.INSTANCE, Studies.bvm(1.5, 0.5, 0.5, 50), Studies.bvm(0, 800, 2, 13));
      return InMemoryCluster.fresh(
              study.tests(TorusTests.ALL.toArray(HypothesisTest[]::new)).counts(200, 400).build())
          .rows()
          .toString();
    }
  }

  @Test
  void theSameStudyAgainComputesNothing() {
    assertThat(extend().computed()).isEqualTo(phases(4000, 3000));
    RunMetrics again = extend();
    assertThat(again.computed()).isEqualTo(phases(0, 0));
    assertThat(again.reused()).isEqualTo(phases(4000, 3000));
  }

  @Test
  void aThousandReplicatesExtendToTenThousand() {
    extend();
    study.counts(10_000, 2000);
    assertThat(extend().computed()).isEqualTo(phases(0, 27_000));
    study.counts(1000, 2000);
    assertThat(extend().computed()).isEqualTo(phases(0, 0));
    study.counts(1500, 2000);
    assertThat(extend().computed()).isEqualTo(phases(0, 1500));
  }

  @Test
  void moreNullReplicatesKeepTheOldOnesAndRecountTheRejections() {
    extend();
    study.counts(1000, 25_000);
    assertThat(extend().computed()).isEqualTo(phases(46_000, 3000));
  }

  @Test
  void aNewCellUsesItsNullCellsReplicates() {
    extend();
    study.cells(List.of(Shift.cell(0.25, 9), Shift.cell(0.5, 9)));
    assertThat(extend().computed()).isEqualTo(phases(0, 1000));
  }

  @Test
  void aNewOrChangedTestIsTheOnlyOneEvaluated() {
    extend();
    study.tests(Shift.Z, ROUNDED);
    assertThat(extend().evaluated()).isEqualTo(Map.of("rounded", 7000L));
    study.tests(new Shift.OfZ("z", "2", ROUNDED.statistic()), ROUNDED);
    assertThat(extend().evaluated()).isEqualTo(Map.of("z", 7000L));
  }

  @Test
  void aNewLevelLeavesTheOldOnesRowsAsTheyWere() {
    List<ResultRow> before = cluster.run(study.build()).rows();
    study.alphas(0.05, 0.2);
    extend();
    assertThat(cluster.run(study.build()).rows()).containsAll(before);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCrashAfterAnyTaskLosesNoFinishedBlock(boolean withPrecision) {
    StudyDefinition whole =
        withPrecision ? study.counts(50_000, 50_000).precision(0.01).build() : study.build();
    StudyResult clean = InMemoryCluster.fresh(whole);
    int crashes = 0;
    for (StudyResult result = null; result == null; ) {
      cluster.crashAfter(1 + crashes % 5);
      try {
        result = cluster.run(whole);
        assertThat(result.rows()).containsExactlyInAnyOrderElementsOf(clean.rows());
        assertThat(InMemoryCluster.total(result.metrics().computed())).isLessThan(1500);
      } catch (IllegalStateException e) {
        assertThat(e).hasMessage("crash");
        assertThat(++crashes).isLessThan(2000);
      }
    }
    assertThat(crashes).isGreaterThan(5);
  }

  @Test
  void neitherRoundsNorCheckpointsGrowWithTheReplicates() {
    cluster.run(
        new Studies(new Shift(1e7), Shift.cell(0.5, 9))
            .tests(Shift.Z)
            .counts(300_000, 100)
            .build());
    assertThat(cluster.largestRound).isLessThan(1100); // of about 3,000 tasks of a second each
    assertThat(cluster.savedBytes()).isLessThan(4000);
  }

  @Test
  void aLargeStudyHasCurvesForWholeNullGroupsOnly() {
    List<Cell> cells =
        IntStream.range(0, 4000).mapToObj(i -> Shift.cell(i % 4, 3 + i / 4)).toList();
    StudyResult result =
        InMemoryCluster.fresh(
            new Studies(Shift.CHEAP).cells(cells).tests(Shift.Z).counts(20, 20).build());
    assertThat(InMemoryCluster.rows(result, PowerRow.class)).hasSize(4000);
    assertThat(InMemoryCluster.rows(result, CriticalValueRow.class)).hasSize(1000);
    assertThat(InMemoryCluster.rows(result, CurveRow.class).stream().map(CurveRow::cell).distinct())
        .hasSize(256);
  }
}
