package org.circpower.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Statistic;
import org.circpower.testing.Reference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceValuesTest {
  @ParameterizedTest
  @MethodSource("org.circpower.testing.Reference#torusFiles")
  void everyStatisticMeetsItsReferenceValue(String file) {
    JsonObject entry = Reference.values(file);
    Sample sample = Reference.sample(file);
    Cell known = Cell.ofSize(sample.size()).with("q", entry.get("q").getAsInt());
    JsonObject truth = entry.has("truth") ? entry.getAsJsonObject("truth") : new JsonObject();
    for (String name : truth.keySet()) {
      known = known.with(name, truth.get(name).getAsDouble());
    }

    JsonObject expected = entry.getAsJsonObject("statistics");
    assertThat(expected.size()).isGreaterThanOrEqualTo(12);
    for (String id : expected.keySet()) {
      Statistic statistic =
          id.equals("js") ? JammalamadakaSarma.SIGNED : Catalog.test(id).orElseThrow().statistic();
      assertThat(statistic.bind(sample, known).getAsDouble())
          .as(id)
          .isCloseTo(expected.get(id).getAsDouble(), within(id.startsWith("lrt") ? 1e-6 : 1e-10));
    }
  }
}
