package org.circpower.jobs.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.circpower.internal.language.EffectKey;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.study.Populations;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.text.Formats;
import org.jspecify.annotations.Nullable;

/**
 * What the manifest records of one of a study's models.
 *
 * @param grid the distinct values of n, and of each parameter that is a number
 * @param setByCorrelation the parameter whose values come from the grid's correlations, if any
 * @param descriptions of the model, the tests and the estimators, by id
 * @param names of the same, by id; version 1.0.0 wrote none
 * @param populations their correlations; version 1.0.0 wrote none
 */
public record ModelMetadata(
    String model,
    List<Parameter> columns,
    Map<String, List<Double>> grid,
    @Nullable String setByCorrelation,
    int cells,
    Map<String, String> descriptions,
    @Nullable Map<String, ReadableName> names,
    @Nullable Populations populations) {
  private static final int MOST_NAMED = 4;

  static ModelMetadata of(StudyDefinition study) {
    List<Parameter> columns = study.columns();
    Map<String, List<Double>> grid = new LinkedHashMap<>();
    for (Parameter column : columns) {
      if (!column.isWord()) {
        grid.put(column.name(), distinct(study, column::valueIn));
      }
    }
    grid.put(Cell.SIZE, distinct(study, Cell::n));
    study.target().ifPresent(goal -> grid.remove(goal.column()));
    Map<String, String> descriptions = new LinkedHashMap<>();
    study.components().forEach(known -> descriptions.put(known.id(), known.description()));
    Map<String, ReadableName> names = new LinkedHashMap<>();
    study.components().forEach(known -> names.put(known.id(), known.readableName()));
    String setByCorrelation =
        EffectKey.replaced(study.model())
            .map(Parameter::name)
            .filter(name -> EffectKey.name(study.model()).equals(study.ties().get(name)))
            .orElse(null);
    return new ModelMetadata(
        study.model().id(),
        columns,
        grid,
        setByCorrelation,
        study.cells().size(),
        descriptions,
        names,
        Populations.of(study));
  }

  /** The cells that {@code earlier} has of the same model and this lacks, in a few words each. */
  List<String> dropsFrom(ModelMetadata earlier) {
    List<String> dropped = new ArrayList<>();
    earlier.grid.forEach(
        (column, old) ->
            dropped.addAll(
                lost(
                    "the cells with " + column,
                    old,
                    grid.getOrDefault(column, old),
                    Formats::typed)));
    for (Parameter old : earlier.columns) {
      columns.stream()
          .filter(now -> now.name().equals(old.name()))
          .forEach(
              now ->
                  dropped.addAll(
                      lost(
                          "the cells with " + old.name(), old.words(), now.words(), word -> word)));
    }
    if (dropped.isEmpty() && cells < earlier.cells) {
      dropped.add("some of the " + Formats.count(earlier.cells) + " cells");
    }
    return dropped;
  }

  /** A phrase that names the first few values that are gone, or none. */
  static <T> List<String> lost(
      String what, List<T> before, List<T> now, Function<T, String> format) {
    Set<T> kept = Set.copyOf(now);
    List<String> gone = before.stream().filter(value -> !kept.contains(value)).map(format).toList();
    String listed = String.join(" or ", gone.subList(0, Math.min(gone.size(), MOST_NAMED)));
    return gone.isEmpty()
        ? List.of()
        : List.of(what + " = " + listed + (gone.size() > MOST_NAMED ? " and so on" : ""));
  }

  private static List<Double> distinct(StudyDefinition study, ToDoubleFunction<Cell> column) {
    return study.cells().stream().map(column::applyAsDouble).distinct().sorted().toList();
  }
}
