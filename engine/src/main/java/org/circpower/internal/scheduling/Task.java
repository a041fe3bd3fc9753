package org.circpower.internal.scheduling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.circpower.internal.simulation.Block;
import org.circpower.internal.simulation.TallyRequest;
import org.circpower.internal.tally.Bytes;
import org.circpower.internal.tally.ExactSum;

/**
 * Blocks that one worker does in one go.
 *
 * @param cost rough nanoseconds
 */
record Task(List<Block> blocks, double cost) {
  private static final double MIN_COST = 40e6;

  /** The largest cost of a task, which limits the work that a crash loses. */
  private static final double MAX_COST = 1e9;

  /** Tasks grow with the cluster, so that the driver sees at most about 100 finish in a second. */
  private static final double MAX_COST_PER_WORKER = 10e6;

  /** What the driver spends on starting a task and on taking in its counts. */
  private static final double DISPATCH_COST = 2e6;

  /** What it spends on each window of order statistics, which is far larger than a count. */
  private static final double MERGE_COST = 250e3;

  /** Setting up a block's sampler, statistics and tallies. */
  private static final double BLOCK_COST = 100e3;

  /** Well below the number of terms that an {@link ExactSum} can hold. */
  private static final long MAX_BLOCK_LENGTH = 1 << 28;

  /**
   * Cuts and packs blocks into one round of tasks, which shrink towards the end so that all workers
   * finish together. A round has a bounded number of tasks; what does not fit is asked for again.
   *
   * @param budget the most that the round may cost each worker
   */
  static List<Task> round(
      List<Block> wanted, ToDoubleFunction<Block> replicateCost, int parallelism, double budget) {
    double largest = Math.max(MAX_COST, MAX_COST_PER_WORKER * parallelism);
    double room = Math.min(budget * parallelism, largest * Math.max(1024, 32 * parallelism));
    double whole = cost(wanted, replicateCost);
    double left = Math.min(whole, room);
    Deque<Block> queue = new ArrayDeque<>(wanted);
    List<Task> tasks = new ArrayList<>();
    // Cutting blocks adds to their cost. If they all fit before cutting, take them all, so that no
    // extra round is needed for a few replicates.
    while (!queue.isEmpty() && (left > 0 || whole <= room)) {
      // With smaller tasks than this, the workers would finish faster than the driver can take
      // their results.
      double driver = driverCost(queue.element());
      double smallest =
          Math.max(MIN_COST, Math.min(driver * parallelism, Math.sqrt(driver * Math.max(0, left))));
      Task task =
          take(
              queue,
              replicateCost,
              Math.max(smallest, Math.min(largest, left / (2.0 * parallelism))));
      tasks.add(task);
      left -= task.cost;
    }
    return tasks;
  }

  private static double driverCost(Block block) {
    return DISPATCH_COST
        + MERGE_COST
            * block.requests().stream()
                .filter(TallyRequest.OrderStatistics.class::isInstance)
                .count();
  }

  /** All the blocks, in order, in tasks of about one cost. */
  static List<Task> divide(List<Block> blocks, ToDoubleFunction<Block> replicateCost, double each) {
    Deque<Block> queue = new ArrayDeque<>(blocks);
    List<Task> tasks = new ArrayList<>();
    while (!queue.isEmpty()) {
      tasks.add(take(queue, replicateCost, each));
    }
    return tasks;
  }

  static double cost(List<Block> blocks, ToDoubleFunction<Block> replicateCost) {
    return blocks.stream()
        .mapToDouble(block -> BLOCK_COST + block.length() * replicateCost.applyAsDouble(block))
        .sum();
  }

  private static Task take(
      Deque<Block> queue, ToDoubleFunction<Block> replicateCost, double budget) {
    List<Block> blocks = new ArrayList<>();
    double cost = 0;
    while (!queue.isEmpty() && cost < 0.9 * budget) {
      Block block = queue.remove();
      double each = replicateCost.applyAsDouble(block);
      long affordable = Math.min(MAX_BLOCK_LENGTH, (long) Math.ceil((budget - cost) / each));
      if (block.length() > 1.1 * affordable) {
        queue.addFirst(block.part(block.from() + affordable, block.to()));
        block = block.part(block.from(), block.from() + affordable);
      }
      blocks.add(block);
      cost += BLOCK_COST + block.length() * each;
    }
    return new Task(blocks, cost);
  }

  byte[] encode() {
    return Bytes.encode(blocks, Block::write);
  }
}
