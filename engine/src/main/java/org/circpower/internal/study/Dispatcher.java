package org.circpower.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;

/** Runs rounds of tasks, enters their results in a ledger, and saves it as they come. */
final class Dispatcher {
  private static final long MIN_SAVE_INTERVAL_NANOS = 500_000_000;

  /** Saving takes at most one part in this many of the driver's time. */
  private static final int SAVE_SHARE = 25;

  private final Simulator simulator;
  private final Workers workers;
  private final Checkpoints checkpoints;
  private final BooleanSupplier stopRequested;
  private final Map<String, Long> evaluated = new TreeMap<>();
  private long nextSave = System.nanoTime() + MIN_SAVE_INTERVAL_NANOS;

  Dispatcher(Study study, Workers workers, Checkpoints checkpoints, BooleanSupplier stopRequested) {
    this.simulator = Simulator.of(study);
    this.workers = workers;
    this.checkpoints = checkpoints;
    this.stopRequested = stopRequested;
  }

  /** The samples on which each test and estimator has run. */
  Map<String, Long> evaluated() {
    return evaluated;
  }

  double cost(List<Block> blocks) {
    return Task.cost(blocks, simulator::cost);
  }

  /** Does as many of the blocks as fit in a round, and reports the cost of each finished task. */
  void runRound(List<Block> wanted, Ledger ledger, DoubleConsumer finished) {
    List<Task> tasks = Task.round(wanted, simulator::cost, workers.parallelism());
    try (Workers.Job job =
        workers.start(describe(wanted), tasks.stream().map(Task::encode).toList())) {
      for (int left = tasks.size(); left > 0; ) {
        if (stopRequested.getAsBoolean()) {
          throw new CancellationException("interrupted");
        }
        Optional<Workers.Finished> next = job.poll();
        if (next.isPresent()) {
          Task task = tasks.get(next.get().index());
          ledger.add(task.blocks(), next.get().result());
          task.blocks().forEach(this::count);
          finished.accept(task.cost());
          left--;
        }
        if (System.nanoTime() - nextSave >= 0) {
          save(ledger);
        }
      }
    }
  }

  void save(Ledger ledger) {
    long start = System.nanoTime();
    if (ledger.saveTo(checkpoints)) {
      long end = System.nanoTime();
      nextSave = end + Math.max(MIN_SAVE_INTERVAL_NANOS, SAVE_SHARE * (end - start));
    }
  }

  private void count(Block block) {
    block.queries().stream()
        .map(Query::id)
        .distinct()
        .forEach(id -> evaluated.merge(id, block.length(), Long::sum));
  }

  private static String describe(List<Block> blocks) {
    return blocks.stream()
        .map(block -> block.source().phase().id())
        .distinct()
        .collect(Collectors.joining(" and ", "", " replicates"));
  }
}
