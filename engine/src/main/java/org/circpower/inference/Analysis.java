package org.circpower.inference;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.inference.FitAnalysis;
import org.circpower.internal.inference.Resampling;
import org.circpower.internal.inference.RowStructure;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.inference.TestChoice;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;

/** A caller's data of any design, with the settings of its tests and fits. */
record Analysis(Observations data, OptionalInt resamples, long seed, RowStructure.Choice rows) {
  Analysis(Observations data) {
    this(data, OptionalInt.empty(), 1, RowStructure.Choice.AUTO);
  }

  Analysis withResamples(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("count must be at least 1, but is " + count);
    }
    return new Analysis(data, OptionalInt.of(count), seed, rows);
  }

  Analysis withSeed(long value) {
    return new Analysis(data, resamples, value, rows);
  }

  Analysis asTimeSeries(boolean series) {
    return new Analysis(
        data,
        resamples,
        seed,
        series ? RowStructure.Choice.SERIES : RowStructure.Choice.INDEPENDENT);
  }

  TestAnalysis test() {
    return test(data.design().defaultTest());
  }

  TestAnalysis test(String name) {
    HypothesisTest test =
        Catalog.test(name, data.design())
            .filter(one -> one.accepts(data.design()))
            .orElseThrow(() -> unknown("test", name, Catalog.tests(data.design())));
    return TestAnalysis.of(data, List.of(TestChoice.of(data.design()).onData(test)), resampling());
  }

  ModelFit fit(String model) {
    return fit(model, model(model).estimators().get(0).id(), Map.of());
  }

  ModelFit fit(String model, String estimator, Map<String, ? extends Number> known) {
    Model found = model(model);
    Estimator method =
        Catalog.estimator(found, estimator)
            .orElseThrow(() -> unknown("estimator", estimator, found.estimators()));
    return new ModelFit(
        FitAnalysis.of(found, method, data, FitAnalysis.known(found, method, known), resampling()));
  }

  private Resampling resampling() {
    return new Resampling(data, RowStructure.of(data, rows), resamples, seed);
  }

  private Model model(String name) {
    return Catalog.model(FitAnalysis.modelName(name))
        .filter(model -> model.design().equals(data.design()) && !model.estimators().isEmpty())
        .orElseThrow(() -> unknown("model", name, FitAnalysis.models(data.design())));
  }

  private IllegalArgumentException unknown(
      String kind, String name, List<? extends Component> allowed) {
    List<String> ids = allowed.stream().map(Component::id).toList();
    return new IllegalArgumentException(
        "the %s for these %s must be one of %s, but is %s"
            .formatted(kind, data.design().words().rows(), ids, name));
  }
}
