package org.circpower.internal.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.circpower.internal.sample.Batch;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Statistic;

/** The observers of one block. Requests that read the same statistic share its evaluation. */
final class BlockObservers {
  private final StudyComponents components;
  private final Batch batch;
  private final Cell cell;
  private final Map<Statistic, StatisticObserver> byStatistic = new HashMap<>();
  private final Map<StatisticKey, PermutationPValue> pValues = new HashMap<>();
  private final Map<StatisticKey, StatisticObserver> byPValue = new HashMap<>();

  /** The highest threshold of each statistic, or +∞ if a request needs its exact values. */
  private final Map<Statistic, Double> ceilings = new HashMap<>();

  /** Each comes after those that it reads. */
  private final List<Observer> inOrder = new ArrayList<>();

  BlockObservers(StudyComponents components, Batch batch, Cell cell) {
    this.components = components;
    this.batch = batch;
    this.cell = cell;
  }

  /** The observer that answers a request. */
  Observer answering(TallyRequest<?> request) {
    if (request instanceof TallyRequest.OfStatistic<?> single) {
      StatisticObserver observer =
          request instanceof TallyRequest.CountsAbove counts
              ? deciding(counts.statistic(), counts.thresholds())
              : exactly(single.statistic());
      observer.answer(single);
      return observer;
    }
    if (request instanceof TallyRequest.CountsOfPair pair) {
      StatisticObserver first = deciding(pair.first(), List.of(pair.firstThreshold()));
      StatisticObserver second = deciding(pair.second(), List.of(pair.secondThreshold()));
      return added(new PairObserver(pair, first, second, batch));
    }

    Estimator estimator = components.estimator(((TallyRequest.EstimationErrors) request).id());
    return added(new EstimatorObserver(components.model(), estimator, cell, batch));
  }

  /** The observer of a statistic's exact values. */
  StatisticObserver exactly(StatisticKey key) {
    return deciding(key, List.of());
  }

  Observer[] all() {
    return inOrder.toArray(Observer[]::new);
  }

  /** The observer of a statistic, whose values fall on the right side of these thresholds. */
  private StatisticObserver deciding(StatisticKey key, List<Double> thresholds) {
    HypothesisTest test = components.test(key.id());
    if (key.permutes()) {
      PermutationPValue pValue =
          pValues.computeIfAbsent(
              key, any -> new PermutationPValue(test.statistic(), key.permutations(), batch, cell));
      pValue.mustDecide(thresholds);
      return byPValue.computeIfAbsent(key, any -> observer(test, pValue));
    }
    Statistic statistic = test.statistic(key.calibration(), cell);
    double highest = thresholds.stream().reduce(Math::max).orElse(Double.POSITIVE_INFINITY);
    ceilings.merge(statistic, highest, Math::max);
    Statistic deciding = statistic.upTo(() -> Objects.requireNonNull(ceilings.get(statistic)));
    return byStatistic.computeIfAbsent(
        statistic,
        any -> observer(test, (values, errors) -> deciding.bindBatch(batch, cell, values, errors)));
  }

  private StatisticObserver observer(HypothesisTest test, StatisticObserver.Binder statistic) {
    return added(new StatisticObserver(test.id(), batch, statistic));
  }

  private <T extends Observer> T added(T observer) {
    inOrder.add(observer);
    return observer;
  }
}
