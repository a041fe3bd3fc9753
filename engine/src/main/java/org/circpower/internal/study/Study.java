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

  public static final int MIN_SIZE = 3;
  public static final int MAX_SIZE = 1_000_000;

  /** What {@code solve} takes of the study: no estimators, and one value in the solved column. */
  public Study toSolve(Goal goal) {
    List<Cell> open = cells.stream().map(cell -> goal.blank(cell)).distinct().toList();
    return new Study(
        name, seed, model, open, tests, List.of(), alphas, replicates, nullReplicates, precision);
  }

  /** Rough nanoseconds for one replicate of a cell, with every test and estimator. */
  public double cost(Cell cell) {
    return definitions().stream().mapToDouble(definition -> definition.cost(cell)).sum();
  }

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
