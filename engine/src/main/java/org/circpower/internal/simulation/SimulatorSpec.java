package org.circpower.internal.simulation;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.numerics.Kernel;
import org.circpower.internal.scripts.ScriptFunction;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.study.StudyDefinition;
import org.jspecify.annotations.Nullable;

/** A study's components by name and version, from which another process makes its own copies. */
public final class SimulatorSpec implements Serializable {
  private static final long serialVersionUID = 1;

  private final long seed;
  private final String model;

  /** A pilot's rows travel with the study, since an executor may be unable to read their file. */
  private final @Nullable Observations rows;

  private final String[] tests;
  private final String[] estimators;
  private final String versions;

  /** A script's functions are in no catalog, so they are serialized themselves. */
  private final ScriptFunction[] functions;

  public SimulatorSpec(StudyDefinition study) {
    seed = study.seed();
    model = study.model().id();
    rows = study.model().data().orElse(null);
    tests = study.tests().stream().map(Component::id).toArray(String[]::new);
    estimators = study.estimators().stream().map(Component::id).toArray(String[]::new);
    versions = versions(study.model(), study.tests(), study.estimators());
    functions = ScriptFunction.among(study.components()).toArray(ScriptFunction[]::new);
  }

  /** Looks the components up in this process's catalog, and checks that they are the same. */
  public Simulator create() {
    Model found =
        rows == null
            ? find(model, Model.class, Catalog::model)
            : Catalog.pilot(model, rows, List.of());
    List<HypothesisTest> foundTests =
        Stream.of(tests)
            .map(id -> find(id, HypothesisTest.class, name -> Catalog.test(name, found.design())))
            .toList();
    List<Estimator> foundEstimators =
        Stream.of(estimators).map(id -> require(Catalog.estimator(found, id), id)).toList();
    String here = versions(found, foundTests, foundEstimators);
    if (!here.equals(versions)) {
      throw new IllegalStateException(
          "an executor has " + here + ", but the driver has " + versions);
    }
    return new Simulator(seed, found, foundTests, foundEstimators);
  }

  private <T> T find(String id, Class<T> kind, Function<String, Optional<T>> catalog) {
    return Stream.of(functions)
        .filter(function -> kind.isInstance(function) && function.id().equals(id))
        .map(kind::cast)
        .findFirst()
        .orElseGet(() -> require(catalog.apply(id), id));
  }

  private static <T> T require(Optional<T> found, String id) {
    return found.orElseThrow(() -> new IllegalStateException("an executor does not know " + id));
  }

  private static String versions(
      Model model, List<HypothesisTest> tests, List<Estimator> estimators) {
    return Stream.of(List.of(model), tests, estimators)
        .<Component>flatMap(List::stream)
        .map(component -> component.id() + " " + component.version())
        .collect(Collectors.joining(", ", "kernel " + Kernel.VERSION + ", ", ""));
  }
}
