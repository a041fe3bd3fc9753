package org.circpower.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.FitResult;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.PowerRow;
import org.circpower.testing.InMemoryCluster;
import org.circpower.testing.Reference;
import org.circpower.testing.Simulation;
import org.circpower.testing.Studies;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The models of two angles against {@code reference/torus.json}. */
class TorusReferenceTest {
  private static final JsonObject REFERENCE =
      JsonParser.parseString(Reference.text("reference/torus.json")).getAsJsonObject();

  static Stream<Arguments> cells() {
    return REFERENCE.getAsJsonArray("cells").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(TorusReferenceTest::arguments);
  }

  private static Arguments arguments(JsonObject entry) {
    Model model = Catalog.model(entry.get("model").getAsString()).orElseThrow();
    Cell cell = Cell.defaults(model, entry.get("n").getAsInt());
    for (Map.Entry<String, JsonElement> value : entry.getAsJsonObject("parameters").entrySet()) {
      cell = cell.with(value.getKey(), value.getValue().getAsDouble());
    }
    return Arguments.of(Named.of(model.id(), model), cell, Named.of("reference", entry));
  }

  static Stream<Arguments> fits() {
    return REFERENCE.getAsJsonObject("milwaukee").getAsJsonObject("fits").entrySet().stream()
        .map(fit -> Arguments.of(fit.getKey(), fit.getValue()));
  }

  @ParameterizedTest
  @MethodSource("cells")
  void theDensityAndTheCorrelationAreTheReferences(Model model, Cell cell, JsonObject expected) {
    assertThat(model.density(cell).logDensity(1, 2))
        .isCloseTo(expected.get("log_density_at_1_2").getAsDouble(), within(1e-6));
    assertThat(model.effectSize(cell).orElseThrow())
        .isCloseTo(expected.get("correlation").getAsDouble(), within(1e-5));
  }

  /** A cosine's variance is at most 1, so each comparison fails falsely under once in 150,000. */
  @ParameterizedTest
  @MethodSource("cells")
  void samplesHaveTheReferencesMoments(Model model, Cell cell, JsonObject expected) {
    int n = 400_000;
    Sample sample = Simulation.draw(model, cell.withSize(n));
    for (Map.Entry<String, JsonElement> moment : expected.getAsJsonObject("moments").entrySet()) {
      int[] orders = Stream.of(moment.getKey().split(",")).mapToInt(Integer::parseInt).toArray();
      double cos = 0;
      double sin = 0;
      for (int i = 0; i < n; i++) {
        double angle = orders[0] * sample.first()[i] + orders[1] * sample.second()[i];
        cos += Math.cos(angle) / n;
        sin += Math.sin(angle) / n;
      }
      JsonArray parts = moment.getValue().getAsJsonArray();
      assertThat(new double[] {cos, sin})
          .as(moment.getKey())
          .containsExactly(
              new double[] {parts.get(0).getAsDouble(), parts.get(1).getAsDouble()},
              within(4.5 / Math.sqrt(n)));
    }
  }

  /** The reference's error is below ours, and 4 errors of the difference are exceeded at 6e-5. */
  @ParameterizedTest
  @MethodSource("cells")
  void powersAgainstTheCellsOwnMarginsAreTheReferences(
      Model model, Cell cell, JsonObject expected) {
    Studies study = new Studies(model, cell).testsNamed("r2_abs", "uniform_scores", "omnibus");
    List<PowerRow> rows =
        InMemoryCluster.rows(
            InMemoryCluster.fresh(study.counts(10_000, 20_000).build()), PowerRow.class);
    assertThat(rows)
        .filteredOn(row -> row.calibration() == Calibration.EMPIRICAL)
        .hasSize(3)
        .allSatisfy(
            row ->
                assertThat(row.power())
                    .isCloseTo(
                        expected.getAsJsonObject("empirical").get(row.test()).getAsDouble(),
                        within(4 * Math.sqrt(1.5) * row.error())));
  }

  /** The reference has 10,000 replicates or more. Four errors of a gap are exceeded at 6e-5. */
  @ParameterizedTest
  @CsvSource({
    "permutation, r2_abs, 10000",
    "permutation, omnibus, 1500",
    "permutation, dcor, 4000",
    "empirical, omnibus(lambda=0.1), 4000",
    "empirical, dcor, 4000",
    "empirical, hsic, 4000"
  })
  void furtherPowersInTheSineCellAreTheReferences(String calibration, String test, int replicates) {
    Object[] sine = cells().findFirst().orElseThrow().get();
    JsonObject expected = REFERENCE.getAsJsonArray("cells").get(0).getAsJsonObject();
    Studies study =
        new Studies(Catalog.model("sine").orElseThrow(), (Cell) sine[1])
            .testsNamed(test)
            .calibrations(Calibration.of(calibration))
            .permutations(199)
            .counts(replicates, replicates);
    PowerRow row =
        InMemoryCluster.rows(InMemoryCluster.fresh(study.build()), PowerRow.class).get(0);
    assertThat(row.power())
        .isCloseTo(
            expected.getAsJsonObject(calibration).get(test).getAsDouble(),
            within(4 * row.mcse() * Math.sqrt(1 + replicates / 10_000.0)));
  }

  @ParameterizedTest
  @MethodSource("fits")
  void theFitToMilwaukeeIsTheReferences(String name, JsonObject expected) {
    Estimator estimator = Catalog.model(name).orElseThrow().estimators().get(0);
    FitResult fit = estimator.fit(Reference.sample(Reference.MILWAUKEE), Cell.ofSize(21));
    assertThat(fit.logLikelihood())
        .isCloseTo(expected.get("log_likelihood").getAsDouble(), within(1e-5));
    JsonObject values = expected.getAsJsonObject("estimates");
    assertThat(fit.estimates())
        .allSatisfy(
            one ->
                assertThat(one.value())
                    .isCloseTo(values.get(one.name()).getAsDouble(), within(1e-3)));
  }
}
