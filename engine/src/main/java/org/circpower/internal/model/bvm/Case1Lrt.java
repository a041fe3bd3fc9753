package org.circpower.internal.model.bvm;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.circpower.internal.model.bvm.NewtonSearch.FreeParameters;
import org.circpower.internal.sample.LaneGroup;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.LaneStatistic;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.statistics.Moments;

/** Shieh and Johnson's Case 1: the likelihood ratio with both margins known. */
final class Case1Lrt implements Runnable {
  static final Statistic FREE_BINDING_MEAN = statistic(known -> Double.NaN);
  static final Statistic KNOWN_BINDING_MEAN = statistic(known -> known.get("mu12"));

  private final Moments[] samples;
  private final NewtonMaximizer maximizer;
  private final MarginPoint first;
  private final MarginPoint second;

  private Case1Lrt(List<LaneGroup> groups, Cell known, double mu12, double[] values) {
    samples = Moments.of(groups);
    maximizer =
        new NewtonMaximizer(
            samples,
            new Binding((int) known.get("q"), mu12),
            FreeParameters.NONE,
            search ->
                values[search.position()] = 2.0 * search.profile.n * search.profile.bindingGain());
    first = MarginPoint.of(known.get("mu1"), known.get("kappa1"));
    second = MarginPoint.of(known.get("mu2"), known.get("kappa2"));
  }

  private static Statistic statistic(ToDoubleFunction<Cell> mu12) {
    LaneStatistic inLanes =
        (groups, known, values) -> new Case1Lrt(groups, known, mu12.applyAsDouble(known), values);
    return inLanes.permutedBy(
        (orders, known) ->
            PermutedBinding.ofKnownMargins(
                orders,
                MarginPoint.of(known.get("mu1"), known.get("kappa1")),
                MarginPoint.of(known.get("mu2"), known.get("kappa2")),
                new Binding((int) known.get("q"), mu12.applyAsDouble(known))));
  }

  @Override
  public void run() {
    int count = Moments.refresh(samples);
    for (int position = 0; position < count; position++) {
      maximizer.start(samples[position], first, second, 0, false);
    }
    maximizer.finish();
  }
}
