package org.circpower.internal.statistics;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.circpower.internal.models.BvmModel;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.IndependenceTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.NullLaw;
import org.circpower.internal.spec.Statistic;

/**
 * A built-in test for two angles.
 *
 * @param knowsParameters whether it reads the bvm model's parameters from the cell
 */
record TorusTest(
    String id,
    String description,
    Statistic statistic,
    List<Function<Cell, Calibration>> laws,
    boolean knowsParameters,
    IntToDoubleFunction nanos)
    implements IndependenceTest {

  static TorusTest of(String id, String description, Statistic statistic) {
    return new TorusTest(id, description, statistic, List.of(), false, n -> n);
  }

  TorusTest with(String calibration, Function<Cell, NullLaw> law) {
    return with(calibration, statistic, law);
  }

  TorusTest with(String calibration, Statistic described, Function<Cell, NullLaw> law) {
    Function<Cell, Calibration> added =
        cell -> new Calibration(calibration, described, law.apply(cell));
    List<Function<Cell, Calibration>> all = Stream.concat(laws.stream(), Stream.of(added)).toList();
    return new TorusTest(id, description, statistic, all, knowsParameters, nanos);
  }

  TorusTest knowingParameters() {
    return new TorusTest(id, description, statistic, laws, true, nanos);
  }

  TorusTest costing(IntToDoubleFunction nanosAtSize) {
    return new TorusTest(id, description, statistic, laws, knowsParameters, nanosAtSize);
  }

  @Override
  public boolean appliesTo(Model model) {
    return knowsParameters
        ? model instanceof BvmModel
        : model.support() == Model.Support.TORUS && model.hasNull();
  }

  @Override
  public List<Calibration> calibrations(Cell known) {
    return laws.stream().map(law -> law.apply(known)).toList();
  }

  @Override
  public double cost(Cell cell) {
    return nanos.applyAsDouble(cell.n());
  }
}
