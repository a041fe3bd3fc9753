package org.circpower.internal.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.circpower.internal.resampling.Permutations;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.Rounding;
import org.circpower.internal.text.BadInputException;

/**
 * A study of one model, with its names looked up and its grid expanded.
 *
 * @param cells distinct, each with all of the model's parameters in the model's order
 * @param ties for each parameter that is tied to another in the grid, that other; for one that the
 *     grid sets by a correlation, that key
 * @param precision the standard error at which a cell stops; the two counts are then caps
 * @param target present if the study is to be solved, not run
 */
public record StudyDefinition(
    String name,
    long seed,
    Model model,
    List<Cell> cells,
    Map<String, String> ties,
    List<HypothesisTest> tests,
    List<Estimator> estimators,
    List<Double> alphas,
    long replicates,
    long nullReplicates,
    OptionalDouble precision,
    TestSettings settings,
    Optional<PowerTarget> target) {

  public static final int MIN_SIZE = 3;
  public static final int MAX_SIZE = 1_000_000;

  /** What {@code solve} takes of the study: no estimators, and one value in the solved column. */
  public StudyDefinition toSolve(PowerTarget goal) {
    check(goal);
    List<Cell> open = cells.stream().map(goal::blank).distinct().toList();
    return new StudyDefinition(
        name,
        seed,
        model,
        open,
        ties,
        tests,
        List.of(),
        alphas,
        replicates,
        nullReplicates,
        precision,
        settings.toSolve(),
        Optional.of(goal));
  }

  /** A search rises from the value under the null hypothesis, and 0 stands in for its answer. */
  private static boolean isSolvable(Parameter parameter) {
    return parameter.hasNullValue() && parameter.allows(0);
  }

  private void check(PowerTarget goal) {
    double alpha = Collections.max(alphas);
    Stream<String> dependence =
        model.parameters().stream().filter(StudyDefinition::isSolvable).map(Parameter::name);
    List<String> columns = Stream.concat(Stream.of(Cell.SIZE), dependence).toList();
    if (tests.isEmpty()) {
      throw new BadInputException("solve needs a study with tests, and " + name + " has none");
    }
    if (!(goal.power() > alpha && goal.power() < 1)) {
      throw new BadInputException(
          "the power must lie between alpha (%s) and 1, as 0.8 does for 80%%, not %s"
              .formatted(alpha, goal.power()));
    }
    if (!columns.contains(goal.column())) {
      throw new BadInputException(
          "under the model %s, solve can search for %s, not '%s'"
              .formatted(model.id(), String.join(" or ", columns), goal.column()));
    }
    ties.forEach(
        (follower, leader) -> {
          if (leader.equals(goal.column())) {
            throw new BadInputException(
                "%s is tied to %s, but would not follow a search for it. Give it a value"
                    .formatted(follower, leader));
          }
        });
  }

  /**
   * Rough nanoseconds for all replicates of a run, or at most that with a precision or
   * permutations.
   */
  public double cost() {
    List<Component> underNull = components().subList(0, 1 + tests.size());
    boolean correlates =
        settings.reference().isPresent() && settings.calibrations().contains(Calibration.EMPIRICAL);
    long again =
        correlates
            ? TestSettings.nullReplicatesToCompare(Collections.min(alphas), nullReplicates)
            : 0;
    return replicates * cells.stream().mapToDouble(this::cost).sum()
        + (nullReplicates + again)
            * nullCells().stream().mapToDouble(cell -> cost(underNull, cell)).sum();
  }

  /** Rough nanoseconds for one replicate of a cell, with every test and estimator. */
  public double cost(Cell cell) {
    return cost(components(), cell) + permutationCost(cell);
  }

  /** Rough nanoseconds for all the permutations of one replicate. They may stop early. */
  private double permutationCost(Cell cell) {
    if (!settings.permutes()) {
      return 0;
    }
    int count = Permutations.of(cell.n(), settings.permutations(), 0).count();
    return count * tests.stream().mapToDouble(test -> test.permutationCost(cell)).sum();
  }

  private static double cost(List<Component> components, Cell cell) {
    return components.stream().mapToDouble(component -> component.cost(cell)).sum();
  }

  /** The model's parameters as columns of the tables. One that is a word has the grid's words. */
  public List<Parameter> columns() {
    Stream<Parameter> rounding =
        Stream.of(Rounding.STEP).filter(any -> Rounding.isIn(cells.get(0), model));
    return Stream.concat(model.parameters().stream(), rounding).map(this::column).toList();
  }

  private Parameter column(Parameter parameter) {
    String name = parameter.name();
    if (cells.get(0).isWord(name)) {
      return Parameter.word(name, parameter.description())
          .limitedTo(cells.stream().map(cell -> cell.word(name)).distinct().toList());
    }
    boolean open = parameter.kind() == Parameter.Kind.NUMBER_OR_WORD;
    Parameter column =
        Parameter.of(
            name,
            parameter.description(),
            open ? Parameter.Kind.REAL : parameter.kind(),
            Parameter.Range.ALL);
    column = parameter.isUniformAtZero() ? column.uniformAtZero() : column;
    return parameter.measuresDependence()
        ? column.measuringDependence()
        : column.twinOf(parameter.twin());
  }

  /** The model, the tests and the estimators. */
  public List<Component> components() {
    return Stream.of(List.of(model), tests, estimators).<Component>flatMap(List::stream).toList();
  }

  /** The distinct null cells. A study without tests, or with permutations alone, has none. */
  public List<Cell> nullCells() {
    return tests.isEmpty() || !settings.needsNull()
        ? List.of()
        : cells.stream().map(model::nullCell).distinct().toList();
  }

  public List<ResultTable<?>> tables() {
    return ResultTable.of(
        target.isPresent(),
        !tests.isEmpty(),
        !estimators.isEmpty(),
        settings.reference().isPresent(),
        settings.keep() > 0);
  }
}
