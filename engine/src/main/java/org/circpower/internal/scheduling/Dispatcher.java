package org.circpower.internal.scheduling;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.circpower.internal.simulation.Block;
import org.circpower.internal.simulation.Simulator;
import org.circpower.internal.study.StudyDefinition;

/** Runs rounds of tasks, enters their results in the cache, and saves it as they come. */
public final class Dispatcher {
  private static final long MIN_SAVE_INTERVAL_NANOS = 500_000_000;

  /** Saving checkpoints may take the driver's time divided by this number. */
  private static final int SAVE_SHARE = 25;

  /**
   * The first rounds are short. They measure how much slower the components are than their stated
   * costs.
   */
  private static final double FIRST_BUDGET = 500e6;

  private static final double BUDGET_GROWTH = 8;

  private final Simulator simulator;
  private final Workers workers;
  private final TallyCache cache;
  private final BooleanSupplier stopRequested;
  private final Map<String, Long> evaluated = new TreeMap<>();
  private double budget = FIRST_BUDGET;
  private double slowdown = 1;
  private long nextSave = System.nanoTime() + MIN_SAVE_INTERVAL_NANOS;

  public Dispatcher(
      StudyDefinition study, Workers workers, TallyCache cache, BooleanSupplier stopRequested) {
    this.simulator = Simulator.of(study);
    this.workers = workers;
    this.cache = cache;
    this.stopRequested = stopRequested;
  }

  /** The samples on which each test and estimator has run. */
  public Map<String, Long> evaluated() {
    return evaluated;
  }

  public double cost(List<Block> blocks) {
    return Task.cost(blocks, simulator::cost);
  }

  /** Does as many of the blocks as fit in a round, and reports the cost of each finished task. */
  public void runRound(List<Block> wanted, DoubleConsumer finished) {
    int parallelism = workers.parallelism();
    List<Task> tasks =
        Task.round(wanted, block -> slowdown * simulator.cost(block), parallelism, budget);
    double stated = cost(tasks.stream().flatMap(task -> task.blocks().stream()).toList());
    // Use the time that the tasks measured themselves. Elapsed time includes the driver's delays,
    // so a busy driver would make the tasks smaller, and that would make it busier still.
    slowdown = Math.max(1, run(tasks, finished) / stated);
    budget *= BUDGET_GROWTH;
  }

  /** Returns the nanoseconds that the tasks took in all. */
  private double run(List<Task> tasks, DoubleConsumer finished) {
    double nanos = 0;
    try (Workers.Job job =
        workers.start(describe(tasks), tasks.stream().map(Task::encode).toList())) {
      for (int left = tasks.size(); left > 0; ) {
        if (stopRequested.getAsBoolean()) {
          throw new CancellationException("interrupted");
        }
        Optional<Workers.Finished> next = job.poll();
        if (next.isPresent()) {
          Task task = tasks.get(next.get().index());
          cache.add(task.blocks(), next.get().result());
          task.blocks().forEach(this::count);
          finished.accept(cost(task.blocks()));
          nanos += Simulator.nanosOf(next.get().result());
          left--;
        }
        if (System.nanoTime() - nextSave >= 0) {
          save();
        }
      }
    }
    return nanos;
  }

  public void save() {
    long start = System.nanoTime();
    if (cache.save()) {
      long end = System.nanoTime();
      nextSave = end + Math.max(MIN_SAVE_INTERVAL_NANOS, SAVE_SHARE * (end - start));
    }
  }

  private void count(Block block) {
    block.requests().stream()
        .flatMap(request -> request.versions().keySet().stream())
        .distinct()
        .forEach(id -> evaluated.merge(id, block.length(), Long::sum));
  }

  private static String describe(List<Task> tasks) {
    return tasks.stream()
        .flatMap(task -> task.blocks().stream())
        .map(block -> block.stream().phase().toString())
        .distinct()
        .collect(Collectors.joining(" and ", "", " replicates"));
  }
}
