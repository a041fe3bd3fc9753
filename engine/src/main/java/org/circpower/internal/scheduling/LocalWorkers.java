package org.circpower.internal.scheduling;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.circpower.internal.simulation.Simulator;

/** Runs tasks on threads of this process, which last as long as their job. */
public record LocalWorkers(Supplier<Simulator> simulatorOfTask, int parallelism)
    implements Workers {
  private static final long POLL_MILLIS = 100;

  public LocalWorkers(Simulator simulator, int parallelism) {
    this(() -> simulator, parallelism);
  }

  @Override
  public Job start(String description, List<byte[]> tasks) {
    ExecutorService threads = Executors.newFixedThreadPool(parallelism);
    CompletionService<Finished> results = new ExecutorCompletionService<>(threads);
    for (int i = 0; i < tasks.size(); i++) {
      int index = i;
      Future<Finished> unused =
          results.submit(
              () -> new Finished(index, simulatorOfTask.get().execute(tasks.get(index))));
    }
    return new Job() {
      @Override
      public Optional<Finished> poll() {
        try {
          Future<Finished> next = results.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
          return next == null ? Optional.empty() : Optional.of(next.get());
        } catch (ExecutionException e) {
          throw new IllegalStateException("a task of " + description + " failed", e);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new CancellationException("interrupted");
        }
      }

      @Override
      public void close() {
        threads.shutdownNow();
      }
    };
  }
}
