package org.circpower.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Definition;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.IndependenceTest;
import org.circpower.internal.spec.Model;

/**
 * A validated study.
 *
 * @param cells distinct, each with all of the model's parameters in the model's order
 * @param precision the standard error at which a cell stops; the two counts are then caps
 */
public record Study(
    String name,
    long seed,
    Model model,
    List<Cell> cells,
    List<IndependenceTest> tests,
    List<Estimator> estimators,
    List<Double> alphas,
    long replicates,
    long nullReplicates,
    OptionalDouble precision) {

  /** The model, the tests and the estimators. */
  public List<Definition> definitions() {
    List<Definition> all = new ArrayList<>(List.of(model));
    all.addAll(tests);
    all.addAll(estimators);
    return all;
  }

  /** The distinct null cells. A study without tests has none. */
  public List<Cell> nullCells() {
    return tests.isEmpty() ? List.of() : cells.stream().map(model::nullCell).distinct().toList();
  }
}
