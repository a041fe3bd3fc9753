package org.circpower.jobs.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.circpower.internal.design.Designs;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.study.ModelStudies;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.ResultTable;
import org.circpower.internal.study.StudyDefinition;
import org.circpower.internal.study.TestSettings;
import org.circpower.internal.text.Formats;
import org.circpower.plugin.RowKind;
import org.jspecify.annotations.Nullable;

/**
 * A resolved study as the manifest records it, readable without the study's plug-ins.
 *
 * @param models in the order of the grid
 * @param rowKind absent from the results of versions that had only pairs
 * @param calibrations present unless they are the default ones
 * @param permutations present with the permutation calibration
 * @param solve present in the results of {@code solve}
 */
public record StudyMetadata(
    String name,
    long seed,
    List<ModelMetadata> models,
    @Nullable RowKind rowKind,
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
    @Nullable PowerTarget solve) {

  public static StudyMetadata of(ModelStudies studies) {
    StudyDefinition study = studies.first();
    TestSettings settings = study.settings();
    return new StudyMetadata(
        study.name(),
        study.seed(),
        studies.all().stream().map(ModelMetadata::of).toList(),
        Designs.kindOf(study.model().design()),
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
        study.target().orElse(null));
  }

  /** The study of one of its models alone. */
  public StudyMetadata only(ModelMetadata model) {
    return new StudyMetadata(
        name,
        seed,
        List.of(model),
        rowKind,
        tests,
        estimators,
        alpha,
        replicates,
        nullReplicates,
        precision,
        calibrations,
        permutations,
        compare,
        keep,
        solve);
  }

  public boolean hasGroups() {
    return rowKind != null && Designs.of(rowKind).hasGroups();
  }

  /** The words of its design. Both kinds of pairs have the same. */
  public Design.Words words() {
    return Designs.of(rowKind == null ? RowKind.TWO_ANGLES : rowKind).words();
  }

  public boolean hasSeveralModels() {
    return models.size() > 1;
  }

  public List<String> modelIds() {
    return models.stream().map(ModelMetadata::model).toList();
  }

  public int cells() {
    return models.stream().mapToInt(ModelMetadata::cells).sum();
  }

  /** Taken from the first model that knows the id. Each model has its own estimators. */
  public ReadableName nameOf(String id) {
    for (ModelMetadata model : models) {
      ReadableName found = model.names() == null ? null : model.names().get(id);
      if (found != null) {
        return found;
      }
    }
    return new ReadableName(id, "");
  }

  /** The parameters of the cell's model. */
  public List<Parameter> parameters(Cell cell) {
    for (ModelMetadata model : models) {
      if (model.model().equals(cell.model())) {
        return model.columns();
      }
    }
    throw new IllegalArgumentException("the study has no model " + cell.model());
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
    Stream<String> model =
        Collections.disjoint(earlier.modelIds(), modelIds())
            ? conflict(
                "model", String.join(" or ", earlier.modelIds()), String.join(" or ", modelIds()))
            : Stream.empty();
    return Stream.of(
            conflict("seed", earlier.seed, seed),
            model,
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
    dropped.addAll(ModelMetadata.lost("the level alpha", earlier.alpha, alpha, Formats::typed));
    for (ModelMetadata old : earlier.models) {
      int place = modelIds().indexOf(old.model());
      if (place < 0) {
        dropped.add("the model " + old.model());
      } else {
        String where = earlier.hasSeveralModels() ? " under " + old.model() : "";
        models.get(place).dropsFrom(old).forEach(cells -> dropped.add(cells + where));
      }
    }
    return dropped;
  }

  private static Stream<String> conflict(String what, Object there, Object here) {
    return there.equals(here)
        ? Stream.empty()
        : Stream.of("its " + what + " is " + there + ", not " + here);
  }
}
