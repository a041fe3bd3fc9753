package org.circpower.internal.scripts;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.circpower.internal.design.Grouped;
import org.circpower.internal.design.OneAngle;
import org.circpower.internal.design.Paired;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.Facade;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.study.Scripts;
import org.circpower.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tests and models of one angle and of groups, in both languages. */
class ScriptDesignsTest {
  private static final Map<ScriptLanguage, LoadedScripts> LOADED =
      new EnumMap<>(ScriptLanguage.class);

  /** Its first moment has length 1, and its second length 3. */
  private static final Sample ROWS = Sample.of(new double[] {0, PI, PI}, new double[] {2, 1, 2});

  @BeforeEach
  void needInterpreters() {
    Interpreters.assumeInstalled();
  }

  private static LoadedScripts scripts(ScriptLanguage language) {
    return LOADED.computeIfAbsent(
        language, any -> Interpreters.load(Interpreters.file("designs", language)));
  }

  private static double value(ScriptLanguage language, String name, Design design) {
    HypothesisTest test = scripts(language).test(name, design).orElseThrow();
    return test.statistic().bind(ROWS, Cell.ofSize(3)).getAsDouble();
  }

  private static Sample draw(Model model, Cell cell, Phase phase) {
    return ReplicateStream.replicate(1, model, cell, phase, 0);
  }

  @ParameterizedTest
  @EnumSource
  void aTestIsGivenItsDesignsColumnsAndThenItsOptions(ScriptLanguage language) {
    assertThat(value(language, "moment", OneAngle.DESIGN)).isCloseTo(1 / 3.0, within(1e-14));
    assertThat(value(language, "moment(order=2)", OneAngle.DESIGN)).isCloseTo(3, within(1e-14));
    assertThat(value(language, "own_p", OneAngle.DESIGN))
        .isCloseTo(-Math.exp(-1 / 3.0), within(1e-14));
    assertThat(value(language, "second_sum", Grouped.DESIGN)).isEqualTo(PI);
    assertThat(value(language, "second_p", Grouped.DESIGN)).isEqualTo(-0.5);
    HypothesisTest untried = scripts(language).test("second_p", Grouped.DESIGN).orElseThrow();
    assertThat(untried.calibrated(Calibration.ASYMPTOTIC, Cell.ofSize(10))).isPresent();
  }

  @ParameterizedTest
  @EnumSource
  void aTestOfOtherRowsIsRefused(ScriptLanguage language) {
    assertThatThrownBy(() -> value(language, "own_p", Grouped.DESIGN))
        .hasMessageEndingWith(
            "must take two vectors to be a test of an angle and its group, as f(x, group) does");
    assertThatThrownBy(() -> value(language, "moment", Paired.TWO_ANGLES))
        .hasMessageEndingWith("must take two vectors to be a test of two angles, as f(x, y) does");
    assertThatThrownBy(() -> value(language, "second_sum", OneAngle.DESIGN))
        .hasMessageContaining("A test of one angle is given one vector");
  }

  /** 200 uniform angles miss a given third of the circle with a chance of 1e-35. */
  @ParameterizedTest
  @EnumSource
  void aVectorIsOneAngleWhichIsUniformUnderTheNull(ScriptLanguage language) {
    Study.Builder builder =
        Study.builder().scripts(Scripts.of(Interpreters.file("designs", language))).model("lone");
    builder.grid("centre", -1).grid("rounding", PI / 2).grid("n", 200).tests("rayleigh", "own_p");
    StudyDefinition study = Facade.inside(builder.build()).first();
    Model model = study.model();
    Cell cell = study.cells().get(0);
    assertThat(model.design()).isEqualTo(OneAngle.DESIGN);
    assertThat(Arrays.copyOf(draw(model, cell, Phase.ALTERNATIVE).first(), 200))
        .containsOnly(1.5 * PI);
    assertThat(Arrays.copyOf(draw(model, cell, Phase.NULL).first(), 200))
        .containsOnly(0, PI / 2, PI, 1.5 * PI);
  }

  /**
   * Under the null, each of 200 rows has its own group's angle by chance: 60 to 140 but for 1e-8.
   */
  @ParameterizedTest
  @EnumSource
  void aColumnNamedGroupHoldsGroupsWhichAreMixedUnderTheNull(ScriptLanguage language) {
    Model model = scripts(language).model("grouped").orElseThrow();
    Cell cell = Cell.defaults(model, 200);
    assertThat(nearTheirGroups(draw(model, cell, Phase.ALTERNATIVE))).isEqualTo(200);
    assertThat(nearTheirGroups(draw(model, cell, Phase.NULL))).isBetween(60L, 140L);
    assertThat(model.design()).isEqualTo(Grouped.DESIGN);
    assertThatThrownBy(() -> draw(model, cell.with("top", 0), Phase.ALTERNATIVE))
        .hasMessageContaining("groups are numbered 1, 2 and so on");
    assertThatThrownBy(() -> draw(model, cell.with("top", 201), Phase.ALTERNATIVE))
        .hasMessageContaining("up to n");
    assertThat(Interpreters.sample(scripts(language), "three")[1]).startsWith(1, 2, 3, 1);
  }

  private static long nearTheirGroups(Sample sample) {
    return IntStream.range(0, sample.size())
        .filter(row -> Math.rint(sample.first()[row]) == sample.second()[row])
        .count();
  }

  @ParameterizedTest
  @EnumSource
  void aModelOfNoClearDesignIsNamed(ScriptLanguage language) {
    Model model = scripts(language).model("short").orElseThrow();
    model.validate(Cell.defaults(model, 20));
    assertThatThrownBy(model::design)
        .hasMessageEndingWith("of length 19, not 20 angles or 20 rows of 2 numbers");
    assertThat(Interpreters.trial(scripts(language), "grouped", "unnamed"))
        .singleElement()
        .asString()
        .startsWith("unnamed returns only whole numbers");
  }
}
