package org.circpower.jobs.studyfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.Facade;
import org.circpower.internal.text.BadInputException;
import org.circpower.study.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrelationKeyTest {
  /** The square of A(1), the mean resultant length of VM(0, 1): bvm's under uniform margins. */
  private static final double AT_ONE = 0.4463899659 * 0.4463899659;

  private static List<Cell> cells(String model, String grid, String... overrides) {
    String text = "model: %s\ngrid: {n: 30, %s}\ntests: r2".formatted(model, grid);
    return Facade.inside(
            StudyFile.build(
                "s.yaml",
                StudyFile.keys("s.yaml", text),
                List.of(overrides),
                Scripts.of(),
                note -> {}))
        .first()
        .cells();
  }

  @Test
  void setsTheDependenceAndAFreeSign() {
    List<Cell> cells =
        cells("bvm", "kappa1: 0, kappa2: kappa1, correlation: [0, %s, -%<s]".formatted(AT_ONE));
    assertThat(cells).extracting(cell -> cell.get("kappa12")).containsExactly(0.0, 1.0, 1.0);
    assertThat(cells).extracting(cell -> cell.get("q")).containsExactly(1.0, 1.0, -1.0);
  }

  /** torus.json has 0.197922 at λ = 1.5. The correlation passes it again on its way back to 0. */
  @ParameterizedTest
  @CsvSource({"0.197922, 1.5", "-0.197922, -1.5"})
  void takesTheWeakestDependenceThatGivesIt(double correlation, double lambda) {
    Cell cell = cells("sine", "kappa1: 1, kappa2: 1, correlation: " + correlation).get(0);
    assertThat(cell.get("lambda")).isCloseTo(lambda, within(1e-4));
  }

  @Test
  void theEndOfTheStatedRangeIsReachedAndIsTheCurvesTop() {
    Model sine = Catalog.model("sine").orElseThrow();
    Cell margins = Cell.defaults(sine, 30).with("kappa1", 4).with("kappa2", 4);
    double top =
        IntStream.range(40, 160)
            .mapToDouble(i -> sine.effectSize(margins.with("lambda", i / 10.0)).orElseThrow())
            .max()
            .orElseThrow();
    double end = Math.floor(1000 * top) / 1000;
    assertThatThrownBy(() -> cells("sine", "kappa1: 4, kappa2: 4, correlation: 0.99"))
        .hasMessageContaining(
            "s.yaml, line 2: model sine cannot reach a Fisher-Lee correlation of 0.99")
        .hasMessageEndingWith("It reaches -" + end + " to " + end);
    Cell cell = cells("sine", "kappa1: 4, kappa2: 4, correlation: " + end).get(0);
    assertThat(sine.effectSize(cell).orElseThrow()).isCloseTo(end, within(1e-5));
  }

  @Test
  void itAndTheDependenceOverrideEachOther() {
    String margins = "kappa1: 0, kappa2: 0, ";
    assertThat(cells("bvm", margins + "kappa12: 3", "correlation=" + AT_ONE))
        .isEqualTo(cells("bvm", margins + "correlation: 0.9", "kappa12=1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bvm | kappa1: 0, kappa2: 0, q: 1, correlation: -0.3 | It reaches 0 to 0.999",
        "bvm | kappa1: 1, kappa2: 1, kappa12: 1, correlation: 0.3 | takes the place of kappa12",
        "bvm | kappa1: 1, kappa2: kappa12, correlation: 0.3 | cannot be set equal to kappa12",
        "bvm | kappa1: 1, kappa2: 1, correlation: 30 | correlation must be from -1 to 1",
        "cylinder | kappa: 0, correlation: 0.3 | It reaches 0 to 0"
      })
  void refusesWithTheCause(String model, String grid, String cause) {
    assertThatThrownBy(() -> cells(model, grid))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
