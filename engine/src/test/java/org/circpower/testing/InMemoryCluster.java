package org.circpower.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.circpower.internal.power.StudyRunner;
import org.circpower.internal.scheduling.Checkpoints;
import org.circpower.internal.scheduling.Workers;
import org.circpower.internal.simulation.Simulator;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.study.StudyDefinition;

/**
 * Workers and checkpoints in memory. Tasks finish in a shuffled order, as they may on a cluster.
 */
public final class InMemoryCluster implements Workers, Checkpoints {
  private final Map<String, byte[]> saved = new HashMap<>();
  private final int parallelism;
  private Simulator simulator;
  private long tasksUntilCrash = Long.MAX_VALUE;
  public int largestRound;
  public boolean diskIsFull;

  public InMemoryCluster(int parallelism) {
    this.parallelism = parallelism;
  }

  public static StudyResult fresh(StudyDefinition study) {
    return new InMemoryCluster(2).run(study);
  }

  public static <R extends ResultRow> List<R> rows(StudyResult result, Class<R> kind) {
    return result.rows().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public static long total(Map<String, Long> byPhase) {
    return byPhase.values().stream().mapToLong(Long::longValue).sum();
  }

  public StudyResult run(StudyDefinition study) {
    return StudyResult.of(runner(study));
  }

  public StudyResult solve(StudyDefinition study, PowerTarget goal) {
    return run(study.toSolve(goal));
  }

  public void crashAfter(long tasks) {
    tasksUntilCrash = tasks;
  }

  public long savedBytes() {
    return saved.values().stream().mapToLong(record -> record.length).sum();
  }

  private StudyRunner runner(StudyDefinition study) {
    simulator = Simulator.of(study);
    return new StudyRunner(study, this, this, share -> {}, () -> false);
  }

  @Override
  public int parallelism() {
    return parallelism;
  }

  @Override
  public Job start(String description, List<byte[]> tasks) {
    largestRound = Math.max(largestRound, tasks.size());
    List<Integer> order = new ArrayList<>(IntStream.range(0, tasks.size()).boxed().toList());
    Collections.shuffle(order, new Random(parallelism));
    Iterator<Integer> indices = order.iterator();
    return new Job() {
      @Override
      public Optional<Finished> poll() {
        if (tasksUntilCrash-- == 0) {
          throw new IllegalStateException("crash");
        }
        int index = indices.next();
        return Optional.of(new Finished(index, simulator.execute(tasks.get(index))));
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public Optional<byte[]> load(String key) {
    return Optional.ofNullable(saved.get(key));
  }

  @Override
  public void save(Map<String, byte[]> records) {
    if (diskIsFull) {
      throw new IllegalStateException("full");
    }
    saved.putAll(records);
  }
}
