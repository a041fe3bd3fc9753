package org.circpower.internal.comparison;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.SizeVerdict;

/**
 * The size behind each row of a power table. A row brings its own, from its null replicates. The
 * cells that meet the null hypothesis check that, and stand in for it under permutations and in a
 * table from version 1.0.0.
 */
public final class SizeChecks {
  /** To hold its size, a test must be shown to stay below this multiple of the level. */
  public static final double CEILING = 1.5;

  private record Rule(Cell setting, CalibratedTest test, double alpha) {}

  private final List<PowerRow> power;
  private final Function<Cell, List<Parameter>> parameters;
  private final Map<Rule, ActualSize> inNullCells = new HashMap<>();

  /** {@code parameters} gives those of a cell's model. */
  public SizeChecks(List<PowerRow> power, Function<Cell, List<Parameter>> parameters) {
    this.power = power;
    this.parameters = parameters;
    List<PowerRow> sizes =
        power.stream()
            .filter(
                row ->
                    row.cell().meetsNull(parameters.apply(row.cell()))
                        && Double.isFinite(row.power()))
            .toList();
    double threshold = Evidence.threshold(2.0 * sizes.size());
    for (PowerRow row : sizes) {
      inNullCells.put(rule(row), new ActualSize(row.power(), row.error(), verdict(row, threshold)));
    }
  }

  public ActualSize of(PowerRow row) {
    ActualSize own = row.size();
    ActualSize counted = inNullCells.getOrDefault(rule(row), own);
    boolean overruled =
        counted.verdict() == SizeVerdict.LIBERAL && own.verdict() != SizeVerdict.LIBERAL;
    if (overruled || own.verdict() == SizeVerdict.UNMEASURED) {
      return counted;
    }
    // Permutations bring only a bound from theory, which stands where the count cannot decide.
    return row.calibration() == Calibration.PERMUTATION
        ? new ActualSize(
            counted.rate(),
            counted.mcse(),
            counted.verdict() == SizeVerdict.CONSERVATIVE ? counted.verdict() : own.verdict())
        : own;
  }

  /** One for each calibrated test, in the order of a table's columns. */
  public List<SizeCheck> byTest(List<String> tests) {
    Map<CalibratedTest, Set<SizeCheck.Reading>> readings = new HashMap<>();
    for (PowerRow row : power) {
      Rule rule = rule(row);
      Set<SizeCheck.Reading> own =
          readings.computeIfAbsent(rule.test, any -> new LinkedHashSet<>());
      own.add(new SizeCheck.Reading(rule.setting, rule.alpha, of(row)));
    }
    return CalibratedTest.sorted(readings.keySet().stream(), tests).stream()
        .map(test -> new SizeCheck(test, List.copyOf(readings.getOrDefault(test, Set.of()))))
        .toList();
  }

  private Rule rule(PowerRow row) {
    return new Rule(
        row.cell().withoutDependence(parameters.apply(row.cell())),
        CalibratedTest.of(row),
        row.alpha());
  }

  /** A departure must pass the threshold, which allows for all the table's comparisons. */
  private static SizeVerdict verdict(PowerRow row, double threshold) {
    if (excess(row) > threshold) {
      return SizeVerdict.LIBERAL;
    }
    if (row.nullReplicates() == 0 && shortfall(row, 1 - Evidence.TOLERANCE) > threshold) {
      return SizeVerdict.CONSERVATIVE;
    }
    // Every row must hold for a test to, so this claim needs no allowance for their number.
    return shortfall(row, CEILING) > Evidence.threshold(1)
        ? SizeVerdict.HOLDS
        : SizeVerdict.UNDECIDED;
  }

  /** An empirical critical value is itself a sample's, so two samples are compared. */
  private static double excess(PowerRow row) {
    double limit = (1 + Evidence.TOLERANCE) * row.alpha();
    double nullTrials = (double) row.nullReplicates();
    return nullTrials > 0
        ? Evidence.exceeds(events(row), trials(row), limit * nullTrials, nullTrials)
        : Evidence.above(events(row), trials(row), limit);
  }

  private static double shortfall(PowerRow row, double multiple) {
    double limit = multiple * row.alpha();
    return limit >= 1 ? Double.POSITIVE_INFINITY : Evidence.below(events(row), trials(row), limit);
  }

  private static double events(PowerRow row) {
    return (double) row.rejections();
  }

  private static double trials(PowerRow row) {
    return (double) (row.replicates() - row.failures());
  }
}
