package org.circpower.internal.blocks;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.circpower.internal.numerics.Kernel;
import org.circpower.internal.spec.Definition;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.IndependenceTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.Catalog;
import org.circpower.internal.study.Study;

/** A study's definitions by name and version, from which another process makes its own copies. */
public final class Roster implements Serializable {
  private static final long serialVersionUID = 1;

  private final long seed;
  private final String model;
  private final String[] tests;
  private final String[] estimators;
  private final String versions;

  public Roster(Study study) {
    seed = study.seed();
    model = study.model().id();
    tests = study.tests().stream().map(Definition::id).toArray(String[]::new);
    estimators = study.estimators().stream().map(Definition::id).toArray(String[]::new);
    versions = versions(study.model(), study.tests(), study.estimators());
  }

  /** Looks the definitions up in this process's catalog, and checks that they are the same. */
  public Simulator simulator() {
    Model found = require(Catalog.model(model), model);
    List<IndependenceTest> foundTests =
        Stream.of(tests).map(id -> require(Catalog.test(id), id)).toList();
    List<Estimator> foundEstimators =
        Stream.of(estimators).map(id -> require(Catalog.estimator(found, id), id)).toList();
    String here = versions(found, foundTests, foundEstimators);
    if (!here.equals(versions)) {
      throw new IllegalStateException(
          "an executor has " + here + ", but the driver has " + versions);
    }
    return new Simulator(seed, found, foundTests, foundEstimators);
  }

  private static <T> T require(Optional<T> found, String id) {
    return found.orElseThrow(() -> new IllegalStateException("an executor does not know " + id));
  }

  private static String versions(
      Model model, List<IndependenceTest> tests, List<Estimator> estimators) {
    return Stream.of(List.of(model), tests, estimators)
        .<Definition>flatMap(List::stream)
        .map(definition -> definition.id() + " " + definition.version())
        .collect(Collectors.joining(", ", "kernel " + Kernel.VERSION + ", ", ""));
  }
}
