package org.circpower.internal.power;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.circpower.internal.numerics.RecentValues;
import org.circpower.internal.resampling.Permutations;
import org.circpower.internal.scheduling.TallyCache;
import org.circpower.internal.simulation.StatisticKey;
import org.circpower.internal.simulation.TallyRequest;
import org.circpower.internal.spec.CalibratedStatistic;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.Model;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.tally.ErrorSums;
import org.circpower.internal.tally.Exceedances;
import org.circpower.internal.tally.JointCounts;
import org.circpower.internal.tally.OrderStatisticWindow;
import org.circpower.internal.tally.Pending;

/** Critical values, sizes, rejection rates and estimation errors, from the tallies they request. */
final class MonteCarloEstimates {
  private record Key(
      Cell nullCell, RejectionRule rule, TallyRequest.OrderStatistics window, long replicates) {
    ReplicateStream stream() {
      return new ReplicateStream(Phase.NULL, nullCell);
    }
  }

  private final TallyCache cache;

  /** Worked out once for all the cells that share a null cell. */
  private final Map<Key, CriticalValue> criticalValues = new HashMap<>();

  private final Map<Key, List<Double>> thresholds = new HashMap<>();
  private final Map<Key, ActualSize> sizes = new HashMap<>();

  /** A cell makes many requests in a row. */
  private final RecentValues<Cell, Cell> nullCells;

  MonteCarloEstimates(Model model, TallyCache cache) {
    nullCells = new RecentValues<>(16, model::nullCell);
    this.cache = cache;
  }

  Pending<CriticalValue> requestCriticalValue(Cell cell, RejectionRule rule, long nullReplicates) {
    return remembered(
        criticalValues, key(cell, rule, window(rule), nullReplicates), this::estimate);
  }

  /** The rule's critical values at some ascending levels, which are the same in every call. */
  Pending<List<Double>> requestThresholds(
      Cell cell, RejectionRule rule, List<Double> levels, long nullReplicates) {
    TallyRequest.OrderStatistics window =
        TallyRequest.levels(rule.test(), levels.get(0), levels.get(levels.size() - 1));
    return remembered(
        thresholds,
        key(cell, rule, window, nullReplicates),
        any ->
            Pending.all(
                levels,
                level ->
                    estimate(key(cell, rule.at(level), window, nullReplicates))
                        .map(CriticalValue::value)));
  }

  private Key key(
      Cell cell, RejectionRule rule, TallyRequest.OrderStatistics window, long nullReplicates) {
    return new Key(nullCells.get(cell), rule, window, rule.isEmpirical() ? nullReplicates : 0);
  }

  /** Requested in the same round as a test's critical values, it costs one more comparison. */
  Pending<ActualSize> requestSize(Cell cell, RejectionRule rule, long nullReplicates) {
    Key key = new Key(nullCells.get(cell), rule, window(rule), nullReplicates);
    return requestCriticalValue(cell, rule, nullReplicates)
        .flatMap(critical -> remembered(sizes, key, same -> measureSize(key, critical.value())));
  }

  Pending<RejectionRate> requestRate(Cell cell, RejectionRule rule, ReplicateCounts counts) {
    long replicates = counts.replicates();
    return requestCriticalValue(cell, rule, counts.nullReplicates())
        .flatMap(
            critical ->
                requestExceedances(cell, rule, critical.thresholds(), replicates)
                    .map(above -> RejectionRate.of(rule, critical, replicates, above)));
  }

  Pending<Exceedances> requestExceedances(
      Cell cell, RejectionRule rule, List<Double> thresholds, long replicates) {
    ReplicateStream stream = new ReplicateStream(Phase.ALTERNATIVE, cell);
    return cache.request(
        stream, new TallyRequest.CountsAbove(rule.statistic(), thresholds), replicates);
  }

  /** The joint decisions of two rules, whose critical values rest on {@code nullReplicates}. */
  Pending<JointCounts> requestJoint(
      ReplicateStream stream,
      long count,
      RejectionRule first,
      RejectionRule second,
      long nullReplicates) {
    return requestCriticalValue(stream.cell(), first, nullReplicates)
        .and(
            requestCriticalValue(stream.cell(), second, nullReplicates),
            (one, other) ->
                new TallyRequest.CountsOfPair(
                    first.statistic(), one.value(), second.statistic(), other.value()))
        .flatMap(request -> cache.request(stream, request, count));
  }

  /** Every value of a statistic on the first few null replicates. */
  Pending<OrderStatisticWindow> requestSortedNull(
      Cell nullCell, StatisticKey statistic, long count) {
    return cache.request(
        new ReplicateStream(Phase.NULL, nullCell),
        new TallyRequest.OrderStatistics(statistic, 0, 1, OrderStatisticWindow.Bracket.ALL),
        count);
  }

  Pending<ErrorSums> requestErrors(Cell cell, Estimator estimator, long replicates) {
    ReplicateStream stream = new ReplicateStream(Phase.ALTERNATIVE, cell);
    return cache.request(stream, TallyRequest.errors(estimator), replicates);
  }

  private static TallyRequest.OrderStatistics window(RejectionRule rule) {
    return TallyRequest.levels(rule.test(), rule.alpha(), rule.alpha());
  }

  private static <T> Pending<T> remembered(
      Map<Key, T> answers, Key key, Function<Key, Pending<T>> request) {
    T known = answers.get(key);
    return known != null
        ? Pending.ready(known)
        : request.apply(key).ifReady(answer -> answers.put(key, answer));
  }

  private Pending<ActualSize> measureSize(Key key, double critical) {
    double alpha = key.rule.alpha();
    if (key.rule.permutes()) {
      return Pending.ready(
          Sizes.ofPermutations(
              alpha, Permutations.of(key.nullCell.n(), key.rule.permutations(), 0)));
    }
    if (!(critical < Double.POSITIVE_INFINITY)) {
      return Pending.ready(Double.isNaN(critical) ? ActualSize.UNMEASURED : Sizes.known(alpha, 0));
    }
    Supplier<Pending<Exceedances>> count =
        () ->
            cache.request(
                key.stream(),
                new TallyRequest.CountsAbove(key.rule.statistic(), List.of(critical)),
                key.replicates);
    if (!key.rule.isEmpirical()) {
      return count.get().map(nulls -> Sizes.counted(alpha, nulls.above(0), nulls.size()));
    }
    return cache
        .request(key.stream(), key.window, key.replicates)
        .flatMap(
            window -> {
              OptionalLong seen = window.countAbove(critical);
              Pending<Long> above =
                  seen.isPresent()
                      ? Pending.ready(seen.getAsLong())
                      : count.get().map(nulls -> nulls.above(0));
              return above.map(them -> Sizes.ofOrderStatistic(alpha, them, window.size()));
            });
  }

  private Pending<CriticalValue> estimate(Key key) {
    RejectionRule rule = key.rule;
    if (rule.permutes()) {
      return Pending.ready(CriticalValue.exactly(StatisticKey.permutationThreshold(rule.alpha())));
    }
    if (!rule.isEmpirical()) {
      CalibratedStatistic known =
          rule.test().calibrated(rule.calibration(), key.nullCell).orElseThrow();
      return Pending.ready(CriticalValue.exactly(known.distribution().criticalValue(rule.alpha())));
    }
    ReplicateStream stream = key.stream();
    Function<OrderStatisticWindow.Bracket, Pending<OrderStatisticWindow>> recount =
        bracket -> cache.request(stream, key.window.within(bracket), key.replicates);
    return cache
        .request(stream, key.window, key.replicates)
        .flatMap(
            window ->
                CriticalValue.estimate(
                    rule.alpha(),
                    key.replicates,
                    window.size(),
                    rank -> window.select(rank, recount)));
  }
}
