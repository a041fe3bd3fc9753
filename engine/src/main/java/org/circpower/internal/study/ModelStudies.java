package org.circpower.internal.study;

import java.util.List;
import org.circpower.internal.spec.Component;

/**
 * A whole study, as one study for each of its models. They differ only in their models and cells.
 * Each is simulated by itself, so a row has the digits that it would have without the other models.
 *
 * @param all in the order of the grid
 */
public record ModelStudies(List<StudyDefinition> all) {
  public static ModelStudies of(StudyDefinition only) {
    return new ModelStudies(List.of(only));
  }

  /** Any of them has the keys that they share. */
  public StudyDefinition first() {
    return all.get(0);
  }

  public boolean hasSeveralModels() {
    return all.size() > 1;
  }

  public int cells() {
    return all.stream().mapToInt(one -> one.cells().size()).sum();
  }

  /** See {@link StudyDefinition#cost()}. */
  public double cost() {
    return all.stream().mapToDouble(StudyDefinition::cost).sum();
  }

  /** The models, with the tests and estimators of each. */
  public List<Component> components() {
    return all.stream().flatMap(one -> one.components().stream()).distinct().toList();
  }

  public ModelStudies toSolve(PowerTarget goal) {
    return new ModelStudies(all.stream().map(one -> one.toSolve(goal)).toList());
  }

  /** A warning about one of them, which names its model if there are others. */
  public String about(StudyDefinition one, Object warning) {
    return (hasSeveralModels() ? "Under the model " + one.model().id() + ": " : "") + warning;
  }
}
