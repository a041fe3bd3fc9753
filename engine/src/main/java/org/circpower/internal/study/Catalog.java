package org.circpower.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.circpower.internal.estimators.BvmEstimator;
import org.circpower.internal.estimators.CylinderEstimator;
import org.circpower.internal.estimators.FunctionalEstimator;
import org.circpower.internal.models.BvmModel;
import org.circpower.internal.models.CylinderModel;
import org.circpower.internal.models.FunctionalModel;
import org.circpower.internal.plugins.Plugins;
import org.circpower.internal.spec.Definition;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.IndependenceTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.statistics.CylinderTest;
import org.circpower.internal.statistics.TorusTests;

/** Every model, test and estimator by name. A new one is registered here and nowhere else. */
public final class Catalog {
  private static final List<Model> MODELS =
      List.of(BvmModel.INSTANCE, CylinderModel.INSTANCE, FunctionalModel.INSTANCE);

  private static final List<IndependenceTest> TESTS =
      Stream.concat(TorusTests.ALL.stream(), Stream.of(CylinderTest.INSTANCE)).toList();

  private static final List<Estimator> ESTIMATORS =
      Stream.of(
              BvmEstimator.values(),
              new Estimator[] {CylinderEstimator.MLE},
              FunctionalEstimator.values())
          .flatMap(Stream::of)
          .toList();

  private Catalog() {}

  public static List<Model> models() {
    return MODELS;
  }

  public static List<IndependenceTest> tests() {
    return TESTS;
  }

  /** Estimators of different models may share an id. */
  public static List<Estimator> estimators(Model model) {
    return ESTIMATORS.stream().filter(estimator -> estimator.appliesTo(model)).toList();
  }

  /** A built-in model, or a plug-in by its class name, with the errors of {@link Plugins}. */
  public static Optional<Model> model(String id) {
    return find(MODELS, id).or(() -> Plugins.model(id));
  }

  /** A built-in test, or a plug-in by its class name, with the errors of {@link Plugins}. */
  public static Optional<IndependenceTest> test(String id) {
    return find(TESTS, id).or(() -> Plugins.test(id));
  }

  public static Optional<Estimator> estimator(Model model, String id) {
    return find(estimators(model), id);
  }

  private static <T extends Definition> Optional<T> find(List<T> definitions, String id) {
    return definitions.stream().filter(definition -> definition.id().equals(id)).findFirst();
  }
}
