package org.circpower.internal.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.circpower.internal.scheduling.Checkpoints;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.ModelStudies;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.study.RunSummary;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Shift;
import org.circpower.testing.Studies;
import org.circpower.testing.StudyResult;
import org.junit.jupiter.api.Test;

/** Passes, which bound the driver's memory, and the refusal of what cannot be bounded. */
class StudyRunnerTest {
  /**
   * Two groups of four cells. The model fails now and then at an effect of 9.5, and one test too.
   */
  private final Studies study =
      new Studies(Shift.CHEAP)
          .cells(grid(List.of(0.0, 0.3, 0.6, 9.5), List.of(9, 16)))
          .tests(Shift.Z, Shift.test("fragile", z -> z < -2 ? Double.NaN : z));

  private static List<Cell> grid(List<Double> effects, List<Integer> sizes) {
    return effects.stream()
        .flatMap(effect -> sizes.stream().map(n -> Shift.cell(effect, n)))
        .toList();
  }

  private static void assertTheSameCellByCell(StudyDefinition definition, Checkpoints checkpoints) {
    InMemoryCluster workers = new InMemoryCluster(2);
    StudyResult inOnePass = workers.run(definition);
    List<List<ResultRow>> passes = new ArrayList<>();
    RunSummary summary =
        new StudyRunner(definition, workers, checkpoints, share -> {}, () -> false)
            .run(passes::add, 1);
    assertThat(passes).hasSameSizeAs(definition.cells());
    assertThat(passes.stream().flatMap(List::stream))
        .containsExactlyInAnyOrderElementsOf(inOnePass.rows());
    assertThat(summary.failures()).isNotEmpty().isEqualTo(inOnePass.failures());
    assertThat(summary.metrics().computed()).isEqualTo(inOnePass.metrics().computed());
    assertThat(summary.metrics().reused()).isEqualTo(inOnePass.metrics().reused());
  }

  @Test
  void aGroupThatIsDividedAmongPassesDrawsAndCountsItsNullOnce() {
    assertTheSameCellByCell(study.build(), Checkpoints.NONE);
    assertTheSameCellByCell(study.build(), new InMemoryCluster(1));
  }

  @Test
  void cellsThatStopAtDifferentNullCountsGiveEachCriticalValueOnce() {
    StudyDefinition definition = study.counts(50_000, 50_000).precision(0.005).build();
    InMemoryCluster workers = new InMemoryCluster(2);
    List<ResultRow> inOnePass = workers.run(definition).rows();
    List<ResultRow> rows = new ArrayList<>();
    new StudyRunner(definition, workers, Checkpoints.NONE, share -> {}, () -> false)
        .run(rows::addAll, 1);
    assertThat(rows).doesNotHaveDuplicates().containsExactlyInAnyOrderElementsOf(inOnePass);
  }

  @Test
  void aStudyThatCannotFitIsRefusedWithTheRemedy() {
    List<Double> effects = IntStream.range(0, 20_000).mapToObj(i -> i / 1e4).toList();
    study.cells(grid(effects, List.of(9)));
    long heap = 10 << 20;
    assertThatCode(() -> DriverMemory.check(ModelStudies.of(study.build()), true, heap))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> DriverMemory.check(ModelStudies.of(study.build()), false, heap))
        .hasMessageContainingAll("has 10 MB", "-Xmx1g", "give it a results directory");
    assertThatThrownBy(
            () -> DriverMemory.check(ModelStudies.of(study.keep(10).build()), true, heap))
        .hasMessageContaining("several studies");
  }
}
