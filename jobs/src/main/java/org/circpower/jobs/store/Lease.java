package org.circpower.jobs.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * A lock for file systems that have none. The holder replaces an empty file with one of a new name
 * at a fixed interval, called a beat. A file that outlasts ten beats is a dead holder's, and is
 * deleted; a holder that was only paused then finds its file gone, and stops. No two machines'
 * clocks need to agree.
 */
final class Lease implements DirectoryLock {
  private static final int BEATS_OF_SILENCE = 10;

  private final Storage storage;
  private final String prefix;
  private final ScheduledExecutorService heart =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "circpower-lease");
            thread.setDaemon(true);
            return thread;
          });
  private long beats;

  /** The files of all earlier beats have been deleted. */
  private long oldest;

  private boolean ended;

  private Lease(Storage storage, String folder) throws IOException {
    this.storage = storage;
    this.prefix = folder + "/" + UUID.randomUUID() + "-";
    storage.write(prefix + beats, out -> {});
  }

  @SuppressWarnings("FutureReturnValueIgnored") // check() reports what a beat finds
  static Optional<DirectoryLock> tryAcquire(
      Storage storage, String folder, Duration beat, Consumer<String> notes) throws IOException {
    long millis = beat.toMillis();
    while (awaitVacancy(storage, folder, millis, notes)) {
      Lease lease = new Lease(storage, folder);
      if (storage.list(folder).size() == 1) {
        lease.heart.scheduleWithFixedDelay(lease::beat, millis, millis, TimeUnit.MILLISECONDS);
        return Optional.of(lease);
      }
      lease.close(); // two came at once
      sleep(ThreadLocalRandom.current().nextLong(millis));
    }
    return Optional.empty();
  }

  /** False as soon as another holder shows that it is still running. */
  private static boolean awaitVacancy(
      Storage storage, String folder, long beatMillis, Consumer<String> notes) throws IOException {
    List<String> found = storage.list(folder);
    if (found.isEmpty()) {
      return true;
    }
    long seconds = BEATS_OF_SILENCE * beatMillis / 1000;
    notes.accept(
        "Waiting up to "
            + seconds
            + " s to see if an earlier run on "
            + storage
            + " is still running");
    for (int i = 0; i < BEATS_OF_SILENCE; i++) {
      sleep(beatMillis);
      List<String> now = storage.list(folder);
      if (now.isEmpty() || !found.containsAll(now)) {
        return now.isEmpty();
      }
    }
    for (String name : found) {
      storage.delete(folder + "/" + name);
    }
    return true;
  }

  private void beat() {
    try {
      check();
    } catch (IOException e) {
      // If the fault lasts, the next check before a write meets it too.
    }
  }

  /**
   * Renews the lease, so that the caller has ten beats in which to write. The new file comes first:
   * whoever deletes the last one after that finds the new one, and withdraws.
   */
  @Override
  public synchronized void check() throws IOException {
    if (!ended) {
      storage.write(prefix + (beats + 1), out -> {});
      ended = !storage.exists(prefix + beats);
      beats++;
    }
    try {
      deleteBefore(ended ? beats + 1 : beats);
    } catch (IOException e) {
      // A file that is left over says nothing of who holds the lease. The next beat tries again.
    }
    if (ended) {
      throw new IOException("another circpower took it over while this one was not responding");
    }
  }

  @Override
  public synchronized void close() throws IOException {
    ended = true;
    heart.shutdown();
    deleteBefore(beats + 1);
  }

  private void deleteBefore(long beat) throws IOException {
    for (; oldest < beat; oldest++) {
      storage.delete(prefix + oldest);
    }
  }

  private static void sleep(long millis) throws InterruptedIOException {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the lock");
    }
  }
}
