package org.circpower.internal.blocks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.circpower.internal.numerics.ReplicateRandom;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Definition;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.IndependenceTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Sample;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.spec.Statistic;
import org.circpower.internal.study.Streams;
import org.circpower.internal.study.Study;
import org.circpower.internal.tally.Bytes;

/** The block kernel: draws replicates and tallies them. This is all that a worker does. */
public final class Simulator {
  private final long seed;
  private final Model model;
  private final List<IndependenceTest> tests;
  private final List<Estimator> estimators;

  Simulator(long seed, Model model, List<IndependenceTest> tests, List<Estimator> estimators) {
    this.seed = seed;
    this.model = model;
    this.tests = tests;
    this.estimators = estimators;
  }

  public static Simulator of(Study study) {
    return new Simulator(study.seed(), study.model(), study.tests(), study.estimators());
  }

  /**
   * Runs a task, which is some encoded blocks, and encodes their outcomes.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public byte[] execute(byte[] task) {
    List<Outcome> outcomes = new ArrayList<>();
    Bytes.decode(task, in -> Block.read(model, in)).forEach(block -> outcomes.addAll(run(block)));
    return Bytes.encode(outcomes, Outcome::write);
  }

  /** An outcome for each of the block's queries, in their order. */
  public List<Outcome> run(Block block) {
    Cell cell = block.source().cell();
    Sample sample = new Sample(cell.n());
    Map<Statistic, StatisticObserver> byStatistic = new HashMap<>();
    Map<Query, Observer> observers = new LinkedHashMap<>();
    for (Query query : block.queries()) {
      observers.put(query, observer(query, sample, cell, byStatistic));
    }
    simulate(block, sample, observers.values().stream().distinct().toArray(Observer[]::new));
    List<Outcome> outcomes = new ArrayList<>();
    observers.forEach(
        (query, observer) ->
            outcomes.add(
                new Outcome(
                    block.from(), block.to(), observer.failures(), observer.finish(query))));
    return outcomes;
  }

  /** Rough nanoseconds for each replicate of the block. */
  public double cost(Block block) {
    Cell cell = block.source().cell();
    return model.cost(cell)
        + block.queries().stream()
            .map(this::definition)
            .distinct()
            .mapToDouble(d -> d.cost(cell))
            .sum();
  }

  private void simulate(Block block, Sample sample, Observer[] observers) {
    ReplicateRandom random =
        Streams.samples(seed, model, block.source().cell(), block.source().phase());
    Sampler sampler = sampler(block.source().cell());
    Thread thread = Thread.currentThread();
    for (long index = block.from(); index < block.to(); index++) {
      if (thread.isInterrupted()) {
        throw new CancellationException("the task was interrupted");
      }
      random.startReplicate(index);
      replicate(index, sampler, random, sample, observers);
    }
  }

  private void replicate(
      long index, Sampler sampler, ReplicateRandom random, Sample sample, Observer[] observers) {
    try {
      sampler.draw(random, sample);
    } catch (RuntimeException e) {
      for (Observer observer : observers) {
        observer.fail(index, model.id(), e);
      }
      return;
    }
    for (Observer observer : observers) {
      try {
        observer.observe(index);
      } catch (RuntimeException e) {
        observer.fail(index, e);
      }
    }
  }

  /** A model that cannot be set up fails on every replicate. */
  private Sampler sampler(Cell cell) {
    try {
      return model.sampler(cell);
    } catch (RuntimeException e) {
      return (random, sample) -> {
        throw e;
      };
    }
  }

  private Observer observer(
      Query query, Sample sample, Cell cell, Map<Statistic, StatisticObserver> byStatistic) {
    if (query.kind() == Query.Kind.ERRORS) {
      ReplicateRandom scoring = Streams.scoring(seed, model, cell);
      return new EstimatorObserver(find(estimators, query), sample, cell, scoring);
    }
    StatisticObserver observer =
        byStatistic.computeIfAbsent(
            statistic(query, cell),
            statistic -> new StatisticObserver(query.id(), statistic, sample, cell));
    observer.answer(query);
    return observer;
  }

  private Statistic statistic(Query query, Cell cell) {
    IndependenceTest test = find(tests, query);
    return query.calibration().equals(Calibration.EMPIRICAL)
        ? test.statistic()
        : theory(test, query.calibration(), cell).statistic();
  }

  public static Calibration theory(IndependenceTest test, String name, Cell cell) {
    return test.calibrations(cell).stream()
        .filter(known -> known.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private Definition definition(Query query) {
    return query.kind() == Query.Kind.ERRORS ? find(estimators, query) : find(tests, query);
  }

  private static <T extends Definition> T find(List<T> definitions, Query query) {
    for (T definition : definitions) {
      if (definition.id().equals(query.id())) {
        return definition;
      }
    }
    throw new IllegalArgumentException("the study has no " + query.id());
  }
}
