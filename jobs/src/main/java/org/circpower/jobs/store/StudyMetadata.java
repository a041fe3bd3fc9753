package org.circpower.jobs.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.study.Populations;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.ResultTable;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.study.TestSettings;
import org.circpower.internal.text.Formats;
import org.jspecify.annotations.Nullable;

/**
 * A resolved study as the manifest records it, readable without the study's plug-ins.
 *
 * @param grid the distinct values of each parameter and of n
 * @param calibrations present unless they are the default ones
 * @param permutations present with the permutation calibration
 * @param descriptions of the model, the tests and the estimators, by id
 * @param names of the same, by id; version 1.0.0 wrote none
 * @param populations their correlations; version 1.0.0 wrote none
 * @param solve present in the results of {@code solve}
 */
public record StudyMetadata(
    String name,
    long seed,
    String model,
    List<Parameter> columns,
    Map<String, List<Double>> grid,
    int cells,
    List<String> tests,
    List<String> estimators,
    List<Double> alpha,
    long replicates,
    long nullReplicates,
    @Nullable Double precision,
    @Nullable List<String> calibrations,
    @Nullable Integer permutations,
    @Nullable String compare,
    @Nullable Long keep,
    @Nullable PowerTarget solve,
    Map<String, String> descriptions,
    @Nullable Map<String, ReadableName> names,
    @Nullable Populations populations) {

  private static final int MOST_NAMED = 4;

  public static StudyMetadata of(StudyDefinition study) {
    PowerTarget solve = study.target().orElse(null);
    TestSettings settings = study.settings();
    List<Parameter> columns = study.columns();
    Map<String, List<Double>> grid = new LinkedHashMap<>();
    for (Parameter column : columns) {
      if (!column.isWord()) {
        grid.put(column.name(), distinct(study, cell -> cell.get(column.name())));
      }
    }
    grid.put(Cell.SIZE, distinct(study, Cell::n));
    Map<String, String> descriptions = new LinkedHashMap<>();
    study.components().forEach(known -> descriptions.put(known.id(), known.description()));
    Map<String, ReadableName> names = new LinkedHashMap<>();
    study.components().forEach(known -> names.put(known.id(), known.readableName()));
    if (solve != null) {
      grid.remove(solve.column());
    }
    return new StudyMetadata(
        study.name(),
        study.seed(),
        study.model().id(),
        columns,
        grid,
        study.cells().size(),
        study.tests().stream().map(Component::id).toList(),
        study.estimators().stream().map(Component::id).toList(),
        study.alphas(),
        study.replicates(),
        study.nullReplicates(),
        study.precision().isPresent() ? study.precision().getAsDouble() : null,
        settings.calibrations().equals(TestSettings.DEFAULT.calibrations())
            ? null
            : settings.calibrations().stream().map(Calibration::toString).toList(),
        settings.permutes() ? settings.permutations() : null,
        settings.reference().map(Component::id).orElse(null),
        settings.keep() > 0 ? settings.keep() : null,
        solve,
        descriptions,
        names,
        Populations.of(study));
  }

  public ReadableName nameOf(String id) {
    ReadableName name = names == null ? null : names.get(id);
    return name == null ? new ReadableName(id, "") : name;
  }

  public List<Parameter> parameters() {
    return columns;
  }

  public List<ResultTable<?>> tables() {
    return ResultTable.of(
        solve != null, !tests.isEmpty(), !estimators.isEmpty(), compare != null, keep != null);
  }

  String command() {
    return solve == null ? "run" : "solve";
  }

  /** What makes this another study than {@code earlier}, and not an extension of it. */
  List<String> conflictsWith(StudyMetadata earlier) {
    return Stream.of(
            conflict("seed", earlier.seed, seed),
            conflict("model", earlier.model, model),
            conflict("command", earlier.command(), command()))
        .flatMap(conflict -> conflict)
        .toList();
  }

  /** What {@code earlier} has and this lacks, in a few words each. */
  List<String> dropsFrom(StudyMetadata earlier) {
    List<String> dropped = new ArrayList<>(earlier.tests);
    dropped.addAll(earlier.estimators);
    dropped.removeAll(tests);
    dropped.removeAll(estimators);
    dropped.addAll(lost("the level alpha", earlier.alpha, alpha));
    List<String> values = new ArrayList<>();
    earlier.grid.forEach(
        (column, old) ->
            values.addAll(lost("the cells with " + column, old, grid.getOrDefault(column, old))));
    for (Parameter old : earlier.columns) {
      List<String> gone = new ArrayList<>(old.words());
      columns.stream()
          .filter(now -> now.name().equals(old.name()))
          .forEach(now -> gone.removeAll(now.words()));
      values.addAll(listed("the cells with " + old.name(), gone));
    }
    dropped.addAll(values);
    if (values.isEmpty() && cells < earlier.cells) {
      dropped.add("some of the " + Formats.count(earlier.cells) + " cells");
    }
    return dropped;
  }

  private static List<String> lost(String what, List<Double> before, List<Double> now) {
    Set<Double> kept = Set.copyOf(now);
    return listed(
        what, before.stream().filter(value -> !kept.contains(value)).map(Formats::typed).toList());
  }

  private static List<String> listed(String what, List<String> gone) {
    String listed = String.join(" or ", gone.subList(0, Math.min(gone.size(), MOST_NAMED)));
    return gone.isEmpty()
        ? List.of()
        : List.of(what + " = " + listed + (gone.size() > MOST_NAMED ? " and so on" : ""));
  }

  private static Stream<String> conflict(String what, Object there, Object here) {
    return there.equals(here)
        ? Stream.empty()
        : Stream.of("its " + what + " is " + there + ", not " + here);
  }

  private static List<Double> distinct(StudyDefinition study, ToDoubleFunction<Cell> column) {
    return study.cells().stream().map(column::applyAsDouble).distinct().sorted().toList();
  }
}
