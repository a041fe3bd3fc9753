package org.circpower.internal.comparison;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.PowerRow;

/** Finds the tests that reject less often under an alternative than under the null hypothesis. */
public final class Directions {
  /**
   * The chance that a table has any such finding by accident. It is small, because the finding
   * tells users that their test is faulty.
   */
  private static final double FALSE_ALARM = 0.001;

  /** Ties can keep a permutation test's size well below its bound, and a weak power with it. */
  private static final double SHARE_OF_BOUND = 0.5;

  private final SizeChecks sizes;
  private final Function<Cell, List<Parameter>> parameters;
  private final List<PowerRow> alternatives;
  private final double threshold;

  /** {@code parameters} gives those of a cell's model. */
  public Directions(
      List<PowerRow> power, Function<Cell, List<Parameter>> parameters, SizeChecks sizes) {
    this.sizes = sizes;
    this.parameters = parameters;
    alternatives = power.stream().filter(this::isAlternative).toList();
    threshold = Evidence.threshold(alternatives.size() * Evidence.FALSE_ALARM / FALSE_ALARM);
  }

  /** Whether the row's power is shown to be below its size. */
  public boolean isWrongWayRound(PowerRow row) {
    ActualSize size = sizes.of(row);
    if (!isAlternative(row) || !(row.power() < size.rate())) {
      return false;
    }
    double events = (double) row.rejections();
    if (size.mcse() == 0) {
      return Evidence.below(events, trials(row), SHARE_OF_BOUND * size.rate()) > threshold;
    }
    double nullEvents = (1 - Evidence.TOLERANCE) * size.rate() * trials(size);
    return Evidence.exceeds(nullEvents, trials(size), events, trials(row)) > threshold;
  }

  /** A test's rows whose power is shown to be below their size. */
  public List<PowerRow> wrongWayRound(String test) {
    return of(test).filter(this::isWrongWayRound).toList();
  }

  /**
   * Whether the test's power is shown to be below its size in some rows, and above it in none. That
   * happens when a p-value is taken for a statistic.
   */
  public boolean isReversed(String test) {
    return of(test).anyMatch(this::isWrongWayRound)
        && of(test)
            .noneMatch(
                row ->
                    row.power() - sizes.of(row).rate()
                        > threshold * (row.error() + sizes.of(row).mcse()));
  }

  private Stream<PowerRow> of(String test) {
    return alternatives.stream().filter(row -> row.test().equals(test));
  }

  private boolean isAlternative(PowerRow row) {
    return Double.isFinite(row.power()) && !row.cell().meetsNull(parameters.apply(row.cell()));
  }

  private static double trials(PowerRow row) {
    return (double) (row.replicates() - row.failures());
  }

  /** The number of trials that would give the size its standard error. */
  private static double trials(ActualSize size) {
    return size.rate() * (1 - size.rate()) / (size.mcse() * size.mcse());
  }
}
