package org.circpower.internal.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.circpower.internal.simulation.Block;
import org.circpower.internal.simulation.Simulator;
import org.circpower.internal.simulation.StatisticKey;
import org.circpower.internal.simulation.TallyRequest;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.ReplicateRow;
import org.circpower.internal.study.ReplicateStream;
import org.circpower.internal.study.StudyDefinition;
import org.jspecify.annotations.Nullable;

/**
 * The table {@code replicates}. The driver divides it into tasks, and a worker draws a task's
 * replicates again and gives their rows. So the table rests on no checkpoint and on no earlier
 * task.
 */
public final class KeptReplicates {
  /** Rough nanoseconds to write a row. */
  private static final double ROW_COST = 1000;

  private static final double TASK_COST = 2e9;
  private static final int MAX_TASKS = 1000;

  /** The replicates whose values a worker holds at once. */
  private static final long HELD = 4096;

  private KeptReplicates() {}

  /** An upper estimate of the nanoseconds that making the table takes. */
  public static double cost(StudyDefinition study) {
    return study.settings().keep() == 0
        ? 0
        : Task.cost(blocks(study, List.of()), replicateCost(study));
  }

  /** An upper bound on the number of rows. */
  public static long rowCount(StudyDefinition study) {
    double replicates = blocks(study, List.of()).stream().mapToDouble(Block::length).sum();
    return (long) (replicates * study.tests().size());
  }

  /** The tasks, in an order that gives sorted rows. {@code power} is the study's finished table. */
  public static List<byte[]> tasks(StudyDefinition study, List<PowerRow> power) {
    List<Block> blocks = blocks(study, power);
    ToDoubleFunction<Block> cost = replicateCost(study);
    double each = Math.max(TASK_COST, Task.cost(blocks, cost) / MAX_TASKS);
    return Task.divide(blocks, cost, each).stream().map(Task::encode).toList();
  }

  /** A task's rows, computed as they are taken. */
  public static Iterator<ReplicateRow> rows(Simulator simulator, byte[] task) {
    Iterator<Block> blocks = simulator.blocks(task).iterator();
    return new Iterator<>() {
      private @Nullable Block rest;
      private Iterator<ReplicateRow> held = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        return held.hasNext() || rest != null || blocks.hasNext();
      }

      @Override
      public ReplicateRow next() {
        if (!held.hasNext()) {
          Block block = rest != null ? rest : blocks.next();
          long end = Math.min(block.to(), block.from() + HELD);
          held = rows(simulator, block.part(block.from(), end)).iterator();
          rest = end < block.to() ? block.part(end, block.to()) : null;
        }
        return held.next();
      }
    };
  }

  private static ToDoubleFunction<Block> replicateCost(StudyDefinition study) {
    Simulator simulator = Simulator.of(study);
    return block -> simulator.cost(block) + ROW_COST * study.tests().size();
  }

  /** If a cell stopped early at its precision, only the replicates that it used are kept. */
  private static List<Block> blocks(StudyDefinition study, List<PowerRow> power) {
    Map<ReplicateStream, Long> used = new HashMap<>();
    for (PowerRow row : power) {
      used.put(new ReplicateStream(Phase.ALTERNATIVE, row.cell()), row.replicates());
      if (row.nullReplicates() > 0) {
        Cell nullCell = study.model().nullCell(row.cell());
        used.merge(new ReplicateStream(Phase.NULL, nullCell), row.nullReplicates(), Math::max);
      }
    }
    return Stream.concat(
            study.nullCells().stream().map(cell -> new ReplicateStream(Phase.NULL, cell)),
            study.cells().stream().map(cell -> new ReplicateStream(Phase.ALTERNATIVE, cell)))
        .sorted(Comparator.comparing(ReplicateStream::cell).thenComparing(ReplicateStream::phase))
        .map(
            stream -> {
              long cap = stream.phase() == Phase.NULL ? study.nullReplicates() : study.replicates();
              long count = Math.min(study.settings().keep(), used.getOrDefault(stream, cap));
              return new Block(stream, 0, count, requests(study, stream));
            })
        .toList();
  }

  /** Each test's own statistic, and any other number that one of its calibrations judges. */
  private static List<TallyRequest<?>> requests(StudyDefinition study, ReplicateStream stream) {
    List<TallyRequest<?>> requests = new ArrayList<>();
    for (HypothesisTest test : study.tests()) {
      requests.add(TallyRequest.above(test, Calibration.EMPIRICAL, List.of()));
      for (Calibration calibration : study.settings().calibrationsOf(test, stream.cell())) {
        if (calibration == Calibration.PERMUTATION
            ? stream.phase() == Phase.ALTERNATIVE
            : !test.statistic(calibration, stream.cell()).equals(test.statistic())) {
          StatisticKey key = StatisticKey.of(test, calibration, study.settings().permutations());
          requests.add(new TallyRequest.CountsAbove(key, List.of()));
        }
      }
    }
    return requests;
  }

  private static List<ReplicateRow> rows(Simulator simulator, Block block) {
    Map<String, double[][]> byTest = columnsByTest(block, simulator.values(block));
    ReplicateStream stream = block.stream();
    List<ReplicateRow> rows = new ArrayList<>();
    for (int i = 0; i < block.length(); i++) {
      for (Map.Entry<String, double[][]> test : byTest.entrySet()) {
        double[][] x = test.getValue();
        rows.add(
            new ReplicateRow(
                stream.cell(),
                stream.phase(),
                block.from() + i,
                test.getKey(),
                x[0][i],
                x[1][i],
                -x[2][i]));
      }
    }
    return rows;
  }

  /** The statistic, its studentised form and minus its p-value, with NaN for what a test lacks. */
  private static Map<String, double[][]> columnsByTest(Block block, List<double[]> values) {
    double[] absent = new double[(int) block.length()];
    Arrays.fill(absent, Double.NaN);
    Map<String, double[][]> byTest = new TreeMap<>();
    for (int i = 0; i < values.size(); i++) {
      StatisticKey key = block.requests().get(i).statistics().get(0);
      int column = key.calibration().isFromTheory() ? 1 : key.permutations() > 0 ? 2 : 0;
      byTest.computeIfAbsent(key.id(), id -> new double[][] {absent, absent, absent})[column] =
          values.get(i);
    }
    return byTest;
  }
}
