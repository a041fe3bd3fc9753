package org.circpower.jobs.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Definition;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.Goal;
import org.circpower.internal.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * A resolved study as the manifest records it, readable without the study's plug-ins.
 *
 * @param grid the distinct values of each parameter and of n
 * @param descriptions of the model, the tests and the estimators, by id
 * @param solve present in the results of {@code solve}
 */
public record Design(
    String name,
    long seed,
    String model,
    List<Column> columns,
    Map<String, List<Double>> grid,
    int cells,
    List<String> tests,
    List<String> estimators,
    List<Double> alpha,
    long replicates,
    long nullReplicates,
    @Nullable Double precision,
    @Nullable Goal solve,
    Map<String, String> descriptions) {

  /** A parameter of the model. */
  public record Column(
      String name, String description, Parameter.Kind kind, boolean measuresDependence) {}

  public static Design of(Study study, @Nullable Goal solve) {
    List<Column> columns =
        study.model().parameters().stream()
            .map(p -> new Column(p.name(), p.description(), p.kind(), p.measuresDependence()))
            .toList();
    Map<String, List<Double>> grid = new LinkedHashMap<>();
    for (Column column : columns) {
      grid.put(column.name(), distinct(study, cell -> cell.get(column.name())));
    }
    grid.put(Goal.SIZE, distinct(study, Cell::n));
    Map<String, String> descriptions = new LinkedHashMap<>();
    study.definitions().forEach(known -> descriptions.put(known.id(), known.description()));
    if (solve != null) {
      grid.remove(solve.column());
    }
    return new Design(
        study.name(),
        study.seed(),
        study.model().id(),
        columns,
        grid,
        study.cells().size(),
        study.tests().stream().map(Definition::id).toList(),
        study.estimators().stream().map(Definition::id).toList(),
        study.alphas(),
        study.replicates(),
        study.nullReplicates(),
        study.precision().isPresent() ? study.precision().getAsDouble() : null,
        solve,
        descriptions);
  }

  /** The model's parameters, without their ranges and defaults. */
  public List<Parameter> parameters() {
    return columns.stream()
        .map(
            column ->
                new Parameter(
                    column.name(),
                    column.description(),
                    column.kind(),
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    OptionalDouble.empty(),
                    column.measuresDependence()))
        .toList();
  }

  String command() {
    return solve == null ? "run" : "solve";
  }

  /** What makes this another study than {@code earlier}, and not an extension of it. */
  List<String> conflictsWith(Design earlier) {
    return Stream.of(
            conflict("seed", earlier.seed, seed),
            conflict("model", earlier.model, model),
            conflict("command", earlier.command(), command()))
        .flatMap(conflict -> conflict)
        .toList();
  }

  private static Stream<String> conflict(String what, Object there, Object here) {
    return there.equals(here)
        ? Stream.empty()
        : Stream.of("its " + what + " is " + there + ", not " + here);
  }

  private static List<Double> distinct(Study study, ToDoubleFunction<Cell> column) {
    return study.cells().stream().map(column::applyAsDouble).distinct().sorted().toList();
  }
}
