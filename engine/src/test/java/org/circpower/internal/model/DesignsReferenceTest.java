package org.circpower.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.OneAngle;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.NullDistribution;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.testing.Reference;
import org.circpower.testing.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tests of one angle and of groups, against reference/designs.json. */
class DesignsReferenceTest {
  private static final JsonObject REFERENCE =
      JsonParser.parseString(Reference.text("reference/designs.json")).getAsJsonObject();

  static Stream<JsonObject> samples() {
    JsonObject samples = REFERENCE.getAsJsonObject("samples");
    return Stream.of("one_angle", "groups")
        .flatMap(design -> samples.getAsJsonArray(design).asList().stream())
        .map(JsonElement::getAsJsonObject);
  }

  @ParameterizedTest
  @MethodSource("samples")
  void theStatisticsAreTheReferencesHoweverTheAnglesAreTurned(JsonObject entry) {
    double[] degrees = numbers(entry, "degrees");
    double[] labels = entry.has("group") ? numbers(entry, "group") : new double[degrees.length];
    for (double turn : new double[] {0, 77.7, 180}) {
      Sample sample =
          Sample.of(
              DoubleStream.of(degrees).map(x -> Math.toRadians((x + turn) % 360)).toArray(),
              labels);
      for (Map.Entry<String, JsonElement> expected :
          entry.getAsJsonObject("statistics").entrySet()) {
        String name = expected.getKey();
        String turned =
            name.equals("v_test") ? "v_test(direction=" + Math.toRadians(turn) + ")" : name;
        assertThat(test(turned).statistic().bind(sample, Cell.ofSize(degrees.length)).getAsDouble())
            .as(name)
            .isCloseTo(expected.getValue().getAsDouble(), within(1e-6));
      }
    }
  }

  /** A batch holds small samples side by side, and sorts and sums them in other ways. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 30, 33, 100, 256})
  void aBatchGivesWhatASampleDoes(int n) {
    Model model = Catalog.model("one_angle").orElseThrow();
    Cell cell = Cell.defaults(model, n).with("kappa", 1);
    for (HypothesisTest test : Catalog.tests(model)) {
      double[] batched = Simulation.inBatches(model, test.statistic(), cell, 9, 16);
      for (int index = 0; index < batched.length; index++) {
        Sample sample = ReplicateStream.replicate(1, model, cell, Phase.ALTERNATIVE, index);
        assertThat(batched[index])
            .as(test.id())
            .isCloseTo(test.statistic().bind(sample, cell).getAsDouble(), within(1e-7));
      }
    }
  }

  /**
   * The first two are by Imhof's method in SciPy, the next two Stephens's (1970), and the rest from
   * R.
   */
  @ParameterizedTest
  @CsvSource({
    "hermans_rasson, 6.881",
    "pycke, 12.136",
    "kuiper, 1.747",
    "watson, 0.187",
    "rayleigh, 2.996",
    "v_test, 1.645",
    "watson_u2, 0.187",
    "watson_wheeler, 5.991",
    "watson_williams, 4.196",
    "manova, 0.199"
  })
  void theLimitsHaveTheirKnownFivePercentPoints(String name, double point) {
    Cell known = Cell.ofSize(30);
    assertThat(
            test(name)
                .calibrated(Calibration.ASYMPTOTIC, known)
                .orElseThrow()
                .distribution()
                .criticalValue(0.05))
        .isCloseTo(point, within(6e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hermans_rasson", "pycke", "kuiper", "watson"})
  void aSeriesForATailFallsFromOneToZero(String name) {
    NullDistribution law =
        test(name).calibrated(Calibration.ASYMPTOTIC, Cell.ofSize(30)).orElseThrow().distribution();
    double previous = 1;
    for (double x = 1e-3; x < 1e3; x *= 1.02) {
      assertThat(law.pValue(x)).as("at %s", x).isBetween(0.0, previous + 1e-7);
      previous = law.pValue(x);
    }
    assertThat(previous).isLessThan(1e-100);
  }

  /**
   * Seven angles have Rayleigh's exact p = 0.0514 at this statistic, by 4,000,000 samples in NumPy.
   */
  @Test
  void simulatedSamplesGiveTheExactPValue() {
    double[] angles =
        DoubleStream.of(numbers(samples().findFirst().orElseThrow(), "degrees"))
            .map(Math::toRadians)
            .toArray();
    double[] pValues =
        Simulation.pValues(
            angles,
            new double[7],
            List.of(test("rayleigh").statistic()),
            OneAngle.DESIGN.resamples(
                new Observations(OneAngle.DESIGN, List.of("x"), new double[7], new double[7]),
                99_999,
                1));
    assertThat(pValues[0]).isCloseTo(0.0514, within(Simulation.rateTolerance(0.05, 99_999)));
  }

  private static HypothesisTest test(String name) {
    return Catalog.test(name).orElseThrow();
  }

  private static double[] numbers(JsonObject entry, String key) {
    return entry.getAsJsonArray(key).asList().stream()
        .mapToDouble(JsonElement::getAsDouble)
        .toArray();
  }
}
