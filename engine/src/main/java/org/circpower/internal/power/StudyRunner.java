package org.circpower.internal.power;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.circpower.internal.numerics.Kernel;
import org.circpower.internal.scheduling.Checkpoints;
import org.circpower.internal.scheduling.Dispatcher;
import org.circpower.internal.scheduling.TallyCache;
import org.circpower.internal.scheduling.Workers;
import org.circpower.internal.simulation.Block;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.study.CriticalValueRow;
import org.circpower.internal.study.Phase;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.study.RunSummary;
import org.circpower.internal.study.StudyDefinition;

/**
 * Takes a study from its cells to its rows. Cells go in passes that fit the driver's memory. In a
 * pass every computation makes its requests, what they lack is computed in a round of tasks, and so
 * on until all have answered. No pass, round or task boundary affects a result.
 */
public final class StudyRunner {
  private final StudyDefinition study;
  private final Plan plan;
  private final TallyCache cache;
  private final Dispatcher dispatcher;
  private final DoubleConsumer progress;
  private final BooleanSupplier stopRequested;
  private double costDone;

  /** The critical values given so far of a group that the next pass goes on with. */
  private final Set<ResultRow> shared = new HashSet<>();

  /**
   * Prepares for one run of the study, or for solving it if it has a target.
   *
   * @param progress is told the share of the work that seems to be done
   * @param stopRequested makes the runner save what is finished and throw a {@link
   *     CancellationException}
   */
  public StudyRunner(
      StudyDefinition study,
      Workers workers,
      Checkpoints checkpoints,
      DoubleConsumer progress,
      BooleanSupplier stopRequested) {
    this(
        study,
        study.target().isPresent()
            ? new SolvePlan(study, study.target().get(), StudyDefinition.MAX_SIZE)
            : new PowerPlan(study),
        workers,
        checkpoints,
        progress,
        stopRequested);
  }

  StudyRunner(
      StudyDefinition study,
      Plan plan,
      Workers workers,
      Checkpoints checkpoints,
      DoubleConsumer progress,
      BooleanSupplier stopRequested) {
    this.study = study;
    this.plan = plan;
    this.progress = progress;
    this.stopRequested = stopRequested;
    cache = new TallyCache(study, plan::groupOf, checkpoints);
    dispatcher = new Dispatcher(study, workers, cache, stopRequested);
  }

  /** All that checkpoints depend on, besides what their own keys and requests name. */
  public static String fingerprint(StudyDefinition study) {
    return "kernel "
        + Kernel.VERSION
        + ", seed "
        + study.seed()
        + ", model "
        + study.model().id()
        + " "
        + study.model().version();
  }

  /** Whether checkpoints with this fingerprint belong to some other model than the study's. */
  public static boolean isOfAnotherModel(String fingerprint, StudyDefinition study) {
    return !fingerprint.contains(", model " + study.model().id() + " ");
  }

  /** Holds every row in memory. */
  public List<ResultRow> rows() {
    List<ResultRow> rows = new ArrayList<>();
    run(rows::addAll);
    return rows;
  }

  /** Hands over the rows of each pass as it ends, each row once and in no set order. */
  public RunSummary run(Consumer<List<ResultRow>> rows) {
    return run(rows, DriverMemory.PASS_SHARE * Runtime.getRuntime().maxMemory());
  }

  RunSummary run(Consumer<List<ResultRow>> rows, double passBytes) {
    Deque<List<Cell>> groups = new ArrayDeque<>(plan.groups());
    double weightLeft = weight(study.cells());
    while (!groups.isEmpty()) {
      if (stopRequested.getAsBoolean()) { // a pass of reused checkpoints has no round to notice it
        throw new CancellationException("interrupted");
      }
      List<Cell> pass = takePass(groups, passBytes);
      weightLeft -= weight(pass);
      Set<ResultRow> found = runPass(pass, groups.isEmpty() ? 0 : weightLeft / weight(pass));
      found.removeIf(shared::contains);
      rows.accept(List.copyOf(found));
      Optional<Cell> next =
          Optional.ofNullable(groups.peek()).map(group -> plan.groupOf(group.get(0)));
      release(found, cell -> next.filter(plan.groupOf(cell)::equals).isPresent());
    }
    progress.accept(1);
    return cache.summary(dispatcher.evaluated());
  }

  private double weight(List<Cell> cells) {
    return cells.stream().mapToDouble(study::cost).sum();
  }

  /** What does not fit of the last group stays at the head of the queue. */
  private List<Cell> takePass(Deque<List<Cell>> groups, double passBytes) {
    List<Cell> pass = new ArrayList<>();
    for (double room = passBytes; !groups.isEmpty() && room > 0; ) {
      List<Cell> group = groups.remove();
      int count = (int) Math.min(group.size(), Math.ceil(room / plan.cellBytes()));
      pass.addAll(group.subList(0, count));
      if (count < group.size()) {
        groups.addFirst(group.subList(count, group.size()));
      }
      room -= plan.sharedBytes(group) + count * plan.cellBytes();
    }
    return pass;
  }

  /** Keeps only the null of a group that goes on, so that it is neither drawn nor counted twice. */
  private void release(Set<ResultRow> found, Predicate<Cell> goesOn) {
    cache.release(stream -> stream.phase() != Phase.NULL || !goesOn.test(stream.cell()));
    found.stream().filter(CriticalValueRow.class::isInstance).forEach(shared::add);
    shared.removeIf(row -> !goesOn.test(row.cell()));
  }

  /** As a resource, so that a failure to save does not hide the one that ended the work. */
  private interface Saving extends AutoCloseable {
    @Override
    void close();
  }

  /** {@code later} is the size of all the passes to come, as a multiple of this one's. */
  @SuppressWarnings("try")
  private Set<ResultRow> runPass(List<Cell> cells, double later) {
    MonteCarloEstimates estimates = new MonteCarloEstimates(study.model(), cache);
    List<Computation> open = new ArrayList<>();
    cells.forEach(cell -> open.addAll(plan.computations(cell, estimates)));
    try (Saving saving = dispatcher::save) {
      return answer(open, later);
    }
  }

  /** A set, because cells that share a null give the same critical values. */
  private Set<ResultRow> answer(List<Computation> open, double later) {
    double costBefore = costDone;
    Set<ResultRow> found = new LinkedHashSet<>();
    while (true) {
      open.removeIf(computation -> computation.requestRows().ifReady(found::addAll).isReady());
      if (open.isEmpty()) {
        return found;
      }
      List<Block> wanted = cache.takeScheduled();
      double ahead =
          dispatcher.cost(wanted) + open.stream().mapToDouble(Computation::costAhead).sum();
      double total = costBefore + (costDone - costBefore + ahead) * (1 + later);
      dispatcher.runRound(
          wanted,
          cost -> {
            costDone += cost;
            progress.accept(Math.min(0.999, costDone / total));
          });
    }
  }
}
