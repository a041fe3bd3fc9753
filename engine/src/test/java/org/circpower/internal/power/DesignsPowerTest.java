package org.circpower.internal.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.study.Study;
import org.circpower.testing.ExampleCells;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Reference;
import org.circpower.testing.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies of one angle and of two groups, and rounding in any model. */
class DesignsPowerTest {
  private static final JsonObject REFERENCE =
      JsonParser.parseString(Reference.text("reference/designs.json")).getAsJsonObject();

  static Stream<Arguments> cells() {
    return Stream.of("one_angle", "two_groups")
        .flatMap(
            model ->
                REFERENCE.getAsJsonArray(model).asList().stream()
                    .map(entry -> Arguments.of(model, entry)));
  }

  /** The reference's tolerance is over three standard errors of these counts. */
  @ParameterizedTest
  @MethodSource("cells")
  void thePowersAreTheReferences(String name, JsonObject entry) {
    Model model =
        Catalog.model("%s(family=%s)".formatted(name, entry.get("family").getAsString()))
            .orElseThrow();
    JsonObject values = entry.getAsJsonObject("cell");
    Cell cell = Cell.defaults(model, values.get("n").getAsInt());
    for (String key : cell.names()) {
      cell = values.has(key) ? cell.with(key, values.get(key).getAsDouble()) : cell;
    }
    cell = cell.with("rounding", Math.toRadians(entry.get("rounding_deg").getAsDouble()));
    JsonObject expected = entry.getAsJsonObject("power");
    StudyDefinition study =
        new Studies(model, cell)
            .testsNamed(expected.keySet().toArray(String[]::new))
            .calibrations(Calibration.EMPIRICAL)
            .counts(20_000, 60_000)
            .build();

    assertThat(InMemoryCluster.rows(InMemoryCluster.fresh(study), PowerRow.class))
        .hasSize(expected.size())
        .allSatisfy(
            row ->
                assertThat(row.power())
                    .as(row.test())
                    .isCloseTo(expected.get(row.test()).getAsDouble(), within(0.02)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bvm", "cylinder", "sine", "one_angle", "two_groups"})
  void roundingTakesTheSameSamplesToTheNearestMultiple(String name) {
    Model model = Catalog.model(name).orElseThrow();
    Cell cell = ExampleCells.of(model).get(0);
    double step = Math.PI / 4;
    for (Phase phase : Phase.values()) {
      Sample exact = ReplicateStream.replicate(1, model, cell, phase, 3);
      Sample rounded = ReplicateStream.replicate(1, model, cell.with("rounding", step), phase, 3);
      for (int side = 0; side < 2; side++) {
        DoubleStream values = DoubleStream.of(exact.group().column(side));
        assertThat(rounded.group().column(side))
            .containsExactly(
                (model.design().isAngle(side)
                        ? values.map(x -> Math.round(x / step) % 8 * step)
                        : values)
                    .toArray());
      }
    }
  }

  @Test
  void groupsThatAreAlikeMeetTheNull() {
    Model model = Catalog.model("two_groups").orElseThrow();
    Cell alike = Cell.defaults(model, 20).with("kappa1", 2).with("kappa2", 2);
    assertThat(alike.meetsNull(model.parameters())).isTrue();
    assertThat(alike.with("mu2", 0.1).meetsNull(model.parameters())).isFalse();
    assertThat(alike.with("kappa1", 1).meetsNull(model.parameters())).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "von_mises, kappa2",
    "wrapped_cauchy, rho1",
    "equal_modes, kappa1",
    "two_modes, tau2",
    "sine_skewed, skew1 skew2"
  })
  void uniformGroupsMeetTheNullWhateverTheirCentres(String family, String shapes) {
    Model model = Catalog.model("two_groups(family=" + family + ")").orElseThrow();
    Cell cell = Cell.defaults(model, 20);
    for (Parameter parameter : model.parameters()) {
      cell = parameter.hasDefault() ? cell : cell.with(parameter.name(), 0);
    }
    cell = cell.with("mu2", 1);
    assertThat(cell.meetsNull(model.parameters())).isTrue();
    // A skewed density has a centre even where its kappa is 0.
    for (String shape : shapes.split(" ", -1)) {
      cell = cell.with(shape, 0.5);
    }
    assertThat(cell.meetsNull(model.parameters())).isFalse();
  }

  @Test
  void oneAngleCannotBePermuted() {
    Study.Builder study =
        Study.builder()
            .model("one_angle")
            .grid("kappa", 1)
            .grid("n", 9)
            .tests("pycke")
            .calibrations("permutation");
    assertThatThrownBy(study::build).hasMessageContaining("nothing to permute");
  }
}
