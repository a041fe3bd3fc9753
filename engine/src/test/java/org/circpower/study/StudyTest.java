package org.circpower.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.study.Facade;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.testing.BvmCells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StudyTest {
  private static Study.Builder valid() {
    return Study.builder()
        .grid("kappa1", 1.5)
        .grid("kappa2", 1.5)
        .grid("kappa12", 0, 0.5)
        .grid("n", 50)
        .tests("r2");
  }

  @Test
  void hasTheDefaultsOfAFileAndTheCellsOfAllBlocks() {
    Study study =
        valid()
            .nextBlock()
            .grid("kappa1", 2, 3)
            .grid("kappa2", "kappa1")
            .grid("kappa12", 1)
            .grid("mu1", "90deg")
            .grid("n", 20)
            .build();
    StudyDefinition definition = Facade.inside(study).first();
    assertThat(study.cells()).isEqualTo(4);
    assertThat(definition.cells().get(3))
        .isEqualTo(BvmCells.cell(20, 3, 3, 1).with("mu1", Math.PI / 2));
    assertThat(definition.alphas()).containsExactly(0.05);
    assertThat(List.of(definition.seed(), definition.replicates(), definition.nullReplicates()))
        .containsExactly(1L, 10_000L, 100_000L);
  }

  @Test
  void aTestsOptionsArePartOfItsName() {
    Study study = valid().tests("lrt_case3( q = auto )", "lrt_case3").build();
    assertThat(Facade.inside(study).first().tests())
        .extracting(HypothesisTest::id)
        .containsExactly("lrt_case3(q=auto)", "lrt_case3");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(valid().grid("kappa1", -1), "kappa1 must be from 0 to 1000000, not '-1.0'"),
        Arguments.of(valid().grid("kappa1", Double.NaN), "kappa1 must be a finite number"),
        Arguments.of(valid().grid("kappa1", new double[0]), "kappa1 is an empty list"),
        Arguments.of(
            valid().grid("kapa1", 1), "unknown bvm parameter 'kapa1'; did you mean kappa1?"),
        Arguments.of(valid().grid("mu1", 90), "mu1: 90.0 radians is over two turns"),
        Arguments.of(valid().grid("n", 2.5), "n must be a whole number from 3"),
        Arguments.of(valid().model("bvn"), "unknown model 'bvn'"),
        Arguments.of(valid().tests("lrt_cylinder"), "test 'lrt_cylinder' does not apply"),
        Arguments.of(valid().tests("r2(q=1)"), "r2 has no option 'q'"),
        Arguments.of(valid().tests("lrt_case3(q=2)"), "q must be 1, -1 or auto"),
        Arguments.of(valid().alpha(5), "alpha must lie between 0 and 1"),
        Arguments.of(valid().replicates(0), "replicates must be a whole number"),
        Arguments.of(
            valid().calibrations("permutations"),
            "unknown calibration 'permutations'; did you mean permutation?"),
        Arguments.of(
            valid().calibrations("exact"),
            "test r2 has none of these calibrations. It has: empirical, permutation"),
        Arguments.of(valid().permutations(99), "permutations has no effect unless"),
        Arguments.of(
            valid().calibrations("permutation").alpha(0.0005),
            "999 permutations never give a p-value as small as alpha = 0.0005. Set permutations to 1,999"),
        Arguments.of(valid().compare("r1"), "compare must be one of the study's tests (r2)"),
        Arguments.of(valid().compare("r2"), "compare needs another test"),
        Arguments.of(valid().keep(-1), "keep must be a whole number"),
        Arguments.of(valid().name("two\nlines"), "name must be one line"),
        Arguments.of(Study.builder().tests("r2"), "a study needs a grid"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void refusesWhatAFileRefuses(Study.Builder builder, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(builder::build)
        .withMessageStartingWith(message);
  }

  @Test
  void aSearchRefusesAParameterThatAnotherIsTiedTo() {
    StudyDefinition study =
        Facade.inside(
                Study.builder()
                    .model("cylinder")
                    .grid("kappa", 1)
                    .grid("rho1", 0.3)
                    .grid("rho2", "rho1")
                    .grid("n", 30)
                    .tests("lrt_cylinder")
                    .build())
            .first();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> study.toSolve(new PowerTarget("rho1", 0.8)))
        .withMessageContaining("rho2 is tied to rho1");
    assertThat(study.toSolve(new PowerTarget("n", 0.8)).cells().get(0).get("rho2")).isEqualTo(0.3);
  }
}
