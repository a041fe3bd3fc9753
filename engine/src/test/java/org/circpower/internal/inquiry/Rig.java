package org.circpower.internal.inquiry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.circpower.internal.blocks.Simulator;
import org.circpower.internal.ledger.Checkpoints;
import org.circpower.internal.ledger.Workers;
import org.circpower.internal.study.Findings;
import org.circpower.internal.study.Goal;
import org.circpower.internal.study.Row;
import org.circpower.internal.study.Study;

/**
 * Workers and checkpoints in memory. Tasks finish in a shuffled order, as they may on a cluster.
 */
final class Rig implements Workers, Checkpoints {
  private final Map<String, byte[]> saved = new HashMap<>();
  private final int parallelism;
  private Simulator simulator;
  private long tasksUntilCrash = Long.MAX_VALUE;
  int largestRound;

  Rig(int parallelism) {
    this.parallelism = parallelism;
  }

  static Findings fresh(Study study) {
    return new Rig(2).run(study);
  }

  static <R extends Row> List<R> rows(Findings findings, Class<R> kind) {
    return findings.rows().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  static long total(Map<String, Long> byPhase) {
    return byPhase.values().stream().mapToLong(Long::longValue).sum();
  }

  Findings run(Study study) {
    return runner(study).run();
  }

  Findings solve(Study study, Goal goal) {
    return runner(study).solve(goal);
  }

  void crashAfter(long tasks) {
    tasksUntilCrash = tasks;
  }

  long savedBytes() {
    return saved.values().stream().mapToLong(record -> record.length).sum();
  }

  private StudyRunner runner(Study study) {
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
  public Map<String, byte[]> load(Set<String> groups) {
    Map<String, byte[]> found = new HashMap<>(saved);
    found.keySet().removeIf(key -> !groups.contains(key.substring(0, key.indexOf('/'))));
    return found;
  }

  @Override
  public void save(Map<String, byte[]> records) {
    saved.putAll(records);
  }
}
