package org.circpower.internal.power;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.circpower.internal.sample.Sample;
import org.circpower.internal.simulation.Block;
import org.circpower.internal.simulation.Simulator;
import org.circpower.internal.simulation.TallyRequest;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Observations;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;

/**
 * Finds the strength of the model {@code pilot} at which simulated pilots give the statistic that
 * the real one gave. At full strength they give more, because the pilot's own noise is then part of
 * the population, and so are the rows that are drawn twice.
 */
final class StrengthMatching {
  /**
   * At the cautious strength, the pilot's statistic is this quantile of the simulated ones. The
   * cautious n is then enough for about this share of pilots.
   */
  static final double CAUTIOUS_QUANTILE = 0.85;

  /** Strengths have three decimals, so that they can be typed into a study. */
  private static final int STEPS = 1000;

  /** The bisection stops at so many steps, and interpolates. */
  private static final int STRAIGHT_STEPS = 64;

  /** With r simulated pilots, the simulation adds about 1/r to the variance of a match. */
  private static final int FEWEST_PILOTS = 100;

  private static final int MOST_PILOTS = 1000;
  private static final int ROWS_SIMULATED = 100_000;

  private final Model pilot;
  private final HypothesisTest test;
  private final Simulator simulator;
  private final int size;
  private final double observed;
  private final Map<Integer, double[]> simulated = new HashMap<>();

  /**
   * Assigns the pilot's rows in turn to this many parts, and averages their statistics. Several
   * parts leave the rows of a time series far enough apart to be independent.
   */
  StrengthMatching(Model pilot, int parts, PlannedTest planned) {
    Observations data = pilot.data().orElseThrow();
    this.pilot = pilot;
    test = planned.test();
    size = data.size() / parts;
    simulator = planned.simulator(pilot, cell(pilot, 1, size));
    observed =
        IntStream.range(0, parts)
            .mapToDouble(part -> statistic(data, part, parts))
            .filter(value -> !Double.isNaN(value))
            .average()
            .orElse(Double.NaN);
  }

  /** The strength at which simulated pilots have the real one's statistic on average. */
  double best() {
    return matching(this::mean);
  }

  /** A strength so low that few simulated pilots reach the real one's statistic. */
  double cautious() {
    return matching(sorted -> sorted[(int) (CAUTIOUS_QUANTILE * sorted.length)]);
  }

  static Cell cell(Model pilot, double strength, int n) {
    return Cell.defaults(pilot, n).with(pilot.parameters().get(0).name(), strength);
  }

  static double strength(Model pilot, Cell cell) {
    return cell.get(pilot.parameters().get(0).name());
  }

  private double statistic(Observations data, int part, int parts) {
    Sample sample = new Sample(size);
    for (int i = 0; i < size; i++) {
      sample.first()[i] = data.first()[part + i * parts];
      sample.second()[i] = data.second()[part + i * parts];
    }
    sample.changed();
    return test.statistic().bind(sample, Cell.ofSize(size)).getAsDouble();
  }

  /** Ties can make a likelihood unbounded. Such a value counts as the largest of the others. */
  private double mean(double[] sorted) {
    double largest = Arrays.stream(sorted).filter(Double::isFinite).max().orElse(observed);
    return Arrays.stream(sorted).map(value -> Math.min(value, largest)).average().orElseThrow();
  }

  /** The strength at which the summary reaches the pilot's statistic, or else the nearer end. */
  private double matching(ToDoubleFunction<double[]> summary) {
    IntToDoubleFunction excess =
        step -> {
          double[] sorted = simulated.computeIfAbsent(step, this::simulate);
          return sorted.length == 0 ? Double.NaN : summary.applyAsDouble(sorted) - observed;
        };
    if (!(excess.applyAsDouble(0) < 0)) {
      return 0;
    }
    int low = 0;
    int high = STEPS;
    while (high - low > STRAIGHT_STEPS) {
      int middle = (low + high) / 2;
      if (excess.applyAsDouble(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double below = excess.applyAsDouble(low);
    double above = excess.applyAsDouble(high);
    // An unbounded statistic leaves nothing to interpolate, and the weaker end is the safe one.
    double share = above < 0 ? 1 : Double.isFinite(above - below) ? below / (below - above) : 0;
    return Math.rint(low + share * (high - low)) / STEPS;
  }

  /** The defined statistics of the simulated pilots, in order. */
  private double[] simulate(int step) {
    Block block =
        new Block(
            new ReplicateStream(Phase.ALTERNATIVE, cell(pilot, (double) step / STEPS, size)),
            0,
            Math.max(FEWEST_PILOTS, Math.min(MOST_PILOTS, ROWS_SIMULATED / size)),
            List.of(TallyRequest.above(test, Calibration.EMPIRICAL, List.of())));
    return Arrays.stream(simulator.values(block).get(0))
        .filter(value -> !Double.isNaN(value))
        .sorted()
        .toArray();
  }
}
