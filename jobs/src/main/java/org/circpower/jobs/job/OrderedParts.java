package org.circpower.jobs.job;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.circpower.jobs.store.LocalStorage;
import org.circpower.jobs.store.TableSource;
import org.jspecify.annotations.Nullable;

/** Computes several parts of a table at once, and gives their rows in order without holding all. */
record OrderedParts(TableSource.Parts table, int threads, BooleanSupplier stop) {
  /** The rows that a thread may compute before its turn. Slow rows come in shorter parts. */
  private static final int ROWS_AHEAD = 20_000;

  private static final long POLL_MILLIS = 5;

  private record Started(BlockingQueue<@Nullable Object[]> rows, Future<?> work) {}

  void forEachRow(Consumer<@Nullable Object[]> out) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    Queue<Started> started = new ArrayDeque<>();
    Iterator<byte[]> parts = table.parts().iterator();
    try {
      while (parts.hasNext() || !started.isEmpty()) {
        while (parts.hasNext() && started.size() < threads) {
          byte[] part = parts.next();
          BlockingQueue<@Nullable Object[]> rows = new LinkedBlockingQueue<>(ROWS_AHEAD);
          started.add(new Started(rows, pool.submit(() -> fill(part, rows))));
        }
        drain(started.remove(), out);
      }
    } catch (ExecutionException e) {
      throw new IllegalStateException("cannot compute the table " + table.source().name(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      pool.shutdownNow();
    }
  }

  private @Nullable Void fill(byte[] part, BlockingQueue<@Nullable Object[]> queue)
      throws IOException, InterruptedException {
    try (Stream<@Nullable Object[]> rows =
        TaskCopy.of(table.source(), TableSource.class).fields(part, LocalStorage::at)) {
      for (Iterator<@Nullable Object[]> each = rows.iterator(); each.hasNext(); ) {
        queue.put(each.next());
      }
    }
    return null;
  }

  private void drain(Started part, Consumer<@Nullable Object[]> out)
      throws ExecutionException, InterruptedException {
    while (!part.work.isDone() || !part.rows.isEmpty()) {
      if (stop.getAsBoolean()) {
        throw new CancellationException("interrupted");
      }
      @Nullable Object[] row = part.rows.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (row != null) {
        out.accept(row);
      }
    }
    part.work.get();
  }
}
